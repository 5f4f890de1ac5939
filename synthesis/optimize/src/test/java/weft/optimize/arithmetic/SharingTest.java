package weft.optimize.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static weft.optimize.PassFixtures.cells;
import static weft.optimize.PassFixtures.checked;
import static weft.optimize.PassFixtures.context;

import org.junit.jupiter.api.Test;
import weft.netlist.Cell;
import weft.netlist.Netlist;
import weft.timing.Constraints;

class SharingTest {
  private static final String INPUTS =
      "input %s:1\ninput %a:16\ninput %b:16\ninput %c:16\ninput %d:16\noutput y = %y\n";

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
