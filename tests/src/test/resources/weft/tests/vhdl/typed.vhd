-- A top with generics and ports of every kind of type.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.fixed_pkg.all;
use work.types.all;

entity typed is
  generic (
    width : positive := 4;
    title : string := "a ""b""";
    mask : std_logic_vector := "1011";
    offsets : levels := (1, -2, 3);
    period : time := 10 ns;
    gain : real := 0.25;
    first : colour := green);
  port (
    clk : in std_logic;
    enable : in bit := '1';
    step : in integer range -8 to 7;
    incoming : in message(payload(width - 1 downto 0));
    pairs : in words(1 to 2)(2 downto 0);
    now : in phase;
    unused : in std_logic_vector(-1 downto 0) := "";
    total : buffer integer := 0;
    outgoing : out message(payload(1 to width));
    sums : out levels;
    cells : out grid;
    later : out phase;
    half : out sfixed(2 downto -1);
    \odd name\ : out character);
end;

architecture rtl of typed is
begin
  total <= total + step when rising_edge(clk) and enable = '1';
  outgoing <= (not incoming.valid, first, incoming.payload and mask) when incoming.shade = red
              else incoming;
  each : for shade in colour generate
    sums(shade) <= to_integer(pairs(1 + colour'pos(shade) mod 2)) + offsets(shade);
  end generate;
  -- GHDL 2.0 finds no signals in this aggregate, if it is a concurrent assignment.
  process (pairs, enable)
  begin
    cells <= (('1', to_bit(pairs(1)(0))), (to_bit(pairs(2)(2)), enable));
  end process;
  later <= early when now = late else phase'val((phase'pos(now) + 1) mod 3);
  half <= to_sfixed(incoming.payload, 2, -1);
  \odd name\ <= title(1) when incoming.valid else 'z';
end;
