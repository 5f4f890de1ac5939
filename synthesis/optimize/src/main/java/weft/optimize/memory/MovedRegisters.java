package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.blocks.Glue;

/** Rebuilds the registers after reads, and the logic before them, on the outputs of blocks. */
final class MovedRegisters {
  private final Netlist netlist;
  private final Rewriter rewriter;
  private final Glue glue;
  private final IntSet logic = new IntOpenHashSet();

  /** For each moved register bit, the wire that stands for it and the memory that it moves for. */
  private final Map<Integer, Moved> moved = new LinkedHashMap<>();

  /** For each timing, the value that nets of the source had at the last such edge. */
  private final Map<Timing, Int2IntMap> lastValues = new HashMap<>();

  private record Moved(int wire, Origin owner) {}

  MovedRegisters(Rewriter rewriter, Glue glue) {
    this.rewriter = rewriter;
    this.glue = glue;
    netlist = rewriter.source();
  }

  void add(RegisteredData data, Origin owner) {
    logic.addAll(data.logic());
    rewriter.dropNames(Signal.of(data.logic().toIntArray()));
    for (int bit : data.registerBits()) {
      if (!moved.containsKey(bit)) {
        int wire = rewriter.builder().wire(1).only();
        moved.put(bit, new Moved(wire, owner));
        rewriter.substitute(bit, wire);
      }
    }
  }

  /** Records the output of a block for one output net of a read. */
  void supply(int readNet, Timing timing, int value) {
    valuesAt(timing).put(readNet, value);
  }

  /** Drives the moved bits, once every block has been supplied. */
  void connect() {
    moved.forEach(
        (net, replacement) -> {
          Register bit =
              ((Register) netlist.cell(netlist.driverIndex(net))).pick(netlist.bitOf(net));
          rewriter.builder().at(replacement.owner());
          int bare = lastValue(bit.data().only(), Timing.ofData(bit));
          int full = glue.withConstants(bit.map(rewriter::map), bare);
          rewriter.builder().connect(Signal.of(replacement.wire()), Signal.of(full));
        });
  }

  private Int2IntMap valuesAt(Timing timing) {
    return lastValues.computeIfAbsent(timing, _ -> new Int2IntOpenHashMap());
  }

  private int lastValue(int net, Timing timing) {
    Int2IntMap values = valuesAt(timing);
    if (!values.containsKey(net)) {
      int value =
          logic.contains(net)
              ? BitLogic.rebuild(
                  netlist, net, rewriter.builder(), input -> lastValue(input, timing))
              : glue.delayed(
                  rewriter.map(net),
                  timing.clock().map(rewriter::map),
                  rewriter.map(timing.enables().only()),
                  Net.X);
      values.put(net, value);
    }
    return values.get(net);
  }
}
