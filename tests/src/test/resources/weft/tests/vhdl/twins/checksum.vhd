-- A cyclic redundancy check over 16 bits at a time, as a function with a loop.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity checksum is
  port (
    clk : in std_logic;
    rst : in std_logic;
    valid : in std_logic;
    data : in std_logic_vector(15 downto 0);
    crc : out std_logic_vector(31 downto 0));
end;

architecture rtl of checksum is
  function advanced (from, word : std_logic_vector) return std_logic_vector is
    variable result : std_logic_vector(31 downto 0) := from;
  begin
    for i in word'reverse_range loop
      result := (result srl 1) xor (x"edb88320" and (result(0) xor word(i)));
    end loop;
    return result;
  end;
  signal state : std_logic_vector(31 downto 0) := (others => '0');
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' then
        state <= (others => '1');
      elsif valid = '1' then
        state <= advanced(state, data);
      end if;
    end if;
  end process;
  crc <= state;
end;
