-- Weft's own: the formats and rounding behind float_generic_pkg. A word holds the sign at its top,
-- the exponent down to index 0 and the fraction below. Where the standard's results differ from
-- IEEE 754, they are followed, so that a netlist agrees with a simulation of its source.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.fixed_float_types.all;
use ieee.weft_fixed.all;

package weft_float is
  type format is record
    exponent_width, fraction_width : natural;
  end record;

  type rules is record
    round_style : round_type;
    guard : natural;
    check_error, denormalize : boolean;
  end record;

  -- Formats.
  function format_of (x : word) return format;
  function common_format (l, r : word) return format;
  function bias (exponent_width : natural) return natural;

  -- Classes. Without check_error the highest exponent is like any other.
  function negative (x : word) return boolean;
  function unknown (x : word) return boolean;
  function is_zero (x : word) return boolean;
  function is_denormal (x : word) return boolean;
  function is_infinite (x : word; check_error : boolean) return boolean;
  function is_nan (x : word; check_error : boolean) return boolean;

  -- The fraction; and both fields, which order as the magnitudes do.
  function fraction_field (x : word) return unsigned;
  function size_of (x : word) return unsigned;

  -- The magnitude is the significand, with its point after the first bit, times 2 ** (exponent +
  -- 1).
  function significand (x : word; denormalize : boolean) return unsigned;
  function exponent (x : word; denormalize : boolean) return signed;

  -- Special values.
  function filled (value : std_ulogic; size : format) return word;
  function zero (sign : std_ulogic; size : format) return word;
  function infinity (sign : std_ulogic; size : format) return word;
  function not_a_number (size : format; quiet : boolean := true) return word;
  function with_sign_bit (x : word; sign : std_ulogic) return word;

  -- Normalises and rounds digits whose point lies above the fraction and the guard bits. The scale
  -- is an exponent as above, and sticky tells of ones that were dropped before.
  function packed (
    digits : unsigned; scale : signed; sign, sticky : std_ulogic; size : format; how : rules)
    return word;

  -- Steps of that, which the arithmetic shares.
  function any_below (bits : unsigned; count : natural) return std_ulogic;
  function scale_bits (exponent_width, digit_count : natural) return natural;
  function with_guard (how : rules; guard : natural) return rules;

  -- The same value in another format.
  function converted (x : word; size : format; how : rules; denormalize_in : boolean)
    return word;
  function widened (x : word; size : format; how : rules) return word;

  -- Comparisons that take no notice of NaNs.
  function same (l, r : word; how : rules) return boolean;
  function below (l, r : word; how : rules) return boolean;

  -- The next value in the direction of another.
  function neighbour (x, toward : word; how : rules) return word;

  -- To and from other kinds of number.
  function float_of (arg : word; kind : number_kind; size : format; how : rules) return word;
  function float_of (arg : real; size : format; how : rules) return word;
  function float_to_real (x : word; how : rules) return real;

  -- The magnitude in fixed point, from the first so many digits; all ones if it does not fit.
  function fixed_size (x : word; high, low : integer; digit_count : natural; denormalize : boolean)
    return word;
  function whole_size (x : word; width, digit_count, guard : natural; round_style : round_type)
    return unsigned;
end package;
