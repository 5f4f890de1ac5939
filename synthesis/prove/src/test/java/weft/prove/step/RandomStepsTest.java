package weft.prove.step;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import weft.base.Workers;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.netlist.sim.PrimitiveModels;
import weft.netlist.sim.RandomNetlist;
import weft.netlist.sim.Refinement;
import weft.prove.Chain;

/** The prover against simulation, on random netlists. */
class RandomStepsTest {
  private static final int SEEDS = Integer.getInteger("weft.cases", 150);

  private static Netlist random(int seed) {
    return RandomNetlist.generate(seed, 25, 3, RandomNetlist.Feature.values()).traced();
  }

  private static boolean isProved(Netlist traced) {
    return Workers.withDeepStack(
        () -> Chain.to(traced).prove(PrimitiveModels.NONE, new Workers(1)).isEmpty());
  }

  /** Changes one net that one cell reads, one start value, or one clock edge. */
  private static Netlist mutated(Netlist netlist, SplittableRandom random) {
    int victim = random.nextInt(netlist.cellCount());
    return Rewriter.rewrite(
        netlist,
        (index, rewriter) ->
            index == victim
                ? rewriter
                    .builder()
                    .add(changed(rewriter.mappedCell(index), rewriter.builder(), random))
                : null);
  }

  private static Cell changed(Cell cell, Builder builder, SplittableRandom random) {
    if (cell instanceof Register register && random.nextBoolean()) {
      return random.nextBoolean()
          ? register.withInit(builder.not(register.init()))
          : register.withClock(new Clock(register.clock().net(), !register.clock().rising()));
    }
    Signal inputs =
        cell instanceof Cell.MemoryRead read ? read.address() : Signal.concat(cell.inputs());
    int chosen = inputs.isEmpty() ? Net.X : inputs.get(random.nextInt(inputs.width()));
    return cell.map(net -> net == chosen && !Net.isConstant(net) ? builder.not(net) : net);
  }

  @Test
  void whatIsProvedAlsoSimulatesAlike() {
    int proved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Netlist before = random(seed);
      Netlist after = mutated(before, new SplittableRandom(seed));
      if (isProved(after)) {
        Refinement.check(before, after, seed);
        proved++;
      }
    }
    assertThat(proved).isBetween(SEEDS / 10, SEEDS * 9 / 10);
  }

  @Test
  void foldingIsProved() {
    assertThat(
            IntStream.range(0, SEEDS)
                .filter(seed -> !isProved(Rewriter.refold(random(seed))))
                .boxed())
        .isEmpty();
  }
}
