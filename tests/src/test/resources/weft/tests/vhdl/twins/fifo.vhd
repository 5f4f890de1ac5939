-- A queue in block RAM.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity fifo is
  port (
    clk : in std_logic;
    rst : in std_logic;
    push : in std_logic;
    pop : in std_logic;
    d : in std_logic_vector(15 downto 0);
    q : out std_logic_vector(15 downto 0);
    full : out std_logic;
    empty : out std_logic);
end;

architecture rtl of fifo is
  type memory is array (0 to 255) of std_logic_vector(15 downto 0);
  signal words : memory;
  signal head, tail : unsigned(8 downto 0) := (others => '0');
begin
  empty <= '1' when head = tail else '0';
  full <= '1' when head = (tail xor 9x"100") else '0';
  process (clk)
  begin
    if rising_edge(clk) then
      if push and not full then
        words(to_integer(head(7 downto 0))) <= d;
        head <= head + 1;
      end if;
      if pop and not empty then
        q <= words(to_integer(tail(7 downto 0)));
        tail <= tail + 1;
      end if;
      if rst then
        head <= (others => '0');
        tail <= (others => '0');
      end if;
    end if;
  end process;
end;
