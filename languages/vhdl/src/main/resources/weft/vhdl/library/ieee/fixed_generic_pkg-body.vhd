library ieee;
use ieee.weft_digits.all;
use ieee.weft_fixed.all;

package body fixed_generic_pkg is
  ---- An operand of another type takes the format of a model
  function like (arg : std_ulogic_vector; model : u_ufixed) return u_ufixed is
  begin return u_ufixed(placed(arg, model'low)); end;
  function like (arg : real; model : u_ufixed) return u_ufixed is
  begin return to_ufixed(arg, model'high, model'low); end;
  function like (arg : natural; model : u_ufixed) return u_ufixed is
  begin return to_ufixed(arg, model'high, model'low); end;
  function whole (arg : natural; model : u_ufixed) return u_ufixed is
  begin return to_ufixed(arg, model'high, 0); end;
  function aligned (arg, other : u_ufixed) return signed is
  begin return aligned(word(arg), word(other), without_sign); end;
  function like (arg : std_ulogic_vector; model : u_sfixed) return u_sfixed is
  begin return u_sfixed(placed(arg, model'low)); end;
  function like (arg : real; model : u_sfixed) return u_sfixed is
  begin return to_sfixed(arg, model'high, model'low); end;
  function like (arg : integer; model : u_sfixed) return u_sfixed is
  begin return to_sfixed(arg, model'high, model'low); end;
  function whole (arg : integer; model : u_sfixed) return u_sfixed is
  begin return to_sfixed(arg, model'high, 0); end;
  function aligned (arg, other : u_sfixed) return signed is
  begin return aligned(word(arg), word(other), with_sign); end;

  ---- Conversions of ufixed
  function to_sulv (arg : u_ufixed) return std_ulogic_vector is
  begin return bits_of(word(arg)); end;
  function to_slv (arg : u_ufixed) return std_logic_vector is
  begin return bits_of(word(arg)); end;
  function resize (
    arg : u_ufixed; left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_ufixed is
  begin
    return u_ufixed(resized(word(arg), without_sign, left_index, right_index, overflow_style,
      round_style));
  end;
  function resize (
    arg, size_res : u_ufixed; overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_ufixed is
  begin return resize(arg, size_res'high, size_res'low, overflow_style, round_style); end;
  function to_ufixed (arg : u_unsigned) return u_ufixed is
  begin return u_ufixed(placed(std_ulogic_vector(arg), 0)); end;
  function to_ufixed (
    arg : u_unsigned; left_index : integer; right_index : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_ufixed is
  begin return resize(to_ufixed(arg), left_index, right_index, overflow_style, round_style); end;
  function to_ufixed (
    arg : natural; left_index : integer; right_index : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_ufixed is
  begin
    return to_ufixed(to_unsigned(arg, 32), left_index, right_index, overflow_style, round_style);
  end;
  function to_ufixed (
    arg : real; left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_ufixed is
  begin
    return u_ufixed(from_real(arg, without_sign, left_index, right_index, overflow_style,
      round_style, guard_bits));
  end;
  function to_ufixed (arg : std_ulogic_vector; left_index, right_index : integer) return u_ufixed is
    constant result : u_ufixed(left_index downto right_index) := u_ufixed(placed(arg, right_index));
  begin
    return result;
  end;
  function to_ufixed (
    arg : u_unsigned; size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_ufixed is
  begin return to_ufixed(arg, size_res'high, size_res'low, overflow_style, round_style); end;
  function to_ufixed (
    arg : natural; size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_ufixed is
  begin return to_ufixed(arg, size_res'high, size_res'low, overflow_style, round_style); end;
  function to_ufixed (
    arg : real; size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_ufixed is
  begin
    return to_ufixed(arg, size_res'high, size_res'low, overflow_style, round_style, guard_bits);
  end;
  function to_ufixed (arg : std_ulogic_vector; size_res : u_ufixed) return u_ufixed is
  begin return to_ufixed(arg, size_res'high, size_res'low); end;
  function to_ufix (arg : std_ulogic_vector; width, fraction : natural) return u_ufixed is
  begin return to_ufixed(arg, width - fraction - 1, -fraction); end;
  function to_unsigned (
    arg : u_ufixed; size : natural;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_unsigned is
  begin return u_unsigned(to_sulv(resize(arg, size - 1, 0, overflow_style, round_style))); end;
  function to_unsigned (
    arg : u_ufixed; size_res : u_unsigned;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_unsigned is
  begin return to_unsigned(arg, size_res'length, overflow_style, round_style); end;
  function to_integer (
    arg : u_ufixed; overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return natural is
  begin
    if arg'high < -1 then
      return 0;
    end if;
    return to_integer(to_unsigned(arg, arg'high + 2, overflow_style, round_style));
  end;
  function to_real (arg : u_ufixed) return real is
  begin return real_of(word(arg), without_sign); end;

  ---- Formats of ufixed
  function ufixed_high (
    left_index, right_index : integer; operation : character := 'X';
    left_index2, right_index2 : integer := 0) return integer is
  begin
    return result_high(left_index, right_index, operation, left_index2, right_index2, without_sign);
  end;
  function ufixed_high (
    size_res : u_ufixed; operation : character := 'X'; size_res2 : u_ufixed) return integer is
  begin
    return ufixed_high(size_res'high, size_res'low, operation, size_res2'high, size_res2'low);
  end;
  function ufix_high (
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0)
    return integer is
  begin
    return ufixed_high(width - fraction - 1, -fraction, operation, width2 - fraction2 - 1,
      -fraction2);
  end;
  function ufixed_low (
    left_index, right_index : integer; operation : character := 'X';
    left_index2, right_index2 : integer := 0) return integer is
  begin
    return result_low(left_index, right_index, operation, left_index2, right_index2, without_sign);
  end;
  function ufixed_low (
    size_res : u_ufixed; operation : character := 'X'; size_res2 : u_ufixed) return integer is
  begin
    return ufixed_low(size_res'high, size_res'low, operation, size_res2'high, size_res2'low);
  end;
  function ufix_low (
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0)
    return integer is
  begin
    return ufixed_low(width - fraction - 1, -fraction, operation, width2 - fraction2 - 1,
      -fraction2);
  end;
  function saturate (left_index, right_index : integer) return u_ufixed is
  begin return u_ufixed(largest(without_sign, left_index, right_index)); end;
  function saturate (size_res : u_ufixed) return u_ufixed is
  begin return saturate(size_res'high, size_res'low); end;

  ---- Arithmetic on ufixed
  function "+" (l, r : u_ufixed) return u_ufixed is
  begin return u_ufixed(sum(word(l), word(r), without_sign)); end;
  function "-" (l, r : u_ufixed) return u_ufixed is
  begin return u_ufixed(difference(word(l), word(r), without_sign)); end;
  function "*" (l, r : u_ufixed) return u_ufixed is
  begin return u_ufixed(product(word(l), word(r), without_sign)); end;
  function divide (
    l, r : u_ufixed; round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_ufixed is
  begin return u_ufixed(quotient(word(l), word(r), without_sign, round_style, guard_bits)); end;
  function reciprocal (
    arg : u_ufixed; round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_ufixed is
  begin return divide(to_ufixed(1, 0), arg, round_style, guard_bits); end;
  function remainder (
    l, r : u_ufixed; round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_ufixed is
  begin return u_ufixed(remainder_of(word(l), word(r), without_sign)); end;
  function modulo (
    l, r : u_ufixed; round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_ufixed is
  begin return remainder(l, r); end;
  function "/" (l, r : u_ufixed) return u_ufixed is
  begin return divide(l, r); end;
  function "rem" (l, r : u_ufixed) return u_ufixed is
  begin return remainder(l, r); end;
  function "mod" (l, r : u_ufixed) return u_ufixed is
  begin return modulo(l, r); end;
  function maximum (l, r : u_ufixed) return u_ufixed is
  begin return u_ufixed(chosen(word(l), word(r), without_sign, l > r)); end;
  function minimum (l, r : u_ufixed) return u_ufixed is
  begin return u_ufixed(chosen(word(l), word(r), without_sign, not (l > r))); end;
  procedure add_carry (
    l, r : u_ufixed; c_in : std_ulogic; result : out u_ufixed; c_out : out std_ulogic) is
    constant total : signed := aligned(l, r) + aligned(r, l) + c_in;
  begin
    result := u_ufixed(placed(std_ulogic_vector(total(total'high - 1 downto 0)), 0));
    c_out := total(total'high);
  end;
  function scalb (y : u_ufixed; n : integer) return u_ufixed is
  begin return u_ufixed(placed(to_sulv(y), y'low + n)); end;
  function scalb (y : u_ufixed; n : u_signed) return u_ufixed is
  begin return scalb(y, to_integer(n)); end;
  function "+" (l : u_ufixed; r : real) return u_ufixed is
  begin return l + like(r, l); end;
  function "+" (l : real; r : u_ufixed) return u_ufixed is
  begin return like(l, r) + r; end;
  function "+" (l : u_ufixed; r : natural) return u_ufixed is
  begin return l + whole(r, l); end;
  function "+" (l : natural; r : u_ufixed) return u_ufixed is
  begin return whole(l, r) + r; end;
  function "-" (l : u_ufixed; r : real) return u_ufixed is
  begin return l - like(r, l); end;
  function "-" (l : real; r : u_ufixed) return u_ufixed is
  begin return like(l, r) - r; end;
  function "-" (l : u_ufixed; r : natural) return u_ufixed is
  begin return l - whole(r, l); end;
  function "-" (l : natural; r : u_ufixed) return u_ufixed is
  begin return whole(l, r) - r; end;
  function "*" (l : u_ufixed; r : real) return u_ufixed is
  begin return l * like(r, l); end;
  function "*" (l : real; r : u_ufixed) return u_ufixed is
  begin return like(l, r) * r; end;
  function "*" (l : u_ufixed; r : natural) return u_ufixed is
  begin return l * whole(r, l); end;
  function "*" (l : natural; r : u_ufixed) return u_ufixed is
  begin return whole(l, r) * r; end;
  function "/" (l : u_ufixed; r : real) return u_ufixed is
  begin return l / like(r, l); end;
  function "/" (l : real; r : u_ufixed) return u_ufixed is
  begin return like(l, r) / r; end;
  function "/" (l : u_ufixed; r : natural) return u_ufixed is
  begin return l / whole(r, l); end;
  function "/" (l : natural; r : u_ufixed) return u_ufixed is
  begin return whole(l, r) / r; end;
  function "rem" (l : u_ufixed; r : real) return u_ufixed is
  begin return l rem like(r, l); end;
  function "rem" (l : real; r : u_ufixed) return u_ufixed is
  begin return like(l, r) rem r; end;
  function "rem" (l : u_ufixed; r : natural) return u_ufixed is
  begin return l rem whole(r, l); end;
  function "rem" (l : natural; r : u_ufixed) return u_ufixed is
  begin return whole(l, r) rem r; end;
  function "mod" (l : u_ufixed; r : real) return u_ufixed is
  begin return l mod like(r, l); end;
  function "mod" (l : real; r : u_ufixed) return u_ufixed is
  begin return like(l, r) mod r; end;
  function "mod" (l : u_ufixed; r : natural) return u_ufixed is
  begin return l mod whole(r, l); end;
  function "mod" (l : natural; r : u_ufixed) return u_ufixed is
  begin return whole(l, r) mod r; end;
  function maximum (l : u_ufixed; r : real) return u_ufixed is
  begin return maximum(l, like(r, l)); end;
  function maximum (l : real; r : u_ufixed) return u_ufixed is
  begin return maximum(like(l, r), r); end;
  function maximum (l : u_ufixed; r : natural) return u_ufixed is
  begin return maximum(l, like(r, l)); end;
  function maximum (l : natural; r : u_ufixed) return u_ufixed is
  begin return maximum(like(l, r), r); end;
  function minimum (l : u_ufixed; r : real) return u_ufixed is
  begin return minimum(l, like(r, l)); end;
  function minimum (l : real; r : u_ufixed) return u_ufixed is
  begin return minimum(like(l, r), r); end;
  function minimum (l : u_ufixed; r : natural) return u_ufixed is
  begin return minimum(l, like(r, l)); end;
  function minimum (l : natural; r : u_ufixed) return u_ufixed is
  begin return minimum(like(l, r), r); end;

  ---- Comparisons of ufixed
  function "=" (l, r : u_ufixed) return boolean is
  begin return aligned(l, r) = aligned(r, l); end;
  function "=" (l : u_ufixed; r : real) return boolean is
  begin return l = like(r, l); end;
  function "=" (l : real; r : u_ufixed) return boolean is
  begin return like(l, r) = r; end;
  function "=" (l : u_ufixed; r : natural) return boolean is
  begin return l = like(r, l); end;
  function "=" (l : natural; r : u_ufixed) return boolean is
  begin return like(l, r) = r; end;
  function "/=" (l, r : u_ufixed) return boolean is
  begin return aligned(l, r) /= aligned(r, l); end;
  function "/=" (l : u_ufixed; r : real) return boolean is
  begin return l /= like(r, l); end;
  function "/=" (l : real; r : u_ufixed) return boolean is
  begin return like(l, r) /= r; end;
  function "/=" (l : u_ufixed; r : natural) return boolean is
  begin return l /= like(r, l); end;
  function "/=" (l : natural; r : u_ufixed) return boolean is
  begin return like(l, r) /= r; end;
  function "<" (l, r : u_ufixed) return boolean is
  begin return aligned(l, r) < aligned(r, l); end;
  function "<" (l : u_ufixed; r : real) return boolean is
  begin return l < like(r, l); end;
  function "<" (l : real; r : u_ufixed) return boolean is
  begin return like(l, r) < r; end;
  function "<" (l : u_ufixed; r : natural) return boolean is
  begin return l < like(r, l); end;
  function "<" (l : natural; r : u_ufixed) return boolean is
  begin return like(l, r) < r; end;
  function "<=" (l, r : u_ufixed) return boolean is
  begin return aligned(l, r) <= aligned(r, l); end;
  function "<=" (l : u_ufixed; r : real) return boolean is
  begin return l <= like(r, l); end;
  function "<=" (l : real; r : u_ufixed) return boolean is
  begin return like(l, r) <= r; end;
  function "<=" (l : u_ufixed; r : natural) return boolean is
  begin return l <= like(r, l); end;
  function "<=" (l : natural; r : u_ufixed) return boolean is
  begin return like(l, r) <= r; end;
  function ">" (l, r : u_ufixed) return boolean is
  begin return aligned(l, r) > aligned(r, l); end;
  function ">" (l : u_ufixed; r : real) return boolean is
  begin return l > like(r, l); end;
  function ">" (l : real; r : u_ufixed) return boolean is
  begin return like(l, r) > r; end;
  function ">" (l : u_ufixed; r : natural) return boolean is
  begin return l > like(r, l); end;
  function ">" (l : natural; r : u_ufixed) return boolean is
  begin return like(l, r) > r; end;
  function ">=" (l, r : u_ufixed) return boolean is
  begin return aligned(l, r) >= aligned(r, l); end;
  function ">=" (l : u_ufixed; r : real) return boolean is
  begin return l >= like(r, l); end;
  function ">=" (l : real; r : u_ufixed) return boolean is
  begin return like(l, r) >= r; end;
  function ">=" (l : u_ufixed; r : natural) return boolean is
  begin return l >= like(r, l); end;
  function ">=" (l : natural; r : u_ufixed) return boolean is
  begin return like(l, r) >= r; end;
  function "?=" (l, r : u_ufixed) return std_ulogic is
  begin return aligned(l, r) ?= aligned(r, l); end;
  function "?=" (l : u_ufixed; r : real) return std_ulogic is
  begin return l ?= like(r, l); end;
  function "?=" (l : real; r : u_ufixed) return std_ulogic is
  begin return like(l, r) ?= r; end;
  function "?=" (l : u_ufixed; r : natural) return std_ulogic is
  begin return l ?= like(r, l); end;
  function "?=" (l : natural; r : u_ufixed) return std_ulogic is
  begin return like(l, r) ?= r; end;
  function "?/=" (l, r : u_ufixed) return std_ulogic is
  begin return aligned(l, r) ?/= aligned(r, l); end;
  function "?/=" (l : u_ufixed; r : real) return std_ulogic is
  begin return l ?/= like(r, l); end;
  function "?/=" (l : real; r : u_ufixed) return std_ulogic is
  begin return like(l, r) ?/= r; end;
  function "?/=" (l : u_ufixed; r : natural) return std_ulogic is
  begin return l ?/= like(r, l); end;
  function "?/=" (l : natural; r : u_ufixed) return std_ulogic is
  begin return like(l, r) ?/= r; end;
  function "?<" (l, r : u_ufixed) return std_ulogic is
  begin return aligned(l, r) ?< aligned(r, l); end;
  function "?<" (l : u_ufixed; r : real) return std_ulogic is
  begin return l ?< like(r, l); end;
  function "?<" (l : real; r : u_ufixed) return std_ulogic is
  begin return like(l, r) ?< r; end;
  function "?<" (l : u_ufixed; r : natural) return std_ulogic is
  begin return l ?< like(r, l); end;
  function "?<" (l : natural; r : u_ufixed) return std_ulogic is
  begin return like(l, r) ?< r; end;
  function "?<=" (l, r : u_ufixed) return std_ulogic is
  begin return aligned(l, r) ?<= aligned(r, l); end;
  function "?<=" (l : u_ufixed; r : real) return std_ulogic is
  begin return l ?<= like(r, l); end;
  function "?<=" (l : real; r : u_ufixed) return std_ulogic is
  begin return like(l, r) ?<= r; end;
  function "?<=" (l : u_ufixed; r : natural) return std_ulogic is
  begin return l ?<= like(r, l); end;
  function "?<=" (l : natural; r : u_ufixed) return std_ulogic is
  begin return like(l, r) ?<= r; end;
  function "?>" (l, r : u_ufixed) return std_ulogic is
  begin return aligned(l, r) ?> aligned(r, l); end;
  function "?>" (l : u_ufixed; r : real) return std_ulogic is
  begin return l ?> like(r, l); end;
  function "?>" (l : real; r : u_ufixed) return std_ulogic is
  begin return like(l, r) ?> r; end;
  function "?>" (l : u_ufixed; r : natural) return std_ulogic is
  begin return l ?> like(r, l); end;
  function "?>" (l : natural; r : u_ufixed) return std_ulogic is
  begin return like(l, r) ?> r; end;
  function "?>=" (l, r : u_ufixed) return std_ulogic is
  begin return aligned(l, r) ?>= aligned(r, l); end;
  function "?>=" (l : u_ufixed; r : real) return std_ulogic is
  begin return l ?>= like(r, l); end;
  function "?>=" (l : real; r : u_ufixed) return std_ulogic is
  begin return like(l, r) ?>= r; end;
  function "?>=" (l : u_ufixed; r : natural) return std_ulogic is
  begin return l ?>= like(r, l); end;
  function "?>=" (l : natural; r : u_ufixed) return std_ulogic is
  begin return like(l, r) ?>= r; end;

  ---- Bits of ufixed
  function "sll" (arg : u_ufixed; count : integer) return u_ufixed is
  begin return like(std_ulogic_vector(unsigned(to_sulv(arg)) sll count), arg); end;
  function "srl" (arg : u_ufixed; count : integer) return u_ufixed is
  begin return like(std_ulogic_vector(unsigned(to_sulv(arg)) srl count), arg); end;
  function "sla" (arg : u_ufixed; count : integer) return u_ufixed is
  begin return like(std_ulogic_vector(unsigned(to_sulv(arg)) sla count), arg); end;
  function "sra" (arg : u_ufixed; count : integer) return u_ufixed is
  begin return like(std_ulogic_vector(unsigned(to_sulv(arg)) sra count), arg); end;
  function "rol" (arg : u_ufixed; count : integer) return u_ufixed is
  begin return like(std_ulogic_vector(unsigned(to_sulv(arg)) rol count), arg); end;
  function "ror" (arg : u_ufixed; count : integer) return u_ufixed is
  begin return like(std_ulogic_vector(unsigned(to_sulv(arg)) ror count), arg); end;
  function shift_left (arg : u_ufixed; count : natural) return u_ufixed is
  begin return like(std_ulogic_vector(shift_left(unsigned(to_sulv(arg)), count)), arg); end;
  function shift_right (arg : u_ufixed; count : natural) return u_ufixed is
  begin return like(std_ulogic_vector(shift_right(unsigned(to_sulv(arg)), count)), arg); end;
  function "not" (l : u_ufixed) return u_ufixed is
  begin return like(not to_sulv(l), l); end;
  function "and" (l, r : u_ufixed) return u_ufixed is
  begin return like(to_sulv(l) and to_sulv(r), l); end;
  function "and" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin return like(to_sulv(l) and r, l); end;
  function "and" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin return like(l and to_sulv(r), r); end;
  function "and" (l : u_ufixed) return std_ulogic is
  begin return and to_sulv(l); end;
  function "nand" (l, r : u_ufixed) return u_ufixed is
  begin return like(to_sulv(l) nand to_sulv(r), l); end;
  function "nand" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin return like(to_sulv(l) nand r, l); end;
  function "nand" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin return like(l nand to_sulv(r), r); end;
  function "nand" (l : u_ufixed) return std_ulogic is
  begin return nand to_sulv(l); end;
  function "or" (l, r : u_ufixed) return u_ufixed is
  begin return like(to_sulv(l) or to_sulv(r), l); end;
  function "or" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin return like(to_sulv(l) or r, l); end;
  function "or" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin return like(l or to_sulv(r), r); end;
  function "or" (l : u_ufixed) return std_ulogic is
  begin return or to_sulv(l); end;
  function "nor" (l, r : u_ufixed) return u_ufixed is
  begin return like(to_sulv(l) nor to_sulv(r), l); end;
  function "nor" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin return like(to_sulv(l) nor r, l); end;
  function "nor" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin return like(l nor to_sulv(r), r); end;
  function "nor" (l : u_ufixed) return std_ulogic is
  begin return nor to_sulv(l); end;
  function "xor" (l, r : u_ufixed) return u_ufixed is
  begin return like(to_sulv(l) xor to_sulv(r), l); end;
  function "xor" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin return like(to_sulv(l) xor r, l); end;
  function "xor" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin return like(l xor to_sulv(r), r); end;
  function "xor" (l : u_ufixed) return std_ulogic is
  begin return xor to_sulv(l); end;
  function "xnor" (l, r : u_ufixed) return u_ufixed is
  begin return like(to_sulv(l) xnor to_sulv(r), l); end;
  function "xnor" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin return like(to_sulv(l) xnor r, l); end;
  function "xnor" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin return like(l xnor to_sulv(r), r); end;
  function "xnor" (l : u_ufixed) return std_ulogic is
  begin return xnor to_sulv(l); end;
  function to_01 (s : u_ufixed; xmap : std_ulogic := '0') return u_ufixed is
  begin return like(std_ulogic_vector(to_01(unsigned(to_sulv(s)), xmap)), s); end;
  function to_x01 (arg : u_ufixed) return u_ufixed is
  begin return like(to_x01(to_sulv(arg)), arg); end;
  function to_x01z (arg : u_ufixed) return u_ufixed is
  begin return like(to_x01z(to_sulv(arg)), arg); end;
  function to_ux01 (arg : u_ufixed) return u_ufixed is
  begin return like(to_ux01(to_sulv(arg)), arg); end;
  function is_x (arg : u_ufixed) return boolean is
  begin return is_x(to_sulv(arg)); end;
  function std_match (l, r : u_ufixed) return boolean is
  begin return l'high = r'high and l'low = r'low and std_match(to_sulv(l), to_sulv(r)); end;
  function find_leftmost (arg : u_ufixed; y : std_ulogic) return integer is
  begin return first_match(word(arg), y, true); end;
  function find_rightmost (arg : u_ufixed; y : std_ulogic) return integer is
  begin return first_match(word(arg), y, false); end;

  ---- Text of ufixed
  function to_string (value : u_ufixed) return string is
  begin return image(word(value), without_sign, 1); end;
  function from_string (bstring : string) return u_ufixed is
  begin return u_ufixed(value_of(bstring, 1)); end;
  function from_string (bstring : string; left_index, right_index : integer) return u_ufixed is
  begin return u_ufixed(value_of(bstring, 1, left_index, right_index)); end;
  function from_string (bstring : string; size_res : u_ufixed) return u_ufixed is
  begin return from_string(bstring, size_res'high, size_res'low); end;
  procedure read (l : inout line; value : out u_ufixed; good : out boolean) is
    variable bits : word(value'range);
  begin
    take(l, without_sign, 1, bits, good);
    value := u_ufixed(bits);
  end;
  function to_ostring (value : u_ufixed) return string is
  begin return image(word(value), without_sign, 3); end;
  function from_ostring (ostring : string) return u_ufixed is
  begin return u_ufixed(value_of(ostring, 3)); end;
  function from_ostring (ostring : string; left_index, right_index : integer) return u_ufixed is
  begin return u_ufixed(value_of(ostring, 3, left_index, right_index)); end;
  function from_ostring (ostring : string; size_res : u_ufixed) return u_ufixed is
  begin return from_ostring(ostring, size_res'high, size_res'low); end;
  procedure oread (l : inout line; value : out u_ufixed; good : out boolean) is
    variable bits : word(value'range);
  begin
    take(l, without_sign, 3, bits, good);
    value := u_ufixed(bits);
  end;
  function to_hstring (value : u_ufixed) return string is
  begin return image(word(value), without_sign, 4); end;
  function from_hstring (hstring : string) return u_ufixed is
  begin return u_ufixed(value_of(hstring, 4)); end;
  function from_hstring (hstring : string; left_index, right_index : integer) return u_ufixed is
  begin return u_ufixed(value_of(hstring, 4, left_index, right_index)); end;
  function from_hstring (hstring : string; size_res : u_ufixed) return u_ufixed is
  begin return from_hstring(hstring, size_res'high, size_res'low); end;
  procedure hread (l : inout line; value : out u_ufixed; good : out boolean) is
    variable bits : word(value'range);
  begin
    take(l, without_sign, 4, bits, good);
    value := u_ufixed(bits);
  end;
  procedure read (l : inout line; value : out u_ufixed) is
    variable good : boolean;
  begin
    read(l, value, good);
    require(good);
  end;
  procedure write (
    l : inout line; value : u_ufixed; justified : side := right; field : width := 0) is
  begin write(l, to_string(value), justified, field); end;
  procedure oread (l : inout line; value : out u_ufixed) is
    variable good : boolean;
  begin
    oread(l, value, good);
    require(good);
  end;
  procedure owrite (
    l : inout line; value : u_ufixed; justified : side := right; field : width := 0) is
  begin write(l, to_ostring(value), justified, field); end;
  procedure hread (l : inout line; value : out u_ufixed) is
    variable good : boolean;
  begin
    hread(l, value, good);
    require(good);
  end;
  procedure hwrite (
    l : inout line; value : u_ufixed; justified : side := right; field : width := 0) is
  begin write(l, to_hstring(value), justified, field); end;

  ---- Conversions of sfixed
  function to_sulv (arg : u_sfixed) return std_ulogic_vector is
  begin return bits_of(word(arg)); end;
  function to_slv (arg : u_sfixed) return std_logic_vector is
  begin return bits_of(word(arg)); end;
  function resize (
    arg : u_sfixed; left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_sfixed is
  begin
    return u_sfixed(resized(word(arg), with_sign, left_index, right_index, overflow_style,
      round_style));
  end;
  function resize (
    arg, size_res : u_sfixed; overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_sfixed is
  begin return resize(arg, size_res'high, size_res'low, overflow_style, round_style); end;
  function to_sfixed (arg : u_signed) return u_sfixed is
  begin return u_sfixed(placed(std_ulogic_vector(arg), 0)); end;
  function to_sfixed (
    arg : u_signed; left_index : integer; right_index : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_sfixed is
  begin return resize(to_sfixed(arg), left_index, right_index, overflow_style, round_style); end;
  function to_sfixed (
    arg : integer; left_index : integer; right_index : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_sfixed is
  begin
    return to_sfixed(to_signed(arg, 32), left_index, right_index, overflow_style, round_style);
  end;
  function to_sfixed (
    arg : real; left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_sfixed is
  begin
    return u_sfixed(from_real(arg, with_sign, left_index, right_index, overflow_style, round_style,
      guard_bits));
  end;
  function to_sfixed (arg : std_ulogic_vector; left_index, right_index : integer) return u_sfixed is
    constant result : u_sfixed(left_index downto right_index) := u_sfixed(placed(arg, right_index));
  begin
    return result;
  end;
  function to_sfixed (
    arg : u_signed; size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_sfixed is
  begin return to_sfixed(arg, size_res'high, size_res'low, overflow_style, round_style); end;
  function to_sfixed (
    arg : integer; size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_sfixed is
  begin return to_sfixed(arg, size_res'high, size_res'low, overflow_style, round_style); end;
  function to_sfixed (
    arg : real; size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_sfixed is
  begin
    return to_sfixed(arg, size_res'high, size_res'low, overflow_style, round_style, guard_bits);
  end;
  function to_sfixed (arg : std_ulogic_vector; size_res : u_sfixed) return u_sfixed is
  begin return to_sfixed(arg, size_res'high, size_res'low); end;
  function to_sfixed (arg : u_ufixed) return u_sfixed is
  begin return u_sfixed(window(word(arg), without_sign, arg'high + 1, arg'low)); end;
  function to_sfix (arg : std_ulogic_vector; width, fraction : natural) return u_sfixed is
  begin return to_sfixed(arg, width - fraction - 1, -fraction); end;
  function to_signed (
    arg : u_sfixed; size : natural;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_signed is
  begin return u_signed(to_sulv(resize(arg, size - 1, 0, overflow_style, round_style))); end;
  function to_signed (
    arg : u_sfixed; size_res : u_signed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return u_signed is
  begin return to_signed(arg, size_res'length, overflow_style, round_style); end;
  function to_integer (
    arg : u_sfixed; overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style) return integer is
  begin
    if arg'high < -1 then
      return 0;
    end if;
    return to_integer(to_signed(arg, arg'high + 2, overflow_style, round_style));
  end;
  function to_real (arg : u_sfixed) return real is
  begin return real_of(word(arg), with_sign); end;

  ---- Formats of sfixed
  function sfixed_high (
    left_index, right_index : integer; operation : character := 'X';
    left_index2, right_index2 : integer := 0) return integer is
  begin
    return result_high(left_index, right_index, operation, left_index2, right_index2, with_sign);
  end;
  function sfixed_high (
    size_res : u_sfixed; operation : character := 'X'; size_res2 : u_sfixed) return integer is
  begin
    return sfixed_high(size_res'high, size_res'low, operation, size_res2'high, size_res2'low);
  end;
  function sfix_high (
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0)
    return integer is
  begin
    return sfixed_high(width - fraction, -fraction, operation, width2 - fraction2, -fraction2);
  end;
  function sfixed_low (
    left_index, right_index : integer; operation : character := 'X';
    left_index2, right_index2 : integer := 0) return integer is
  begin
    return result_low(left_index, right_index, operation, left_index2, right_index2, with_sign);
  end;
  function sfixed_low (
    size_res : u_sfixed; operation : character := 'X'; size_res2 : u_sfixed) return integer is
  begin
    return sfixed_low(size_res'high, size_res'low, operation, size_res2'high, size_res2'low);
  end;
  function sfix_low (
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0)
    return integer is
  begin
    return sfixed_low(width - fraction, -fraction, operation, width2 - fraction2, -fraction2);
  end;
  function saturate (left_index, right_index : integer) return u_sfixed is
  begin return u_sfixed(largest(with_sign, left_index, right_index)); end;
  function saturate (size_res : u_sfixed) return u_sfixed is
  begin return saturate(size_res'high, size_res'low); end;

  ---- Arithmetic on sfixed
  function "-" (arg : u_sfixed) return u_sfixed is
  begin return u_sfixed(negation(word(arg))); end;
  function "abs" (arg : u_sfixed) return u_sfixed is
  begin return to_sfixed(u_ufixed(magnitude(word(arg), with_sign))); end;
  function is_negative (arg : u_sfixed) return boolean is
  begin return to_x01(arg(arg'high)) = '1'; end;
  function "+" (l, r : u_sfixed) return u_sfixed is
  begin return u_sfixed(sum(word(l), word(r), with_sign)); end;
  function "-" (l, r : u_sfixed) return u_sfixed is
  begin return u_sfixed(difference(word(l), word(r), with_sign)); end;
  function "*" (l, r : u_sfixed) return u_sfixed is
  begin return u_sfixed(product(word(l), word(r), with_sign)); end;
  function divide (
    l, r : u_sfixed; round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_sfixed is
  begin return u_sfixed(quotient(word(l), word(r), with_sign, round_style, guard_bits)); end;
  function reciprocal (
    arg : u_sfixed; round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_sfixed is
    constant result : u_sfixed := divide(to_sfixed(1, 1), arg, round_style, guard_bits);
  begin
    return result(result'high - 1 downto result'low);
  end;
  function remainder (
    l, r : u_sfixed; round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_sfixed is
  begin return u_sfixed(remainder_of(word(l), word(r), with_sign)); end;
  function modulo (
    l, r : u_sfixed; overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits) return u_sfixed is
  begin return u_sfixed(modulus_of(word(l), word(r), overflow_style)); end;
  function "/" (l, r : u_sfixed) return u_sfixed is
  begin return divide(l, r); end;
  function "rem" (l, r : u_sfixed) return u_sfixed is
  begin return remainder(l, r); end;
  function "mod" (l, r : u_sfixed) return u_sfixed is
  begin return modulo(l, r); end;
  function maximum (l, r : u_sfixed) return u_sfixed is
  begin return u_sfixed(chosen(word(l), word(r), with_sign, l > r)); end;
  function minimum (l, r : u_sfixed) return u_sfixed is
  begin return u_sfixed(chosen(word(l), word(r), with_sign, not (l > r))); end;
  procedure add_carry (
    l, r : u_sfixed; c_in : std_ulogic; result : out u_sfixed; c_out : out std_ulogic) is
    constant total : signed := aligned(l, r) + aligned(r, l) + c_in;
  begin
    result := u_sfixed(placed(std_ulogic_vector(total(total'high - 1 downto 0)), 0));
    c_out := total(total'high);
  end;
  function scalb (y : u_sfixed; n : integer) return u_sfixed is
  begin return u_sfixed(placed(to_sulv(y), y'low + n)); end;
  function scalb (y : u_sfixed; n : u_signed) return u_sfixed is
  begin return scalb(y, to_integer(n)); end;
  function "+" (l : u_sfixed; r : real) return u_sfixed is
  begin return l + like(r, l); end;
  function "+" (l : real; r : u_sfixed) return u_sfixed is
  begin return like(l, r) + r; end;
  function "+" (l : u_sfixed; r : integer) return u_sfixed is
  begin return l + whole(r, l); end;
  function "+" (l : integer; r : u_sfixed) return u_sfixed is
  begin return whole(l, r) + r; end;
  function "-" (l : u_sfixed; r : real) return u_sfixed is
  begin return l - like(r, l); end;
  function "-" (l : real; r : u_sfixed) return u_sfixed is
  begin return like(l, r) - r; end;
  function "-" (l : u_sfixed; r : integer) return u_sfixed is
  begin return l - whole(r, l); end;
  function "-" (l : integer; r : u_sfixed) return u_sfixed is
  begin return whole(l, r) - r; end;
  function "*" (l : u_sfixed; r : real) return u_sfixed is
  begin return l * like(r, l); end;
  function "*" (l : real; r : u_sfixed) return u_sfixed is
  begin return like(l, r) * r; end;
  function "*" (l : u_sfixed; r : integer) return u_sfixed is
  begin return l * whole(r, l); end;
  function "*" (l : integer; r : u_sfixed) return u_sfixed is
  begin return whole(l, r) * r; end;
  function "/" (l : u_sfixed; r : real) return u_sfixed is
  begin return l / like(r, l); end;
  function "/" (l : real; r : u_sfixed) return u_sfixed is
  begin return like(l, r) / r; end;
  function "/" (l : u_sfixed; r : integer) return u_sfixed is
  begin return l / whole(r, l); end;
  function "/" (l : integer; r : u_sfixed) return u_sfixed is
  begin return whole(l, r) / r; end;
  function "rem" (l : u_sfixed; r : real) return u_sfixed is
  begin return l rem like(r, l); end;
  function "rem" (l : real; r : u_sfixed) return u_sfixed is
  begin return like(l, r) rem r; end;
  function "rem" (l : u_sfixed; r : integer) return u_sfixed is
  begin return l rem whole(r, l); end;
  function "rem" (l : integer; r : u_sfixed) return u_sfixed is
  begin return whole(l, r) rem r; end;
  function "mod" (l : u_sfixed; r : real) return u_sfixed is
  begin return l mod like(r, l); end;
  function "mod" (l : real; r : u_sfixed) return u_sfixed is
  begin return like(l, r) mod r; end;
  function "mod" (l : u_sfixed; r : integer) return u_sfixed is
  begin return l mod whole(r, l); end;
  function "mod" (l : integer; r : u_sfixed) return u_sfixed is
  begin return whole(l, r) mod r; end;
  function maximum (l : u_sfixed; r : real) return u_sfixed is
  begin return maximum(l, like(r, l)); end;
  function maximum (l : real; r : u_sfixed) return u_sfixed is
  begin return maximum(like(l, r), r); end;
  function maximum (l : u_sfixed; r : integer) return u_sfixed is
  begin return maximum(l, like(r, l)); end;
  function maximum (l : integer; r : u_sfixed) return u_sfixed is
  begin return maximum(like(l, r), r); end;
  function minimum (l : u_sfixed; r : real) return u_sfixed is
  begin return minimum(l, like(r, l)); end;
  function minimum (l : real; r : u_sfixed) return u_sfixed is
  begin return minimum(like(l, r), r); end;
  function minimum (l : u_sfixed; r : integer) return u_sfixed is
  begin return minimum(l, like(r, l)); end;
  function minimum (l : integer; r : u_sfixed) return u_sfixed is
  begin return minimum(like(l, r), r); end;

  ---- Comparisons of sfixed
  function "=" (l, r : u_sfixed) return boolean is
  begin return aligned(l, r) = aligned(r, l); end;
  function "=" (l : u_sfixed; r : real) return boolean is
  begin return l = like(r, l); end;
  function "=" (l : real; r : u_sfixed) return boolean is
  begin return like(l, r) = r; end;
  function "=" (l : u_sfixed; r : integer) return boolean is
  begin return l = like(r, l); end;
  function "=" (l : integer; r : u_sfixed) return boolean is
  begin return like(l, r) = r; end;
  function "/=" (l, r : u_sfixed) return boolean is
  begin return aligned(l, r) /= aligned(r, l); end;
  function "/=" (l : u_sfixed; r : real) return boolean is
  begin return l /= like(r, l); end;
  function "/=" (l : real; r : u_sfixed) return boolean is
  begin return like(l, r) /= r; end;
  function "/=" (l : u_sfixed; r : integer) return boolean is
  begin return l /= like(r, l); end;
  function "/=" (l : integer; r : u_sfixed) return boolean is
  begin return like(l, r) /= r; end;
  function "<" (l, r : u_sfixed) return boolean is
  begin return aligned(l, r) < aligned(r, l); end;
  function "<" (l : u_sfixed; r : real) return boolean is
  begin return l < like(r, l); end;
  function "<" (l : real; r : u_sfixed) return boolean is
  begin return like(l, r) < r; end;
  function "<" (l : u_sfixed; r : integer) return boolean is
  begin return l < like(r, l); end;
  function "<" (l : integer; r : u_sfixed) return boolean is
  begin return like(l, r) < r; end;
  function "<=" (l, r : u_sfixed) return boolean is
  begin return aligned(l, r) <= aligned(r, l); end;
  function "<=" (l : u_sfixed; r : real) return boolean is
  begin return l <= like(r, l); end;
  function "<=" (l : real; r : u_sfixed) return boolean is
  begin return like(l, r) <= r; end;
  function "<=" (l : u_sfixed; r : integer) return boolean is
  begin return l <= like(r, l); end;
  function "<=" (l : integer; r : u_sfixed) return boolean is
  begin return like(l, r) <= r; end;
  function ">" (l, r : u_sfixed) return boolean is
  begin return aligned(l, r) > aligned(r, l); end;
  function ">" (l : u_sfixed; r : real) return boolean is
  begin return l > like(r, l); end;
  function ">" (l : real; r : u_sfixed) return boolean is
  begin return like(l, r) > r; end;
  function ">" (l : u_sfixed; r : integer) return boolean is
  begin return l > like(r, l); end;
  function ">" (l : integer; r : u_sfixed) return boolean is
  begin return like(l, r) > r; end;
  function ">=" (l, r : u_sfixed) return boolean is
  begin return aligned(l, r) >= aligned(r, l); end;
  function ">=" (l : u_sfixed; r : real) return boolean is
  begin return l >= like(r, l); end;
  function ">=" (l : real; r : u_sfixed) return boolean is
  begin return like(l, r) >= r; end;
  function ">=" (l : u_sfixed; r : integer) return boolean is
  begin return l >= like(r, l); end;
  function ">=" (l : integer; r : u_sfixed) return boolean is
  begin return like(l, r) >= r; end;
  function "?=" (l, r : u_sfixed) return std_ulogic is
  begin return aligned(l, r) ?= aligned(r, l); end;
  function "?=" (l : u_sfixed; r : real) return std_ulogic is
  begin return l ?= like(r, l); end;
  function "?=" (l : real; r : u_sfixed) return std_ulogic is
  begin return like(l, r) ?= r; end;
  function "?=" (l : u_sfixed; r : integer) return std_ulogic is
  begin return l ?= like(r, l); end;
  function "?=" (l : integer; r : u_sfixed) return std_ulogic is
  begin return like(l, r) ?= r; end;
  function "?/=" (l, r : u_sfixed) return std_ulogic is
  begin return aligned(l, r) ?/= aligned(r, l); end;
  function "?/=" (l : u_sfixed; r : real) return std_ulogic is
  begin return l ?/= like(r, l); end;
  function "?/=" (l : real; r : u_sfixed) return std_ulogic is
  begin return like(l, r) ?/= r; end;
  function "?/=" (l : u_sfixed; r : integer) return std_ulogic is
  begin return l ?/= like(r, l); end;
  function "?/=" (l : integer; r : u_sfixed) return std_ulogic is
  begin return like(l, r) ?/= r; end;
  function "?<" (l, r : u_sfixed) return std_ulogic is
  begin return aligned(l, r) ?< aligned(r, l); end;
  function "?<" (l : u_sfixed; r : real) return std_ulogic is
  begin return l ?< like(r, l); end;
  function "?<" (l : real; r : u_sfixed) return std_ulogic is
  begin return like(l, r) ?< r; end;
  function "?<" (l : u_sfixed; r : integer) return std_ulogic is
  begin return l ?< like(r, l); end;
  function "?<" (l : integer; r : u_sfixed) return std_ulogic is
  begin return like(l, r) ?< r; end;
  function "?<=" (l, r : u_sfixed) return std_ulogic is
  begin return aligned(l, r) ?<= aligned(r, l); end;
  function "?<=" (l : u_sfixed; r : real) return std_ulogic is
  begin return l ?<= like(r, l); end;
  function "?<=" (l : real; r : u_sfixed) return std_ulogic is
  begin return like(l, r) ?<= r; end;
  function "?<=" (l : u_sfixed; r : integer) return std_ulogic is
  begin return l ?<= like(r, l); end;
  function "?<=" (l : integer; r : u_sfixed) return std_ulogic is
  begin return like(l, r) ?<= r; end;
  function "?>" (l, r : u_sfixed) return std_ulogic is
  begin return aligned(l, r) ?> aligned(r, l); end;
  function "?>" (l : u_sfixed; r : real) return std_ulogic is
  begin return l ?> like(r, l); end;
  function "?>" (l : real; r : u_sfixed) return std_ulogic is
  begin return like(l, r) ?> r; end;
  function "?>" (l : u_sfixed; r : integer) return std_ulogic is
  begin return l ?> like(r, l); end;
  function "?>" (l : integer; r : u_sfixed) return std_ulogic is
  begin return like(l, r) ?> r; end;
  function "?>=" (l, r : u_sfixed) return std_ulogic is
  begin return aligned(l, r) ?>= aligned(r, l); end;
  function "?>=" (l : u_sfixed; r : real) return std_ulogic is
  begin return l ?>= like(r, l); end;
  function "?>=" (l : real; r : u_sfixed) return std_ulogic is
  begin return like(l, r) ?>= r; end;
  function "?>=" (l : u_sfixed; r : integer) return std_ulogic is
  begin return l ?>= like(r, l); end;
  function "?>=" (l : integer; r : u_sfixed) return std_ulogic is
  begin return like(l, r) ?>= r; end;

  ---- Bits of sfixed
  function "sll" (arg : u_sfixed; count : integer) return u_sfixed is
  begin return like(std_ulogic_vector(unsigned(to_sulv(arg)) sll count), arg); end;
  function "srl" (arg : u_sfixed; count : integer) return u_sfixed is
  begin return like(std_ulogic_vector(unsigned(to_sulv(arg)) srl count), arg); end;
  function "sla" (arg : u_sfixed; count : integer) return u_sfixed is
  begin return like(std_ulogic_vector(signed(to_sulv(arg)) sla count), arg); end;
  function "sra" (arg : u_sfixed; count : integer) return u_sfixed is
  begin return like(std_ulogic_vector(signed(to_sulv(arg)) sra count), arg); end;
  function "rol" (arg : u_sfixed; count : integer) return u_sfixed is
  begin return like(std_ulogic_vector(unsigned(to_sulv(arg)) rol count), arg); end;
  function "ror" (arg : u_sfixed; count : integer) return u_sfixed is
  begin return like(std_ulogic_vector(unsigned(to_sulv(arg)) ror count), arg); end;
  function shift_left (arg : u_sfixed; count : natural) return u_sfixed is
  begin return like(std_ulogic_vector(shift_left(signed(to_sulv(arg)), count)), arg); end;
  function shift_right (arg : u_sfixed; count : natural) return u_sfixed is
  begin return like(std_ulogic_vector(shift_right(signed(to_sulv(arg)), count)), arg); end;
  function "not" (l : u_sfixed) return u_sfixed is
  begin return like(not to_sulv(l), l); end;
  function "and" (l, r : u_sfixed) return u_sfixed is
  begin return like(to_sulv(l) and to_sulv(r), l); end;
  function "and" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin return like(to_sulv(l) and r, l); end;
  function "and" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin return like(l and to_sulv(r), r); end;
  function "and" (l : u_sfixed) return std_ulogic is
  begin return and to_sulv(l); end;
  function "nand" (l, r : u_sfixed) return u_sfixed is
  begin return like(to_sulv(l) nand to_sulv(r), l); end;
  function "nand" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin return like(to_sulv(l) nand r, l); end;
  function "nand" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin return like(l nand to_sulv(r), r); end;
  function "nand" (l : u_sfixed) return std_ulogic is
  begin return nand to_sulv(l); end;
  function "or" (l, r : u_sfixed) return u_sfixed is
  begin return like(to_sulv(l) or to_sulv(r), l); end;
  function "or" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin return like(to_sulv(l) or r, l); end;
  function "or" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin return like(l or to_sulv(r), r); end;
  function "or" (l : u_sfixed) return std_ulogic is
  begin return or to_sulv(l); end;
  function "nor" (l, r : u_sfixed) return u_sfixed is
  begin return like(to_sulv(l) nor to_sulv(r), l); end;
  function "nor" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin return like(to_sulv(l) nor r, l); end;
  function "nor" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin return like(l nor to_sulv(r), r); end;
  function "nor" (l : u_sfixed) return std_ulogic is
  begin return nor to_sulv(l); end;
  function "xor" (l, r : u_sfixed) return u_sfixed is
  begin return like(to_sulv(l) xor to_sulv(r), l); end;
  function "xor" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin return like(to_sulv(l) xor r, l); end;
  function "xor" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin return like(l xor to_sulv(r), r); end;
  function "xor" (l : u_sfixed) return std_ulogic is
  begin return xor to_sulv(l); end;
  function "xnor" (l, r : u_sfixed) return u_sfixed is
  begin return like(to_sulv(l) xnor to_sulv(r), l); end;
  function "xnor" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin return like(to_sulv(l) xnor r, l); end;
  function "xnor" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin return like(l xnor to_sulv(r), r); end;
  function "xnor" (l : u_sfixed) return std_ulogic is
  begin return xnor to_sulv(l); end;
  function to_01 (s : u_sfixed; xmap : std_ulogic := '0') return u_sfixed is
  begin return like(std_ulogic_vector(to_01(unsigned(to_sulv(s)), xmap)), s); end;
  function to_x01 (arg : u_sfixed) return u_sfixed is
  begin return like(to_x01(to_sulv(arg)), arg); end;
  function to_x01z (arg : u_sfixed) return u_sfixed is
  begin return like(to_x01z(to_sulv(arg)), arg); end;
  function to_ux01 (arg : u_sfixed) return u_sfixed is
  begin return like(to_ux01(to_sulv(arg)), arg); end;
  function is_x (arg : u_sfixed) return boolean is
  begin return is_x(to_sulv(arg)); end;
  function std_match (l, r : u_sfixed) return boolean is
  begin return l'high = r'high and l'low = r'low and std_match(to_sulv(l), to_sulv(r)); end;
  function find_leftmost (arg : u_sfixed; y : std_ulogic) return integer is
  begin return first_match(word(arg), y, true); end;
  function find_rightmost (arg : u_sfixed; y : std_ulogic) return integer is
  begin return first_match(word(arg), y, false); end;

  ---- Text of sfixed
  function to_string (value : u_sfixed) return string is
  begin return image(word(value), with_sign, 1); end;
  function from_string (bstring : string) return u_sfixed is
  begin return u_sfixed(value_of(bstring, 1)); end;
  function from_string (bstring : string; left_index, right_index : integer) return u_sfixed is
  begin return u_sfixed(value_of(bstring, 1, left_index, right_index)); end;
  function from_string (bstring : string; size_res : u_sfixed) return u_sfixed is
  begin return from_string(bstring, size_res'high, size_res'low); end;
  procedure read (l : inout line; value : out u_sfixed; good : out boolean) is
    variable bits : word(value'range);
  begin
    take(l, with_sign, 1, bits, good);
    value := u_sfixed(bits);
  end;
  function to_ostring (value : u_sfixed) return string is
  begin return image(word(value), with_sign, 3); end;
  function from_ostring (ostring : string) return u_sfixed is
  begin return u_sfixed(value_of(ostring, 3)); end;
  function from_ostring (ostring : string; left_index, right_index : integer) return u_sfixed is
  begin return u_sfixed(value_of(ostring, 3, left_index, right_index)); end;
  function from_ostring (ostring : string; size_res : u_sfixed) return u_sfixed is
  begin return from_ostring(ostring, size_res'high, size_res'low); end;
  procedure oread (l : inout line; value : out u_sfixed; good : out boolean) is
    variable bits : word(value'range);
  begin
    take(l, with_sign, 3, bits, good);
    value := u_sfixed(bits);
  end;
  function to_hstring (value : u_sfixed) return string is
  begin return image(word(value), with_sign, 4); end;
  function from_hstring (hstring : string) return u_sfixed is
  begin return u_sfixed(value_of(hstring, 4)); end;
  function from_hstring (hstring : string; left_index, right_index : integer) return u_sfixed is
  begin return u_sfixed(value_of(hstring, 4, left_index, right_index)); end;
  function from_hstring (hstring : string; size_res : u_sfixed) return u_sfixed is
  begin return from_hstring(hstring, size_res'high, size_res'low); end;
  procedure hread (l : inout line; value : out u_sfixed; good : out boolean) is
    variable bits : word(value'range);
  begin
    take(l, with_sign, 4, bits, good);
    value := u_sfixed(bits);
  end;
  procedure read (l : inout line; value : out u_sfixed) is
    variable good : boolean;
  begin
    read(l, value, good);
    require(good);
  end;
  procedure write (
    l : inout line; value : u_sfixed; justified : side := right; field : width := 0) is
  begin write(l, to_string(value), justified, field); end;
  procedure oread (l : inout line; value : out u_sfixed) is
    variable good : boolean;
  begin
    oread(l, value, good);
    require(good);
  end;
  procedure owrite (
    l : inout line; value : u_sfixed; justified : side := right; field : width := 0) is
  begin write(l, to_ostring(value), justified, field); end;
  procedure hread (l : inout line; value : out u_sfixed) is
    variable good : boolean;
  begin
    hread(l, value, good);
    require(good);
  end;
  procedure hwrite (
    l : inout line; value : u_sfixed; justified : side := right; field : width := 0) is
  begin write(l, to_hstring(value), justified, field); end;
end package body;
