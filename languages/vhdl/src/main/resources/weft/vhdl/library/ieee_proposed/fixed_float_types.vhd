-- The types of the standard package, under the name that they had before VHDL-2008.
library ieee;

package fixed_float_types is
  alias fixed_round_style_type is ieee.fixed_float_types.fixed_round_style_type;
  alias fixed_overflow_style_type is ieee.fixed_float_types.fixed_overflow_style_type;
  alias round_type is ieee.fixed_float_types.round_type;
end package;
