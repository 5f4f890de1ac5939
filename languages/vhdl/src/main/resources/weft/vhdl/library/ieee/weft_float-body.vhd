package body weft_float is
  ---- Fields and classes

  function bias (exponent_width : natural) return natural is
  begin
    return 2 ** (exponent_width - 1) - 1;
  end function;

  function exponent_field (x : word) return unsigned is
  begin
    return unsigned(bits_of(x(x'high - 1 downto 0)));
  end function;

  function fraction_field (x : word) return unsigned is
  begin
    return unsigned(bits_of(x(-1 downto x'low)));
  end function;

  function size_of (x : word) return unsigned is
  begin
    return unsigned(bits_of(x(x'high - 1 downto x'low)));
  end function;

  function negative (x : word) return boolean is
  begin
    return to_x01(x(x'high)) = '1';
  end function;

  function unknown (x : word) return boolean is
  begin
    return is_x(bits_of(x));
  end function;

  function is_zero (x : word) return boolean is
  begin
    return (or size_of(x)) = '0';
  end function;

  function is_denormal (x : word) return boolean is
  begin
    return (or exponent_field(x)) = '0' and (or fraction_field(x)) = '1';
  end function;

  function is_infinite (x : word; check_error : boolean) return boolean is
  begin
    return check_error and (and exponent_field(x)) = '1' and (or fraction_field(x)) = '0';
  end function;

  function is_nan (x : word; check_error : boolean) return boolean is
  begin
    return check_error and (and exponent_field(x)) = '1' and (or fraction_field(x)) = '1';
  end function;

  function significand (x : word; denormalize : boolean) return unsigned is
    variable result : unsigned(-x'low downto 0) := '1' & fraction_field(x);
  begin
    if is_zero(x) or (denormalize and is_denormal(x)) then
      result(result'high) := '0';
    end if;
    return result;
  end function;

  function exponent (x : word; denormalize : boolean) return signed is
    constant digits : unsigned := significand(x, denormalize);
    variable result : signed(x'high - 1 downto 0) := signed(exponent_field(x));
  begin
    result(result'high) := not result(result'high);
    result(0) := result(0) or not digits(digits'high);
    return result;
  end function;

  ---- Making numbers

  function filled (value : std_ulogic; size : format) return word is
    constant result : word(size.exponent_width downto -size.fraction_width) := (others => value);
  begin
    return result;
  end function;

  function zero (sign : std_ulogic; size : format) return word is
    variable result : word(size.exponent_width downto -size.fraction_width) := (others => '0');
  begin
    result(result'high) := sign;
    return result;
  end function;

  function infinity (sign : std_ulogic; size : format) return word is
    variable result : word(size.exponent_width downto -size.fraction_width) := zero(sign, size);
  begin
    result(result'high - 1 downto 0) := (others => '1');
    return result;
  end function;

  function not_a_number (size : format; quiet : boolean := true) return word is
    variable result : word(size.exponent_width downto -size.fraction_width) := infinity('0', size);
  begin
    if quiet then
      result(result'low) := '1';
    else
      result(-1) := '1';
    end if;
    return result;
  end function;

  function with_sign_bit (x : word; sign : std_ulogic) return word is
    variable result : word(x'range) := x;
  begin
    result(x'high) := sign;
    return result;
  end function;

  function format_of (x : word) return format is
  begin
    return (x'high, -x'low);
  end function;

  function common_format (l, r : word) return format is
  begin
    return (maximum(l'high, r'high), -minimum(l'low, r'low));
  end function;

  -- Whether a magnitude is rounded up, given its last bit, the next one, and any after that.
  function rounds_away (last, half, beyond, sign : std_ulogic; round_style : round_type)
    return std_ulogic is
  begin
    case round_style is
      when round_nearest => return half and (beyond or last);
      when round_inf => return (half or beyond) and not sign;
      when round_neginf => return (half or beyond) and sign;
      when round_zero => return '0';
    end case;
  end function;

  -- Whether any of the lowest so many bits is set.
  function any_below (bits : unsigned; count : natural) return std_ulogic is
    constant ones : unsigned(bits'length - 1 downto 0) := (others => '1');
  begin
    return or (bits and not shift_left(ones, count));
  end function;

  -- Enough bits for the signed sum of a few exponents and shift distances.
  function scale_bits (exponent_width, digit_count : natural) return natural is
    variable bits : natural := exponent_width;
  begin
    while 2 ** bits < digit_count loop
      bits := bits + 1;
    end loop;
    return bits + 2;
  end function;

  function packed (
    digits : unsigned; scale : signed; sign, sticky : std_ulogic; size : format; how : rules)
    return word is
    constant kept : natural := size.fraction_width + how.guard;
    constant bits : natural :=
      scale_bits(maximum(size.exponent_width, scale'length - 2), digits'length + kept);
    -- With these zeros, one shift to the right serves for both directions.
    constant padded : unsigned(digits'length + kept - 1 downto 0) := digits & to_unsigned(0, kept);
    constant leading : integer range -1 to digits'length := find_leftmost(to_01(digits), '1');
    -- The exponent field that the result would have if its leading one were bit 0.
    constant base : signed := resize(scale, bits) + (bias(size.exponent_width) + 1 - kept);
    variable field : signed(bits - 1 downto 0) := base + leading;
    variable distance : unsigned(scale_bits(0, padded'length + 1) - 3 downto 0);
    variable shifted : unsigned(padded'range);
    variable beyond : std_ulogic;
    variable result : unsigned(size.exponent_width + size.fraction_width - 1 downto 0);
  begin
    if leading < 0 or field < -size.fraction_width or (field < 0 and not how.denormalize) then
      return zero(sign, size);
    elsif field > 2 * bias(size.exponent_width) then
      return infinity(sign, size);
    elsif how.denormalize and field <= 0 then
      distance := resize(unsigned(1 - base), distance'length);
      field := (others => '0');
    else
      distance := resize(unsigned(to_signed(leading, bits)), distance'length);
    end if;
    shifted := shift_right(padded, to_integer(distance));
    result :=
      unsigned(field(size.exponent_width - 1 downto 0)) & shifted(kept - 1 downto how.guard);
    if how.guard > 0 then
      beyond := sticky or any_below(padded, to_integer(distance))
        or (or shifted(how.guard - 2 downto 0));
      -- A carry out of the fraction steps the exponent, at worst to infinity.
      result := result
        + rounds_away(shifted(how.guard), shifted(how.guard - 1), beyond, sign, how.round_style);
    end if;
    return placed(sign & std_ulogic_vector(result), -size.fraction_width);
  end function;

  function with_guard (how : rules; guard : natural) return rules is
  begin
    return (how.round_style, guard, how.check_error, how.denormalize);
  end function;

  ---- Changing the format

  -- Widens the fields one by one, which is right for all but denormal numbers.
  function stretched (x : word; size : format) return word is
    variable result : word(size.exponent_width downto -size.fraction_width) := (others => '0');
    variable fill : std_ulogic := not x(x'high - 1);
  begin
    if is_zero(x) or (and exponent_field(x)) = '1' then
      fill := not fill;
    end if;
    result(result'high - 2 downto x'high - 1) := (others => fill);
    result(result'high downto result'high - 1) := x(x'high downto x'high - 1);
    result(x'high - 2 downto x'low) := x(x'high - 2 downto x'low);
    return result;
  end function;

  function converted (x : word; size : format; how : rules; denormalize_in : boolean)
    return word is
    constant dropped : integer := -x'low - size.fraction_width;
    constant narrows : boolean := x'high > size.exponent_width or dropped > 0;
  begin
    if format_of(x) = size then
      return x;
    elsif not (narrows or (denormalize_in and is_denormal(x))) then
      return stretched(x, size);
    elsif unknown(x) then
      return filled('X', size);
    elsif is_nan(x, how.check_error) then
      return not_a_number(size);
    elsif is_infinite(x, how.check_error) then
      return infinity(x(x'high), size);
    elsif is_zero(x) then
      return zero('0', size);
    end if;
    return packed(
      significand(x, denormalize_in) & to_unsigned(0, maximum(-dropped, 0)),
      exponent(x, denormalize_in), x(x'high), '0', size, with_guard(how, maximum(dropped, 0)));
  end function;

  function widened (x : word; size : format; how : rules) return word is
  begin
    return converted(placed(to_x01(bits_of(x)), x'low), size, how, how.denormalize);
  end function;

  ---- Comparisons

  function same (l, r : word; how : rules) return boolean is
    constant size : format := common_format(l, r);
  begin
    return (is_zero(l) and is_zero(r)) or widened(l, size, how) = widened(r, size, how);
  end function;

  function below (l, r : word; how : rules) return boolean is
    constant size : format := common_format(l, r);
    constant l_size : unsigned := size_of(widened(l, size, how));
    constant r_size : unsigned := size_of(widened(r, size, how));
  begin
    if negative(l) /= negative(r) then
      return negative(l) and not (is_zero(l) and is_zero(r));
    elsif negative(l) then
      return r_size < l_size;
    end if;
    return l_size < r_size;
  end function;

  function neighbour (x, toward : word; how : rules) return word is
    constant rises : boolean := below(x, toward, how);
    variable result : word(x'range) := x;
  begin
    if unknown(x) or unknown(toward) then
      return filled('X', format_of(x));
    elsif is_nan(x, how.check_error) or is_nan(toward, how.check_error) then
      return not_a_number(
        format_of(x),
        not ((is_nan(x, true) and x(-1) = '1') or (is_nan(toward, true) and toward(-1) = '1')));
    elsif same(x, toward, how) then
      return x;
    elsif is_zero(x) then
      result := with_sign_bit(x, toward(toward'high));
      result(x'low) := '1';
    elsif rises /= negative(x) then
      result(x'high - 1 downto x'low) := word(size_of(x) + 1);
    elsif size_of(x) = 1 then
      return zero('0', format_of(x));
    else
      result(x'high - 1 downto x'low) := word(size_of(x) - 1);
    end if;
    return result;
  end function;

  ---- Other kinds of number

  function float_of (arg : word; kind : number_kind; size : format; how : rules) return word is
    constant scale : integer := arg'low + size.fraction_width;
  begin
    if unknown(arg) then
      return filled('X', size);
    end if;
    -- One guard bit is enough, since the bits below it stay in view.
    return packed(
      unsigned(bits_of(magnitude(arg, kind))), to_signed(scale, scale_bits(0, abs scale + 1) - 1),
      sign_of(arg, kind), '0', size, with_guard(how, 1));
  end function;

  function float_of (arg : real; size : format; how : rules) return word is
    variable rest : real := abs arg;
    variable power : integer := 0;
    variable digits : word(0 downto -52);
    variable sign : std_ulogic := '0';
  begin
    if arg = 0.0 then
      return zero(sign, size);
    elsif arg < 0.0 then
      sign := '1';
    end if;
    while rest >= 2.0 loop
      rest := rest / 2.0;
      power := power + 1;
    end loop;
    while rest < 1.0 loop
      rest := rest * 2.0;
      power := power - 1;
    end loop;
    if power <= -bias(size.exponent_width) - size.fraction_width then
      return zero(sign, size);
    elsif power = bias(size.exponent_width) + 1 then
      -- The standard keeps the fraction of a value just too large, which makes it a NaN.
      return placed(
        bits_of(float_of(arg / 2.0, size, how)) or bits_of(infinity(sign, size)),
        -size.fraction_width);
    end if;
    digits := from_real(rest, without_sign, 0, digits'low, fixed_wrap, fixed_truncate, 0);
    return packed(
      unsigned(bits_of(digits)), to_signed(power + digits'low + size.fraction_width, 16), sign, '0',
      size, with_guard(how, 1));
  end function;

  function float_to_real (x : word; how : rules) return real is
    constant digits : word := placed(std_ulogic_vector(significand(x, how.denormalize)), x'low);
    variable result : real := real'high;
  begin
    if unknown(x) or is_zero(x) or is_nan(x, how.check_error) then
      return 0.0;
    elsif not is_infinite(x, how.check_error) then
      result :=
        real_of(digits, without_sign) * 2.0 ** (to_integer(exponent(x, how.denormalize)) + 1);
    end if;
    if negative(x) then
      return -result;
    end if;
    return result;
  end function;

  function exceeds (x : word; high : integer; denormalize : boolean) return boolean is
  begin
    return to_integer(exponent(x, denormalize)) >= high;
  end function;

  function fixed_size (x : word; high, low : integer; digit_count : natural; denormalize : boolean)
    return word is
    constant digits : word := placed(std_ulogic_vector(significand(x, denormalize)), x'low);
    constant cut : word := window(digits, without_sign, 0, 1 - digit_count);
    constant top : unsigned := unsigned(bits_of(window(cut, without_sign, 0, low - high)));
  begin
    if exceeds(x, high, denormalize) then
      return largest(without_sign, high, low);
    end if;
    return placed(
      std_ulogic_vector(shift_right(top, high - 1 - to_integer(exponent(x, denormalize)))), low);
  end function;

  function whole_size (x : word; width, digit_count, guard : natural; round_style : round_type)
    return unsigned is
    constant size : word := fixed_size(x, width - 1, -guard, digit_count, false);
    constant whole : unsigned := unsigned(bits_of(size(width - 1 downto 0)));
    variable beyond : std_ulogic := '0';
  begin
    -- The standard's directed roundings to whole numbers see only the first dropped bit.
    if round_style = round_nearest then
      beyond := or bits_of(size(-2 downto -guard));
    end if;
    if (or exponent_field(x)) = '0' then
      return to_unsigned(0, width);
    elsif exceeds(x, width - 1, false) then
      return whole;
    end if;
    return whole + rounds_away(size(0), size(-1), beyond, x(x'high), round_style);
  end function;
end package body;
