package weft.optimize.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static weft.optimize.PassFixtures.cells;
import static weft.optimize.PassFixtures.checked;
import static weft.optimize.PassFixtures.context;

import java.util.List;
import org.junit.jupiter.api.Test;
import weft.netlist.Cell;
import weft.netlist.Netlist;
import weft.timing.Constraints;

class SharingTest {
  private static final String INPUTS =
      "input %s:1\ninput %a:16\ninput %b:16\ninput %c:16\ninput %d:16\noutput y = %y\n";

  private static final String COMPARED =
      "input %a:5\ninput %b:5\noutput below = %below\n%below:1 = less %a, %b\n";

  private static Netlist shared(String first, String second, String more) {
    String body =
        INPUTS + "%p:16 = " + first + "\n%q:16 = " + second + "\n%y:16 = mux %s, %p, %q\n" + more;
    return checked(body, netlist -> ShareOperators.run(netlist, Constraints.none(), context()));
  }

  @Test
  void addersWithACommonOperandBecomeOne() {
    assertThat(cells(shared("add %a, %b", "add %c, %a, 1", ""), Cell.Add.class)).hasSize(1);
  }

  @Test
  void addersStayApartWhenSharingCostsMoreOrOneIsReadElsewhere() {
    assertThat(cells(shared("add %a, %b", "add %c, %d", ""), Cell.Add.class)).hasSize(2);
    assertThat(cells(shared("add %a, %b", "add %a, %c", "output z = %p[3]\n"), Cell.Add.class))
        .hasSize(2);
  }

  @Test
  void multipliersAndOppositeShiftersAreShared() {
    assertThat(cells(shared("multiply %a, %b", "multiply %c, %d", ""), Cell.Multiply.class))
        .hasSize(1);
    Netlist shifts = shared("shift left %a, %b[3:0], 0", "shift right %a, %b[3:0], %a[15]", "");
    assertThat(cells(shifts, Cell.Shift.class)).hasSize(1);
  }

  @Test
  void aShorterOrLongerDifferenceSharesTheChainOfAComparison() {
    for (String difference :
        List.of("%y:4 = add %a[3:0], %inverted[3:0], 1", "%y:6 = add {0 %a}, {1 %inverted}, 1")) {
      String body = COMPARED + "%inverted:5 = not %b\n" + difference + "\noutput y = %y\n";
      Netlist result = checked(body, ShareComparisons::run);
      assertThat(cells(result, Cell.Add.class)).hasSize(1);
      assertThat(cells(result, Cell.Less.class)).isEmpty();
    }
  }

  @Test
  void aComparisonThatReadsTheDifferenceKeepsItsOwnChain() {
    String body =
        """
        input %a:4
        input %b:5
        output below = %below
        %inverted:4 = not %b[3:0]
        %difference:4 = add %a, %inverted, 1
        %below:1 = less {%difference[3] %a}, %b
        """;
    assertThat(cells(checked(body, ShareComparisons::run), Cell.Less.class)).hasSize(1);
  }

  @Test
  void equalityGivesTheOppositeOrder() {
    String body =
        COMPARED + "%same:1 = equal %a, %b\n%above:1 = less %b, %a\noutput y = {%same %above}\n";
    assertThat(cells(checked(body, ShareComparisons::run), Cell.Less.class)).hasSize(1);
  }

  @Test
  void oneSubtractorGivesBothComparisons() {
    Netlist result =
        checked(
            """
            input %a:5
            input %b:5
            output y = {%difference %below %less}
            %inverted:5 = not %b
            %difference:5 = add %a, %inverted, 1
            %below:1 = less %a, %b
            %less:1 = less signed %a, %b
            """,
            ShareComparisons::run);
    assertThat(cells(result, Cell.Add.class)).hasSize(1);
    assertThat(cells(result, Cell.Less.class)).isEmpty();
  }
}
