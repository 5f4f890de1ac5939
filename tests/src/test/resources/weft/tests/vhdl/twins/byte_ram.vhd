-- A RAM with byte enables and contents at power-up, which reads the old word.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity byte_ram is
  port (
    clk : in std_logic;
    enables : in std_logic_vector(3 downto 0);
    address : in std_logic_vector(7 downto 0);
    d : in std_logic_vector(31 downto 0);
    q : out std_logic_vector(31 downto 0));
end;

architecture rtl of byte_ram is
  type memory is array (0 to 255) of std_logic_vector(31 downto 0);
  function contents return memory is
    variable result : memory;
  begin
    for i in result'range loop
      result(i) := std_logic_vector(to_unsigned(i * 77777, 32));
    end loop;
    return result;
  end;
begin
  process (clk)
    variable words : memory := contents;
  begin
    if rising_edge(clk) then
      q <= words(to_integer(unsigned(address)));
      for i in 0 to 3 loop
        if enables(i) = '1' then
          words(to_integer(unsigned(address)))(8 * i + 7 downto 8 * i) := d(8 * i + 7 downto 8 * i);
        end if;
      end loop;
    end if;
  end process;
end;
