package weft.optimize.memory;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import weft.logic.Goal;
import weft.netlist.Memory;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.sim.RandomNetlist;
import weft.netlist.sim.Refinement;
import weft.optimize.PassContext;
import weft.optimize.PassFixtures;
import weft.optimize.structure.LowerTristates;

/** Memories with any ports, in among random logic, keep their behaviour as flip-flops. */
class MapMemoriesTest {
  private static final int CASES = Integer.getInteger("weft.cases", 300);

  @Test
  void refinesRandomNetlists() {
    long compared = 0;
    int memories = 0;
    for (int seed = 0; seed < CASES; seed++) {
      PassContext context = PassFixtures.context("lut4", Goal.BALANCED);
      Netlist random =
          RandomNetlist.generate(
              seed,
              3 + seed % 20,
              2 + seed % 7,
              RandomNetlist.Feature.REGISTERS,
              RandomNetlist.Feature.MEMORIES);
      Netlist before = Rewriter.refold(LowerTristates.run(random, context));
      if (writesOnOneClock(before)) {
        Netlist after = MapMemories.run(before, context);
        assertThat(after.has(Memory.class)).isFalse();
        compared += Refinement.check(before, after, seed);
        memories += context.findings().inferred().size();
      }
    }
    assertThat(memories).isGreaterThan(CASES / 10);
    assertThat(compared).isGreaterThan(100L * CASES);
  }

  private static boolean writesOnOneClock(Netlist netlist) {
    return PassFixtures.cells(netlist, Memory.class).stream()
        .allMatch(
            memory -> memory.writes().stream().map(Memory.Write::clock).distinct().count() <= 1);
  }
}
