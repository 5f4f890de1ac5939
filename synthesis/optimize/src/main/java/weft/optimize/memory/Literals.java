package weft.optimize.memory;

import java.util.Arrays;
import weft.logic.Aig;
import weft.netlist.Signal;
import weft.optimize.Conditions;

/** Word-level questions as literals of a netlist's {@link Conditions}. */
record Literals(Conditions conditions) {
  int[] of(Signal nets) {
    return Arrays.stream(nets.toArray()).map(conditions::literal).toArray();
  }

  int any(Signal nets) {
    return Arrays.stream(of(nets)).distinct().reduce(Aig.FALSE, conditions.aig()::or);
  }

  int equal(Signal a, Signal b) {
    return equal(of(a), of(b));
  }

  /** Whether two unsigned numbers of any widths are equal. */
  int equal(int[] a, int[] b) {
    Aig aig = conditions.aig();
    int equal = Aig.TRUE;
    for (int bit = 0; bit < Math.max(a.length, b.length); bit++) {
      int differs =
          aig.xor(bit < a.length ? a[bit] : Aig.FALSE, bit < b.length ? b[bit] : Aig.FALSE);
      equal = aig.and(equal, Aig.not(differs));
    }
    return equal;
  }
}
