library ieee;
use ieee.weft_digits.all;
use ieee.weft_fixed.all;
use ieee.weft_float.all;
use ieee.weft_float_math.all;

package body float_generic_pkg is
  ---- An operand of another type takes the format of a model
  function like (arg : std_ulogic_vector; model : u_float) return u_float is
  begin return u_float(placed(arg, model'low)); end;
  function like (arg : real; model : u_float) return u_float is
  begin return to_float(arg, model'high, -model'low); end;
  function like (arg : integer; model : u_float) return u_float is
  begin return to_float(arg, model'high, -model'low); end;

  ---- Shared steps
  function using (
    round_style : round_type := float_round_style; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return rules is
  begin return (round_style, 0, check_error, denormalize); end;
  function by_sign (x : u_float; if_negative, if_positive : valid_fpstate) return valid_fpstate is
  begin
    if is_negative(x) then
      return if_negative;
    end if;
    return if_positive;
  end;
  function matched (l, r : u_float; holds : boolean) return std_ulogic is
  begin
    if is_x(l) or is_x(r) then
      return 'X';
    elsif holds then
      return '1';
    end if;
    return '0';
  end;
  function widened (arg, other : u_float) return u_float is
  begin return resize(arg, maximum(arg'high, other'high), -minimum(arg'low, other'low)); end;

  ---- Classes and special values
  function classfp (x : u_float; check_error : boolean := float_check_error) return valid_fpstate is
  begin
    if is_x(x) then
      return isx;
    elsif is_nan(word(x), check_error) and to_x01(x(-1)) = '1' then
      return nan;
    elsif is_nan(word(x), check_error) then
      return quiet_nan;
    elsif is_infinite(word(x), check_error) then
      return by_sign(x, neg_inf, pos_inf);
    elsif is_zero(word(x)) then
      return by_sign(x, neg_zero, pos_zero);
    elsif is_denormal(word(x)) then
      return by_sign(x, neg_denormal, pos_denormal);
    end if;
    return by_sign(x, neg_normal, pos_normal);
  end;
  function is_negative (arg : u_float) return boolean is
  begin return negative(word(arg)); end;
  function isnan (x : u_float) return boolean is
  begin return is_nan(word(x), float_check_error); end;
  -- The standard's answer is the opposite of what the name says.
  function finite (x : u_float) return boolean is
  begin return is_infinite(word(x), float_check_error); end;
  function unordered (x, y : u_float) return boolean is
  begin return is_x(x) or is_x(y) or isnan(x) or isnan(y); end;
  function zerofp (
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width) return u_float is
  begin return u_float(zero('0', (exponent_width, fraction_width))); end;
  function zerofp (size_res : u_float) return u_float is
  begin return zerofp(size_res'high, -size_res'low); end;
  function neg_zerofp (
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width) return u_float is
  begin return u_float(zero('1', (exponent_width, fraction_width))); end;
  function neg_zerofp (size_res : u_float) return u_float is
  begin return neg_zerofp(size_res'high, -size_res'low); end;
  function pos_inffp (
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width) return u_float is
  begin return u_float(infinity('0', (exponent_width, fraction_width))); end;
  function pos_inffp (size_res : u_float) return u_float is
  begin return pos_inffp(size_res'high, -size_res'low); end;
  function neg_inffp (
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width) return u_float is
  begin return u_float(infinity('1', (exponent_width, fraction_width))); end;
  function neg_inffp (size_res : u_float) return u_float is
  begin return neg_inffp(size_res'high, -size_res'low); end;
  function nanfp (
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width) return u_float is
  begin return u_float(not_a_number((exponent_width, fraction_width), false)); end;
  function nanfp (size_res : u_float) return u_float is
  begin return nanfp(size_res'high, -size_res'low); end;
  function qnanfp (
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width) return u_float is
  begin return u_float(not_a_number((exponent_width, fraction_width))); end;
  function qnanfp (size_res : u_float) return u_float is
  begin return qnanfp(size_res'high, -size_res'low); end;

  ---- Arithmetic
  -- As in the standard, the result has the bounds of a concatenation.
  function copysign (x, y : u_float) return u_float is
  begin return y(y'high) & x(x'high - 1 downto x'low); end;
  function "abs" (arg : u_float) return u_float is
  begin return u_float(with_sign_bit(word(to_01(arg, 'X')), '0')); end;
  function "-" (arg : u_float) return u_float is
    constant known : word := word(to_01(arg, 'X'));
  begin
    return u_float(with_sign_bit(known, not known(known'high)));
  end;
  function add (
    l, r : u_float; round_style : round_type := float_round_style;
    guard : natural := float_guard_bits; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return u_float is
  begin
    return u_float(float_sum(word(l), word(r), (round_style, guard, check_error, denormalize)));
  end;
  function subtract (
    l, r : u_float; round_style : round_type := float_round_style;
    guard : natural := float_guard_bits; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return u_float is
  begin
    return u_float(float_sum(word(l), word(-r), (round_style, guard, check_error, denormalize)));
  end;
  function multiply (
    l, r : u_float; round_style : round_type := float_round_style;
    guard : natural := float_guard_bits; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return u_float is
  begin
    return u_float(float_product(word(l), word(r), (round_style, guard, check_error, denormalize)));
  end;
  function divide (
    l, r : u_float; round_style : round_type := float_round_style;
    guard : natural := float_guard_bits; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return u_float is
  begin
    return u_float(float_quotient(word(l), word(r), (round_style, guard, check_error, denormalize),
      false));
  end;
  function dividebyp2 (
    l, r : u_float; round_style : round_type := float_round_style;
    guard : natural := float_guard_bits; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return u_float is
  begin
    return u_float(float_quotient(word(l), word(r), (round_style, guard, check_error, denormalize),
      true));
  end;
  function remainder (
    l, r : u_float; round_style : round_type := float_round_style;
    guard : natural := float_guard_bits; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return u_float is
  begin
    return u_float(float_remainder(word(l), word(r), (round_style, guard, check_error, denormalize),
      false));
  end;
  function modulo (
    l, r : u_float; round_style : round_type := float_round_style;
    guard : natural := float_guard_bits; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return u_float is
  begin
    return u_float(float_remainder(word(l), word(r), (round_style, guard, check_error, denormalize),
      true));
  end;
  function mac (
    l, r, c : u_float; round_style : round_type := float_round_style;
    guard : natural := float_guard_bits; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return u_float is
  begin
    return u_float(float_product_sum(word(l), word(r), word(c), (round_style, guard, check_error,
      denormalize)));
  end;
  function reciprocal (
    arg : u_float; round_style : round_type := float_round_style;
    guard : natural := float_guard_bits; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return u_float is
  begin
    return u_float(float_reciprocal(word(arg), (round_style, guard, check_error, denormalize)));
  end;
  -- Newton's method, with the standard's start, precision and number of steps.
  function sqrt (
    arg : u_float; round_style : round_type := float_round_style;
    guard : natural := float_guard_bits; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return u_float is
    constant low : integer := arg'low - guard;
    constant power : signed := resize(exponent(word(arg), denormalize) + 1, arg'high + 1);
    variable square : u_ufixed(2 downto low) := (others => '0');
    variable root : u_ufixed(3 downto low);
  begin
    if is_x(arg) then
      return u_float(filled('X', format_of(word(arg))));
    elsif is_zero(word(arg)) or (is_infinite(word(arg), check_error) and not is_negative(arg)) then
      return arg;
    elsif is_negative(arg) or is_nan(word(arg), check_error) then
      return qnanfp(arg);
    end if;
    square(0 downto arg'low) := u_ufixed(significand(word(arg), denormalize));
    if power(0) = '1' then
      square := shift_left(square, 1);
    end if;
    root := shift_right(square + 1, 1);
    for step in 0 to -low / 4 loop
      root := resize(shift_right(root + square / root, 1), root, fixed_wrap, fixed_truncate);
    end loop;
    return normalize(root, shift_right(power, 1) - 1, '0', '0', arg, round_style, denormalize,
      guard);
  end;
  function scalb (
    y : u_float; n : integer; round_style : round_type := float_round_style;
    check_error : boolean := float_check_error; denormalize : boolean := float_denormalize)
    return u_float is
  begin
    return u_float(float_scaled(word(y), n, using(round_style, check_error, denormalize)));
  end;
  function scalb (
    y : u_float; n : u_signed; round_style : round_type := float_round_style;
    check_error : boolean := float_check_error; denormalize : boolean := float_denormalize)
    return u_float is
  begin return scalb(y, to_integer(n), round_style, check_error, denormalize); end;
  function logb (x : u_float) return integer is
  begin
    if is_x(x) or isnan(x) then
      return 0;
    elsif is_zero(word(x)) then
      return -bias(x'high);
    elsif is_denormal(word(x)) then
      return 1 - bias(x'high) + find_leftmost(x(-1 downto x'low), '1');
    end if;
    return to_integer(exponent(word(x), true) + 1);
  end;
  function logb (x : u_float) return u_signed is
  begin return to_signed(logb(x), x'high); end;
  function nextafter (
    x, y : u_float; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return u_float is
  begin return u_float(neighbour(word(x), word(y), using(check_error => check_error))); end;
  function "+" (l, r : u_float) return u_float is
  begin return add(l, r); end;
  function "+" (l : u_float; r : real) return u_float is
  begin return l + like(r, l); end;
  function "+" (l : real; r : u_float) return u_float is
  begin return like(l, r) + r; end;
  function "+" (l : u_float; r : integer) return u_float is
  begin return l + like(r, l); end;
  function "+" (l : integer; r : u_float) return u_float is
  begin return like(l, r) + r; end;
  function "-" (l, r : u_float) return u_float is
  begin return subtract(l, r); end;
  function "-" (l : u_float; r : real) return u_float is
  begin return l - like(r, l); end;
  function "-" (l : real; r : u_float) return u_float is
  begin return like(l, r) - r; end;
  function "-" (l : u_float; r : integer) return u_float is
  begin return l - like(r, l); end;
  function "-" (l : integer; r : u_float) return u_float is
  begin return like(l, r) - r; end;
  function "*" (l, r : u_float) return u_float is
  begin return multiply(l, r); end;
  function "*" (l : u_float; r : real) return u_float is
  begin return l * like(r, l); end;
  function "*" (l : real; r : u_float) return u_float is
  begin return like(l, r) * r; end;
  function "*" (l : u_float; r : integer) return u_float is
  begin return l * like(r, l); end;
  function "*" (l : integer; r : u_float) return u_float is
  begin return like(l, r) * r; end;
  function "/" (l, r : u_float) return u_float is
  begin return divide(l, r); end;
  function "/" (l : u_float; r : real) return u_float is
  begin return l / like(r, l); end;
  function "/" (l : real; r : u_float) return u_float is
  begin return like(l, r) / r; end;
  function "/" (l : u_float; r : integer) return u_float is
  begin return l / like(r, l); end;
  function "/" (l : integer; r : u_float) return u_float is
  begin return like(l, r) / r; end;
  function "rem" (l, r : u_float) return u_float is
  begin return remainder(l, r); end;
  function "rem" (l : u_float; r : real) return u_float is
  begin return l rem like(r, l); end;
  function "rem" (l : real; r : u_float) return u_float is
  begin return like(l, r) rem r; end;
  function "rem" (l : u_float; r : integer) return u_float is
  begin return l rem like(r, l); end;
  function "rem" (l : integer; r : u_float) return u_float is
  begin return like(l, r) rem r; end;
  function "mod" (l, r : u_float) return u_float is
  begin return modulo(l, r); end;
  function "mod" (l : u_float; r : real) return u_float is
  begin return l mod like(r, l); end;
  function "mod" (l : real; r : u_float) return u_float is
  begin return like(l, r) mod r; end;
  function "mod" (l : u_float; r : integer) return u_float is
  begin return l mod like(r, l); end;
  function "mod" (l : integer; r : u_float) return u_float is
  begin return like(l, r) mod r; end;
  function maximum (l, r : u_float) return u_float is
  begin
    if l > r then
      return widened(l, r);
    end if;
    return widened(r, l);
  end;
  function maximum (l : u_float; r : real) return u_float is
  begin return maximum(l, like(r, l)); end;
  function maximum (l : real; r : u_float) return u_float is
  begin return maximum(like(l, r), r); end;
  function maximum (l : u_float; r : integer) return u_float is
  begin return maximum(l, like(r, l)); end;
  function maximum (l : integer; r : u_float) return u_float is
  begin return maximum(like(l, r), r); end;
  function minimum (l, r : u_float) return u_float is
  begin
    if l > r then
      return widened(r, l);
    end if;
    return widened(l, r);
  end;
  function minimum (l : u_float; r : real) return u_float is
  begin return minimum(l, like(r, l)); end;
  function minimum (l : real; r : u_float) return u_float is
  begin return minimum(like(l, r), r); end;
  function minimum (l : u_float; r : integer) return u_float is
  begin return minimum(l, like(r, l)); end;
  function minimum (l : integer; r : u_float) return u_float is
  begin return minimum(like(l, r), r); end;

  ---- Comparisons
  function eq (
    l, r : u_float; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return boolean is
  begin
    return same(word(l), word(r), using(denormalize => denormalize)) and not (check_error and
      unordered(l, r));
  end;
  function ne (
    l, r : u_float; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return boolean is
  begin return not eq(l, r, check_error, denormalize); end;
  function lt (
    l, r : u_float; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return boolean is
  begin
    return below(word(l), word(r), using(denormalize => denormalize)) and not (check_error and
      unordered(l, r));
  end;
  function gt (
    l, r : u_float; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return boolean is
  begin return lt(r, l, check_error, denormalize); end;
  function le (
    l, r : u_float; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return boolean is
  begin return not gt(l, r, false, denormalize) and not (check_error and unordered(l, r)); end;
  function ge (
    l, r : u_float; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return boolean is
  begin return le(r, l, check_error, denormalize); end;
  function "=" (l, r : u_float) return boolean is
  begin return eq(l, r); end;
  function "=" (l : u_float; r : real) return boolean is
  begin return l = like(r, l); end;
  function "=" (l : real; r : u_float) return boolean is
  begin return like(l, r) = r; end;
  function "=" (l : u_float; r : integer) return boolean is
  begin return l = like(r, l); end;
  function "=" (l : integer; r : u_float) return boolean is
  begin return like(l, r) = r; end;
  function "/=" (l, r : u_float) return boolean is
  begin return ne(l, r); end;
  function "/=" (l : u_float; r : real) return boolean is
  begin return l /= like(r, l); end;
  function "/=" (l : real; r : u_float) return boolean is
  begin return like(l, r) /= r; end;
  function "/=" (l : u_float; r : integer) return boolean is
  begin return l /= like(r, l); end;
  function "/=" (l : integer; r : u_float) return boolean is
  begin return like(l, r) /= r; end;
  function "<" (l, r : u_float) return boolean is
  begin return lt(l, r); end;
  function "<" (l : u_float; r : real) return boolean is
  begin return l < like(r, l); end;
  function "<" (l : real; r : u_float) return boolean is
  begin return like(l, r) < r; end;
  function "<" (l : u_float; r : integer) return boolean is
  begin return l < like(r, l); end;
  function "<" (l : integer; r : u_float) return boolean is
  begin return like(l, r) < r; end;
  function "<=" (l, r : u_float) return boolean is
  begin return le(l, r); end;
  function "<=" (l : u_float; r : real) return boolean is
  begin return l <= like(r, l); end;
  function "<=" (l : real; r : u_float) return boolean is
  begin return like(l, r) <= r; end;
  function "<=" (l : u_float; r : integer) return boolean is
  begin return l <= like(r, l); end;
  function "<=" (l : integer; r : u_float) return boolean is
  begin return like(l, r) <= r; end;
  function ">" (l, r : u_float) return boolean is
  begin return gt(l, r); end;
  function ">" (l : u_float; r : real) return boolean is
  begin return l > like(r, l); end;
  function ">" (l : real; r : u_float) return boolean is
  begin return like(l, r) > r; end;
  function ">" (l : u_float; r : integer) return boolean is
  begin return l > like(r, l); end;
  function ">" (l : integer; r : u_float) return boolean is
  begin return like(l, r) > r; end;
  function ">=" (l, r : u_float) return boolean is
  begin return ge(l, r); end;
  function ">=" (l : u_float; r : real) return boolean is
  begin return l >= like(r, l); end;
  function ">=" (l : real; r : u_float) return boolean is
  begin return like(l, r) >= r; end;
  function ">=" (l : u_float; r : integer) return boolean is
  begin return l >= like(r, l); end;
  function ">=" (l : integer; r : u_float) return boolean is
  begin return like(l, r) >= r; end;
  function "?=" (l, r : u_float) return std_ulogic is
  begin
    if is_x(l) or is_x(r) then
      return to_sulv(widened(l, r)) ?= to_sulv(widened(r, l));
    end if;
    return matched(l, r, l = r);
  end;
  function "?/=" (l, r : u_float) return std_ulogic is
  begin return not (l ?= r); end;
  function "?<" (l, r : u_float) return std_ulogic is
  begin return matched(l, r, l < r); end;
  function "?<=" (l, r : u_float) return std_ulogic is
  begin return matched(l, r, l <= r); end;
  function "?>" (l, r : u_float) return std_ulogic is
  begin return matched(l, r, l > r); end;
  function "?>=" (l, r : u_float) return std_ulogic is
  begin return matched(l, r, l >= r); end;
  function "?=" (l : u_float; r : real) return std_ulogic is
  begin return l ?= like(r, l); end;
  function "?=" (l : real; r : u_float) return std_ulogic is
  begin return like(l, r) ?= r; end;
  function "?=" (l : u_float; r : integer) return std_ulogic is
  begin return l ?= like(r, l); end;
  function "?=" (l : integer; r : u_float) return std_ulogic is
  begin return like(l, r) ?= r; end;
  function "?/=" (l : u_float; r : real) return std_ulogic is
  begin return l ?/= like(r, l); end;
  function "?/=" (l : real; r : u_float) return std_ulogic is
  begin return like(l, r) ?/= r; end;
  function "?/=" (l : u_float; r : integer) return std_ulogic is
  begin return l ?/= like(r, l); end;
  function "?/=" (l : integer; r : u_float) return std_ulogic is
  begin return like(l, r) ?/= r; end;
  function "?<" (l : u_float; r : real) return std_ulogic is
  begin return l ?< like(r, l); end;
  function "?<" (l : real; r : u_float) return std_ulogic is
  begin return like(l, r) ?< r; end;
  function "?<" (l : u_float; r : integer) return std_ulogic is
  begin return l ?< like(r, l); end;
  function "?<" (l : integer; r : u_float) return std_ulogic is
  begin return like(l, r) ?< r; end;
  function "?<=" (l : u_float; r : real) return std_ulogic is
  begin return l ?<= like(r, l); end;
  function "?<=" (l : real; r : u_float) return std_ulogic is
  begin return like(l, r) ?<= r; end;
  function "?<=" (l : u_float; r : integer) return std_ulogic is
  begin return l ?<= like(r, l); end;
  function "?<=" (l : integer; r : u_float) return std_ulogic is
  begin return like(l, r) ?<= r; end;
  function "?>" (l : u_float; r : real) return std_ulogic is
  begin return l ?> like(r, l); end;
  function "?>" (l : real; r : u_float) return std_ulogic is
  begin return like(l, r) ?> r; end;
  function "?>" (l : u_float; r : integer) return std_ulogic is
  begin return l ?> like(r, l); end;
  function "?>" (l : integer; r : u_float) return std_ulogic is
  begin return like(l, r) ?> r; end;
  function "?>=" (l : u_float; r : real) return std_ulogic is
  begin return l ?>= like(r, l); end;
  function "?>=" (l : real; r : u_float) return std_ulogic is
  begin return like(l, r) ?>= r; end;
  function "?>=" (l : u_float; r : integer) return std_ulogic is
  begin return l ?>= like(r, l); end;
  function "?>=" (l : integer; r : u_float) return std_ulogic is
  begin return like(l, r) ?>= r; end;

  ---- Bits
  function to_sulv (arg : u_float) return std_ulogic_vector is
  begin return bits_of(word(arg)); end;
  function to_slv (arg : u_float) return std_logic_vector is
  begin return bits_of(word(arg)); end;
  function "not" (l : u_float) return u_float is
  begin return like(not to_sulv(l), l); end;
  function "and" (l, r : u_float) return u_float is
  begin return like(to_sulv(l) and to_sulv(r), l); end;
  function "and" (l : u_float; r : std_ulogic) return u_float is
  begin return like(to_sulv(l) and r, l); end;
  function "and" (l : std_ulogic; r : u_float) return u_float is
  begin return like(l and to_sulv(r), r); end;
  function "and" (l : u_float) return std_ulogic is
  begin return and to_sulv(l); end;
  function "nand" (l, r : u_float) return u_float is
  begin return like(to_sulv(l) nand to_sulv(r), l); end;
  function "nand" (l : u_float; r : std_ulogic) return u_float is
  begin return like(to_sulv(l) nand r, l); end;
  function "nand" (l : std_ulogic; r : u_float) return u_float is
  begin return like(l nand to_sulv(r), r); end;
  function "nand" (l : u_float) return std_ulogic is
  begin return nand to_sulv(l); end;
  function "or" (l, r : u_float) return u_float is
  begin return like(to_sulv(l) or to_sulv(r), l); end;
  function "or" (l : u_float; r : std_ulogic) return u_float is
  begin return like(to_sulv(l) or r, l); end;
  function "or" (l : std_ulogic; r : u_float) return u_float is
  begin return like(l or to_sulv(r), r); end;
  function "or" (l : u_float) return std_ulogic is
  begin return or to_sulv(l); end;
  function "nor" (l, r : u_float) return u_float is
  begin return like(to_sulv(l) nor to_sulv(r), l); end;
  function "nor" (l : u_float; r : std_ulogic) return u_float is
  begin return like(to_sulv(l) nor r, l); end;
  function "nor" (l : std_ulogic; r : u_float) return u_float is
  begin return like(l nor to_sulv(r), r); end;
  function "nor" (l : u_float) return std_ulogic is
  begin return nor to_sulv(l); end;
  function "xor" (l, r : u_float) return u_float is
  begin return like(to_sulv(l) xor to_sulv(r), l); end;
  function "xor" (l : u_float; r : std_ulogic) return u_float is
  begin return like(to_sulv(l) xor r, l); end;
  function "xor" (l : std_ulogic; r : u_float) return u_float is
  begin return like(l xor to_sulv(r), r); end;
  function "xor" (l : u_float) return std_ulogic is
  begin return xor to_sulv(l); end;
  function "xnor" (l, r : u_float) return u_float is
  begin return like(to_sulv(l) xnor to_sulv(r), l); end;
  function "xnor" (l : u_float; r : std_ulogic) return u_float is
  begin return like(to_sulv(l) xnor r, l); end;
  function "xnor" (l : std_ulogic; r : u_float) return u_float is
  begin return like(l xnor to_sulv(r), r); end;
  function "xnor" (l : u_float) return std_ulogic is
  begin return xnor to_sulv(l); end;
  function to_01 (arg : u_float; xmap : std_ulogic := '0') return u_float is
  begin return like(std_ulogic_vector(to_01(unsigned(to_sulv(arg)), xmap)), arg); end;
  function to_x01 (arg : u_float) return u_float is
  begin return like(to_x01(to_sulv(arg)), arg); end;
  function to_x01z (arg : u_float) return u_float is
  begin return like(to_x01z(to_sulv(arg)), arg); end;
  function to_ux01 (arg : u_float) return u_float is
  begin return like(to_ux01(to_sulv(arg)), arg); end;
  function is_x (arg : u_float) return boolean is
  begin return is_x(to_sulv(arg)); end;
  function std_match (l, r : u_float) return boolean is
  begin return l'high = r'high and l'low = r'low and std_match(to_sulv(l), to_sulv(r)); end;
  function find_leftmost (arg : u_float; y : std_ulogic) return integer is
  begin return first_match(word(arg), y, true); end;
  function find_rightmost (arg : u_float; y : std_ulogic) return integer is
  begin return first_match(word(arg), y, false); end;

  ---- Changing the format
  function resize (
    arg : u_float; exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style; check_error : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize; denormalize : boolean := float_denormalize)
    return u_float is
  begin
    return u_float(converted(word(arg), (exponent_width, fraction_width), using(round_style,
      check_error, denormalize), denormalize_in));
  end;
  function resize (
    arg, size_res : u_float; round_style : round_type := float_round_style;
    check_error : boolean := float_check_error; denormalize_in : boolean := float_denormalize;
    denormalize : boolean := float_denormalize) return u_float is
  begin
    return resize(arg, size_res'high, -size_res'low, round_style, check_error, denormalize_in,
      denormalize);
  end;
  function to_float32 (
    arg : u_float; round_style : round_type := float_round_style;
    check_error : boolean := float_check_error; denormalize_in : boolean := float_denormalize;
    denormalize : boolean := float_denormalize) return u_float32 is
  begin
    return resize(arg, float32'high, -float32'low, round_style, check_error, denormalize_in,
      denormalize);
  end;
  function to_float64 (
    arg : u_float; round_style : round_type := float_round_style;
    check_error : boolean := float_check_error; denormalize_in : boolean := float_denormalize;
    denormalize : boolean := float_denormalize) return u_float64 is
  begin
    return resize(arg, float64'high, -float64'low, round_style, check_error, denormalize_in,
      denormalize);
  end;
  function to_float128 (
    arg : u_float; round_style : round_type := float_round_style;
    check_error : boolean := float_check_error; denormalize_in : boolean := float_denormalize;
    denormalize : boolean := float_denormalize) return u_float128 is
  begin
    return resize(arg, float128'high, -float128'low, round_style, check_error, denormalize_in,
      denormalize);
  end;

  ---- From other types
  function to_float (
    arg : std_ulogic_vector; exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width) return u_float is
    constant result : u_float(exponent_width downto -fraction_width) := u_float(placed(arg, 0));
  begin
    return result;
  end;
  function to_float (arg : std_ulogic_vector; size_res : u_float) return u_float is
  begin return to_float(arg, size_res'high, -size_res'low); end;
  function to_float (
    arg : real; exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style; denormalize : boolean := float_denormalize)
    return u_float is
  begin
    return u_float(float_of(arg, (exponent_width, fraction_width), using(round_style, denormalize =>
      denormalize)));
  end;
  function to_float (
    arg : real; size_res : u_float; round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize) return u_float is
  begin return to_float(arg, size_res'high, -size_res'low, round_style, denormalize); end;
  function to_float (
    arg : u_ufixed; exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style; denormalize : boolean := float_denormalize)
    return u_float is
  begin
    return u_float(float_of(word(arg), without_sign, (exponent_width, fraction_width),
      using(round_style, denormalize => denormalize)));
  end;
  function to_float (
    arg : u_ufixed; size_res : u_float; round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize) return u_float is
  begin return to_float(arg, size_res'high, -size_res'low, round_style, denormalize); end;
  function to_float (
    arg : u_sfixed; exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style; denormalize : boolean := float_denormalize)
    return u_float is
  begin
    return u_float(float_of(word(arg), with_sign, (exponent_width, fraction_width),
      using(round_style, denormalize => denormalize)));
  end;
  function to_float (
    arg : u_sfixed; size_res : u_float; round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize) return u_float is
  begin return to_float(arg, size_res'high, -size_res'low, round_style, denormalize); end;
  function to_float (
    arg : u_unsigned; exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style) return u_float is
  begin return to_float(to_ufixed(arg), exponent_width, fraction_width, round_style, false); end;
  function to_float (
    arg : u_unsigned; size_res : u_float; round_style : round_type := float_round_style)
    return u_float is
  begin return to_float(arg, size_res'high, -size_res'low, round_style); end;
  function to_float (
    arg : u_signed; exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style) return u_float is
  begin return to_float(to_sfixed(arg), exponent_width, fraction_width, round_style, false); end;
  function to_float (
    arg : u_signed; size_res : u_float; round_style : round_type := float_round_style)
    return u_float is
  begin return to_float(arg, size_res'high, -size_res'low, round_style); end;
  function to_float (
    arg : integer; exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style) return u_float is
  begin return to_float(to_signed(arg, 32), exponent_width, fraction_width, round_style); end;
  function to_float (
    arg : integer; size_res : u_float; round_style : round_type := float_round_style)
    return u_float is
  begin return to_float(arg, size_res'high, -size_res'low, round_style); end;
  function realtobits (arg : real) return std_ulogic_vector is
  begin return to_sulv(to_float(arg, float64'high, -float64'low)); end;
  function normalize (
    fract : u_unsigned; expon : u_signed; sign : std_ulogic; sticky : std_ulogic := '0';
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style; denormalize : boolean := float_denormalize;
    nguard : natural := float_guard_bits) return u_float is
  begin
    return u_float(packed(fract, expon, sign, sticky, (exponent_width, fraction_width),
      (round_style, nguard, false, denormalize)));
  end;
  function normalize (
    fract : u_ufixed; expon : u_signed; sign : std_ulogic; sticky : std_ulogic := '0';
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style; denormalize : boolean := float_denormalize;
    nguard : natural := float_guard_bits) return u_float is
    constant digits : u_ufixed :=
      resize(fract, fract'high, -fraction_width - nguard, fixed_wrap, fixed_truncate);
  begin
    return normalize(unsigned(to_sulv(digits)), expon, sign, sticky, exponent_width, fraction_width,
      round_style, denormalize, nguard);
  end;
  function normalize (
    fract : u_unsigned; expon : u_signed; sign : std_ulogic; sticky : std_ulogic := '0';
    size_res : u_float; round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize; nguard : natural := float_guard_bits)
    return u_float is
  begin
    return normalize(fract, expon, sign, sticky, size_res'high, -size_res'low, round_style,
      denormalize, nguard);
  end;
  function normalize (
    fract : u_ufixed; expon : u_signed; sign : std_ulogic; sticky : std_ulogic := '0';
    size_res : u_float; round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize; nguard : natural := float_guard_bits)
    return u_float is
  begin
    return normalize(fract, expon, sign, sticky, size_res'high, -size_res'low, round_style,
      denormalize, nguard);
  end;

  ---- To other types
  procedure break_number (
    arg : u_float; denormalize : boolean := float_denormalize;
    check_error : boolean := float_check_error; fract : out u_unsigned; expon : out u_signed;
    sign : out std_ulogic) is
  begin
    fract := u_unsigned(significand(word(arg), denormalize));
    expon := exponent(word(arg), denormalize);
    sign := to_x01(arg(arg'high));
    if is_nan(word(arg), check_error) then
      expon := to_signed(-1, expon'length);
    end if;
  end;
  procedure break_number (
    arg : u_float; denormalize : boolean := float_denormalize;
    check_error : boolean := float_check_error; fract : out u_ufixed; expon : out u_signed;
    sign : out std_ulogic) is
  begin
    fract := u_ufixed(significand(word(arg), denormalize));
    expon := exponent(word(arg), denormalize);
    sign := to_x01(arg(arg'high));
    if is_nan(word(arg), check_error) then
      expon := to_signed(-1, expon'length);
    end if;
  end;
  function to_real (
    arg : u_float; check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize) return real is
  begin return float_to_real(word(arg), (float_round_style, 0, check_error, denormalize)); end;
  function bitstoreal (arg : std_ulogic_vector) return real is
  begin return to_real(to_float(arg, float64'high, -float64'low)); end;
  function to_integer (
    arg : u_float; round_style : round_type := float_round_style;
    check_error : boolean := float_check_error) return integer is
    constant size : unsigned := whole_size(word(arg), 31, 1 - arg'low, 1 - arg'low, round_style);
  begin
    if is_x(arg) or is_nan(word(arg), check_error) then
      return 0;
    elsif is_infinite(word(arg), check_error) and is_negative(arg) then
      return integer'low;
    elsif is_infinite(word(arg), check_error) then
      return integer'high;
    elsif is_negative(arg) then
      return -to_integer(size);
    end if;
    return to_integer(size);
  end;
  function to_unsigned (
    arg : u_float; size : natural; round_style : round_type := float_round_style;
    check_error : boolean := float_check_error) return u_unsigned is
    variable result : u_unsigned(size - 1 downto 0) :=
      whole_size(word(arg), size, size, 3, round_style);
  begin
    if is_x(arg) or is_nan(word(arg), check_error) then
      result := (others => 'X');
    elsif is_negative(arg) then
      result := (others => '0');
    elsif is_infinite(word(arg), check_error) then
      result := (others => '1');
    end if;
    return result;
  end;
  function to_signed (
    arg : u_float; size : natural; round_style : round_type := float_round_style;
    check_error : boolean := float_check_error) return u_signed is
    variable result : u_signed(size - 1 downto 0) :=
      u_signed(whole_size(word(arg), size, size, 3, round_style));
  begin
    if is_x(arg) or is_nan(word(arg), check_error) then
      result := (others => 'X');
    elsif is_infinite(word(arg), check_error) or result(result'high) = '1' then
      result := u_signed(bits_of(largest(with_sign, size - 1, 0)) xor arg(arg'high));
    elsif is_negative(arg) then
      result := -result;
    end if;
    return result;
  end;
  function to_unsigned (
    arg : u_float; size_res : u_unsigned; round_style : round_type := float_round_style;
    check_error : boolean := float_check_error) return u_unsigned is
  begin return to_unsigned(arg, size_res'length, round_style, check_error); end;
  function to_signed (
    arg : u_float; size_res : u_signed; round_style : round_type := float_round_style;
    check_error : boolean := float_check_error) return u_signed is
  begin return to_signed(arg, size_res'length, round_style, check_error); end;
  function to_ufixed (
    arg : u_float; left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    check_error : boolean := float_check_error; denormalize : boolean := float_denormalize)
    return u_ufixed is
    variable precise : word(left_index downto right_index - 3);
  begin
    if is_x(arg) or is_nan(word(arg), check_error) then
      precise := (others => 'X');
    elsif is_negative(arg) then
      precise := (others => '0');
    elsif is_infinite(word(arg), check_error) then
      precise := (others => '1');
    else
      precise := fixed_size(word(arg), left_index, precise'low, precise'length, denormalize);
    end if;
    return resize(u_ufixed(precise), left_index, right_index, overflow_style, round_style);
  end;
  function to_sfixed (
    arg : u_float; left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    check_error : boolean := float_check_error; denormalize : boolean := float_denormalize)
    return u_sfixed is
    constant low : integer := right_index - 3;
    constant size : word :=
      fixed_size(word(arg), left_index - 1, low, left_index - low, denormalize);
    variable precise : word(left_index downto low) := window(size, without_sign, left_index, low);
  begin
    if is_x(arg) or is_nan(word(arg), check_error) then
      precise := (others => 'X');
    elsif is_infinite(word(arg), check_error) then
      return u_sfixed(largest(with_sign, left_index, right_index)) xor arg(arg'high);
    elsif is_negative(arg) then
      precise := window(negation(precise), with_sign, left_index, low);
    end if;
    return resize(u_sfixed(precise), left_index, right_index, overflow_style, round_style);
  end;
  function to_ufixed (
    arg : u_float; size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    check_error : boolean := float_check_error; denormalize : boolean := float_denormalize)
    return u_ufixed is
  begin
    return to_ufixed(arg, size_res'high, size_res'low, overflow_style, round_style, check_error,
      denormalize);
  end;
  function to_sfixed (
    arg : u_float; size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    check_error : boolean := float_check_error; denormalize : boolean := float_denormalize)
    return u_sfixed is
  begin
    return to_sfixed(arg, size_res'high, size_res'low, overflow_style, round_style, check_error,
      denormalize);
  end;

  ---- Text
  function to_string (value : u_float) return string is
  begin
    return to_string(value(value'high)) & ':' & to_string(to_sulv(value(value'high - 1 downto 0))) &
      ':' & to_string(to_sulv(value(-1 downto value'low)));
  end;
  function from_string (
    bstring : string; exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width) return u_float is
    constant bits : word := placed(digit_values(bstring, 1), -fraction_width);
  begin
    return u_float(window(bits, without_sign, exponent_width, -fraction_width));
  end;
  function from_string (bstring : string; size_res : u_float) return u_float is
  begin return from_string(bstring, size_res'high, -size_res'low); end;
  procedure read (l : inout line; value : out u_float; good : out boolean) is
    variable bits : std_ulogic_vector(value'length - 1 downto 0);
  begin
    take_digits(l, 1, bits, good);
    value := u_float(placed(bits(value'length - 1 downto 0), value'low));
  end;
  function to_ostring (value : u_float) return string is
  begin return to_ostring(to_sulv(value)); end;
  function from_ostring (
    ostring : string; exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width) return u_float is
    constant bits : word := placed(digit_values(ostring, 3), -fraction_width);
  begin
    return u_float(window(bits, without_sign, exponent_width, -fraction_width));
  end;
  function from_ostring (ostring : string; size_res : u_float) return u_float is
  begin return from_ostring(ostring, size_res'high, -size_res'low); end;
  procedure oread (l : inout line; value : out u_float; good : out boolean) is
    variable bits : std_ulogic_vector((value'length + 2) / 3 * 3 - 1 downto 0);
  begin
    take_digits(l, 3, bits, good);
    value := u_float(placed(bits(value'length - 1 downto 0), value'low));
  end;
  function to_hstring (value : u_float) return string is
  begin return to_hstring(to_sulv(value)); end;
  function from_hstring (
    hstring : string; exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width) return u_float is
    constant bits : word := placed(digit_values(hstring, 4), -fraction_width);
  begin
    return u_float(window(bits, without_sign, exponent_width, -fraction_width));
  end;
  function from_hstring (hstring : string; size_res : u_float) return u_float is
  begin return from_hstring(hstring, size_res'high, -size_res'low); end;
  procedure hread (l : inout line; value : out u_float; good : out boolean) is
    variable bits : std_ulogic_vector((value'length + 3) / 4 * 4 - 1 downto 0);
  begin
    take_digits(l, 4, bits, good);
    value := u_float(placed(bits(value'length - 1 downto 0), value'low));
  end;
  procedure read (l : inout line; value : out u_float) is
    variable good : boolean;
  begin
    read(l, value, good);
    require(good);
  end;
  procedure write (
    l : inout line; value : u_float; justified : side := right; field : width := 0) is
  begin write(l, to_string(value), justified, field); end;
  procedure oread (l : inout line; value : out u_float) is
    variable good : boolean;
  begin
    oread(l, value, good);
    require(good);
  end;
  procedure owrite (
    l : inout line; value : u_float; justified : side := right; field : width := 0) is
  begin write(l, to_ostring(value), justified, field); end;
  procedure hread (l : inout line; value : out u_float) is
    variable good : boolean;
  begin
    hread(l, value, good);
    require(good);
  end;
  procedure hwrite (
    l : inout line; value : u_float; justified : side := right; field : width := 0) is
  begin write(l, to_hstring(value), justified, field); end;
end package body;
