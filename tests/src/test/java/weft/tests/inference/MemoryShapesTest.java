package weft.tests.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.tests.RandomTrials;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Outcome;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Trial;
import weft.tests.random.MemoryShapes;
import weft.tests.random.PortShapes;

/** Random memories of every port shape against their sources, on every family that has RAM. */
class MemoryShapesTest {
  private static final int BATCH = 20;
  private static final int CASES = Integer.getInteger("weft.cases", 6);

  @ParameterizedTest
  @CsvSource({"ice40, 0", "ecp5, 1000", "machxo2, 2000", "nexus, 3000", "xc7, 4000", "xcu, 5000"})
  void memoriesMatchTheirSources(String family, int firstSeed, @TempDir Path folder) {
    // The models of the other families' blocks give X in a collision themselves.
    Synthesizer synthesizer =
        family.equals("ice40") ? UndefinedCollisions::synthesize : Synthesizer::weft;
    List<Outcome> outcomes = new ArrayList<>();
    for (int first = 0; first < CASES; first += BATCH) {
      List<Trial> trials =
          IntStream.range(firstSeed + first, firstSeed + Math.min(CASES, first + BATCH))
              .mapToObj(
                  seed ->
                      seed % 3 == 0 ? MemoryShapes.of(seed, family) : PortShapes.of(seed, family))
              .toList();
      outcomes.addAll(Equivalence.run(trials, synthesizer, folder));
    }
    RandomTrials.assertAllHold(outcomes);
    assertThat(outcomes).filteredOn(Outcome::isVacuous).hasSizeLessThan(CASES / 2);
  }
}
