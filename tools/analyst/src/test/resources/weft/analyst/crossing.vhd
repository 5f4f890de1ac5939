library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity timer is
  port (clk, load : in std_logic; ticks : in unsigned(7 downto 0); done : out std_logic);
end entity;

architecture rtl of timer is
  signal left : unsigned(7 downto 0) := (others => '0');
begin
  done <= '1' when left = 0 else '0';
  process (clk) begin
    if rising_edge(clk) then
      if load = '1' then
        left <= ticks;
      elsif left /= 0 then
        left <= left - 1;
      end if;
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity crossing is
  port (clk, button_clk, rst, button : in std_logic; lamps : out std_logic_vector(2 downto 0); walk : out std_logic);
end entity;

architecture rtl of crossing is
  type phase is (go, amber, stop, crossing_open, ready, broken);
  signal state : phase;
  signal pressed, load, done : std_logic;
  signal synced : std_logic_vector(1 downto 0);
  signal ticks : unsigned(7 downto 0);
begin
  process (button_clk) begin
    if falling_edge(button_clk) then
      pressed <= button;
    end if;
  end process;

  process (clk) begin
    if rising_edge(clk) then
      synced <= synced(0) & pressed;
      if rst = '1' then
        state <= go;
      else
        case state is
          when go => if synced(1) = '1' and done = '1' then state <= amber; end if;
          when amber => if done = '1' then state <= stop; end if;
          when stop => state <= crossing_open;
          when crossing_open =>
            if done = '1' and synced(1) = '0' then state <= ready; end if;
          when others => if done = '1' then state <= go; end if;
        end case;
      end if;
    end if;
  end process;

  load <= done;
  ticks <= to_unsigned(200, 8) when state = stop else to_unsigned(30, 8);
  u_timer : entity work.timer port map (clk => clk, load => load, ticks => ticks, done => done);
  with state select lamps <= "001" when go, "010" when amber, "110" when ready, "100" when others;
  walk <= '1' when state = crossing_open else '0';
end architecture;
