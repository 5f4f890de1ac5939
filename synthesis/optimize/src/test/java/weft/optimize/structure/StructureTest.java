package weft.optimize.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static weft.optimize.PassFixtures.cells;
import static weft.optimize.PassFixtures.checked;
import static weft.optimize.PassFixtures.context;
import static weft.optimize.PassFixtures.parse;

import java.util.List;
import org.junit.jupiter.api.Test;
import weft.base.Diagnostic;
import weft.base.Stop;
import weft.netlist.Cell;
import weft.netlist.Netlist;
import weft.optimize.PassContext;

class StructureTest {
  private final PassContext context = context();

  private Netlist lowered(Netlist netlist) {
    return BreakLoops.run(LowerTristates.run(netlist, context), context.diagnostics());
  }

  private List<String> messageIds() {
    return context.diagnostics().all().stream().map(Diagnostic::id).toList();
  }

  @Test
  void aTristateBusBecomesLogicWithOneBufferAtThePort() {
    Netlist result =
        checked(
            """
            input %on:2
            input %a:1
            input %b:1
            output y = %bus
            %first:1 = mux %on[0], %a, z
            %second:1 = mux %on[1], %b, z
            %bus:1 = resolve tristate %first, %second
            """,
            this::lowered);
    assertThat(cells(result, Cell.Resolve.class)).isEmpty();
    assertThat(cells(result, Cell.Mux.class).stream().filter(LowerTristates::isBuffer)).hasSize(1);
    assertThat(messageIds()).isEmpty();
  }

  @Test
  void twoDriversThatAreAlwaysOnAreAnError() {
    Netlist conflict =
        parse("input %a:2\noutput y = %w\n%w:1 = resolve tristate %a[0], %a[1] @ \"w\"\n");
    assertThatThrownBy(() -> lowered(conflict)).isInstanceOf(Stop.class);
    assertThat(messageIds()).containsExactly("SY102");
  }

  @Test
  void ramContentsThatThePlacerWouldIgnoreAreAnError() {
    String ram =
        """
        output y = %r
        %r:16 = instance primitive SB_RAM40_4K #(INIT_FILE = "a.hex") (output RDATA:16)
        """;
    CheckPrimitives.run(parse(ram.replace("a.hex", "")), context);
    assertThat(messageIds()).isEmpty();
    CheckPrimitives.run(parse(ram), context);
    assertThat(messageIds()).containsExactly("SY110");
  }

  @Test
  void aCycleBetweenWordsOnlyIsNoLoop() {
    Netlist result =
        checked(
            """
            input %g:4
            input %p:4
            output y = %carry
            %passed:4 = and %p, {%carry[2:0] 1}
            %carry:4 = or %g, %passed
            """,
            this::lowered);
    assertThat(cells(result, Cell.Keep.class)).isEmpty();
    assertThat(messageIds()).isEmpty();
  }

  @Test
  void aMultiplexerThatFeedsItselfIsQuietlyALatch() {
    Netlist result =
        lowered(parse("input %e:1\ninput %d:2\noutput y = %q\n%q:2 = mux %e, %d, %q\n"));
    assertThat(cells(result, Cell.Latch.class)).hasSize(2);
    assertThat(messageIds()).isEmpty();
  }

  @Test
  void aRealLoopIsReportedOnceAndCut() {
    Netlist result =
        lowered(parse("input %a:2\noutput y = %q\n%p:1 = or %a[0], %q\n%q:1 = and %a[1], %p\n"));
    assertThat(cells(result, Cell.Keep.class)).hasSize(1);
    assertThat(messageIds()).containsExactly("SY105");
  }
}
