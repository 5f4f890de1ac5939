-- An arithmetic and logic unit with a registered result and flags.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity alu is
  port (
    clk : in std_logic;
    op : in std_logic_vector(3 downto 0);
    a : in std_logic_vector(23 downto 0);
    b : in std_logic_vector(23 downto 0);
    y : out std_logic_vector(23 downto 0);
    zero : out std_logic);
end;

architecture rtl of alu is
  signal result : unsigned(23 downto 0) := (others => '0');
  signal value : unsigned(23 downto 0);
begin
  process (op, a, b)
  begin
    case op is
      when x"0" => value <= unsigned(a) + unsigned(b);
      when x"1" => value <= unsigned(a) - unsigned(b);
      when x"2" => value <= unsigned(a and b);
      when x"3" => value <= unsigned(a or b);
      when x"4" => value <= unsigned(a xor b);
      when x"5" => value <= shift_left(unsigned(a), to_integer(unsigned(b(4 downto 0))));
      when x"6" => value <= unsigned(shift_right(signed(a), to_integer(unsigned(b(4 downto 0)))));
      when x"7" => value <= (0 => signed(a) ?< signed(b), others => '0');
      when x"8" => value <= (0 => unsigned(a) ?< unsigned(b), others => '0');
      when others => value <= unsigned(b);
    end case;
  end process;
  result <= value when rising_edge(clk);
  y <= std_logic_vector(result);
  zero <= '1' when result = 0 else '0';
end;
