-- Each line that is shown names a rule of the language, with a value that depends on it.
package shapes is
  type colour is (red, green, blue);
  type light is (off, red, amber, green);
  type pair is record
    first, second : integer;
  end record;
  type pairs is array (natural range <>) of pair;
  type level is range -8 to 7;
  type distance is range 0 to 1e9 units
    um;
    mm = 1000 um;
    m = 1000 mm;
  end units;
  type packet is record
    payload : bit_vector;
    last : bit;
  end record;
  constant deferred : bit_vector;
  attribute weight : natural;
  attribute weight of pair : type is 11;

  procedure show (text : string);
  function kind (x : colour) return string;
  function kind (x : light) return string;
  function kind (x : integer) return string;
  function kind (x : real) return string;
  function pick return colour;
  function pick return integer;
  function digits (count : natural := 4) return string;
  function "+" (l, r : pair) return pair;
  function "=" (l, r : pair) return boolean;
  function "??" (x : level) return boolean;
  alias sum is "+" [pair, pair return pair];
  alias crimson is red [return colour];
end;

package body shapes is
  constant deferred : bit_vector := x"A5";
  procedure show (text : string) is begin assert false report text severity note; end;
  function kind (x : colour) return string is begin return "colour"; end;
  function kind (x : light) return string is begin return "light"; end;
  function kind (x : integer) return string is begin return "integer"; end;
  function kind (x : real) return string is begin return "real"; end;
  function pick return colour is begin return blue; end;
  function pick return integer is begin return 42; end;
  function digits (count : natural := 4) return string is
    constant all_digits : string := "0123456789";
  begin
    return all_digits(1 to count);
  end;
  function "+" (l, r : pair) return pair is
  begin
    return (l.first + r.first, second => l.second + r.second);
  end;
  function "=" (l, r : pair) return boolean is begin return l.first = r.first; end;
  function "??" (x : level) return boolean is begin return x < 0; end;
end;

package scaling is
  generic (factor : integer; offset : integer := factor + 1);
  function apply (x : integer) return integer;
end;

package body scaling is
  function apply (x : integer) return integer is begin return factor * x + offset; end;
end;

package choosing is
  generic (type item; function better (l, r : item) return boolean);
  function best (l, r : item) return item;
end;

package body choosing is
  function best (l, r : item) return item is
  begin
    if better(l, r) then return l; end if;
    return r;
  end;
end;

package twice is new work.scaling generic map (2);
package thrice is new work.scaling generic map (factor => 3, offset => 0);
package smaller is new work.choosing generic map (integer, "<");
package larger is new work.choosing generic map (item => character, better => ">");

context usual is
  library ieee;
  use ieee.std_logic_1164.all, ieee.numeric_std.all;
end context;

context work.usual;
use work.shapes.all;

entity overloads is
end;

architecture reports of overloads is
  constant origin : pair := (others => 0);
  constant u : unsigned(3 downto 0) := "1010";
  function kind (x : integer) return string is begin return "local integer"; end;
  function "and" (l : integer; r : boolean) return integer is begin return l + boolean'pos(r); end;
