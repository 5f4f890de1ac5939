package weft.optimize.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import weft.logic.Goal;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.sim.Refinement;
import weft.optimize.PassFixtures;

class BalanceSumsTest {
  private final Builder builder = new Builder(named("sum"));

  private static Origin named(String name) {
    return Origin.named(null, name, Attributes.NONE);
  }

  @Test
  void eightTermsAreThreeAddersDeep() {
    Signal sum = Signal.constant(16, 0);
    for (int i = 0; i < 8; i++) {
      sum =
          builder.sum(sum, builder.inputPort(named("in" + i), Range.ofWidth(8)).resized(16, true));
    }
    builder.outputPort(named("y"), Range.ofWidth(16), sum);
    Netlist chain = builder.build();
    Netlist tree = BalanceSums.run(chain, PassFixtures.context());
    Refinement.check(chain, tree, 1);
    assertThat(PassFixtures.cells(tree, Cell.Add.class).stream().map(Cell::width))
        .containsExactlyInAnyOrder(9, 9, 9, 9, 10, 10, 11);
  }

  @Test
  void shiftedSignedAndWrappingSumsKeepTheirValue() {
    int compared = 0;
    for (int seed = 0; seed < 400; seed++) {
      Netlist before = randomSum(new SplittableRandom(seed));
      var context = PassFixtures.context(seed % 2 == 0 ? "ice40" : "lut4", Goal.BALANCED);
      compared += Refinement.check(before, BalanceSums.run(before, context), seed);
    }
    assertThat(compared).isGreaterThan(100_000);
  }

  private static Netlist randomSum(SplittableRandom random) {
    Builder sums = new Builder(named("sum"));
    Signal sum = Signal.constant(8, random.nextBoolean() ? 0 : random.nextInt(200));
    for (int i = random.nextInt(3, 8); i > 0; i--) {
      int width = random.nextInt(4) == 0 ? random.nextInt(3, 14) : 12;
      Signal input = sums.inputPort(named("in" + i), Range.ofWidth(random.nextInt(1, 7)));
      Signal zeros = Signal.filled(random.nextInt(2) * random.nextInt(4), Net.ZERO);
      Signal term = Signal.concat(zeros, input).resized(width, random.nextBoolean());
      sum = sum.resized(width, random.nextBoolean());
      sum = random.nextInt(4) == 0 ? sums.difference(sum, term) : sums.sum(sum, term);
    }
    sums.outputPort(named("y"), Range.ofWidth(sum.width()), sum);
    return sums.build();
  }
}
