package weft.logic.graph;

import static weft.logic.LogicTiming.NEVER;
import static weft.logic.LogicTiming.UNTIMED;

import weft.logic.Aig;
import weft.logic.Arc;
import weft.logic.LogicTiming;

/**
 * The world around a graph: when inputs arrive, and the arcs from outputs back to inputs, indexed
 * by input. Times saturate, so that no depth of logic overflows them.
 */
public final class Boundary {
  private static final int LATEST = UNTIMED / 2;

  private final LogicTiming timing;
  private final int[] firstArc;
  private final int[] arcOutputs;
  private final int[] arcDelays;

  public Boundary(LogicTiming timing) {
    this.timing = timing;
    firstArc = new int[inputCount() + 1];
    for (Arc arc : timing.arcs()) {
      firstArc[arc.input() + 1]++;
    }
    for (int input = 0; input < inputCount(); input++) {
      firstArc[input + 1] += firstArc[input];
    }
    arcOutputs = new int[timing.arcs().size()];
    arcDelays = new int[arcOutputs.length];
    int[] next = firstArc.clone();
    for (Arc arc : timing.arcs()) {
      arcOutputs[next[arc.input()]] = arc.output();
      arcDelays[next[arc.input()]++] = arc.delay();
    }
  }

  /** The time a delay after an arrival. */
  public static int after(int arrival, int delay) {
    return arrival <= NEVER ? NEVER : Math.min(arrival + delay, LATEST);
  }

  /** The time a delay before a required time. */
  public static int before(int required, int delay) {
    return required >= UNTIMED ? UNTIMED : Math.max(required - delay, -LATEST);
  }

  public LogicTiming timing() {
    return timing;
  }

  public int inputCount() {
    return timing.inputArrival().length;
  }

  public int outputCount() {
    return timing.outputRequired().length;
  }

  public boolean hasTimedOutput() {
    for (int required : timing.outputRequired()) {
      if (required < UNTIMED) {
        return true;
      }
    }
    return false;
  }

  public int arcCount(int input) {
    return firstArc[input + 1] - firstArc[input];
  }

  /** The output at which one of an input's arcs starts. */
  public int arcOutput(int input, int index) {
    return arcOutputs[firstArc[input] + index];
  }

  public int arcDelay(int input, int index) {
    return arcDelays[firstArc[input] + index];
  }

  /** When an input arrives, given the literal of each output and the arrival of each node. */
  public int arrival(int input, int[] outputs, int[] arrivals) {
    int latest = timing.inputArrival()[input];
    for (int arc = firstArc[input]; arc < firstArc[input + 1]; arc++) {
      int source = arrivals[Aig.node(outputs[arcOutputs[arc]])];
      latest = Math.max(latest, after(source, arcDelays[arc]));
    }
    return latest;
  }

  /** Tightens the required times of the nodes that an input, needed at a time, is computed from. */
  public void require(int input, int time, int[] outputs, int[] required) {
    for (int arc = firstArc[input]; arc < firstArc[input + 1]; arc++) {
      int source = Aig.node(outputs[arcOutputs[arc]]);
      required[source] = Math.min(required[source], before(time, arcDelays[arc]));
    }
  }
}