begin
  process
    constant both : pairs := pair'(1, 2) & origin;
  begin
    show("literal of one type " & kind(blue) & kind(amber));
    show("qualified literal " & kind(light'(red)) & kind(crimson));
    show("inner hides outer " & kind(1) & work.shapes.kind(1) & kind(1.0));
    show("result type " & colour'image(pick) & integer'image(pick));
    show("defaults " & digits & string'(digits(2)) & string'(digits(count => 3)));
    show("slice of a call " & digits(2 to 3) & digits(6)(5) & character'(digits(2)));
    show("operator by name " & integer'image("+"(r => (1, 2), l => (3, 4)).second));
    show("alias of an operator " & integer'image(sum((1, 2), (3, 4)).first));
    show("explicit equality " & boolean'image(pair'(1, 2) = pair'(1, 3)));
    show("implicit inequality " & boolean'image(pair'(1, 2) /= pair'(1, 3)));
    show("numeric order " & boolean'image(u < "00011") & boolean'image(std_logic_vector(u) > "01111"));
    show("own operator " & integer'image(4 and true));
    show("elements joined " & integer'image(both'length) & to_string(unsigned'(u(0) & u(1) & "11")));
    show("reduction " & to_string(xor u) & to_string(or bit_vector'("000")));
    show("matching " & to_string(u ?= "1-1-") & to_string(u ?< 3));
    show("extremes " & to_string(maximum(both(0).first, 7)) & light'image(minimum(amber, red)));
    if level'(-3) then show("own condition"); end if;
    if u(1) and not u(0) then show("logic condition"); end if;
    wait;
  end process;
end;

use work.shapes.all;

entity literals is
end;

architecture reports of literals is
  type grid is array (1 to 2, colour range green to blue) of character;
  subtype word is bit_vector(11 downto 4);
  subtype short_packet is packet(payload(2 downto 0));
  constant p : short_packet := ("101", '1');
begin
  process
    variable table : grid := ("ab", "cd");
    variable \odd name\ : word := (11 downto 10 => "10", 4 => '1', others => '0');
    alias turned : bit_vector(1 to 8) is \odd name\;
  begin
    show("based " & integer'image(16#fF# + 2#1_0#e3 + 1E2) & integer'image(integer(16#1.8#e1)));
    show("bit strings " & to_string(bit_vector'(6sx"A" & 5d"9" & 3ub"0001" & o"7")));
    show("quotes " & """" & ''' & character'('('));
    show("precedence " & integer'image(-2 ** 2 - 7 mod 4 * 2) & integer'image(abs (-3) + 1));
    show("universal " & integer'image(word'length / 3 * 2) & boolean'image(1.5 * 2 = 3.0));
    show("physical " & integer'image(1.5 m / 3 mm) & distance'image(2 * 4 mm + um));
    show("time " & integer'image(1 us / 40 ns));
    show("dimensions " & table(2, green) & colour'image(table'left(2)) & integer'image(table'length(1)));
    show("scalars " & light'image(light'succ(red)) & to_string(level'low) & to_string(light'pos(green)));
    show("slices in aggregates " & to_string(\odd name\) & bit'image(turned(2)));
    show("constrained field " & to_string(p.payload'left) & to_string(p.payload'subtype'length));
    show("deferred " & to_hstring(deferred) & to_string(deferred'ascending));
    show("own attribute " & to_string(pair'weight) & table'simple_name);
    wait;
  end process;
end;

use work.shapes.show;

entity regions is
  generic (depth : natural := 1);
end;

architecture reports of regions is
  package local is
    constant base : natural := 10 * depth;
    function plus (x : natural) return natural;
  end;
  package body local is
    function plus (x : natural) return natural is begin return base + x; end;
  end;
  use local.all;
begin
  outer : process
    constant depth : natural := 2;
    variable total : natural;
    procedure add (amount : natural := 100; into : inout natural) is
      constant depth : natural := 3;
    begin
      into := into + amount + add.depth + outer.depth + regions.depth;
    end;
  begin
    total := 0;
    add(into => total);
    show("expanded names " & to_string(total));
    rows : for i in 1 to 3 loop
      for i in 5 downto 4 loop
        next rows when rows.i = 2;
        total := total + rows.i * i;
      end loop;
    end loop;
    show("loop parameters " & to_string(total));
    show("instances " & to_string(work.twice.apply(5)) & to_string(work.thrice.apply(5)));
    show("generic types " & to_string(work.smaller.best(4, 9)) & work.larger.best('a', 'z'));
    show("nested package " & to_string(plus(3)));
    wait;
  end process;
end;

entity leaf is
  generic (n : natural := 0; tag : string := "plain");
end;

architecture first of leaf is
begin
  assert false report "first " & tag & to_string(n) severity note;
end;

architecture second of leaf is
begin
  assert false report "second " & tag & to_string(n) severity note;
end;

entity bindings is
end;

architecture reports of bindings is
  component leaf is
    generic (n : natural := 7);
  end component;
  for specified : leaf use entity work.leaf(first) generic map (n => n + 1, tag => "specified");
  for added : leaf use entity work.leaf(first) generic map (n => n);
  for others : leaf use entity work.leaf(second);
begin
  specified : leaf generic map (1);
  added : leaf generic map (3);
  left_alone : leaf;
  copies : for i in 10 to 12 generate
    copy : leaf generic map (i);
  end generate;
end;

configuration configured of bindings is
  for reports
    for added : leaf
      generic map (tag => "added");
    end for;
    for copies(12)
      for copy : leaf use entity work.leaf(second); end for;
    end for;
    for copies(10 to 11)
      for all : leaf use entity work.leaf(first); end for;
    end for;
  end for;
end;

entity meanings is
end;

architecture all_reports of meanings is
begin
  a : entity work.overloads;
  b : entity work.literals;
  c : entity work.regions;
  d : configuration work.configured;
end;
