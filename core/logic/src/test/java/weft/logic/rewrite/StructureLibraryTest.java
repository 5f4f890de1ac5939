package weft.logic.rewrite;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;
import weft.logic.Aig;
import weft.logic.Circuits;
import weft.logic.truth.Truth;

class StructureLibraryTest {
  private final StructureLibrary library = new StructureLibrary();
  private final long[] variables = Circuits.exhaustiveWord(Truth.MAX_VARIABLES, 0);

  private boolean structuresCompute(long truth) {
    boolean right = true;
    for (Structure structure : library.structures(truth)) {
      Aig aig = new Aig(16);
      int output = structure.build(aig, Circuits.inputs(aig, variables.length));
      right &= Circuits.value(Circuits.simulate(aig, variables), output) == truth;
    }
    return right;
  }

  @Test
  void everyFunctionOfFourVariablesIsComputed() {
    for (int truth = 0; truth < 1 << 16; truth++) {
      assertThat(structuresCompute(Truth.fill(truth, 4))).as("%x", truth).isTrue();
    }
  }

  @Test
  void widerFunctionsAreFactored() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      Aig aig = Circuits.random(variables.length, 4 + i % 30, 1, random);
      long simple = Circuits.value(Circuits.simulate(aig, variables), aig.output(0));
      long truth = i % 4 == 0 ? random.nextLong() : simple;
      assertThat(structuresCompute(truth)).as("%x", truth).isTrue();
    }
  }

  @Test
  void aProductOfSumsIsNotMultipliedOut() {
    long[] v = variables;
    assertThat(Factoring.of((v[0] | v[3]) & (v[1] ^ v[4]) & (v[2] | v[5])).gateCount())
        .isEqualTo(7);
  }

  @Test
  void theResourceIsWhatTheGeneratorWrites() throws IOException {
    try (InputStream resource = getClass().getResourceAsStream(StructureLibrary.RESOURCE)) {
      assertThat(new String(resource.readAllBytes(), US_ASCII))
          .isEqualToNormalizingNewlines(StructureGenerator.generate());
    }
  }
}
