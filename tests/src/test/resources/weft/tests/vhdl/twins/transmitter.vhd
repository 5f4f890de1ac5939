-- A serial transmitter: a state machine with two counters.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity transmitter is
  port (
    clk : in std_logic;
    rst : in std_logic;
    send : in std_logic;
    data : in std_logic_vector(7 downto 0);
    serial : out std_logic;
    busy : out std_logic);
end;

architecture rtl of transmitter is
  type states is (idle, lead, bits, parity, stop);
  signal state : states := idle;
  signal ticks : natural range 0 to 3 := 0;
  signal index : natural range 0 to 7 := 0;
  signal held : std_logic_vector(7 downto 0) := x"00";
  signal level : std_logic := '1';
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' then
        state <= idle;
        level <= '1';
      elsif ticks /= 0 then
        ticks <= ticks - 1;
      else
        ticks <= 3;
        case state is
          when idle =>
            if send = '1' then
              held <= data;
              state <= lead;
            end if;
          when lead =>
            level <= '0';
            index <= 0;
            state <= bits;
          when bits =>
            level <= held(index);
            if index = 7 then
              state <= parity;
            else
              index <= index + 1;
            end if;
          when parity =>
            level <= xor held;
            state <= stop;
          when stop =>
            level <= '1';
            state <= idle;
        end case;
      end if;
    end if;
  end process;
  serial <= level;
  busy <= '0' when state = idle else '1';
end;
