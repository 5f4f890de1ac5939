-- Drives the typed top from a clocked process, and prints its outputs.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.fixed_pkg.all;
use std.textio.all;
use work.types.all;

entity bench is
end;

architecture printing of bench is
  signal clk : std_logic := '0';
  signal step : integer range -8 to 7 := 0;
  signal incoming, outgoing : message(payload(3 downto 0)) := (false, red, "0000");
  signal pairs : words(1 to 2)(2 downto 0) := ("000", "000");
  signal now, later : phase;
  signal total : integer;
  signal sums : levels;
  signal cells : grid;
  signal half : sfixed(2 downto -1);
  signal letter : character;
begin
  inner : entity work.typed
    generic map (width => 4, period => 10 ns)
    port map (
      clk => clk, step => step, incoming => incoming, pairs => pairs, now => now, total => total,
      outgoing => outgoing, sums => sums, cells => cells, later => later, half => half,
      \odd name\ => letter);

  process
    variable l : line;
  begin
    for i in 1 to 40 loop
      clk <= '1' after 5 ns, '0' after 10 ns;
      wait until rising_edge(clk);
      step <= i * 5 mod 16 - 8;
      incoming <= (i mod 2 = 0, colour'val(i mod 3), std_logic_vector(to_unsigned(i * 7 mod 16, 4)));
      pairs <= (to_unsigned(i mod 8, 3), to_unsigned(i * 3 mod 8, 3));
      now <= phase'val(i / 2 mod 3);
      wait until falling_edge(clk);
      write(l, to_string(total) & " " & to_string(outgoing.valid) & " " & to_string(outgoing.shade)
        & " " & to_string(outgoing.payload) & " " & to_string(sums(green)) & " "
        & to_string(sums(blue)) & " " & to_string(cells(0, 1)) & to_string(cells(1, 2)) & " "
        & to_string(later) & " " & to_string(half) & " " & letter);
      writeline(output, l);
    end loop;
    wait;
  end process;
end;
