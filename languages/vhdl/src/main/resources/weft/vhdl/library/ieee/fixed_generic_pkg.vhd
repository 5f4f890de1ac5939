-- Fixed-point numbers, in which the bit at index i weighs 2 ** i. Results are wide enough to be
-- exact, apart from quotients.
use std.textio.all;
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.fixed_float_types.all;

package fixed_generic_pkg is
  generic (
    fixed_round_style : fixed_round_style_type := fixed_round;
    fixed_overflow_style : fixed_overflow_style_type := fixed_saturate;
    fixed_guard_bits : natural := 3;
    no_warning : boolean := false);

  type unresolved_ufixed is array (integer range <>) of std_ulogic;
  type unresolved_sfixed is array (integer range <>) of std_ulogic;
  subtype u_ufixed is unresolved_ufixed;
  subtype u_sfixed is unresolved_sfixed;
  subtype ufixed is (resolved) unresolved_ufixed;
  subtype sfixed is (resolved) unresolved_sfixed;

  -- Conversions of ufixed
  function to_sulv (arg : u_ufixed) return std_ulogic_vector;
  function to_slv (arg : u_ufixed) return std_logic_vector;
  alias to_stdlogicvector is to_slv [u_ufixed return std_logic_vector];
  alias to_std_logic_vector is to_slv [u_ufixed return std_logic_vector];
  alias to_stdulogicvector is to_sulv [u_ufixed return std_ulogic_vector];
  alias to_std_ulogic_vector is to_sulv [u_ufixed return std_ulogic_vector];
  function resize (
    arg : u_ufixed; left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_ufixed;
  function resize (
    arg, size_res : u_ufixed; overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_ufixed;
  function to_ufixed (arg : u_unsigned) return u_ufixed;
  function to_ufixed (
    arg : u_unsigned; left_index : integer; right_index : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_ufixed;
  function to_ufixed (
    arg : natural; left_index : integer; right_index : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_ufixed;
  function to_ufixed (
    arg : real; left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_ufixed;
  function to_ufixed (arg : std_ulogic_vector; left_index, right_index : integer) return u_ufixed;
  function to_ufixed (
    arg : u_unsigned; size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_ufixed;
  function to_ufixed (
    arg : natural; size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_ufixed;
  function to_ufixed (
    arg : real; size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_ufixed;
  function to_ufixed (arg : std_ulogic_vector; size_res : u_ufixed) return u_ufixed;
  function to_ufix (arg : std_ulogic_vector; width, fraction : natural) return u_ufixed;
  function to_unsigned (
    arg : u_ufixed; size : natural;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_unsigned;
  function to_unsigned (
    arg : u_ufixed; size_res : u_unsigned;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_unsigned;
  function to_integer (
    arg : u_ufixed; overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return natural;
  function to_real (arg : u_ufixed) return real;

  -- Formats of ufixed
  function ufixed_high (
    left_index, right_index : integer; operation : character := 'X';
    left_index2, right_index2 : integer := 0) return integer;
  function ufixed_high (
    size_res : u_ufixed; operation : character := 'X'; size_res2 : u_ufixed) return integer;
  function ufix_high (
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0)
    return integer;
  function ufixed_low (
    left_index, right_index : integer; operation : character := 'X';
    left_index2, right_index2 : integer := 0) return integer;
  function ufixed_low (
    size_res : u_ufixed; operation : character := 'X'; size_res2 : u_ufixed) return integer;
  function ufix_low (
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0)
    return integer;
  function saturate (left_index, right_index : integer) return u_ufixed;
  function saturate (size_res : u_ufixed) return u_ufixed;

  -- Arithmetic on ufixed
  function "+" (l, r : u_ufixed) return u_ufixed;
  function "-" (l, r : u_ufixed) return u_ufixed;
  function "*" (l, r : u_ufixed) return u_ufixed;
  function divide (
    l, r : u_ufixed; round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_ufixed;
  function reciprocal (
    arg : u_ufixed; round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_ufixed;
  function remainder (
    l, r : u_ufixed; round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_ufixed;
  function modulo (
    l, r : u_ufixed; round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_ufixed;
  function "/" (l, r : u_ufixed) return u_ufixed;
  function "rem" (l, r : u_ufixed) return u_ufixed;
  function "mod" (l, r : u_ufixed) return u_ufixed;
  function maximum (l, r : u_ufixed) return u_ufixed;
  function minimum (l, r : u_ufixed) return u_ufixed;
  procedure add_carry (
    l, r : u_ufixed; c_in : std_ulogic; result : out u_ufixed; c_out : out std_ulogic);
  function scalb (y : u_ufixed; n : integer) return u_ufixed;
  function scalb (y : u_ufixed; n : u_signed) return u_ufixed;
  function "+" (l : u_ufixed; r : real) return u_ufixed;
  function "+" (l : real; r : u_ufixed) return u_ufixed;
  function "+" (l : u_ufixed; r : natural) return u_ufixed;
  function "+" (l : natural; r : u_ufixed) return u_ufixed;
  function "-" (l : u_ufixed; r : real) return u_ufixed;
  function "-" (l : real; r : u_ufixed) return u_ufixed;
  function "-" (l : u_ufixed; r : natural) return u_ufixed;
  function "-" (l : natural; r : u_ufixed) return u_ufixed;
  function "*" (l : u_ufixed; r : real) return u_ufixed;
  function "*" (l : real; r : u_ufixed) return u_ufixed;
  function "*" (l : u_ufixed; r : natural) return u_ufixed;
  function "*" (l : natural; r : u_ufixed) return u_ufixed;
  function "/" (l : u_ufixed; r : real) return u_ufixed;
  function "/" (l : real; r : u_ufixed) return u_ufixed;
  function "/" (l : u_ufixed; r : natural) return u_ufixed;
  function "/" (l : natural; r : u_ufixed) return u_ufixed;
  function "rem" (l : u_ufixed; r : real) return u_ufixed;
  function "rem" (l : real; r : u_ufixed) return u_ufixed;
  function "rem" (l : u_ufixed; r : natural) return u_ufixed;
  function "rem" (l : natural; r : u_ufixed) return u_ufixed;
  function "mod" (l : u_ufixed; r : real) return u_ufixed;
  function "mod" (l : real; r : u_ufixed) return u_ufixed;
  function "mod" (l : u_ufixed; r : natural) return u_ufixed;
  function "mod" (l : natural; r : u_ufixed) return u_ufixed;
  function maximum (l : u_ufixed; r : real) return u_ufixed;
  function maximum (l : real; r : u_ufixed) return u_ufixed;
  function maximum (l : u_ufixed; r : natural) return u_ufixed;
  function maximum (l : natural; r : u_ufixed) return u_ufixed;
  function minimum (l : u_ufixed; r : real) return u_ufixed;
  function minimum (l : real; r : u_ufixed) return u_ufixed;
  function minimum (l : u_ufixed; r : natural) return u_ufixed;
  function minimum (l : natural; r : u_ufixed) return u_ufixed;

  -- Comparisons of ufixed
  function "=" (l, r : u_ufixed) return boolean;
  function "=" (l : u_ufixed; r : real) return boolean;
  function "=" (l : real; r : u_ufixed) return boolean;
  function "=" (l : u_ufixed; r : natural) return boolean;
  function "=" (l : natural; r : u_ufixed) return boolean;
  function "/=" (l, r : u_ufixed) return boolean;
  function "/=" (l : u_ufixed; r : real) return boolean;
  function "/=" (l : real; r : u_ufixed) return boolean;
  function "/=" (l : u_ufixed; r : natural) return boolean;
  function "/=" (l : natural; r : u_ufixed) return boolean;
  function "<" (l, r : u_ufixed) return boolean;
  function "<" (l : u_ufixed; r : real) return boolean;
  function "<" (l : real; r : u_ufixed) return boolean;
  function "<" (l : u_ufixed; r : natural) return boolean;
  function "<" (l : natural; r : u_ufixed) return boolean;
  function "<=" (l, r : u_ufixed) return boolean;
  function "<=" (l : u_ufixed; r : real) return boolean;
  function "<=" (l : real; r : u_ufixed) return boolean;
  function "<=" (l : u_ufixed; r : natural) return boolean;
  function "<=" (l : natural; r : u_ufixed) return boolean;
  function ">" (l, r : u_ufixed) return boolean;
  function ">" (l : u_ufixed; r : real) return boolean;
  function ">" (l : real; r : u_ufixed) return boolean;
  function ">" (l : u_ufixed; r : natural) return boolean;
  function ">" (l : natural; r : u_ufixed) return boolean;
  function ">=" (l, r : u_ufixed) return boolean;
  function ">=" (l : u_ufixed; r : real) return boolean;
  function ">=" (l : real; r : u_ufixed) return boolean;
  function ">=" (l : u_ufixed; r : natural) return boolean;
  function ">=" (l : natural; r : u_ufixed) return boolean;
  function "?=" (l, r : u_ufixed) return std_ulogic;
  function "?=" (l : u_ufixed; r : real) return std_ulogic;
  function "?=" (l : real; r : u_ufixed) return std_ulogic;
  function "?=" (l : u_ufixed; r : natural) return std_ulogic;
  function "?=" (l : natural; r : u_ufixed) return std_ulogic;
  function "?/=" (l, r : u_ufixed) return std_ulogic;
  function "?/=" (l : u_ufixed; r : real) return std_ulogic;
  function "?/=" (l : real; r : u_ufixed) return std_ulogic;
  function "?/=" (l : u_ufixed; r : natural) return std_ulogic;
  function "?/=" (l : natural; r : u_ufixed) return std_ulogic;
  function "?<" (l, r : u_ufixed) return std_ulogic;
  function "?<" (l : u_ufixed; r : real) return std_ulogic;
  function "?<" (l : real; r : u_ufixed) return std_ulogic;
  function "?<" (l : u_ufixed; r : natural) return std_ulogic;
  function "?<" (l : natural; r : u_ufixed) return std_ulogic;
  function "?<=" (l, r : u_ufixed) return std_ulogic;
  function "?<=" (l : u_ufixed; r : real) return std_ulogic;
  function "?<=" (l : real; r : u_ufixed) return std_ulogic;
  function "?<=" (l : u_ufixed; r : natural) return std_ulogic;
  function "?<=" (l : natural; r : u_ufixed) return std_ulogic;
  function "?>" (l, r : u_ufixed) return std_ulogic;
  function "?>" (l : u_ufixed; r : real) return std_ulogic;
  function "?>" (l : real; r : u_ufixed) return std_ulogic;
  function "?>" (l : u_ufixed; r : natural) return std_ulogic;
  function "?>" (l : natural; r : u_ufixed) return std_ulogic;
  function "?>=" (l, r : u_ufixed) return std_ulogic;
  function "?>=" (l : u_ufixed; r : real) return std_ulogic;
  function "?>=" (l : real; r : u_ufixed) return std_ulogic;
  function "?>=" (l : u_ufixed; r : natural) return std_ulogic;
  function "?>=" (l : natural; r : u_ufixed) return std_ulogic;

  -- Bits of ufixed
  function "sll" (arg : u_ufixed; count : integer) return u_ufixed;
  function "srl" (arg : u_ufixed; count : integer) return u_ufixed;
  function "sla" (arg : u_ufixed; count : integer) return u_ufixed;
  function "sra" (arg : u_ufixed; count : integer) return u_ufixed;
  function "rol" (arg : u_ufixed; count : integer) return u_ufixed;
  function "ror" (arg : u_ufixed; count : integer) return u_ufixed;
  function shift_left (arg : u_ufixed; count : natural) return u_ufixed;
  function shift_right (arg : u_ufixed; count : natural) return u_ufixed;
  function "not" (l : u_ufixed) return u_ufixed;
  function "and" (l, r : u_ufixed) return u_ufixed;
  function "and" (l : u_ufixed; r : std_ulogic) return u_ufixed;
  function "and" (l : std_ulogic; r : u_ufixed) return u_ufixed;
  function "and" (l : u_ufixed) return std_ulogic;
  function "nand" (l, r : u_ufixed) return u_ufixed;
  function "nand" (l : u_ufixed; r : std_ulogic) return u_ufixed;
  function "nand" (l : std_ulogic; r : u_ufixed) return u_ufixed;
  function "nand" (l : u_ufixed) return std_ulogic;
  function "or" (l, r : u_ufixed) return u_ufixed;
  function "or" (l : u_ufixed; r : std_ulogic) return u_ufixed;
  function "or" (l : std_ulogic; r : u_ufixed) return u_ufixed;
  function "or" (l : u_ufixed) return std_ulogic;
  function "nor" (l, r : u_ufixed) return u_ufixed;
  function "nor" (l : u_ufixed; r : std_ulogic) return u_ufixed;
  function "nor" (l : std_ulogic; r : u_ufixed) return u_ufixed;
  function "nor" (l : u_ufixed) return std_ulogic;
  function "xor" (l, r : u_ufixed) return u_ufixed;
  function "xor" (l : u_ufixed; r : std_ulogic) return u_ufixed;
  function "xor" (l : std_ulogic; r : u_ufixed) return u_ufixed;
  function "xor" (l : u_ufixed) return std_ulogic;
  function "xnor" (l, r : u_ufixed) return u_ufixed;
  function "xnor" (l : u_ufixed; r : std_ulogic) return u_ufixed;
  function "xnor" (l : std_ulogic; r : u_ufixed) return u_ufixed;
  function "xnor" (l : u_ufixed) return std_ulogic;
  function to_01 (s : u_ufixed; xmap : std_ulogic := '0') return u_ufixed;
  function to_x01 (arg : u_ufixed) return u_ufixed;
  function to_x01z (arg : u_ufixed) return u_ufixed;
  function to_ux01 (arg : u_ufixed) return u_ufixed;
  function is_x (arg : u_ufixed) return boolean;
  function std_match (l, r : u_ufixed) return boolean;
  function find_leftmost (arg : u_ufixed; y : std_ulogic) return integer;
  function find_rightmost (arg : u_ufixed; y : std_ulogic) return integer;

  -- Text of ufixed
  function to_string (value : u_ufixed) return string;
  function from_string (bstring : string) return u_ufixed;
  function from_string (bstring : string; left_index, right_index : integer) return u_ufixed;
  function from_string (bstring : string; size_res : u_ufixed) return u_ufixed;
  procedure read (l : inout line; value : out u_ufixed; good : out boolean);
  function to_ostring (value : u_ufixed) return string;
  function from_ostring (ostring : string) return u_ufixed;
  function from_ostring (ostring : string; left_index, right_index : integer) return u_ufixed;
  function from_ostring (ostring : string; size_res : u_ufixed) return u_ufixed;
  procedure oread (l : inout line; value : out u_ufixed; good : out boolean);
  function to_hstring (value : u_ufixed) return string;
  function from_hstring (hstring : string) return u_ufixed;
  function from_hstring (hstring : string; left_index, right_index : integer) return u_ufixed;
  function from_hstring (hstring : string; size_res : u_ufixed) return u_ufixed;
  procedure hread (l : inout line; value : out u_ufixed; good : out boolean);
  procedure read (l : inout line; value : out u_ufixed);
  procedure write (l : inout line; value : u_ufixed; justified : side := right; field : width := 0);
  procedure oread (l : inout line; value : out u_ufixed);
  procedure owrite (
    l : inout line; value : u_ufixed; justified : side := right; field : width := 0);
  procedure hread (l : inout line; value : out u_ufixed);
  procedure hwrite (
    l : inout line; value : u_ufixed; justified : side := right; field : width := 0);
  alias to_bstring is to_string [u_ufixed return string];
  alias to_binary_string is to_string [u_ufixed return string];
  alias to_octal_string is to_ostring [u_ufixed return string];
  alias to_hex_string is to_hstring [u_ufixed return string];
  alias bread is read [line, u_ufixed];
  alias bread is read [line, u_ufixed, boolean];
  alias binary_read is read [line, u_ufixed];
  alias binary_read is read [line, u_ufixed, boolean];
  alias octal_read is oread [line, u_ufixed];
  alias octal_read is oread [line, u_ufixed, boolean];
  alias hex_read is hread [line, u_ufixed];
  alias hex_read is hread [line, u_ufixed, boolean];
  alias bwrite is write [line, u_ufixed, side, width];
  alias binary_write is write [line, u_ufixed, side, width];
  alias octal_write is owrite [line, u_ufixed, side, width];
  alias hex_write is hwrite [line, u_ufixed, side, width];
  alias from_bstring is from_string [string return u_ufixed];
  alias from_bstring is from_string [string, integer, integer return u_ufixed];
  alias from_bstring is from_string [string, u_ufixed return u_ufixed];
  alias from_binary_string is from_string [string return u_ufixed];
  alias from_binary_string is from_string [string, integer, integer return u_ufixed];
  alias from_binary_string is from_string [string, u_ufixed return u_ufixed];
  alias from_octal_string is from_ostring [string return u_ufixed];
  alias from_octal_string is from_ostring [string, integer, integer return u_ufixed];
  alias from_octal_string is from_ostring [string, u_ufixed return u_ufixed];
  alias from_hex_string is from_hstring [string return u_ufixed];
  alias from_hex_string is from_hstring [string, integer, integer return u_ufixed];
  alias from_hex_string is from_hstring [string, u_ufixed return u_ufixed];

  -- Conversions of sfixed
  function to_sulv (arg : u_sfixed) return std_ulogic_vector;
  function to_slv (arg : u_sfixed) return std_logic_vector;
  alias to_stdlogicvector is to_slv [u_sfixed return std_logic_vector];
  alias to_std_logic_vector is to_slv [u_sfixed return std_logic_vector];
  alias to_stdulogicvector is to_sulv [u_sfixed return std_ulogic_vector];
  alias to_std_ulogic_vector is to_sulv [u_sfixed return std_ulogic_vector];
  function resize (
    arg : u_sfixed; left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_sfixed;
  function resize (
    arg, size_res : u_sfixed; overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_sfixed;
  function to_sfixed (arg : u_signed) return u_sfixed;
  function to_sfixed (
    arg : u_signed; left_index : integer; right_index : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_sfixed;
  function to_sfixed (
    arg : integer; left_index : integer; right_index : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_sfixed;
  function to_sfixed (
    arg : real; left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_sfixed;
  function to_sfixed (arg : std_ulogic_vector; left_index, right_index : integer) return u_sfixed;
  function to_sfixed (
    arg : u_signed; size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_sfixed;
  function to_sfixed (
    arg : integer; size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_sfixed;
  function to_sfixed (
    arg : real; size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_sfixed;
  function to_sfixed (arg : std_ulogic_vector; size_res : u_sfixed) return u_sfixed;
  function to_sfixed (arg : u_ufixed) return u_sfixed;
  function to_sfix (arg : std_ulogic_vector; width, fraction : natural) return u_sfixed;
  function to_signed (
    arg : u_sfixed; size : natural;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_signed;
  function to_signed (
    arg : u_sfixed; size_res : u_signed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_signed;
  function to_integer (
    arg : u_sfixed; overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return integer;
  function to_real (arg : u_sfixed) return real;

  -- Formats of sfixed
  function sfixed_high (
    left_index, right_index : integer; operation : character := 'X';
    left_index2, right_index2 : integer := 0) return integer;
  function sfixed_high (
    size_res : u_sfixed; operation : character := 'X'; size_res2 : u_sfixed) return integer;
  function sfix_high (
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0)
    return integer;
  function sfixed_low (
    left_index, right_index : integer; operation : character := 'X';
    left_index2, right_index2 : integer := 0) return integer;
  function sfixed_low (
    size_res : u_sfixed; operation : character := 'X'; size_res2 : u_sfixed) return integer;
  function sfix_low (
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0)
    return integer;
  function saturate (left_index, right_index : integer) return u_sfixed;
  function saturate (size_res : u_sfixed) return u_sfixed;

  -- Arithmetic on sfixed
  function "-" (arg : u_sfixed) return u_sfixed;
  function "abs" (arg : u_sfixed) return u_sfixed;
  function is_negative (arg : u_sfixed) return boolean;
  function "+" (l, r : u_sfixed) return u_sfixed;
  function "-" (l, r : u_sfixed) return u_sfixed;
  function "*" (l, r : u_sfixed) return u_sfixed;
  function divide (
    l, r : u_sfixed; round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_sfixed;
  function reciprocal (
    arg : u_sfixed; round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_sfixed;
  function remainder (
    l, r : u_sfixed; round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_sfixed;
  function modulo (
    l, r : u_sfixed; overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_sfixed;
  function "/" (l, r : u_sfixed) return u_sfixed;
  function "rem" (l, r : u_sfixed) return u_sfixed;
  function "mod" (l, r : u_sfixed) return u_sfixed;
  function maximum (l, r : u_sfixed) return u_sfixed;
  function minimum (l, r : u_sfixed) return u_sfixed;
  procedure add_carry (
    l, r : u_sfixed; c_in : std_ulogic; result : out u_sfixed; c_out : out std_ulogic);
  function scalb (y : u_sfixed; n : integer) return u_sfixed;
  function scalb (y : u_sfixed; n : u_signed) return u_sfixed;
  function "+" (l : u_sfixed; r : real) return u_sfixed;
  function "+" (l : real; r : u_sfixed) return u_sfixed;
  function "+" (l : u_sfixed; r : integer) return u_sfixed;
  function "+" (l : integer; r : u_sfixed) return u_sfixed;
  function "-" (l : u_sfixed; r : real) return u_sfixed;
  function "-" (l : real; r : u_sfixed) return u_sfixed;
  function "-" (l : u_sfixed; r : integer) return u_sfixed;
  function "-" (l : integer; r : u_sfixed) return u_sfixed;
  function "*" (l : u_sfixed; r : real) return u_sfixed;
  function "*" (l : real; r : u_sfixed) return u_sfixed;
  function "*" (l : u_sfixed; r : integer) return u_sfixed;
  function "*" (l : integer; r : u_sfixed) return u_sfixed;
  function "/" (l : u_sfixed; r : real) return u_sfixed;
  function "/" (l : real; r : u_sfixed) return u_sfixed;
  function "/" (l : u_sfixed; r : integer) return u_sfixed;
  function "/" (l : integer; r : u_sfixed) return u_sfixed;
  function "rem" (l : u_sfixed; r : real) return u_sfixed;
  function "rem" (l : real; r : u_sfixed) return u_sfixed;
  function "rem" (l : u_sfixed; r : integer) return u_sfixed;
  function "rem" (l : integer; r : u_sfixed) return u_sfixed;
  function "mod" (l : u_sfixed; r : real) return u_sfixed;
  function "mod" (l : real; r : u_sfixed) return u_sfixed;
  function "mod" (l : u_sfixed; r : integer) return u_sfixed;
  function "mod" (l : integer; r : u_sfixed) return u_sfixed;
  function maximum (l : u_sfixed; r : real) return u_sfixed;
  function maximum (l : real; r : u_sfixed) return u_sfixed;
  function maximum (l : u_sfixed; r : integer) return u_sfixed;
  function maximum (l : integer; r : u_sfixed) return u_sfixed;
  function minimum (l : u_sfixed; r : real) return u_sfixed;
  function minimum (l : real; r : u_sfixed) return u_sfixed;
  function minimum (l : u_sfixed; r : integer) return u_sfixed;
  function minimum (l : integer; r : u_sfixed) return u_sfixed;

  -- Comparisons of sfixed
  function "=" (l, r : u_sfixed) return boolean;
  function "=" (l : u_sfixed; r : real) return boolean;
  function "=" (l : real; r : u_sfixed) return boolean;
  function "=" (l : u_sfixed; r : integer) return boolean;
  function "=" (l : integer; r : u_sfixed) return boolean;
  function "/=" (l, r : u_sfixed) return boolean;
  function "/=" (l : u_sfixed; r : real) return boolean;
  function "/=" (l : real; r : u_sfixed) return boolean;
  function "/=" (l : u_sfixed; r : integer) return boolean;
  function "/=" (l : integer; r : u_sfixed) return boolean;
  function "<" (l, r : u_sfixed) return boolean;
  function "<" (l : u_sfixed; r : real) return boolean;
  function "<" (l : real; r : u_sfixed) return boolean;
  function "<" (l : u_sfixed; r : integer) return boolean;
  function "<" (l : integer; r : u_sfixed) return boolean;
  function "<=" (l, r : u_sfixed) return boolean;
  function "<=" (l : u_sfixed; r : real) return boolean;
  function "<=" (l : real; r : u_sfixed) return boolean;
  function "<=" (l : u_sfixed; r : integer) return boolean;
  function "<=" (l : integer; r : u_sfixed) return boolean;
  function ">" (l, r : u_sfixed) return boolean;
  function ">" (l : u_sfixed; r : real) return boolean;
  function ">" (l : real; r : u_sfixed) return boolean;
  function ">" (l : u_sfixed; r : integer) return boolean;
  function ">" (l : integer; r : u_sfixed) return boolean;
  function ">=" (l, r : u_sfixed) return boolean;
  function ">=" (l : u_sfixed; r : real) return boolean;
  function ">=" (l : real; r : u_sfixed) return boolean;
  function ">=" (l : u_sfixed; r : integer) return boolean;
  function ">=" (l : integer; r : u_sfixed) return boolean;
  function "?=" (l, r : u_sfixed) return std_ulogic;
  function "?=" (l : u_sfixed; r : real) return std_ulogic;
  function "?=" (l : real; r : u_sfixed) return std_ulogic;
  function "?=" (l : u_sfixed; r : integer) return std_ulogic;
  function "?=" (l : integer; r : u_sfixed) return std_ulogic;
  function "?/=" (l, r : u_sfixed) return std_ulogic;
  function "?/=" (l : u_sfixed; r : real) return std_ulogic;
  function "?/=" (l : real; r : u_sfixed) return std_ulogic;
  function "?/=" (l : u_sfixed; r : integer) return std_ulogic;
  function "?/=" (l : integer; r : u_sfixed) return std_ulogic;
  function "?<" (l, r : u_sfixed) return std_ulogic;
  function "?<" (l : u_sfixed; r : real) return std_ulogic;
  function "?<" (l : real; r : u_sfixed) return std_ulogic;
  function "?<" (l : u_sfixed; r : integer) return std_ulogic;
  function "?<" (l : integer; r : u_sfixed) return std_ulogic;
  function "?<=" (l, r : u_sfixed) return std_ulogic;
  function "?<=" (l : u_sfixed; r : real) return std_ulogic;
  function "?<=" (l : real; r : u_sfixed) return std_ulogic;
  function "?<=" (l : u_sfixed; r : integer) return std_ulogic;
  function "?<=" (l : integer; r : u_sfixed) return std_ulogic;
  function "?>" (l, r : u_sfixed) return std_ulogic;
  function "?>" (l : u_sfixed; r : real) return std_ulogic;
  function "?>" (l : real; r : u_sfixed) return std_ulogic;
  function "?>" (l : u_sfixed; r : integer) return std_ulogic;
  function "?>" (l : integer; r : u_sfixed) return std_ulogic;
  function "?>=" (l, r : u_sfixed) return std_ulogic;
  function "?>=" (l : u_sfixed; r : real) return std_ulogic;
  function "?>=" (l : real; r : u_sfixed) return std_ulogic;
  function "?>=" (l : u_sfixed; r : integer) return std_ulogic;
  function "?>=" (l : integer; r : u_sfixed) return std_ulogic;

  -- Bits of sfixed
  function "sll" (arg : u_sfixed; count : integer) return u_sfixed;
  function "srl" (arg : u_sfixed; count : integer) return u_sfixed;
  function "sla" (arg : u_sfixed; count : integer) return u_sfixed;
  function "sra" (arg : u_sfixed; count : integer) return u_sfixed;
  function "rol" (arg : u_sfixed; count : integer) return u_sfixed;
  function "ror" (arg : u_sfixed; count : integer) return u_sfixed;
  function shift_left (arg : u_sfixed; count : natural) return u_sfixed;
  function shift_right (arg : u_sfixed; count : natural) return u_sfixed;
  function "not" (l : u_sfixed) return u_sfixed;
  function "and" (l, r : u_sfixed) return u_sfixed;
  function "and" (l : u_sfixed; r : std_ulogic) return u_sfixed;
  function "and" (l : std_ulogic; r : u_sfixed) return u_sfixed;
  function "and" (l : u_sfixed) return std_ulogic;
  function "nand" (l, r : u_sfixed) return u_sfixed;
  function "nand" (l : u_sfixed; r : std_ulogic) return u_sfixed;
  function "nand" (l : std_ulogic; r : u_sfixed) return u_sfixed;
  function "nand" (l : u_sfixed) return std_ulogic;
  function "or" (l, r : u_sfixed) return u_sfixed;
  function "or" (l : u_sfixed; r : std_ulogic) return u_sfixed;
  function "or" (l : std_ulogic; r : u_sfixed) return u_sfixed;
  function "or" (l : u_sfixed) return std_ulogic;
  function "nor" (l, r : u_sfixed) return u_sfixed;
  function "nor" (l : u_sfixed; r : std_ulogic) return u_sfixed;
  function "nor" (l : std_ulogic; r : u_sfixed) return u_sfixed;
  function "nor" (l : u_sfixed) return std_ulogic;
  function "xor" (l, r : u_sfixed) return u_sfixed;
  function "xor" (l : u_sfixed; r : std_ulogic) return u_sfixed;
  function "xor" (l : std_ulogic; r : u_sfixed) return u_sfixed;
  function "xor" (l : u_sfixed) return std_ulogic;
  function "xnor" (l, r : u_sfixed) return u_sfixed;
  function "xnor" (l : u_sfixed; r : std_ulogic) return u_sfixed;
  function "xnor" (l : std_ulogic; r : u_sfixed) return u_sfixed;
  function "xnor" (l : u_sfixed) return std_ulogic;
  function to_01 (s : u_sfixed; xmap : std_ulogic := '0') return u_sfixed;
  function to_x01 (arg : u_sfixed) return u_sfixed;
  function to_x01z (arg : u_sfixed) return u_sfixed;
  function to_ux01 (arg : u_sfixed) return u_sfixed;
  function is_x (arg : u_sfixed) return boolean;
  function std_match (l, r : u_sfixed) return boolean;
  function find_leftmost (arg : u_sfixed; y : std_ulogic) return integer;
  function find_rightmost (arg : u_sfixed; y : std_ulogic) return integer;

  -- Text of sfixed
  function to_string (value : u_sfixed) return string;
  function from_string (bstring : string) return u_sfixed;
  function from_string (bstring : string; left_index, right_index : integer) return u_sfixed;
  function from_string (bstring : string; size_res : u_sfixed) return u_sfixed;
  procedure read (l : inout line; value : out u_sfixed; good : out boolean);
  function to_ostring (value : u_sfixed) return string;
  function from_ostring (ostring : string) return u_sfixed;
  function from_ostring (ostring : string; left_index, right_index : integer) return u_sfixed;
  function from_ostring (ostring : string; size_res : u_sfixed) return u_sfixed;
  procedure oread (l : inout line; value : out u_sfixed; good : out boolean);
  function to_hstring (value : u_sfixed) return string;
  function from_hstring (hstring : string) return u_sfixed;
  function from_hstring (hstring : string; left_index, right_index : integer) return u_sfixed;
  function from_hstring (hstring : string; size_res : u_sfixed) return u_sfixed;
  procedure hread (l : inout line; value : out u_sfixed; good : out boolean);
  procedure read (l : inout line; value : out u_sfixed);
  procedure write (l : inout line; value : u_sfixed; justified : side := right; field : width := 0);
  procedure oread (l : inout line; value : out u_sfixed);
  procedure owrite (
    l : inout line; value : u_sfixed; justified : side := right; field : width := 0);
  procedure hread (l : inout line; value : out u_sfixed);
  procedure hwrite (
    l : inout line; value : u_sfixed; justified : side := right; field : width := 0);
  alias to_bstring is to_string [u_sfixed return string];
  alias to_binary_string is to_string [u_sfixed return string];
  alias to_octal_string is to_ostring [u_sfixed return string];
  alias to_hex_string is to_hstring [u_sfixed return string];
  alias bread is read [line, u_sfixed];
  alias bread is read [line, u_sfixed, boolean];
  alias binary_read is read [line, u_sfixed];
  alias binary_read is read [line, u_sfixed, boolean];
  alias octal_read is oread [line, u_sfixed];
  alias octal_read is oread [line, u_sfixed, boolean];
  alias hex_read is hread [line, u_sfixed];
  alias hex_read is hread [line, u_sfixed, boolean];
  alias bwrite is write [line, u_sfixed, side, width];
  alias binary_write is write [line, u_sfixed, side, width];
  alias octal_write is owrite [line, u_sfixed, side, width];
  alias hex_write is hwrite [line, u_sfixed, side, width];
  alias from_bstring is from_string [string return u_sfixed];
  alias from_bstring is from_string [string, integer, integer return u_sfixed];
  alias from_bstring is from_string [string, u_sfixed return u_sfixed];
  alias from_binary_string is from_string [string return u_sfixed];
  alias from_binary_string is from_string [string, integer, integer return u_sfixed];
  alias from_binary_string is from_string [string, u_sfixed return u_sfixed];
  alias from_octal_string is from_ostring [string return u_sfixed];
  alias from_octal_string is from_ostring [string, integer, integer return u_sfixed];
  alias from_octal_string is from_ostring [string, u_sfixed return u_sfixed];
  alias from_hex_string is from_hstring [string return u_sfixed];
  alias from_hex_string is from_hstring [string, integer, integer return u_sfixed];
  alias from_hex_string is from_hstring [string, u_sfixed return u_sfixed];
end package;
