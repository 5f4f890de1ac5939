package weft.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  private final List<Integer> numbers = IntStream.range(0, 100).boxed().toList();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void nestedCallsReturnResultsInJobOrder(int threads) {
    Workers workers = new Workers(threads);
    List<List<Integer>> table = workers.map(numbers, a -> workers.map(numbers, b -> 100 * a + b));
    assertThat(table.stream().flatMap(List::stream).toList())
        .isEqualTo(IntStream.range(0, 10_000).boxed().toList());
  }

  @Test
  void jobsRunSideBySide() {
    Phaser meeting = new Phaser(3);
    List<Thread> threads =
        new Workers(3)
            .map(
                List.of(1, 2, 3),
                _ -> {
                  meeting.arriveAndAwaitAdvance();
                  return Thread.currentThread();
                });
    assertThat(threads).doesNotHaveDuplicates();
  }

  @Test
  void theFirstFailureInJobOrderIsThrown() {
    assertThatThrownBy(() -> new Workers(4).map(numbers, WorkersTest::failFromForty))
        .hasMessage("job 40");
  }

  @Test
  void theDeepStackHoldsAMillionCalls() {
    assertThat(Workers.withDeepStack(() -> depth(1_000_000))).isEqualTo(1_000_000);
  }

  private static int failFromForty(int job) {
    if (job >= 40) {
      throw new IllegalStateException("job " + job);
    }
    return job;
  }

  private static int depth(int calls) {
    return calls == 0 ? 0 : 1 + depth(calls - 1);
  }
}
