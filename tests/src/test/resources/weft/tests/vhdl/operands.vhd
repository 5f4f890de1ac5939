  -- Declarations that make operands out of bits, and bits or text out of results.
  subtype source is std_ulogic_vector(SOURCE_BITS - 1 downto 0);

  function either (a, b : source; takes_b : boolean) return source is
  begin
    if takes_b then
      return b;
    end if;
    return a;
  end;

  function from_0 (bits : std_ulogic_vector) return std_ulogic_vector is
    constant result : std_ulogic_vector(bits'length - 1 downto 0) := bits;
  begin
    return result;
  end;

  function nonzero (bits : std_ulogic_vector) return std_ulogic_vector is
    variable result : std_ulogic_vector(bits'length - 1 downto 0) := bits;
  begin
    if (or to_bitvector(bits)) = '0' then
      result(0) := '1';
    end if;
    return result;
  end;

  function natural_of (bits : std_ulogic_vector) return natural is
  begin
    return ieee.numeric_bit.to_integer(ieee.numeric_bit.unsigned(to_bitvector(bits)));
  end;

  function integer_of (bits : std_ulogic_vector) return integer is
  begin
    return ieee.numeric_bit.to_integer(ieee.numeric_bit.signed(to_bitvector(bits)));
  end;

  -- The bits below a 1 that marks their number, wrapped round to a width.
  function folded (bits : std_ulogic_vector; width : positive) return std_ulogic_vector is
    constant marked : std_ulogic_vector(bits'length downto 0) := '1' & bits;
    variable result : std_ulogic_vector(width - 1 downto 0) := (others => '0');
  begin
    for i in marked'range loop
      result(i mod width) := result(i mod width) xor marked(i);
    end loop;
    return result;
  end;

  function bits_of (value : std_ulogic) return std_ulogic_vector is
  begin
    return (0 => value);
  end;

  function bits_of (value : bit) return std_ulogic_vector is
  begin
    return (0 => to_stdulogic(value));
  end;

  function bits_of (value : integer) return std_ulogic_vector is
  begin
    return to_stdulogicvector(bit_vector(ieee.numeric_bit.to_signed(value, 32)));
  end;

  function bits_of (value : boolean) return std_ulogic_vector is
  begin
    return bits_of(boolean'pos(value));
  end;

  function show (value : std_ulogic) return string is
  begin
    return std_ulogic'image(value);
  end;

  function show (value : bit) return string is
  begin
    return bit'image(value);
  end;

  function show (value : boolean) return string is
  begin
    return boolean'image(value);
  end;

  function show (value : integer) return string is
  begin
    return integer'image(value);
  end;

  -- Nine digits, which does not depend on how a tool prints a real.
  function show (value : real) return string is
    variable scaled : real := value;
    variable power : integer := 0;
  begin
    while abs scaled >= 1.0e9 loop
      scaled := scaled / 2.0;
      power := power + 1;
    end loop;
    while scaled /= 0.0 and abs scaled < 5.0e8 loop
      scaled := scaled * 2.0;
      power := power - 1;
    end loop;
    return integer'image(integer(scaled)) & " * 2 ** " & integer'image(power);
  end;

  function show (value : string) return string is
  begin
    return value;
  end;
