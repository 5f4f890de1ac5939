package weft.optimize.mux;

import static org.assertj.core.api.Assertions.assertThat;
import static weft.optimize.PassFixtures.cells;
import static weft.optimize.PassFixtures.checked;

import org.junit.jupiter.api.Test;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;

class SimplifyCasesTest {
  private static final String FULL_CASE =
      """
      input %s:2
      input %d:5
      output y = %y
      %is0:1 = equal %s, 00
      %is1:1 = equal %s, 01
      %is2:1 = equal %s, 10
      %is3:1 = equal %s, 11
      %y:1 = select {%is3 %is2 %is1 %is0}, %d[0], %d[1], %d[2], %d[3], %d[4]
      """;

  @Test
  void distinctConstantsNeedNoPriorityOrFallback() {
    Cell.Select select =
        cells(checked(FULL_CASE, SimplifyCases::dropPriority), Cell.Select.class).getFirst();
    assertThat(select.exclusive()).isTrue();
    assertThat(select.fallback().only()).isEqualTo(Net.X);
  }

  @Test
  void overlappingConditionsKeepTheirPriority() {
    String overlapping = FULL_CASE.replace("equal %s, 11", "equal %s[1], 1");
    Netlist result = checked(overlapping, SimplifyCases::dropPriority);
    assertThat(cells(result, Cell.Select.class).getFirst().exclusive()).isFalse();
  }

  @Test
  void aDenseCaseLosesItsDecoder() {
    Netlist result = checked(FULL_CASE, SimplifyCases::makeTables);
    assertThat(cells(result, Cell.Index.class)).hasSize(1);
    assertThat(cells(result, Cell.Equal.class)).isEmpty();
  }
}
