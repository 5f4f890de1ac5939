-- Calls the procedures of the built-in packages and the functions that parse text, and reports
-- what they give.
library ieee;
use ieee.std_logic_1164.all;
use ieee.std_logic_textio.all;
use ieee.numeric_std.all;
use ieee.math_real.all;
use ieee.fixed_pkg.all;
use ieee.float_pkg.all;
use std.textio.all;

entity procedures is
end;

architecture calls of procedures is
  function standard_types (text : string) return string is
    variable l : line := new string'(text);
    variable o : line;
    variable good : boolean;
    variable whole : integer;
    variable fraction : real;
    variable truth : boolean;
    variable one : bit;
    variable bits : bit_vector(1 to 6);
    variable c : character;
    variable word : string(2 to 5);
    variable count : natural;
    variable span : time;
  begin
    read(l, whole);
    write(o, whole, right, 7);
    read(l, fraction);
    write(o, fraction, left, 10, 3);
    read(l, truth);
    write(o, truth, right, 6);
    read(l, one);
    write(o, one, field => 2);
    read(l, bits);
    hwrite(o, bits, right, 3);
    hread(l, bits);
    owrite(o, bits, right, 3);
    oread(l, bits, good);
    write(o, bits, right, 7);
    read(l, span);
    write(o, span, right, 12, ns);
    read(l, c);
    read(l, c);
    write(o, c, right, 2);
    read(l, word);
    write(o, word, left, 5);
    sread(l, word, count);
    swrite(o, word(2 to count + 1));
    read(l, whole, good);
    return o.all & " " & to_string(good) & justify("end", right, 5);
  end;

  function logic (text : string; radix : natural) return string is
    variable l : line := new string'(text);
    variable o : line;
    variable good : boolean;
    variable plain : std_logic_vector(6 downto 0);
    variable number : signed(1 to 7);
  begin
    case radix is
      when 2 => read(l, plain, good);
      when 8 => oread(l, plain, good);
      when others => hread(l, plain, good);
    end case;
    if not good then
      return "not a vector";
    end if;
    write(o, plain, left, 8);
    hwrite(o, plain, left, 3);
    owrite(o, unsigned(plain), left, 4);
    write(o, plain(0), left, 2);
    l := new string'(text);
    case radix is
      when 2 => binary_read(l, number, good);
      when 8 => octal_read(l, number, good);
      when others => hex_read(l, number, good);
    end case;
    if not good then
      return o.all & "not signed";
    end if;
    hex_write(o, number);
    return o.all & " before " & l.all;
  end;

  function fixed (text : string; radix : natural) return string is
    variable l : line := new string'(text);
    variable o : line;
    variable good : boolean;
    variable number : sfixed(4 downto -3);
    variable size : ufixed(5 downto -3);
  begin
    case radix is
      when 2 => read(l, number, good);
      when 8 => oread(l, size, good);
      when others => hread(l, number, good);
    end case;
    if not good then
      return "not fixed";
    elsif radix = 8 then
      number := sfixed(size(number'range));
    end if;
    write(o, number, left, 11);
    owrite(o, number, left, 6);
    hwrite(o, ufixed(number));
    return o.all;
  end;

  function floating (text : string; radix : natural) return string is
    variable l : line := new string'(text);
    variable o : line;
    variable number : float(4 downto -5);
    variable digits : unsigned(5 downto 0);
    variable point : ufixed(0 downto -5);
    variable power : signed(3 downto 0);
    variable sign : std_ulogic;
  begin
    case radix is
      when 2 => read(l, number);
      when 8 => oread(l, number);
      when others => hread(l, number);
    end case;
    write(o, number, left, 13);
    owrite(o, number, left, 5);
    hwrite(o, number, left, 4);
    break_number(number, fract => digits, expon => power, sign => sign);
    break_number(number, false, fract => point, expon => power, sign => sign);
    return o.all & to_string(digits) & " " & to_string(point) & " " & to_string(power)
      & to_string(sign);
  end;

  function carried (a, b : std_ulogic_vector(3 downto 0); carry : std_ulogic) return string is
    variable size : ufixed(2 downto -2);
    variable number : sfixed(2 downto -2);
    variable first, second : std_ulogic;
  begin
    add_carry(to_ufixed(a, 2, -1), to_ufixed(b, 1, -2), carry, size, first);
    add_carry(to_sfixed(a, 2, -1), to_sfixed(b, 1, -2), carry, number, second);
    return to_string(first) & to_string(size) & " " & to_string(second) & to_string(number);
  end;

  function drawn (count : positive) return string is
    variable first, second : positive := 77;
    variable x : real;
  begin
    for i in 1 to count loop
      uniform(first, second, x);
    end loop;
    return to_string(first) & " " & to_string(second) & " " & to_string(integer(x * 1.0e6));
  end;

  constant size_model : ufixed(3 downto -2) := (others => '0');
  constant model : sfixed(3 downto -4) := (others => '0');
  constant float_model : float(3 downto -4) := (others => '0');

  function result (index : natural) return string is
  begin
    case index is
      when 0 => return standard_types(" -12 3.25e1 TRUE 1 101101 2b 71 1500 ps xyz w  ab c");
      when 1 => return standard_types("+7 -0.125 FALSE 0 000001 3F 07 2 us !four longer 5");
      when 2 => return logic("  UX01_ZWL-", 2);
      when 3 => return logic("101", 2);
      when 4 => return logic("1_77 rest", 8);
      when 5 => return logic("3a", 16);
      when 6 => return logic("7f", 16);
      when 7 => return logic("8f", 16);
      when 8 => return logic("Z5", 16);
      when 9 => return logic("1X", 16);
      when 10 => return logic("g1", 16);
      when 11 => return fixed(" 10110.011", 2);
      when 12 => return fixed("01_110011", 2);
      when 13 => return fixed("26.3", 8);
      when 14 => return fixed("F6.6", 16);
      when 15 => return fixed("46.6", 16);
      when 16 => return fixed("101", 2);
      when 17 => return floating("1:0110:10011", 2);
      when 18 => return floating("0000000101", 2);
      when 19 => return floating("1234", 8);
      when 20 => return floating("2C5", 16);
      when 21 => return carried("1011", "0111", '1');
      when 22 => return carried("1111", "1001", '0');
      when 23 => return carried("0111", "0111", '1');
      when 24 => return drawn(1) & " " & drawn(50);
      when 25 => return to_string(ufixed'(from_string("0110.101")));
      when 26 => return to_string(sfixed'(from_hstring("A6.C")));
      when 27 => return to_string(ufixed'(from_ostring("17")));
      when 28 => return to_string(ufixed'(from_string("0110.10", 3, -2)));
      when 29 => return to_string(from_hstring("9.4", size_model));
      when 30 => return to_string(from_ostring("76.24", model));
      when 31 => return to_string(from_string("1:011:0101", float_model));
      when 32 => return to_string(from_hstring("B5", float_model));
      when 33 => return to_string(float'(from_ostring("265", 3, 4)));
      when 34 => return to_string(integer(bitstoreal(x"C0934A0000000000") * 8.0));
      when 35 => return to_hstring(to_float(0.1)) & to_hstring(sqrt(to_float(2)) / 3.0e-38);
      when 36 => return to_hstring(to_float64(to_float(-1.0e-40)) * to_float(math_pi, 11, 52));
      when 37 => return to_string(integer(ceil(log2(1024.0))) + integer(ceil(log2(1025.0))));
      when others => return to_string(integer(round(-2.5)) * 100 + integer(round(0.5)));
    end case;
  end;
begin
  each : for i in 0 to 38 generate
    assert false report "@" & to_string(i) & " " & result(i) severity error;
  end generate;
end;
