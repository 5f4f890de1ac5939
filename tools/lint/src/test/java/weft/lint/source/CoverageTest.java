package weft.lint.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sets the cubes beside plain sets of values. */
final class CoverageTest {
  private static final int WIDTH = 6;

  private static BitSet valuesOf(List<Cube> cubes) {
    BitSet values = new BitSet();
    for (int value = 0; value < 1 << WIDTH; value++) {
      values.set(value, cubes.stream().anyMatch(Cube.of(BigInteger.valueOf(value), WIDTH)::meets));
    }
    return values;
  }

  @Test
  void splitsEveryIntervalExactly() {
    for (int low = -32; low < 32; low++) {
      for (int high = low; high < 32; high++) {
        BitSet expected = new BitSet();
        IntStream.rangeClosed(low, high).forEach(value -> expected.set(value & 63));
        assertThat(valuesOf(Cube.between(BigInteger.valueOf(low), BigInteger.valueOf(high), WIDTH)))
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void agreesWithEnumeration() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      Coverage coverage = new Coverage(WIDTH);
      BitSet matched = new BitSet();
      for (int item = 0; item < 20; item++) {
        int care = random.nextInt(64) | (1 << random.nextInt(WIDTH));
        List<Cube> cube =
            List.of(
                new Cube(BigInteger.valueOf(care), BigInteger.valueOf(care & random.nextInt())));
        int before = matched.cardinality();
        matched.or(valuesOf(cube));
        assertThat(coverage.add(cube)).isEqualTo(matched.cardinality() == before);
        assertThat(coverage.covers(Cube.ALL) == Coverage.Answer.ALL)
            .isEqualTo(matched.cardinality() == 64);
      }
    }
  }
}
