package weft.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static weft.logic.LogicTiming.NEVER;
import static weft.logic.LogicTiming.UNTIMED;
import static weft.logic.Mapped.LEVEL;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimingTest {
  private final Aig aig = new Aig();

  private int parity(int[] inputs) {
    return Arrays.stream(inputs).reduce(Aig.FALSE, aig::xor);
  }

  private LogicTiming fixed(List<Arc> arcs, int... required) {
    return new LogicTiming(new int[aig.inputCount()], required, new boolean[required.length], arcs);
  }

  @Test
  void aChainBecomesATree() {
    aig.addOutput(parity(Circuits.inputs(aig, 64)));
    assertThat(Mapped.of(aig, 4, Goal.BALANCED).arrival(0)).isEqualTo(3 * LEVEL);
  }

  /** No bit of a CRC-32 of one word is the XOR of more than 64 inputs. */
  @Test
  void aChecksumWrittenAsALoopIsFlattened() {
    int[] state = Circuits.inputs(aig, 32);
    for (int datum : Circuits.inputs(aig, 32)) {
      int feedback = aig.xor(state[0], datum);
      for (int bit = 0; bit < state.length; bit++) {
        int shifted = bit + 1 < state.length ? state[bit + 1] : Aig.FALSE;
        state[bit] = (0xEDB88320 >>> bit & 1) != 0 ? aig.xor(shifted, feedback) : shifted;
      }
    }
    Arrays.stream(state).forEach(aig::addOutput);
    Mapped mapped = Mapped.of(aig, 4, Goal.BALANCED);
    assertThat(IntStream.range(0, state.length).map(mapped::arrival).max()).hasValue(3 * LEVEL);
    assertThat(mapped.lutCount()).isLessThan(160);
  }

  @Test
  void aLateInputPassesOneLut() {
    aig.addOutput(parity(Circuits.inputs(aig, 16)));
    LogicTiming timing = LogicTiming.elastic(aig);
    timing.inputArrival()[0] = 5 * LEVEL;
    assertThat(Mapped.of(aig, timing, Goal.SPEED, 4).arrival(0)).isEqualTo(6 * LEVEL);
  }

  @Test
  void arrivalsFlowForwardThroughArcs() {
    aig.addOutput(parity(Circuits.inputs(aig, 16)));
    aig.addOutput(parity(Circuits.inputs(aig, 16)));
    LogicTiming timing = fixed(List.of(new Arc(0, 16, 700)), UNTIMED, 0);
    assertThat(Mapped.of(aig, timing, Goal.SPEED, 4).arrival(1)).isEqualTo(3 * LEVEL + 700);
  }

  @Test
  void requiredTimesFlowBackThroughAChainOfArcs() {
    aig.addOutput(Circuits.rippleCarry(aig, 16));
    int first = aig.inputCount();
    aig.addOutput(aig.addInput());
    aig.addOutput(aig.addInput());
    List<Arc> arcs = List.of(new Arc(0, first, 2 * LEVEL), new Arc(1, first + 1, 2 * LEVEL));
    Mapped mapped = Mapped.of(aig, fixed(arcs, UNTIMED, UNTIMED, 12 * LEVEL), Goal.BALANCED, 4);
    assertThat(mapped.arrival(0)).isLessThanOrEqualTo(8 * LEVEL);
  }

  @Test
  void aTightClockBuysSpeedAndALooseOneGivesAreaBack() {
    aig.addOutput(Circuits.rippleCarry(aig, 32));
    Mapped loose = Mapped.of(aig, fixed(List.of(), 100 * LEVEL), Goal.SPEED, 4);
    Mapped tight = Mapped.of(aig, fixed(List.of(), 12 * LEVEL), Goal.AREA, 4);
    assertThat(loose.lutCount()).isLessThanOrEqualTo(32);
    assertThat(tight.arrival(0)).isLessThanOrEqualTo(12 * LEVEL);
  }

  @Test
  void goalsRankByAreaAndDelay() {
    aig.addOutput(Circuits.rippleCarry(aig, 32));
    Mapped small = Mapped.of(aig, 4, Goal.AREA);
    Mapped fast = Mapped.of(aig, 4, Goal.SPEED);
    assertThat(small.lutCount()).isLessThanOrEqualTo(32);
    assertThat(fast.arrival(0)).isLessThanOrEqualTo(7 * LEVEL);
  }

  @Test
  void inputsThatStartNoPathCostNoArea() {
    aig.addOutput(Circuits.rippleCarry(aig, 32));
    LogicTiming timing = fixed(List.of(), LEVEL);
    Arrays.fill(timing.inputArrival(), NEVER);
    assertThat(Mapped.of(aig, timing, Goal.SPEED, 4).lutCount()).isLessThanOrEqualTo(32);
  }

  @Test
  void aHopelessOutputDoesNotExcuseAnother() {
    aig.addOutput(Circuits.rippleCarry(aig, 16));
    aig.addOutput(aig.addInput());
    LogicTiming timing = fixed(List.of(), 9 * LEVEL, 2 * LEVEL);
    timing.inputArrival()[aig.inputCount() - 1] = 50 * LEVEL;
    assertThat(Mapped.of(aig, timing, Goal.BALANCED, 4).arrival(0)).isLessThanOrEqualTo(9 * LEVEL);
  }

  /** A control pin needs its signal early, but it is the same clock that both outputs miss. */
  @Test
  void latenessIsMeasuredAgainstThePeriod() {
    aig.addOutput(parity(Circuits.inputs(aig, 4)));
    aig.addOutput(Circuits.rippleCarry(aig, 32));
    int[] required = {LEVEL / 2, 4 * LEVEL};
    int[] periods = {4 * LEVEL, 4 * LEVEL};
    var timing =
        new LogicTiming(new int[aig.inputCount()], required, new boolean[2], periods, List.of());
    assertThat(Mapped.of(aig, timing, Goal.BALANCED, 4).arrival(1)).isLessThanOrEqualTo(7 * LEVEL);
  }
}
