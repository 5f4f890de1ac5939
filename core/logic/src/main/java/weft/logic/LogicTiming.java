package weft.logic;

import java.util.Arrays;
import java.util.List;

/**
 * When the inputs of a graph arrive and its outputs are needed, in picoseconds.
 *
 * @param inputArrival for each input; one with arcs arrives at the latest of this and its arcs
 * @param outputRequired for each output
 * @param outputElastic outputs with no clock goal, whose required time is {@code outputRequired}
 *     plus one common period that synthesis chooses by its {@link Goal}
 * @param outputPeriod the time between the clock edges of the path that sets each required time;
 *     outputs with the same are taken to be one clock's
 * @param arcs paths outside the graph; graph and arcs together have no cycle
 */
public record LogicTiming(
    int[] inputArrival,
    int[] outputRequired,
    boolean[] outputElastic,
    int[] outputPeriod,
    List<Arc> arcs) {
  /** The required time of an output that may be as late as it likes. */
  public static final int UNTIMED = 1 << 30;

  /** The arrival time of an input that starts no timed path. */
  public static final int NEVER = -(1 << 30);

  /** Timing in which each required time is a whole period. */
  public LogicTiming(
      int[] inputArrival, int[] outputRequired, boolean[] outputElastic, List<Arc> arcs) {
    this(inputArrival, outputRequired, outputElastic, outputRequired, arcs);
  }

  /** All inputs at time zero and all outputs elastic, as between the registers of one clock. */
  public static LogicTiming elastic(Aig aig) {
    boolean[] elastic = new boolean[aig.outputCount()];
    Arrays.fill(elastic, true);
    return new LogicTiming(new int[aig.inputCount()], new int[elastic.length], elastic, List.of());
  }
}
