library ieee;
use ieee.math_real.floor;

package body weft_fixed is
  function placed (bits : std_ulogic_vector; low : integer) return word is
    constant result : word(low + bits'length - 1 downto low) := word(bits);
  begin
    return result;
  end function;

  function bits_of (arg : word) return std_ulogic_vector is
    constant renumbered : word(arg'length - 1 downto 0) := arg;
  begin
    return std_ulogic_vector(renumbered);
  end function;

  function sign_of (arg : word; kind : number_kind) return std_ulogic is
  begin
    if kind = with_sign then
      return arg(arg'high);
    end if;
    return '0';
  end function;

  function checked (low : integer) return integer is
  begin
    assert low > integer'low
      report "a literal has no binary point: give it one with to_ufixed or to_sfixed"
      severity failure;
    return low;
  end function;

  function window (arg : word; kind : number_kind; high, low : integer) return word is
    variable wide : word(maximum(high, arg'high) downto checked(minimum(low, arg'low))) :=
      (others => '0');
  begin
    wide(wide'high downto arg'high) := (others => sign_of(arg, kind));
    wide(arg'high downto arg'low) := arg;
    return wide(high downto low);
  end function;

  function largest (kind : number_kind; high, low : integer) return word is
    variable result : word(high downto low) := (others => '1');
  begin
    if kind = with_sign then
      result(high) := '0';
    end if;
    return result;
  end function;

  -- The end of the range that lies on the side of a sign.
  function limit (kind : number_kind; sign : std_ulogic; high, low : integer) return word is
  begin
    return placed(bits_of(largest(kind, high, low)) xor sign, low);
  end function;

  function overflows (arg : word; kind : number_kind; high : integer) return boolean is
  begin
    if arg'high <= high then
      return false;
    elsif kind = with_sign then
      return (or (bits_of(window(arg, kind, arg'high - 1, high)) xor arg(arg'high))) = '1';
    end if;
    return (or bits_of(window(arg, kind, arg'high, high + 1))) = '1';
  end function;

  -- Whether the nearest value that ends at an index lies above. A tie goes to the even one.
  function rounds_up (arg : word; kind : number_kind; low : integer) return std_ulogic is
    constant around : word := window(arg, kind, low, arg'low - 1);
  begin
    return around(low - 1) and (around(low) or (or bits_of(around(low - 2 downto around'low))));
  end function;

  function resized (
    arg : word; kind : number_kind; high, low : integer;
    overflow_style : fixed_overflow_style_type; round_style : fixed_round_style_type)
    return word is
    constant saturates : boolean := overflow_style = fixed_saturate;
    variable result : word(high downto low);
    variable rounded : word(high + 1 downto low);
  begin
    if arg'length = 0 or result'length = 0 then
      return placed("", 1);
    end if;
    result := window(arg, kind, high, low);
    -- The standard truncates a value that lies wholly below the first dropped bit.
    if round_style = fixed_round and arg'low < low and arg'high >= low - 1 then
      rounded := window(result, kind, high + 1, low);
      rounded := word(unsigned(bits_of(rounded)) + rounds_up(arg, kind, low));
      if not (saturates and overflows(rounded, kind, high)) then
        result := rounded(high downto low);
      end if;
    end if;
    if saturates and overflows(arg, kind, high) then
      result := limit(kind, sign_of(arg, kind), high, low);
    end if;
    return result;
  end function;

  function from_real (
    arg : real; kind : number_kind; high, low : integer;
    overflow_style : fixed_overflow_style_type; round_style : fixed_round_style_type;
    guard_bits : natural) return word is
    variable bits : word(high + 1 downto low - guard_bits) := (others => '0');
    variable bound : real := 2.0 ** high;
  begin
    if kind = without_sign then
      assert arg >= 0.0 report "a negative real has no unsigned fixed-point value" severity error;
      bound := 2.0 * bound;
    end if;
    if arg < 0.0 and kind = without_sign then
      return bits(high downto low);
    elsif overflow_style = fixed_saturate and arg >= bound then
      return limit(kind, '0', high, low);
    elsif overflow_style = fixed_saturate and arg < -bound then
      return limit(kind, '1', high, low);
    end if;
    for i in high downto bits'low loop
      if floor(abs arg / 2.0 ** i) /= 2.0 * floor(abs arg / 2.0 ** (i + 1)) then
        bits(i) := '1';
      end if;
    end loop;
    if arg < 0.0 then
      bits := word(-signed(bits_of(bits)));
    end if;
    return resized(bits, kind, high, low, overflow_style, round_style);
  end function;

  function real_of (arg : word; kind : number_kind) return real is
    constant size : word := magnitude(arg, kind);
    variable result : real := 0.0;
  begin
    for i in size'range loop
      if to_x01(size(i)) = '1' then
        result := result + 2.0 ** i;
      end if;
    end loop;
    if to_x01(sign_of(arg, kind)) = '1' then
      return -result;
    end if;
    return result;
  end function;

  function aligned (arg, other : word; kind : number_kind) return signed is
    constant high : integer := maximum(arg'high, other'high) + 1;
  begin
    return signed(bits_of(window(arg, kind, high, minimum(arg'low, other'low))));
  end function;

  function sum (l, r : word; kind : number_kind) return word is
  begin
    return placed(
      std_ulogic_vector(aligned(l, r, kind) + aligned(r, l, kind)), minimum(l'low, r'low));
  end function;

  function difference (l, r : word; kind : number_kind) return word is
  begin
    return placed(
      std_ulogic_vector(aligned(l, r, kind) - aligned(r, l, kind)), minimum(l'low, r'low));
  end function;

  function negation (arg : word) return word is
  begin
    return placed(std_ulogic_vector(-aligned(arg, arg, with_sign)), arg'low);
  end function;

  function magnitude (arg : word; kind : number_kind) return word is
  begin
    if kind = without_sign then
      return arg;
    end if;
    return placed(std_ulogic_vector(abs signed(bits_of(arg))), arg'low);
  end function;

  function product (l, r : word; kind : number_kind) return word is
  begin
    if kind = with_sign then
      return placed(std_ulogic_vector(signed(bits_of(l)) * signed(bits_of(r))), l'low + r'low);
    end if;
    return placed(std_ulogic_vector(unsigned(bits_of(l)) * unsigned(bits_of(r))), l'low + r'low);
  end function;

  function quotient (
    l, r : word; kind : number_kind; round_style : fixed_round_style_type; guard_bits : natural)
    return word is
    constant high : integer := result_high(l'high, l'low, '/', r'high, r'low, kind);
    constant low : integer := result_low(l'high, l'low, '/', r'high, r'low, kind);
    constant dividend : std_ulogic_vector :=
      bits_of(window(l, kind, high + r'low, low - guard_bits + r'low));
    variable precise : word(high downto low - guard_bits);
  begin
    if unsigned(bits_of(r)) = 0 then
      return largest(kind, high, low);
    elsif kind = with_sign then
      precise := word(signed(dividend) / signed(bits_of(r)));
    else
      precise := word(unsigned(dividend) / unsigned(bits_of(r)));
    end if;
    return resized(precise, kind, high, low, fixed_wrap, round_style);
  end function;

  -- What is left of l's magnitude after taking out r's as often as it fits, which is exact.
  function rest (l, r : word; kind : number_kind) return word is
    constant high : integer := minimum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
    constant dividend : word := window(magnitude(l, kind), without_sign, l'high, low);
    constant divisor : word := window(magnitude(r, kind), without_sign, r'high, low);
    variable left_over : word(divisor'range);
  begin
    if unsigned(bits_of(r)) = 0 then
      return largest(without_sign, high, low);
    end if;
    left_over := word(unsigned(bits_of(dividend)) rem unsigned(bits_of(divisor)));
    return left_over(high downto low);
  end function;

  -- The remainder with a bit to spare, so that its sign is never in doubt.
  function signed_rest (l, r : word) return word is
    constant size : word := rest(l, r, with_sign);
    constant result : word := window(size, without_sign, size'high + 1, size'low);
  begin
    if l(l'high) = '1' then
      return window(negation(result), with_sign, result'high, result'low);
    end if;
    return result;
  end function;

  function remainder_of (l, r : word; kind : number_kind) return word is
  begin
    if kind = without_sign then
      return rest(l, r, kind);
    end if;
    return window(signed_rest(l, r), kind, minimum(l'high, r'high), minimum(l'low, r'low));
  end function;

  function modulus_of (l, r : word; overflow_style : fixed_overflow_style_type) return word is
    constant left_over : word := signed_rest(l, r);
    variable offset : word(r'range) := (others => '0');
  begin
    if l(l'high) /= r(r'high) and unsigned(bits_of(left_over)) /= 0 then
      offset := r;
    end if;
    return resized(
      sum(left_over, offset, with_sign), with_sign, r'high, left_over'low, overflow_style,
      fixed_truncate);
  end function;

  function chosen (l, r : word; kind : number_kind; takes_left : boolean) return word is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if takes_left then
      return window(l, kind, high, low);
    end if;
    return window(r, kind, high, low);
  end function;

  function result_high (
    high, low : integer; operation : character; high2, low2 : integer; kind : number_kind)
    return integer is
    constant sign_bits : natural := number_kind'pos(kind);
  begin
    case operation is
      when '+' | '-' => return maximum(high, high2) + 1;
      when '*' => return high + high2 + 1;
      when '/' => return high - low2 + sign_bits;
      when '1' => return sign_bits - low;
      when 'R' | 'r' => return minimum(high, high2);
      when 'M' | 'm' =>
        if kind = with_sign then
          return high2;
        end if;
        return minimum(high, high2);
      when 'A' | 'a' | 'N' | 'n' => return high + sign_bits;
      when others => return high;
    end case;
  end function;

  function result_low (
    high, low : integer; operation : character; high2, low2 : integer; kind : number_kind)
    return integer is
    constant sign_bits : natural := number_kind'pos(kind);
  begin
    case operation is
      when '+' | '-' | 'R' | 'r' | 'M' | 'm' => return minimum(low, low2);
      when '*' => return low + low2;
      when '/' => return low - high2 - 1 + sign_bits;
      when '1' => return sign_bits - high - 1;
      when others => return low;
    end case;
  end function;

  function first_match (arg : word; y : std_ulogic; from_left : boolean) return integer is
    constant bits : unsigned := unsigned(bits_of(arg));
    constant lowest : integer range -1 to bits'length := find_rightmost(bits, y);
  begin
    if from_left then
      return arg'low + find_leftmost(bits, y);
    elsif lowest < 0 then
      return arg'high + 1;
    end if;
    return arg'low + lowest;
  end function;

  -- The index just above the digit that holds an index, or above the first whole digit.
  function digits_top (high : integer; digit_bits : positive) return integer is
  begin
    return (maximum(high, 0) / digit_bits + 1) * digit_bits;
  end function;

  -- The lowest index of the digit that holds an index, or 0 if there is no fraction.
  function digits_bottom (low : integer; digit_bits : positive) return integer is
  begin
    return -((maximum(-low, 0) + digit_bits - 1) / digit_bits) * digit_bits;
  end function;

  function image (arg : word; kind : number_kind; digit_bits : positive) return string is
    constant padded : word := window(
      arg, kind, digits_top(arg'high, digit_bits) - 1,
      digits_bottom(minimum(arg'low, -1), digit_bits));
  begin
    return digits_of(bits_of(padded(padded'high downto 0)), digit_bits) & '.'
      & digits_of(bits_of(padded(-1 downto padded'low)), digit_bits);
  end function;

  -- The indices that text of a format covers: hexadecimal and octal digits meet at the point.
  function text_range (high, low : integer; digit_bits : positive) return word is
    variable exact : word(high downto low);
    variable whole_digits :
      word(digits_top(high, digit_bits) - 1 downto digits_bottom(low, digit_bits));
  begin
    if digit_bits = 1 then
      return exact;
    end if;
    return whole_digits;
  end function;

  function value_of (digits : string; digit_bits : positive; high, low : integer) return word is
    constant covered : word := text_range(high, low, digit_bits);
    constant bits : std_ulogic_vector := digit_values(digits, digit_bits);
  begin
    assert bits'length >= covered'length
      report """" & digits & """ has too few digits for its format" severity error;
    return window(placed(bits, covered'high + 1 - bits'length), without_sign, high, low);
  end function;

  function value_of (digits : string; digit_bits : positive) return word is
    variable low : integer := 0;
    variable is_fraction : boolean := false;
  begin
    for i in digits'range loop
      if is_fraction and digits(i) /= '_' and digits(i) /= ' ' then
        low := low - digit_bits;
      end if;
      is_fraction := is_fraction or digits(i) = '.';
    end loop;
    return placed(digit_values(digits, digit_bits), low);
  end function;

  procedure take (
    l : inout line; kind : number_kind; digit_bits : positive; value : out word;
    good : out boolean) is
    constant covered : word := text_range(value'high, value'low, digit_bits);
    variable bits : std_ulogic_vector(covered'length - 1 downto 0);
    variable complete : boolean;
  begin
    take_digits(l, digit_bits, bits, complete);
    value := window(placed(bits, covered'low), kind, value'high, value'low);
    good := complete and not overflows(placed(bits, covered'low), kind, value'high);
  end procedure;
end package body;
