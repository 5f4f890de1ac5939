-- A phase accumulator and a table, in the Synopsys packages.
library ieee;
use ieee.std_logic_1164.all;
use ieee.std_logic_arith.all;
use ieee.std_logic_unsigned.all;

entity oscillator is
  port (
    clk : in std_logic;
    step : in std_logic_vector(15 downto 0);
    wave : out std_logic_vector(7 downto 0));
end;

architecture rtl of oscillator is
  type table is array (0 to 63) of std_logic_vector(7 downto 0);
  function parabola return table is
    variable result : table;
  begin
    for i in result'range loop
      result(i) := conv_std_logic_vector(i * (127 - i) / 32, 8);
    end loop;
    return result;
  end;
  constant squares : table := parabola;
  signal phase : std_logic_vector(15 downto 0) := (others => '0');
  signal sample : std_logic_vector(7 downto 0) := (others => '0');
  signal place : std_logic_vector(5 downto 0);
begin
  place <= not phase(13 downto 8) when phase(14) = '1' else phase(13 downto 8);
  process (clk)
  begin
    if clk'event and clk = '1' then
      phase <= phase + step;
      if phase(15) = '1' then
        sample <= 128 - squares(conv_integer(place));
      else
        sample <= 128 + squares(conv_integer(place));
      end if;
    end if;
  end process;
  wave <= sample;
end;
