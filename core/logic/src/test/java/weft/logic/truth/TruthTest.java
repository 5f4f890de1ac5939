package weft.logic.truth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import weft.logic.RandomWords;

class TruthTest {
  private final Random random = new Random(1);

  /** The function whose value at each minterm is that of another at a related minterm. */
  private static long through(long truth, IntUnaryOperator minterm) {
    long result = 0;
    for (int m = 0; m < Long.SIZE; m++) {
      result |= (truth >>> minterm.applyAsInt(m) & 1) << m;
    }
    return result;
  }

  @Test
  void cofactorsAndFlipsFollowTheirDefinitions() {
    for (int variable = 0; variable < Truth.MAX_VARIABLES; variable++) {
      long truth = random.nextLong();
      int bit = 1 << variable;
      assertThat(Truth.cofactor0(truth, variable)).isEqualTo(through(truth, m -> m & ~bit));
      assertThat(Truth.cofactor1(truth, variable)).isEqualTo(through(truth, m -> m | bit));
      assertThat(Truth.flip(truth, variable)).isEqualTo(through(truth, m -> m ^ bit));
    }
  }

  @Test
  void spreadingMovesVariablesAndCompactingUndoesIt() {
    for (int positions = 0; positions < Long.SIZE; positions++) {
      int set = positions;
      long truth = Truth.fill(random.nextLong(), Integer.bitCount(set));
      long spread = Truth.spread(truth, set);
      assertThat(spread).isEqualTo(through(truth, m -> Integer.compress(m, set)));
      int support = Truth.support(spread);
      assertThat(Truth.compact(spread, new int[6], 6))
          .isEqualTo(through(spread, m -> Integer.expand(m, support)));
    }
  }

  @Test
  void coversLieInTheirIntervalAndNeedEveryCube() {
    for (int i = 0; i < 500; i++) {
      long lower = RandomWords.sparse(random, 2);
      long upper = lower | RandomWords.sparse(random, 2);
      int[] cover = Isop.cover(lower, upper);
      assertThat(lower & ~Isop.function(cover)).isZero();
      assertThat(Isop.function(cover) & ~upper).isZero();
      for (int cube : cover) {
        assertThat(lower & ~Isop.function(Arrays.stream(cover).filter(c -> c != cube).toArray()))
            .isNotZero();
      }
    }
  }

  @Test
  void thereAre222ClassesOfFourVariables() {
    IntStream classes =
        IntStream.range(0, 1 << 16).map(t -> Npn.of(Truth.fill(t, 4)).representative());
    assertThat(classes.distinct().count()).isEqualTo(222);
  }
}
