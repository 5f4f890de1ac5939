package body weft_float_math is
  function with_room (x : word; how : rules) return unsigned is
    constant result : unsigned(1 - x'low + how.guard downto 0) :=
      '0' & significand(x, how.denormalize) & to_unsigned(0, how.guard);
  begin
    return result;
  end function;

  function added (major, minor : unsigned; sticky, subtracts : std_ulogic) return unsigned is
    variable addend : unsigned(minor'length - 1 downto 0) := minor;
  begin
    addend(0) := addend(0) or sticky;
    return major + (addend xor subtracts) + subtracts;
  end function;

  function finite_sum (l, r : word; how : rules) return word is
    constant l_key : signed := exponent(l, how.denormalize) & signed(with_room(l, how));
    constant r_key : signed := exponent(r, how.denormalize) & signed(with_room(r, how));
    variable major : word(l'range) := l;
    variable minor : word(l'range) := r;
    variable distance : unsigned(l'high - 1 downto 0);
    variable total : unsigned(1 - l'low + how.guard downto 0);
    variable sticky : std_ulogic;
  begin
    if l_key < r_key then
      major := r;
      minor := l;
    end if;
    distance := unsigned(exponent(major, how.denormalize) - exponent(minor, how.denormalize));
    total := shift_right(with_room(minor, how), to_integer(distance));
    sticky :=
      any_below(with_room(minor, how), to_integer(distance)) or (total(0) and (or distance));
    total := added(with_room(major, how), total, sticky, l(l'high) xor r(r'high));
    return packed(
      total, exponent(major, how.denormalize), major(l'high) and (or total), sticky, format_of(l),
      how);
  end function;

  function float_sum (l, r : word; how : rules) return word is
    constant size : format := common_format(l, r);
    constant l_infinite : boolean := is_infinite(l, how.check_error);
    constant r_infinite : boolean := is_infinite(r, how.check_error);
  begin
    if unknown(l) or unknown(r) then
      return filled('X', size);
    elsif is_nan(l, how.check_error) or is_nan(r, how.check_error)
      or (l_infinite and r_infinite and negative(l) /= negative(r)) then
      return not_a_number(size);
    elsif l_infinite then
      return infinity(l(l'high), size);
    elsif r_infinite then
      return infinity(r(r'high), size);
    elsif is_zero(l) and is_zero(r) then
      return zero(l(l'high) and r(r'high), size);
    end if;
    return finite_sum(widened(l, size, how), widened(r, size, how), how);
  end function;

  -- How far a significand moves left until it starts with a one.
  function slack (x : word; how : rules) return unsigned is
    variable result : unsigned(scale_bits(0, 2 - x'low) - 3 downto 0) := (others => '0');
  begin
    if how.denormalize and is_denormal(x) then
      result := to_unsigned(-x'low - find_leftmost(fraction_field(x), '1'), result'length);
    end if;
    return result;
  end function;

  function normal_significand (x : word; how : rules) return unsigned is
  begin
    return shift_left(significand(x, how.denormalize), to_integer(slack(x, how)));
  end function;

  function normal_exponent (x : word; how : rules) return signed is
  begin
    return resize(exponent(x, how.denormalize), x'high + 2) - to_integer(slack(x, how));
  end function;

  -- One operand at most is normalised, as two denormal numbers have a vanishing product.
  procedure exact_product (l, r : word; how : rules; digits : out unsigned; scale : out signed) is
    variable small : word(l'range) := l;
    variable other : word(l'range) := r;
  begin
    if how.denormalize and is_denormal(r) then
      small := r;
      other := l;
    end if;
    digits := normal_significand(small, how) * significand(other, how.denormalize);
    scale := normal_exponent(small, how) + exponent(other, how.denormalize) + 1;
  end procedure;

  function product_is_invalid (l, r : word; check_error : boolean) return boolean is
  begin
    return is_nan(l, check_error) or is_nan(r, check_error)
      or (is_infinite(l, check_error) and is_zero(r))
      or (is_infinite(r, check_error) and is_zero(l));
  end function;

  function float_product (l, r : word; how : rules) return word is
    constant size : format := common_format(l, r);
    constant sign : std_ulogic := l(l'high) xor r(r'high);
    constant last : integer := size.fraction_width - how.guard;
    variable digits : unsigned(2 * size.fraction_width + 1 downto 0);
    variable scale : signed(size.exponent_width + 1 downto 0);
  begin
    if unknown(l) or unknown(r) then
      return filled('X', size);
    elsif product_is_invalid(l, r, how.check_error) then
      return not_a_number(size);
    elsif is_infinite(l, how.check_error) or is_infinite(r, how.check_error) then
      return infinity(sign, size);
    end if;
    exact_product(widened(l, size, how), widened(r, size, how), how, digits, scale);
    return packed(
      digits(digits'high downto last), scale, sign, or digits(last downto 0), size, how);
  end function;

  -- The first so many digits of the quotient of two significands that start with a one.
  function leading_quotient (dividend, divisor : unsigned; count : positive) return unsigned is
    variable left_over : unsigned(dividend'length downto 0) := '0' & dividend;
    variable trial : unsigned(left_over'range);
    variable result : unsigned(count - 1 downto 0);
  begin
    for i in result'range loop
      trial := left_over - divisor;
      result(i) := not trial(trial'high);
      if result(i) = '1' then
        left_over := trial;
      end if;
      left_over := shift_left(left_over, 1);
    end loop;
    return result;
  end function;

  function finite_quotient (l, r : word; how : rules; by_power_of_two : boolean) return word is
    constant sign : std_ulogic := l(l'high) xor r(r'high);
  begin
    if by_power_of_two then
      return packed(
        significand(l, how.denormalize),
        resize(exponent(l, how.denormalize), l'high + 1) - exponent(r, how.denormalize) - 1,
        sign, '1', format_of(l), with_guard(how, 0));
    end if;
    -- The standard takes every quotient for inexact.
    return packed(
      leading_quotient(
        normal_significand(l, how), normal_significand(r, how), 2 - l'low + how.guard),
      normal_exponent(l, how) - normal_exponent(r, how) - 2, sign, '1', format_of(l), how);
  end function;

  function float_quotient (l, r : word; how : rules; by_power_of_two : boolean) return word is
    constant size : format := common_format(l, r);
    constant sign : std_ulogic := l(l'high) xor r(r'high);
    constant l_infinite : boolean := is_infinite(l, how.check_error);
    constant r_infinite : boolean := is_infinite(r, how.check_error);
    constant ignores_nan : boolean := by_power_of_two and (r_infinite or is_zero(r));
  begin
    if unknown(l) or unknown(r) then
      return filled('X', size);
    elsif is_nan(r, how.check_error) or (is_nan(l, how.check_error) and not ignores_nan)
      or (l_infinite and r_infinite) or (is_zero(l) and is_zero(r)) then
      return not_a_number(size);
    elsif r_infinite or is_zero(l) then
      return zero(sign, size);
    elsif l_infinite or is_zero(r) then
      return infinity(sign, size);
    end if;
    return finite_quotient(widened(l, size, how), widened(r, size, how), how, by_power_of_two);
  end function;

  function float_reciprocal (x : word; how : rules) return word is
    constant size : format := format_of(x);
    constant one : unsigned := '1' & to_unsigned(0, size.fraction_width);
    variable distance : natural range 0 to 2 := 0;
  begin
    if unknown(x) then
      return filled('X', size);
    elsif is_nan(x, how.check_error) then
      return not_a_number(size);
    elsif is_infinite(x, how.check_error) then
      return zero('0', size);
    elsif is_zero(x) then
      return infinity('0', size);
    elsif is_denormal(x) and x(-1) = '1' then
      distance := 1;
    elsif is_denormal(x) and x(-2) = '1' then
      distance := 2;
    elsif is_denormal(x) then
      return infinity(x(x'high), size);
    end if;
    return packed(
      leading_quotient(
        one, shift_left(significand(x, how.denormalize), distance), one'length + 1 + how.guard),
      (distance - 3) - exponent(x, how.denormalize), x(x'high), '1', size, how);
  end function;

  -- Follows the standard's order of operands, although that is not always by magnitude.
  function finite_product_sum (l, r, c : word; how : rules) return word is
    constant last : integer := -l'low - how.guard;
    constant addend : unsigned(1 - c'low downto 0) := '0' & significand(c, how.denormalize);
    constant product_sign : std_ulogic := l(l'high) xor r(r'high);
    variable digits : unsigned(1 - 2 * l'low downto 0);
    variable scale, lead : signed(l'high + 1 downto 0);
    variable major, minor : unsigned(addend'range);
    variable sign, sticky : std_ulogic;
  begin
    exact_product(l, r, how, digits, scale);
    lead := scale - exponent(c, how.denormalize);
    if lead < 0 or (lead = 0 and digits(digits'high downto last) > addend) then
      major := addend;
      minor := shift_right(digits(digits'high downto last), to_integer(unsigned(-lead)));
      sticky := any_below(digits, to_integer(unsigned(-lead)) + last);
      if lead < l'low then
        minor := (others => '0');
        sticky := or digits;
      end if;
      sign := c(c'high);
      scale := resize(exponent(c, how.denormalize), scale'length);
    else
      major := digits(digits'high downto last);
      minor := shift_right(addend, to_integer(unsigned(lead)));
      sticky := (or digits(last - 1 downto 0)) or any_below(addend, to_integer(unsigned(lead)))
        or (minor(0) and (or lead));
      sign := product_sign;
    end if;
    return packed(
      added(major, minor, sticky, product_sign xor c(c'high)), scale, sign, sticky, format_of(l),
      how);
  end function;

  function float_product_sum (l, r, c : word; how : rules) return word is
    constant size : format := common_format(filled('0', common_format(l, r)), c);
    constant guarded_size : format := (size.exponent_width, size.fraction_width + how.guard);
  begin
    if unknown(l) or unknown(r) or unknown(c) then
      return filled('X', size);
    elsif product_is_invalid(l, r, how.check_error) or is_nan(c, how.check_error) then
      return not_a_number(size);
    elsif is_infinite(l, how.check_error) or is_infinite(r, how.check_error)
      or is_infinite(c, how.check_error) then
      return infinity(l(l'high) xor r(r'high), size);
    end if;
    return finite_product_sum(
      widened(l, size, how), widened(r, size, how), widened(c, guarded_size, how), how);
  end function;

  -- The divisor loses the bits that fall below the dividend's guard bits, as in the standard.
  function finite_remainder (l, r : word; how : rules) return word is
    constant lead : signed :=
      resize(exponent(l, how.denormalize), l'high + 1) - exponent(r, how.denormalize);
    variable divisor : unsigned(1 - l'low + how.guard downto 0) := with_room(r, how);
    variable scale : signed(l'high - 1 downto 0) := exponent(r, how.denormalize);
  begin
    if lead > 0 then
      divisor := shift_right(divisor, to_integer(unsigned(lead)));
      scale := exponent(l, how.denormalize);
    end if;
    if divisor = 0 then
      return zero('0', format_of(l));
    end if;
    return packed(with_room(l, how) rem divisor, scale, l(l'high), '0', format_of(l), how);
  end function;

  function float_remainder (l, r : word; how : rules; takes_divisor_sign : boolean) return word is
    constant size : format := common_format(l, r);
    constant unchecked : rules := (how.round_style, how.guard, false, how.denormalize);
    constant dividend : word := widened(l, size, how);
    constant divisor : word := widened(r, size, how);
    variable result : word(dividend'range) := dividend;
  begin
    if unknown(l) or unknown(r) then
      return filled('X', size);
    elsif is_nan(l, how.check_error) or is_nan(r, how.check_error)
      or is_infinite(l, how.check_error) or is_zero(r) then
      return not_a_number(size);
    elsif is_infinite(r, how.check_error) then
      return zero('0', size);
    elsif is_nan(l, true) or is_nan(r, true) or size_of(dividend) >= size_of(divisor) then
      result := finite_remainder(dividend, divisor, how);
    end if;
    if not takes_divisor_sign then
      return result;
    end if;
    result := with_sign_bit(result, l(l'high));
    if negative(l) = negative(r) or is_zero(result) then
      return result;
    end if;
    return float_sum(result, divisor, unchecked);
  end function;

  function float_scaled (x : word; power : integer; how : rules) return word is
  begin
    if unknown(x) then
      return filled('X', format_of(x));
    elsif is_nan(x, how.check_error) then
      return not_a_number(format_of(x));
    end if;
    return packed(
      significand(x, how.denormalize), resize(exponent(x, how.denormalize), x'high + 1) + power,
      x(x'high), '0', format_of(x), with_guard(how, 0));
  end function;
end package body;
