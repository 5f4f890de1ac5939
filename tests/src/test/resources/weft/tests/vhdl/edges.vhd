-- Reports what the numeric packages give for null, ascending and very wide vectors, and for the
-- ends of the type integer.
library ieee;
context ieee.ieee_std_context;
use ieee.fixed_pkg.all;
use ieee.float_pkg.all;

entity edges is
end;

architecture calls of edges is
  constant none : unsigned(0 downto 1) := "";
  constant rising : unsigned(3 to 8) := "010110";
  constant wide : signed(99 downto 0) := x"9_1234_5678_9abc_def0_0fed_cba9";
  constant single : signed(0 downto 0) := "1";

  function show (value : unsigned) return string is
  begin
    return " " & to_string(value) & "/" & to_string(value'length);
  end;

  function show (value : signed) return string is
  begin
    return show(unsigned(value));
  end;

  function show (value : boolean) return string is
  begin
    return " " & to_string(value);
  end;

  function show (value : integer) return string is
  begin
    return " " & to_string(value);
  end;

  function result (index : natural) return string is
  begin
    case index is
      when 0 => return show(none + rising) & show(rising * none) & show(none - 1) & show(not none);
      when 1 => return show(resize(none, 3)) & show(resize(rising, 0)) & show(to_unsigned(5, 0));
      when 2 => return show(none = none) & show(none /= 0) & show(rising > none) & show(1 >= none);
      when 3 => return show(to_integer(none)) & show(none sll 2) & show(rotate_left(none, 1));
      when 4 => return " " & to_string(and none) & to_string(or none) & to_string(xnor none);
      when 5 => return show(abs signed(none)) & show(resize(signed(none), 2)) & show(none / rising);
      when 6 => return show(find_leftmost(rising, '1')) & show(find_rightmost(rising, '1'));
      when 7 => return show(find_leftmost(none, '1')) & " " & to_ostring(rising);
      when 8 => return show(rising + 1) & show(rising ror 8) & show(rising sll -2) & show(rising < 23);
      when 9 => return show(wide * wide);
      when 10 => return show(wide / wide(40 downto 3)) & show(wide mod (-1000));
      when 11 => return show(wide + integer'low) & show(wide < integer'low);
      when 12 => return show(shift_right(wide, integer'high)) & show(wide rol integer'high);
      when 13 => return show(to_signed(integer'low, 40)) & show(to_unsigned(integer'high, 33));
      when 14 => return show(to_integer(to_signed(integer'low, 32)));
      when 15 => return show(to_integer(to_signed(-77, 100))) & show(to_integer(to_unsigned(77, 64)));
      when 16 => return show(abs single) & show(single * single) & show(single / single);
      when 17 => return show(signed'("1000") / 8) & show((-8) / signed'("1111"));
      when 18 => return show(resize(signed'("100011"), 4)) & show(resize(wide, 1));
      when 19 => return " " & to_hstring(to_sfixed(-12345.678901, 20, -50));
      when 20 => return " " & to_hstring(to_ufixed(integer'high, 40, -2) * 0.1);
      when 21 => return show(to_integer(to_sfixed(-2147483000, 31, -4)));
      when 22 => return " " & to_hstring(to_float(integer'high)) & to_hstring(to_float(-16777219));
      when 23 => return show(to_integer(to_float(-1.5e9))) & show(to_integer(to_float(2.5)));
      when 24 => return " " & to_hstring(to_float(1.0e300, 11, 52) / to_float(-7.0e-3, 11, 52));
      when 25 => return " " & to_hstring(to_float128(to_float(1.0e-310, 11, 52)) + 3);
      when others => return " " & to_hstring(to_float(3.5e38)) & to_hstring(to_float(1.0e-45));
    end case;
  end;
begin
  each : for i in 0 to 26 generate
    assert false report "@" & to_string(i) & result(i) severity error;
  end generate;
end;
