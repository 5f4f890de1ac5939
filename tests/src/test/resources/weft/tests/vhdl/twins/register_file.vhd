-- Eight registers with two read ports that have no clock.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity register_file is
  port (
    clk : in std_logic;
    we : in std_logic;
    wa : in std_logic_vector(2 downto 0);
    ra : in std_logic_vector(2 downto 0);
    rb : in std_logic_vector(2 downto 0);
    d : in std_logic_vector(7 downto 0);
    a : out std_logic_vector(7 downto 0);
    b : out std_logic_vector(7 downto 0));
end;

architecture rtl of register_file is
  type bank is array (0 to 7) of std_logic_vector(7 downto 0);
  signal registers : bank := (others => x"00");
begin
  process
  begin
    wait until rising_edge(clk);
    if we = '1' then
      registers(to_integer(unsigned(wa))) <= d;
    end if;
  end process;
  a <= registers(to_integer(unsigned(ra)));
  b <= registers(to_integer(unsigned(rb)));
end;
