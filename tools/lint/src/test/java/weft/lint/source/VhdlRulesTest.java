package weft.lint.source;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules under generics, generate statements, packages and records. */
final class VhdlRulesTest {
  @TempDir Path folder;

  @Test
  void takesWidthsFromGenericsPackagesAndRecords() {
    Marked.check(
        folder,
        "a.vhd",
        """
        library ieee;
        use ieee.std_logic_1164.all;
        use ieee.numeric_std.all;
        package p is
          constant W : natural := 4;
          type word_t is record
            count : unsigned(W - 1 downto 0);
            tag : std_logic_vector(1 downto 0);
          end record;
        end;
        library ieee;
        use ieee.std_logic_1164.all;
        use ieee.numeric_std.all;
        use work.p.all;
        entity a is
          generic (LIMIT : natural := 20);
          port (w : in word_t; n : in natural range 0 to 7; f : out boolean_vector(0 to 4);
                q : out unsigned(3 downto 0));
        end;
        architecture rtl of a is
        begin
          f(0) <= w.count = LIMIT; -- <- const-compare
          f(1) <= w.tag = "101"; -- <- const-compare
          f(2) <= n < 0; -- <- const-compare
          f(3) <= w.tag(2) = '1'; -- <- index-range
          f(4) <= n mod 3 = 0 and n / 2 = 1; -- <- divider
          q <= w.count and 4x"1F"; -- <- literal-overflow
        end;
        """);
  }

  @Test
  void leavesCommonIdiomsAlone() {
    Marked.check(
        folder,
        "a.vhd",
        """
        library ieee;
        use ieee.std_logic_1164.all;
        use ieee.numeric_std.all;
        entity a is
          generic (N : positive := 4; SLOW : boolean := false);
          port (clk, enable : in std_logic; d : in std_logic_vector(N - 1 downto 0);
                level : in unsigned(1 downto 0); q, mask : out std_logic_vector(N - 1 downto 0);
                first : out natural range 0 to N);
        end;
        architecture rtl of a is
          type state_t is record
            data : std_logic_vector(d'range);
          end record;
          signal state, next_state : state_t;
          signal probe : std_logic;
          attribute syn_keep : boolean;
          attribute syn_keep of probe : signal is true;
          alias low : std_logic is d(0);
          function ticks(signal c : std_logic) return boolean is
          begin
            return c'event and c = '1';
          end;
        begin
          probe <= low;
          assert enable /= 'X';
          process (state, d)
            variable v : state_t;
          begin
            v := state;
            v.data := v.data xor d;
            next_state <= v;
          end process;
          process (clk)
          begin
            if ticks(clk) and enable = '1' then
              state <= next_state;
            end if;
          end process;
          process (d, level)
            variable i : natural;
          begin
            for k in mask'range loop
              mask(k) <= '1' when level >= k else '0';
            end loop;
            first <= N;
            for k in 0 to N - 1 loop
              if d(k) = low then
                first <= k;
                exit;
              end if;
            end loop;
            i := 0;
            while i < N and d(i mod N) = '0' loop
              i := i + 1;
            end loop;
          end process;
          delayed : if SLOW generate
            q <= d(N downto 1);
          else generate
            q <= state.data;
          end generate;
        end;
        """);
  }

  @Test
  void followsFieldsAliasesAndSubprogramsIntoSensitivityLists() {
    Marked.check(
        folder,
        "a.vhd",
        """
        entity a is
          port (d : in bit_vector(1 downto 0); e : in bit; q : out bit_vector(2 downto 0));
        end;
        architecture rtl of a is
          type pair_t is record
            x, y : bit;
          end record;
          signal pair : pair_t;
          signal count : integer range 0 to 3; -- <- undriven
          alias flag : bit is e;
          impure function gated(b : bit) return bit is
          begin
            return b and e;
          end;
        begin
          pair <= (x => d(0), y => d(1));
          process (pair.x) begin
            q(0) <= pair.x and PAIR.y; -- <- sens-missing
          end process;
          process (flag, d) begin
            q(1) <= gated(d(0));
          end process;
          process (count, e, count) begin -- <- sens-extra sens-extra
            q(2) <= '1' when count = 2 else '0';
          end process;
        end;
        """);
  }
}
