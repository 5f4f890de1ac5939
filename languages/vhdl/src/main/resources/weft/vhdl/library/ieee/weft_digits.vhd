-- Weft's own: binary, octal and hexadecimal text for the fixed-point and floating-point packages.
-- A digit has 1, 3 or 4 bits.
use std.textio.all;
library ieee;
use ieee.std_logic_1164.all;

package weft_digits is
  -- The digits of some bits.
  function digits_of (bits : std_ulogic_vector; digit_bits : positive) return string;

  -- The bits of some digits, without the underscores, points and colons between them.
  function digit_values (digits : string; digit_bits : positive) return std_ulogic_vector;

  -- Takes enough digits from a line to fill a vector.
  procedure take_digits (
    l : inout line; digit_bits : positive; value : out std_ulogic_vector; good : out boolean);

  -- Reports a failed read.
  procedure require (good : boolean);
end package;
