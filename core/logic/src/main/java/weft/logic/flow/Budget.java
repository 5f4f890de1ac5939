package weft.logic.flow;

import static weft.logic.LogicTiming.NEVER;
import static weft.logic.LogicTiming.UNTIMED;

import weft.logic.graph.Network;
import weft.logic.map.Objective;

/**
 * Times for the nodes of a network that is cut into pieces.
 *
 * @param expected when a later piece may count on a node
 * @param due when its own piece must have a node that a later piece reads
 * @param required the same for a node that only outputs read from outside
 */
record Budget(int[] expected, int[] due, int[] required) {
  /** Shows every piece the whole slack of its paths: a guide to what is critical, not a promise. */
  static Budget estimated(Network network, int nodeDelay, Objective objective) {
    int[] order = network.sort();
    int[] arrivals = network.arrivals(order, nodeDelay);
    int[] targets = objective.targets(Objective.atOutputs(network.outputs(), arrivals));
    int[] required = network.requiredTimes(order, nodeDelay, targets);
    return new Budget(arrivals, required, required);
  }

  /**
   * Divides each node's slack by how far along its paths it lies. That share never falls along a
   * path, so the network is within this budget now, and meets its deadlines if every piece stays
   * so.
   */
  static Budget binding(Network network, int nodeDelay, int[] deadlines) {
    int[] order = network.sort();
    int[] times = network.arrivals(order, nodeDelay);
    int[] required = network.requiredTimes(order, nodeDelay, deadlines);
    int[] due = required.clone();
    int[] depths = network.levels(order);
    int[] heights = new int[depths.length];
    for (int position = order.length - 1; position >= 0; position--) {
      int node = order[position];
      for (int i = 0; network.source(node, i) >= 0; i++) {
        int source = network.source(node, i);
        heights[source] = Math.max(heights[source], heights[node] + 1);
      }
      if (times[node] > NEVER && required[node] < UNTIMED) {
        long slack = (long) required[node] - times[node];
        times[node] += (int) (slack * depths[node] / (depths[node] + heights[node]));
        due[node] = times[node];
      }
    }
    return new Budget(times, due, required);
  }
}
