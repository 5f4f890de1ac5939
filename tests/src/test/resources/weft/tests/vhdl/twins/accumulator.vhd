-- A pipelined multiply-accumulate with a saturated result.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity accumulator is
  port (
    clk : in std_logic;
    rst : in std_logic;
    enable : in std_logic;
    a : in std_logic_vector(11 downto 0);
    b : in std_logic_vector(11 downto 0);
    y : out std_logic_vector(15 downto 0));
end;

architecture rtl of accumulator is
  signal x, k : signed(11 downto 0) := (others => '0');
  signal product : signed(23 downto 0) := (others => '0');
  signal total : signed(31 downto 0) := (others => '0');
begin
  process (clk)
  begin
    if rising_edge(clk) then
      x <= signed(a);
      k <= signed(b);
      product <= x * k;
      if rst = '1' then
        total <= (others => '0');
      elsif enable = '1' then
        total <= total + product;
      end if;
    end if;
  end process;
  y <= x"7fff" when total > 8388607 else
       x"8000" when total < -8388608 else
       std_logic_vector(total(23 downto 8));
end;
