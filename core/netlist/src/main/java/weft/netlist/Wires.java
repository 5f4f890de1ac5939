package weft.netlist;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** What the forward-declared nets of a {@link Builder} are connected to. */
final class Wires {
  private static final int OPEN = -1;

  private final IntArrayList targets = new IntArrayList();

  void connect(int wire, int value) {
    while (targets.size() <= wire) {
      targets.add(OPEN);
    }
    if (targets.set(wire, value) != OPEN) {
      throw new IllegalStateException("wire " + wire + " is connected twice");
    }
  }

  /** One wire of each ring of wires. */
  IntList rings() {
    IntArrayList rings = new IntArrayList();
    int[] walks = new int[targets.size()];
    for (int start = 0; start < walks.length; start++) {
      int net = start;
      while (net != OPEN && net < walks.length && walks[net] == 0) {
        walks[net] = start + 1;
        net = targets.getInt(net);
      }
      if (net != OPEN && net < walks.length && walks[net] == start + 1) {
        rings.add(net);
      }
    }
    return rings;
  }

  /** Leads a wire through a cell, which a function makes of what the wire was connected to. */
  void interpose(int wire, IntUnaryOperator cell) {
    targets.set(wire, cell.applyAsInt(targets.getInt(wire)));
  }

  /** For each net, the constant or cell output that it is. Open wires and rings of them are Z. */
  int[] resolve(IntList drivers) {
    int[] resolved = new int[drivers.size()];
    Arrays.setAll(
        resolved,
        net -> Net.isConstant(net) || drivers.getInt(net) != Connectivity.NO_CELL ? net : OPEN);
    IntArrayList chain = new IntArrayList();
    for (int start = 0; start < resolved.length; start++) {
      int net = start;
      while (resolved[net] == OPEN) {
        // Marked Z on the way, so that a ring ends when it meets itself.
        resolved[net] = Net.Z;
        chain.push(net);
        boolean connected = net < targets.size() && targets.getInt(net) != OPEN;
        net = connected ? targets.getInt(net) : Net.Z;
      }
      while (!chain.isEmpty()) {
        resolved[chain.popInt()] = resolved[net];
      }
    }
    return resolved;
  }
}
