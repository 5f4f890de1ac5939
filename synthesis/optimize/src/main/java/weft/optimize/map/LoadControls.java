package weft.optimize.map;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.HashMap;
import java.util.Map;
import weft.logic.truth.Truth;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * Makes the asynchronous set and clear of a register that loads a varying value.
 *
 * <p>With both a set and a reset in the source, the load's condition and its value come from the
 * same nets. Gates that combined the two again would glitch, so each control is one LUT over those
 * nets, which the mapper leaves alone.
 */
final class LoadControls {
  private static final int MAX_GATES = 16;

  private final Builder builder;
  private final int lutSize;
  private final Map<Cell.Lut, Integer> built = new HashMap<>();

  LoadControls(Builder builder, int lutSize) {
    this.builder = builder;
    this.lutSize = lutSize;
  }

  /** A net that is 1 while the load is active and its value is the given one. */
  int whileLoading(int active, int value, boolean level) {
    int[] leaves = deepestCut(active, value);
    Int2LongMap tables = new Int2LongOpenHashMap();
    for (int i = 0; i < leaves.length; i++) {
      tables.put(leaves[i], Truth.variable(i));
    }
    long truth = table(active, tables) & (level ? table(value, tables) : ~table(value, tables));
    int inputs = Integer.bitCount(Truth.support(truth));
    truth = Truth.compact(truth, leaves, leaves.length);
    if (inputs == 0 || truth == Truth.variable(0)) {
      return inputs == 0 ? Net.of(truth != 0) : leaves[0];
    }
    Cell.Lut lut = new Cell.Lut(Signal.of(leaves).slice(0, inputs), Truth.trim(truth, inputs));
    return built.computeIfAbsent(
        lut, _ -> builder.add(lut, FixedLuts.marked(builder.currentOrigin())).only());
  }

  /** Opens the latest gate first, so that paths which part and meet again end up inside. */
  private int[] deepestCut(int active, int value) {
    IntSortedSet leaves = new IntAVLTreeSet(new int[] {active, value});
    int[] best = leaves.toIntArray();
    for (int opened = 0; opened < MAX_GATES; opened++) {
      int gate = leaves.intStream().filter(net -> !operands(net).isEmpty()).max().orElse(Net.X);
      leaves.remove(gate);
      for (int operand : operands(gate).toArray()) {
        leaves.add(operand);
      }
      leaves.removeIf(Net::isConstant);
      best = leaves.size() <= lutSize ? leaves.toIntArray() : best;
    }
    return best;
  }

  /** What the gate that drives a net reads; empty if no simple gate does. */
  private Signal operands(int net) {
    Cell driver = builder.driver(net);
    int bit = driver == null ? 0 : builder.bitOf(net);
    return switch (driver) {
      case Cell.Not not -> Signal.of(not.a().get(bit));
      case Cell.Bitwise gate -> Signal.of(gate.a().get(bit), gate.b().get(bit));
      case Cell.Mux mux -> Signal.of(mux.select(), mux.ifTrue().get(bit), mux.ifFalse().get(bit));
      case null, default -> Signal.EMPTY;
    };
  }

  private long table(int net, Int2LongMap tables) {
    if (Net.isConstant(net)) {
      return net == Net.ONE ? -1 : 0;
    }
    if (!tables.containsKey(net)) {
      Signal operands = operands(net);
      long first = table(operands.get(0), tables);
      long last = table(operands.top(), tables);
      long table =
          switch (builder.driver(net)) {
            case Cell.Bitwise gate ->
                switch (gate.operator()) {
                  case AND -> first & last;
                  case OR -> first | last;
                  case XOR -> first ^ last;
                };
            case Cell.Mux _ -> (first & table(operands.get(1), tables)) | (~first & last);
            case null, default -> ~first;
          };
      tables.put(net, table);
    }
    return tables.get(net);
  }
}
