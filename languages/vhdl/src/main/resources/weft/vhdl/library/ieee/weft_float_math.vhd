-- Weft's own: the arithmetic behind float_generic_pkg. Each result is in a format that holds every
-- operand.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.fixed_float_types.all;
use ieee.weft_fixed.all;
use ieee.weft_float.all;

package weft_float_math is
  -- The plain operations.
  function float_sum (l, r : word; how : rules) return word;
  function float_product (l, r : word; how : rules) return word;
  function float_reciprocal (x : word; how : rules) return word;

  -- A division by a power of two ignores the fraction of the divisor.
  function float_quotient (l, r : word; how : rules; by_power_of_two : boolean) return word;

  -- l * r + c, rounded once.
  function float_product_sum (l, r, c : word; how : rules) return word;

  -- The remainder or modulus; and x * 2 ** power.
  function float_remainder (l, r : word; how : rules; takes_divisor_sign : boolean) return word;
  function float_scaled (x : word; power : integer; how : rules) return word;
end package;
