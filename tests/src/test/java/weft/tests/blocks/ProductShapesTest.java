package weft.tests.blocks;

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
import weft.tests.random.ProductShapes;

/** Random multiply-adds against their sources. Each family has seeds of its own. */
class ProductShapesTest {
  private static final int BATCH = 10;
  private static final int CASES = Integer.getInteger("weft.cases", BATCH);

  @ParameterizedTest
  @CsvSource({"xc7, 0", "xcu, 10000", "ecp5, 20000", "nexus, 30000", "ice40, 40000"})
  void matchTheirSources(String family, int firstSeed, @TempDir Path folder) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int first = firstSeed; first < firstSeed + CASES; first += BATCH) {
      List<Trial> trials =
          IntStream.range(first, first + BATCH)
              .mapToObj(seed -> ProductShapes.of(seed, family))
              .toList();
      outcomes.addAll(Equivalence.run(trials, Synthesizer::weft, folder));
    }
    RandomTrials.assertAllHold(outcomes);
    assertThat(outcomes).filteredOn(Outcome::isVacuous).hasSizeLessThan(CASES / 2);
  }
}
