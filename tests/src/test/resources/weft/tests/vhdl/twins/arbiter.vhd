-- A priority encoder behind a mask, and a count of the requests.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity arbiter is
  port (
    clk : in std_logic;
    requests : in std_logic_vector(15 downto 0);
    granted : out std_logic_vector(3 downto 0);
    waiting : out std_logic_vector(4 downto 0));
end;

architecture rtl of arbiter is
  signal last, first : natural range 0 to 15 := 0;
  signal masked : std_logic_vector(15 downto 0);
begin
  masked <= requests and (x"fffe" sll last);
  process (all)
    variable count : unsigned(4 downto 0);
  begin
    first <= 0;
    count := (others => '0');
    for i in 15 downto 0 loop
      if masked(i) = '1' then
        first <= i;
      end if;
    end loop;
    for i in 0 to 15 loop
      count := count + requests(i);
    end loop;
    waiting <= std_logic_vector(count);
  end process;
  last <= first when rising_edge(clk);
  granted <= std_logic_vector(to_unsigned(last, 4));
end;
