package weft.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import weft.timing.report.ClockSummary;

final class TimerTest {
  private static final int REGISTERS = 10;
  private static final int LUTS = 80;

  /** After each change, times are compared with longest paths found from scratch. */
  @Test
  void addedDelaysMoveArrivalsAndSlacks() {
    Random random = new Random(3);
    Circuit circuit = new Circuit();
    List<Integer> nets = new ArrayList<>();
    for (int register = 0; register < REGISTERS; register++) {
      nets.add(circuit.register("r" + register, true));
    }
    int[][] inputs = new int[REGISTERS + LUTS][0];
    for (int node = REGISTERS; node < inputs.length; node++) {
      inputs[node] = random.ints(2, 0, node).toArray();
      nets.add(circuit.lut(nets.get(inputs[node][0]), nets.get(inputs[node][1])));
    }
    for (int register = 0; register < REGISTERS; register++) {
      circuit.feed("r" + register, nets.get(inputs.length - 1 - register));
    }
    Timer timer = Timer.of(circuit.build(), Constraints.ofFrequency(100), Circuit.DELAYS);
    int[] delays = new int[inputs.length];
    Arrays.setAll(delays, node -> node < REGISTERS ? 300 : 1000);
    for (int change = 0; change < 200; change++) {
      int changed = random.nextInt(inputs.length);
      int delay = random.nextInt(-delays[changed], 1500);
      delays[changed] += delay;
      timer.addDelay(nets.get(changed), delay);
      if (random.nextBoolean()) {
        compare(timer, nets, inputs, delays);
      }
    }
  }

  private static void compare(Timer timer, List<Integer> nets, int[][] inputs, int[] delays) {
    long[] arrivals = new long[inputs.length];
    Arrays.setAll(
        arrivals,
        node ->
            delays[node]
                + Arrays.stream(inputs[node]).mapToLong(input -> arrivals[input]).max().orElse(0));
    long[] requireds = new long[inputs.length];
    Arrays.setAll(requireds, node -> node >= LUTS ? 10_000 : Timer.UNTIMED);
    for (int node = inputs.length - 1; node >= 0; node--) {
      boolean isTimed = requireds[node] != Timer.UNTIMED;
      for (int input : isTimed ? inputs[node] : new int[0]) {
        requireds[input] = Math.min(requireds[input], requireds[node] - delays[node]);
      }
      assertThat(timer.arrival(nets.get(node))).isEqualTo(arrivals[node]);
      assertThat(timer.slack(nets.get(node)))
          .isEqualTo(isTimed ? requireds[node] - arrivals[node] : Timer.UNTIMED);
    }
  }

  @Test
  void aClockWithNoGoalGetsThePeriodThatItsHalfCyclePathNeeds() {
    Circuit circuit = new Circuit();
    circuit.capture("b", circuit.register("a", false));
    Timer timer = Timer.of(circuit.build(), Constraints.none(), Circuit.DELAYS);
    ClockSummary clock = ClockSummary.of(timer).getFirst();
    assertThat(clock.clock().name()).isEqualTo("top|clk");
    assertThat(Math.round(clock.requestedPeriod())).isEqualTo(2600);
    assertThat(clock.slack()).isZero();
  }

  @Test
  void plainLogicHasACriticalPathOnlyForOptimisation() {
    Circuit circuit = new Circuit();
    int early = circuit.input("a");
    int late = circuit.lut(circuit.input("b"));
    circuit.output("y", circuit.lut(early, late));
    Timer timer = Timer.forOptimisation(circuit.build(), Constraints.none(), Circuit.DELAYS);
    assertThat(timer.slack(late)).isZero();
    assertThat(timer.slack(early)).isEqualTo(1000);
    assertThat(Timer.of(circuit.build(), Constraints.none(), Circuit.DELAYS).slack(late))
        .isEqualTo(Timer.UNTIMED);
  }
}
