package weft.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class WaveformTest {
  @Test
  void theDistanceIsTheSmallestOverAllPairsOfEdges() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      Waveform launch = randomWaveform(random);
      Waveform capture = randomWaveform(random);
      boolean rising = random.nextBoolean();
      double smallest = Double.MAX_VALUE;
      for (int launched = 0; launched < 100; launched++) {
        for (int captured = 0; captured < 100; captured++) {
          double gap =
              capture.fall()
                  + captured * capture.period()
                  - launch.edge(rising)
                  - launched * launch.period();
          smallest = gap > 0 ? Math.min(smallest, gap) : smallest;
        }
      }
      assertThat(launch.distance(rising, capture, false)).isEqualTo(smallest);
    }
  }

  private static Waveform randomWaveform(Random random) {
    int period = random.nextInt(4, 30);
    int rise = random.nextInt(period);
    return new Waveform(
        period * 1000.0, rise * 1000.0, (rise + random.nextInt(1, period)) * 1000.0);
  }

  @Test
  void clocksWhosePeriodsAreNotWholePicosecondsStayInStep() {
    Waveform slow = Waveform.of(1e6 / 30);
    Waveform fast = Waveform.of(1e6 / 90);
    assertThat(slow.hasCommonPeriod(fast)).isTrue();
    assertThat(slow.distance(true, fast, true)).isCloseTo(11_111.1, within(0.1));
    assertThat(fast.distance(true, slow, true)).isCloseTo(11_111.1, within(0.1));
  }

  @Test
  void clocksThatDriftHaveNoCommonPeriod() {
    assertThat(Waveform.of(10_000).hasCommonPeriod(Waveform.of(10_001))).isFalse();
    assertThat(Waveform.of(10_000).distance(true, Waveform.of(10_001), true)).isEqualTo(1);
  }

  @Test
  void generatedClocksFollowTheirMaster() {
    Waveform master = new Waveform(10_000, 1_000, 4_000);
    Derivation half = new Derivation.Ratio(1, 2, 0, 0);
    assertThat(half.apply(master)).isEqualTo(new Waveform(20_000, 1_000, 11_000));
    assertThat(new Derivation.Inverted(half).apply(master))
        .isEqualTo(new Waveform(20_000, 11_000, 21_000));
    assertThat(new Derivation.AtEdges(List.of(2, 3, 8), List.of(0L, 500L, 0L)).apply(master))
        .isEqualTo(new Waveform(30_000, 4_000, 11_500));
  }
}
