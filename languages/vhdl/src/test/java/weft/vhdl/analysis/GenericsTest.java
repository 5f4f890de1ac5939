package weft.vhdl.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.vhdl.Sources;

/** Generic types, subprograms and packages, and the size of expressions. */
class GenericsTest {
  private static final String RESULT = "port (y : out natural range 0 to 255);";

  private static final String UNITS =
      """
      package folding is
        function fold
          generic (type item; unit : item; function "+" (l, r : item) return item is <>)
          parameter (x : item; times : natural) return item;
      end;
      package body folding is
        function fold
          generic (type item; unit : item; function "+" (l, r : item) return item is <>)
          parameter (x : item; times : natural) return item is
        begin
          if times = 0 then return unit; end if;
          return x + fold(x, times - 1);
        end;
      end;
      package sized is
        generic (width : natural);
        subtype word is bit_vector(width - 1 downto 0);
      end;
      entity measure is
        generic (package p is new work.sized generic map (<>); type item;
                 function size (x : item) return natural; extra : natural := 0);
        port (x : in item; y : out natural range 0 to 255);
      end;
      architecture rtl of measure is
      begin
        y <= p.word'length + size(x) + extra;
      end;
      """;

  @TempDir Path folder;

  private long result(String architecture) {
    Sources sources = new Sources(folder).vhdl(UNITS).top(RESULT, architecture);
    return Sources.number(sources.with(options -> options.top("top")).simulator().settle(), "y");
  }

  @Test
  void aGenericSubprogramTakesItsActualsAndDefaultsAndCallsItself() {
    String architecture =
        """
        function multiple is new work.folding.fold generic map (natural, 0);
        function power is new work.folding.fold generic map (item => natural, unit => 1, "+" => "*");
        begin y <= multiple(5, 3) + power(2, 6);
        """;

    assertThat(result(architecture)).isEqualTo(79);
  }

  @Test
  void anEntityIsSpecialisedForEachInstanceAlsoThroughAComponent() {
    String architecture =
        """
        package narrow is new work.sized generic map (3);
        package wide is new work.sized generic map (width => 100);
        function count (x : boolean) return natural is begin return 10 * boolean'pos(x); end;
        function count (x : unsigned) return natural is begin return to_integer(x); end;
        component measure is
          generic (package p is new work.sized generic map (<>); type item;
                   function size (x : item) return natural);
          port (x : in item; y : out natural range 0 to 255);
        end component;
        signal first, second : natural range 0 to 255;
        begin
        a : entity work.measure generic map (narrow, boolean, count, 20) port map (true, first);
        b : measure
          generic map (p => wide, item => unsigned(2 downto 0), size => count)
          port map ("110", second);
        y <= first + second;
        """;

    assertThat(result(architecture)).isEqualTo(139);
  }

  @Test
  void anEntityWithAGenericTypeCannotBeTheTop() {
    Sources sources = new Sources(folder).vhdl(UNITS).with(options -> options.top("measure"));

    assertThat(sources.errors()).containsExactly("HA126:19");
  }

  /** Trying each overload of each call afresh would take 3^400 steps. */
  @Test
  void deeplyNestedOverloadsResolve() {
    String architecture =
        """
        function f (x : natural) return natural is begin return (x + 1) mod 256; end;
        function f (x : natural) return boolean is begin return true; end;
        function f (x : boolean) return real is begin return 0.0; end;
        begin y <= %s0%s%s;
        """
            .formatted("f(".repeat(400), ")".repeat(400), " + 1 - 1".repeat(2000));

    assertThat(result(architecture)).isEqualTo(400 % 256);
  }
}
