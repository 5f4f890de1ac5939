package weft.elaborate.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import weft.netlist.Builder;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.sim.Simulator;

class ConditionsTest {
  private static final int INPUTS = 4;

  @Test
  void overlapAgreesWithTryingEveryInput() {
    Random random = new Random(1);
    int proofs = 0;
    for (int trial = 0; trial < 500; trial++) {
      Builder builder = new Builder(Origin.NONE.withName("top"));
      Signal inputs = builder.inputPort(Origin.NONE.withName("in"), Range.ofWidth(INPUTS));
      Signal conditions = Signal.generate(3, _ -> condition(builder, inputs, random, 2));
      builder.outputPort(Origin.NONE.withName("out"), Range.ofWidth(3), conditions);
      Conditions.Overlap proved = Conditions.overlap(builder, conditions);
      Simulator simulator = new Simulator(builder.build());
      boolean exclusive = true;
      boolean complete = true;
      for (int value = 0; value < 1 << INPUTS; value++) {
        int holding = simulator.set("in", value).settle().get("out").toUnsigned().bitCount();
        exclusive &= holding <= 1;
        complete &= holding >= 1;
      }
      assertThat(proved).isEqualTo(new Conditions.Overlap(exclusive, complete));
      proofs += exclusive || complete ? 1 : 0;
    }
    assertThat(proofs).isBetween(50, 450);
  }

  private static int condition(Builder builder, Signal inputs, Random random, int depth) {
    Signal constant = Signal.constant(2, random.nextInt(4));
    Signal pair = inputs.slice(random.nextInt(INPUTS - 1), 2);
    return switch (random.nextInt(depth == 0 ? 3 : 6)) {
      case 0 -> builder.equal(pair, constant);
      case 1 -> builder.less(pair, constant, random.nextBoolean());
      case 2 -> builder.less(pair, inputs.from(2), random.nextBoolean());
      case 3 -> builder.not(condition(builder, inputs, random, depth - 1));
      case 4 -> builder.xor(pair.get(0), condition(builder, inputs, random, depth - 1));
      default ->
          builder.mux(pair.get(0), condition(builder, inputs, random, depth - 1), pair.get(1));
    };
  }
}
