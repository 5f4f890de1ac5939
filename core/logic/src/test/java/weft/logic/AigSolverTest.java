package weft.logic;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AigSolverTest {
  private static final int INPUTS = 6;

  @Test
  void agreesWithTruthTablesWhileTheGraphGrows() {
    for (int seed = 0; seed < 4; seed++) {
      Random random = new Random(seed);
      Aig aig = new Aig();
      IntArrayList pool = IntArrayList.of(Circuits.inputs(aig, INPUTS));
      AigSolver solver = new AigSolver(aig);
      for (int question = 0; question < 600; question++) {
        Circuits.grow(aig, pool, 3, random);
        long[] truths = Circuits.simulate(aig, Circuits.exhaustiveWord(INPUTS, 0));
        int[] assumed = random.ints(3, 0, 2 * aig.nodeCount()).toArray();
        long models = -1L;
        for (int literal : assumed) {
          models &= Circuits.value(truths, literal);
        }
        assertThat(solver.solve(10_000, assumed))
            .isEqualTo(models == 0 ? Verdict.UNSATISFIABLE : Verdict.SATISFIABLE);
        if (models != 0) {
          int pattern = pattern(aig, solver);
          int other = random.nextInt(2 * aig.nodeCount());
          assertThat(models >>> pattern & 1).isOne();
          assertThat(solver.value(other))
              .isEqualTo((Circuits.value(truths, other) >>> pattern & 1) != 0);
        }
      }
    }
  }

  private static int pattern(Aig aig, AigSolver solver) {
    int pattern = 0;
    for (int input = 0; input < INPUTS; input++) {
      pattern |= solver.value(aig.input(input)) ? 1 << input : 0;
    }
    return pattern;
  }

  @Test
  void questionsCostNoMoreAsTheyPileUp() {
    Aig aig = new Aig();
    int shared = aig.addInput();
    AigSolver solver = new AigSolver(aig);
    long[] steps = new long[4];
    for (int batch = 0; batch < steps.length; batch++) {
      for (int question = 0; question < 5000; question++) {
        solver.solve(100, aig.xor(shared, aig.addInput()));
      }
      steps[batch] = solver.steps();
    }
    assertThat(steps[3] - steps[2]).isLessThan(steps[0] * 3 / 2);
  }
}
