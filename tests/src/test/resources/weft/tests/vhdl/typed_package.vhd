library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

package types is
  type colour is (red, green, blue);
  type phase is (early, middle, late);
  attribute enum_encoding : string;
  attribute enum_encoding of phase : type is "100 010 001";
  type levels is array (colour) of integer range -4 to 11;
  type grid is array (0 to 1, 2 downto 1) of bit;
  type words is array (natural range <>) of unsigned;
  type message is record
    valid : boolean;
    shade : colour;
    payload : std_logic_vector;
  end record;
end package;
