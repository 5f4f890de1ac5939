-- A loadable counter with a prescaler and a comparison, reset asynchronously.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity timer is
  port (
    clk : in std_logic;
    rst : in std_logic;
    load : in std_logic;
    run : in std_logic;
    start : in std_logic_vector(15 downto 0);
    level : in std_logic_vector(15 downto 0);
    count : out std_logic_vector(15 downto 0);
    pulse : out std_logic);
end;

architecture rtl of timer is
  signal divider : integer range 0 to 4 := 0;
  signal value : unsigned(15 downto 0) := (others => '0');
  signal above : boolean := false;
begin
  process (clk, rst)
  begin
    if rst = '1' then
      divider <= 0;
      value <= (others => '0');
      above <= false;
    elsif rising_edge(clk) then
      above <= value >= unsigned(level);
      if load = '1' then
        value <= unsigned(start);
      elsif run = '1' then
        if divider = 4 then
          divider <= 0;
          value <= value + 1;
        else
          divider <= divider + 1;
        end if;
      end if;
    end if;
  end process;
  count <= std_logic_vector(value);
  pulse <= '1' when above else '0';
end;
