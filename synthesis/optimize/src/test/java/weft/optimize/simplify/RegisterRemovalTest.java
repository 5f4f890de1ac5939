package weft.optimize.simplify;

import static org.assertj.core.api.Assertions.assertThat;
import static weft.optimize.PassFixtures.cells;
import static weft.optimize.PassFixtures.checked;
import static weft.optimize.PassFixtures.parse;
import static weft.optimize.PassFixtures.registerBits;

import org.junit.jupiter.api.Test;
import weft.netlist.Cell;
import weft.netlist.Netlist;
import weft.optimize.Findings;

class RegisterRemovalTest {
  private static final String TWIN_COUNTERS =
      """
      input %clk:1
      input %step:1
      output y = {%p %q}
      %p1:3 = add %p, 000, %step
      %q1:3 = add %q, 000, %step
      %p:3 = register posedge %clk, %p1, init 000
      %q:3 = register posedge %clk, %q1, init 000
      """;

  private static Netlist structurally(Netlist netlist) {
    return SimplifyRegisters.run(netlist, new Findings()).orElse(netlist);
  }

  private static Netlist byInduction(Netlist netlist) {
    return RegisterInduction.run(netlist, new Findings()).orElse(netlist);
  }

  @Test
  void aRegisterIsConstantOnlyIfItsStartValueAgrees() {
    String body = "input %clk:1\noutput y = %q\n%q:3 = register posedge %clk, 111, init 01x\n";
    assertThat(registerBits(checked(body, RegisterRemovalTest::structurally))).isEqualTo(1);
  }

  @Test
  void aDuplicatePipelineGoesInOneRun() {
    Netlist result =
        checked(
            """
            input %clk:1
            input %a:2
            output y = {%p2 %q2}
            %q2:2 = register posedge %clk, %q1
            %p2:2 = register posedge %clk, %p1
            %p1:2 = register posedge %clk, %a
            %q1:2 = register posedge %clk, %a
            """,
            RegisterRemovalTest::structurally);
    assertThat(registerBits(result)).isEqualTo(4);
  }

  @Test
  void inductionMergesCountersThatRunInStep() {
    assertThat(registerBits(checked(TWIN_COUNTERS, RegisterRemovalTest::byInduction))).isEqualTo(3);
  }

  @Test
  void preservedRegistersAndOtherClockEdgesStay() {
    String preserved = TWIN_COUNTERS.replace("%q1, init 000", "%q1, init 000 @ (syn_preserve = 1)");
    String falling = TWIN_COUNTERS.replace("posedge %clk, %q1", "negedge %clk, %q1");
    assertThat(registerBits(checked(preserved, RegisterRemovalTest::byInduction))).isEqualTo(6);
    assertThat(registerBits(checked(falling, RegisterRemovalTest::byInduction))).isEqualTo(6);
  }

  @Test
  void aPowerOnCounterWithNoStartValueIsNotTakenToBeFinished() {
    Netlist counter =
        parse(
            """
            input %clk:1
            output done = %done
            %done:1 = equal %q, 1111
            %running:1 = not %done
            %next:4 = add %q, 0000, %running
            %q:4 = register posedge %clk, %next
            """);
    assertThat(registerBits(byInduction(structurally(counter)))).isEqualTo(4);
  }

  @Test
  void unreadBitsGoThroughFeedbackAndAreLogged() {
    Findings findings = new Findings();
    Netlist result =
        checked(
            """
            input %clk:1
            input %a:8
            output y = %q[2:0]
            %next:8 = add %q, %a
            %q:8 = register posedge %clk, %next, init 8'0
            """,
            netlist -> TrimUnreadBits.run(netlist, findings));
    assertThat(registerBits(result)).isEqualTo(3);
    assertThat(cells(result, Cell.Add.class).getFirst().width()).isEqualTo(3);
    assertThat(findings.lines()).singleElement().asString().contains("q[7]", "nothing reads it");
  }
}
