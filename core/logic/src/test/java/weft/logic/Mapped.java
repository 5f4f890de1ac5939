package weft.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import weft.base.Workers;

/** A synthesis run, with checks of the result that use none of the engines. */
record Mapped(Aig aig, LogicTiming timing, int[] watched, LogicOptions options, LutNetwork luts) {
  static final int LEVEL = 1000;

  private static final int MOST_INPUTS_EXHAUSTED = 14;
  private static final int RANDOM_WORDS = 16;

  static LogicOptions options(int lutSize, Goal goal, Effort effort) {
    return new LogicOptions(Fabric.uniform(lutSize, LEVEL), goal, effort);
  }

  static Mapped of(Aig aig, int lutSize, Goal goal) {
    return of(aig, LogicTiming.elastic(aig), goal, lutSize);
  }

  static Mapped of(Aig aig, LogicTiming timing, Goal goal, int lutSize) {
    return of(aig, timing, new int[0], options(lutSize, goal, Effort.NORMAL), 1);
  }

  static Mapped of(Aig aig, LogicTiming timing, int[] watched, LogicOptions options, int threads) {
    LutNetwork luts = LogicSynthesis.run(aig, timing, watched, options, new Workers(threads));
    Mapped mapped = new Mapped(aig, timing, watched, options, luts);
    mapped.checkShape();
    mapped.checkFunctions();
    return mapped;
  }

  int lutCount() {
    return luts.lutCount();
  }

  /** When an output settles. Fails if LUTs and arcs form a cycle. */
  int arrival(int output) {
    long[] times = new long[luts.nodeCount()];
    for (int input = 0; input < aig.inputCount(); input++) {
      times[LutNetwork.FIRST_INPUT + input] = timing.inputArrival()[input];
    }
    for (int pass = 0; relax(times); pass++) {
      assertThat(pass).as("passes until times settle").isLessThanOrEqualTo(timing.arcs().size());
    }
    return (int) times[luts.output(output)];
  }

  String describe() {
    StringBuilder text = new StringBuilder();
    for (int node = luts.firstLut(); node < luts.nodeCount(); node++) {
      text.append(Arrays.toString(luts.fanins(node))).append(luts.truth(node));
      text.append('@').append(luts.tag(node));
    }
    for (int output = 0; output < aig.outputCount(); output++) {
      text.append(' ').append(luts.output(output));
    }
    return text.toString();
  }

  private boolean relax(long[] times) {
    for (int node = luts.firstLut(); node < luts.nodeCount(); node++) {
      times[node] = Long.MIN_VALUE;
      for (int fanin : luts.fanins(node)) {
        times[node] = Math.max(times[node], times[fanin] + LEVEL);
      }
    }
    boolean changed = false;
    for (Arc arc : timing.arcs()) {
      long time = times[luts.output(arc.output())] + arc.delay();
      if (time > times[LutNetwork.FIRST_INPUT + arc.input()]) {
        times[LutNetwork.FIRST_INPUT + arc.input()] = time;
        changed = true;
      }
    }
    return changed;
  }

  private void checkShape() {
    boolean[] read = new boolean[luts.nodeCount()];
    for (int output = 0; output < aig.outputCount(); output++) {
      read[luts.output(output)] = true;
    }
    for (int node = luts.nodeCount() - 1; node >= luts.firstLut(); node--) {
      int[] fanins = luts.fanins(node);
      boolean isInverter =
          fanins.length == 1 && luts.truth(node) == 1 && fanins[0] < luts.firstLut();
      boolean sound =
          read[node]
              && fanins.length <= options.fabric().widest()
              && (fanins.length > 1 || isInverter);
      for (int fanin : fanins) {
        sound &= fanin >= LutNetwork.FIRST_INPUT && fanin < node;
        read[fanin] = true;
      }
      assertThat(sound)
          .as("LUT %d is read, fits, is no buffer and follows its fanins", node)
          .isTrue();
    }
  }

  private void checkFunctions() {
    int inputs = aig.inputCount();
    boolean exhaustive = inputs <= MOST_INPUTS_EXHAUSTED;
    Random random = new Random(1);
    for (int word = 0; word < (exhaustive ? 1 << Math.max(0, inputs - 6) : RANDOM_WORDS); word++) {
      compare(exhaustive ? Circuits.exhaustiveWord(inputs, word) : random.longs(inputs).toArray());
    }
  }

  private void compare(long[] inputs) {
    long[] expected = Circuits.simulate(aig, inputs);
    long[] actual = new long[luts.nodeCount()];
    actual[1] = -1L;
    System.arraycopy(inputs, 0, actual, LutNetwork.FIRST_INPUT, inputs.length);
    for (int node = luts.firstLut(); node < luts.nodeCount(); node++) {
      actual[node] = select(luts.truth(node), luts.fanins(node), luts.fanins(node).length, actual);
    }
    long wrongOutputs = 0;
    for (int i = 0; i < aig.outputCount(); i++) {
      wrongOutputs |= actual[luts.output(i)] ^ Circuits.value(expected, aig.output(i));
    }
    long wrongWatched = 0;
    for (int i = 0; i < watched.length; i++) {
      if (luts.watched(i) >= 0) {
        wrongWatched |= actual[luts.watched(i)] ^ Circuits.value(expected, watched[i]);
      }
    }
    assertThat(wrongOutputs).as("patterns with a wrong output").isZero();
    assertThat(wrongWatched).as("patterns with a wrong watched signal").isZero();
  }

  private static long select(long truth, int[] fanins, int count, long[] values) {
    if (count == 0) {
      return -(truth & 1);
    }
    long top = values[fanins[count - 1]];
    return (top & select(truth >>> (1 << (count - 1)), fanins, count - 1, values))
        | (~top & select(truth, fanins, count - 1, values));
  }
}
