package weft.tests.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.tests.RandomTrials;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Outcome;
import weft.tests.harness.Trial;
import weft.tests.random.MemoryShapes;

/** Random memories against their sources. */
class BlockShapesTest {
  private static final int BATCH = 12;
  private static final int CASES = Integer.getInteger("weft.cases", BATCH);

  @Test
  void memoriesMatchTheirSources(@TempDir Path folder) {
    check(MemoryShapes::of, folder);
  }

  private static void check(IntFunction<Trial> generator, Path folder) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int first = 0; first < CASES; first += BATCH) {
      List<Trial> trials = IntStream.range(first, first + BATCH).mapToObj(generator).toList();
      outcomes.addAll(Equivalence.run(trials, UndefinedCollisions::synthesize, folder));
    }
    RandomTrials.assertAllHold(outcomes);
    assertThat(outcomes).filteredOn(Outcome::isVacuous).hasSizeLessThan(CASES / 3);
  }
}
