package weft.optimize.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import weft.logic.Goal;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.sim.Refinement;
import weft.optimize.PassContext;
import weft.optimize.PassFixtures;
import weft.timing.Constraints;

class SquaresTest {
  @Test
  void squaresKeepTheirValueAtEveryWidth() {
    for (String family : new String[] {"ice40", "ecp5", "lut4"}) {
      PassContext context = PassFixtures.context(family, Goal.BALANCED);
      for (int bits = 2; bits <= 7; bits++) {
        for (int width = bits; width <= 2 * bits + 1; width++) {
          check(square(bits, width, true), context);
          check(square(bits, width, false), context);
        }
      }
    }
  }

  private static void check(Netlist square, PassContext context) {
    Netlist lowered = LowerProducts.run(square, Constraints.none(), context);
    assertThat(Refinement.check(square, lowered, 1)).isPositive();
  }

  private static Netlist square(int bits, int width, boolean signed) {
    Builder builder = new Builder(named("square"));
    Signal x = builder.inputPort(named("x"), Range.ofWidth(bits)).resized(width, signed);
    builder.outputPort(named("y"), Range.ofWidth(width), builder.product(x, x));
    return builder.build();
  }

  private static Origin named(String name) {
    return Origin.named(null, name, Attributes.NONE);
  }
}
