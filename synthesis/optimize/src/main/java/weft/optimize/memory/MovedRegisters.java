package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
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

  /** The moved bits that a block's output stands for, with no logic in between. */
  private final Map<Integer, Supplied> supplied = new HashMap<>();

  /** Nets that now exist only inside a block. */
  private final IntSet buried = new IntOpenHashSet();

  private record Moved(int wire, Origin owner) {}

  private record Supplied(int value, UnaryOperator<Register> remainder) {}

  MovedRegisters(Rewriter rewriter, Glue glue) {
    this.rewriter = rewriter;
    this.glue = glue;
    netlist = rewriter.source();
  }

  void add(RegisteredData data, Origin owner) {
    logic.addAll(data.logic());
    rewriter.dropNames(Signal.of(data.logic().toIntArray()));
    data.registerBits().forEach(bit -> add(bit, owner));
  }

  void add(int registerBit, Origin owner) {
    if (!moved.containsKey(registerBit)) {
      int wire = rewriter.builder().wire(1).only();
      moved.put(registerBit, new Moved(wire, owner));
      rewriter.substitute(registerBit, wire);
    }
  }

  /** Records that a net is between the two output registers of a block. */
  void bury(int net) {
    buried.add(net);
    rewriter.dropNames(Signal.of(net));
  }

  /**
   * Records the output of a block for one moved bit.
   *
   * @param remainder leaves of the register just the constants that the block does not give
   */
  void supplyRegister(int registerBit, int value, UnaryOperator<Register> remainder) {
    supplied.put(registerBit, new Supplied(value, remainder));
  }

  /** Records the output of a block for one output net of a read. */
  void supply(int readNet, Timing timing, int value) {
    valuesAt(timing).put(readNet, value);
  }

  /** Drives the moved bits, once every block has been supplied. */
  void connect() {
    moved.forEach(
        (net, replacement) -> {
          rewriter.builder().at(replacement.owner());
          int value = buried.contains(net.intValue()) ? Net.X : rebuilt(net);
          rewriter.builder().connect(Signal.of(replacement.wire()), Signal.of(value));
        });
  }

  private int rebuilt(int net) {
    Register bit = ((Register) netlist.cell(netlist.driverIndex(net))).pick(netlist.bitOf(net));
    Supplied direct = supplied.get(net);
    if (direct != null) {
      return glue.withConstants(direct.remainder().apply(bit).map(rewriter::map), direct.value());
    }
    return glue.withConstants(
        bit.map(rewriter::map), lastValue(bit.data().only(), Timing.ofData(bit)));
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
