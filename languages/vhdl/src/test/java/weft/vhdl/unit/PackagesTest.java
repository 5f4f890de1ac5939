package weft.vhdl.unit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.netlist.Cell;
import weft.netlist.Liveness;
import weft.netlist.Netlist;
import weft.netlist.sim.Simulator;
import weft.vhdl.Sources;

/** What the built-in packages refuse and warn of. The module tests compares their values. */
class PackagesTest {
  private static final String PORTS = "port (a, b : in unsigned(3 downto 0); y : out boolean);";

  @TempDir Path folder;

  @Test
  void anAdditionIsOneCell() {
    Netlist netlist =
        new Sources(folder)
            .top(
                "port (a, b : in signed(7 downto 0); y : out signed(7 downto 0));",
                "begin y <= a + b;")
            .design()
            .top();
    assertThat(Sources.cells(netlist, Cell.Add.class)).hasSize(1);
    assertThat(Liveness.sweep(netlist).cellCount()).as("two inputs and the sum").isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(a and b(2 downto 0)) = 0 | HB101",
        "ieee.math_real.sqrt(-1.0) > 0.0 | HB105",
        "ieee.math_real.log2(0.0) > 0.0 | HB105",
        "ieee.fixed_pkg.is_x(ieee.fixed_pkg.to_ufixed(std_logic_vector(a), 3, -3)) | HR105",
        "ieee.fixed_pkg.to_real(ieee.fixed_pkg.to_ufixed(a)) > 1.0 | HR101"
      })
  void badArgumentsAreErrorsAtTheCall(String expression, String id) {
    assertThat(new Sources(folder).top(PORTS, "begin y <= " + expression + ";").errors())
        .containsExactly(id + ":2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "std_match(a, b(2 downto 0)) | HB102",
        "a = \"1-01\" | HB103",
        "ieee.std_logic_unsigned.\"<\"(std_logic_vector(a), 16) | HB104"
      })
  void testsThatCannotHoldWarn(String expression, String id) {
    Sources sources = new Sources(folder).top(PORTS, "begin y <= " + expression + ";");
    assertThat(Sources.number(sources.simulator(), "y")).isZero();
    assertThat(sources.warnings()).containsExactly(id + ":2");
  }

  private Sources reading(String contents, String type) {
    return new Sources(folder)
        .unlisted("image.txt", contents)
        .vhdl(
            """
            @ieee use std.textio.all; entity top is port (y : out %1$s); end;
            architecture rtl of top is
              subtype word is %1$s;
              impure function load return word is
                file image : text open read_mode is "image.txt";
                variable l : line;
                variable value : word;
              begin
                readline(image, l);
                read(l, value);
                return value;
              end;
              constant loaded : word := load;
            begin y <= loaded; end;
            """
                .formatted(type));
  }

  @Test
  void aFileThatEndsEarlyOrHoldsOtherTextIsReported() {
    assertThat(reading("", "integer").errors()).containsExactly("HB106:9");
    assertThat(reading("99999999999\n", "integer").errors()).containsExactly("HB108:10");

    Sources logic = reading("10\n", "unsigned(3 downto 0)");
    assertThat(logic.simulator().get("y").isKnown()).isFalse();
    assertThat(logic.warnings()).contains("HB109:10");
  }

  @Test
  void theProposedPackagesShareTheStandardModes() {
    Simulator simulator =
        new Sources(folder)
            .vhdl(
                """
                library ieee, ieee_proposed;
                context ieee.ieee_bit_context;
                use ieee_proposed.fixed_float_types.all;
                use ieee_proposed.fixed_pkg.all;
                use ieee_proposed.float_pkg.all;
                entity top is port (y : out ufixed(2 downto -1)); end;
                architecture rtl of top is begin
                  y <= to_ufixed(to_float(2.75) * 2 + 0.25, 2, -1, fixed_wrap, fixed_truncate);
                end;
                """)
            .simulator();
    assertThat(Sources.number(simulator, "y")).isEqualTo(0b1011);
  }
}
