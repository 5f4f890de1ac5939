package weft.optimize.mux;

import static org.assertj.core.api.Assertions.assertThat;
import static weft.optimize.PassFixtures.cells;
import static weft.optimize.PassFixtures.checked;
import static weft.optimize.PassFixtures.context;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weft.logic.Goal;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;

class ExtractControlsTest {
  private static final String INPUTS = "input %clk:1\ninput %c:3\ninput %a:4\ninput %b:4\n";

  private static Netlist extracted(String family, String body) {
    var flipFlops = context(family, Goal.BALANCED).target().flipFlops();
    return checked(INPUTS + body, netlist -> ExtractControls.run(netlist, flipFlops));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ice40", "lut4"})
  void holdAndResetLeaveNoMultiplexer(String family) {
    Netlist result =
        extracted(
            family,
            """
            output y = %q
            %held:4 = mux %c[1], %a, %q
            %d:4 = mux %c[0], 0110, %held
            %q:4 = register posedge %clk, %d
            """);
    Register register = cells(result, Register.class).getFirst();
    assertThat(register.width()).isEqualTo(4);
    assertThat(register.reset().value().toBits()).hasToString("0110");
    assertThat(register.enable()).isNotEqualTo(Net.ONE);
    assertThat(cells(result, Cell.Mux.class)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ice40", "lut4"})
  void findsControlsDeepInACaseStatement(String family) {
    Netlist result =
        extracted(
            family,
            """
            output y = %q
            %inner:4 = mux %c[2], %b, %q
            %d:4 = select %c[1:0], %inner, 0000, %a
            %q:4 = register posedge %clk, %d
            """);
    Register register = cells(result, Register.class).getFirst();
    assertThat(register.reset().exists()).isTrue();
    assertThat(register.enable()).isNotEqualTo(Net.ONE);
  }

  @Test
  void aNextValueThatOthersReadKeepsItsHoldPath() {
    Netlist result =
        extracted(
            "ice40",
            """
            output y = %d
            %d:4 = mux %c[0], %a, %q
            %q:4 = register posedge %clk, %d
            """);
    assertThat(cells(result, Register.class).getFirst().enable()).isEqualTo(Net.ONE);
  }

  @Test
  void aPrivateEnableStaysInLogic() {
    Netlist result =
        extracted(
            "ice40",
            """
            output y = %q
            %d:1 = mux %c[0], %a[0], %q
            %q:1 = register posedge %clk, %d
            """);
    assertThat(cells(result, Register.class).getFirst().enable()).isEqualTo(Net.ONE);
  }
}
