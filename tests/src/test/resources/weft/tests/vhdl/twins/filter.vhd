-- A filter with constant coefficients, computed in integers.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity filter is
  port (
    clk : in std_logic;
    x : in std_logic_vector(7 downto 0);
    y : out std_logic_vector(12 downto 0));
end;

architecture rtl of filter is
  type samples is array (0 to 3) of integer range -128 to 127;
  signal taps : samples := (others => 0);
  signal total : integer range -4096 to 4095 := 0;
begin
  process (clk)
  begin
    if rising_edge(clk) then
      taps <= to_integer(signed(x)) & taps(0 to 2);
      total <= 3 * taps(0) + 11 * taps(1) + 13 * taps(2) + 5 * taps(3);
    end if;
  end process;
  y <= std_logic_vector(to_signed(total, 13));
end;
