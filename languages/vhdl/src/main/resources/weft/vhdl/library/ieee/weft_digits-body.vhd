package body weft_digits is
  function is_separator (c : character) return boolean is
  begin
    return c = '_' or c = '.' or c = ':' or c = ' ' or c = ht;
  end function;

  function digits_of (bits : std_ulogic_vector; digit_bits : positive) return string is
  begin
    case digit_bits is
      when 3 => return to_ostring(bits);
      when 4 => return to_hstring(bits);
      when others => return to_string(bits);
    end case;
  end function;

  procedure decode (c : character; bits : out std_ulogic_vector; good : out boolean) is
    variable l : line := new string'(1 => c);
  begin
    case bits'length is
      when 3 => oread(l, bits, good);
      when 4 => hread(l, bits, good);
      when others => read(l, bits, good);
    end case;
    deallocate(l);
  end procedure;

  function digit_values (digits : string; digit_bits : positive) return std_ulogic_vector is
    variable bits : std_ulogic_vector(0 to digits'length * digit_bits - 1);
    variable count : natural := 0;
    variable good : boolean;
  begin
    for i in digits'range loop
      if not is_separator(digits(i)) then
        decode(digits(i), bits(count to count + digit_bits - 1), good);
        assert good report "'" & digits(i) & "' is not a digit" severity error;
        count := count + digit_bits;
      end if;
    end loop;
    return bits(0 to count - 1);
  end function;

  procedure take_digits (
    l : inout line; digit_bits : positive; value : out std_ulogic_vector; good : out boolean) is
    variable bits : std_ulogic_vector(0 to value'length - 1) := (others => 'U');
    variable count : natural := 0;
    variable c : character;
    variable going : boolean := true;
  begin
    while going and count < bits'length loop
      read(l, c, going);
      if going and not is_separator(c) then
        decode(c, bits(count to count + digit_bits - 1), going);
        count := count + digit_bits;
      end if;
    end loop;
    value := bits;
    good := going;
  end procedure;

  procedure require (good : boolean) is
  begin
    assert good report "the line does not start with a number of this format" severity error;
  end procedure;
end package body;
