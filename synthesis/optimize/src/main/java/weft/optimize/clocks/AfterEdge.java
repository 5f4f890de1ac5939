package weft.optimize.clocks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.RegisterEdits;

/**
 * The values of nets just after an edge of a clock, as logic of the values just before it. A
 * divided clock ticks after the registers of its root have changed, so this is what it samples.
 */
final class AfterEdge {
  private final Netlist netlist;
  private final Rewriter rewriter;
  private final Clock edge;
  private final Predicate<Clock> isSameEdge;
  private final Map<Integer, Boolean> changes = new HashMap<>();
  private final Map<Integer, Signal> outputs = new HashMap<>();

  AfterEdge(Rewriter rewriter, Clock edge, Predicate<Clock> isSameEdge) {
    this.netlist = rewriter.source();
    this.rewriter = rewriter;
    this.edge = edge;
    this.isSameEdge = isSameEdge;
  }

  /** Whether the edge reaches a net only through registers and logic, whose future is known. */
  boolean isKnown(Signal nets) {
    return cellsBehind(netlist, nets).intStream().mapToObj(netlist::cell).noneMatch(this::isOpaque);
  }

  /** The logic that drives some nets, and the cells at which it starts. */
  static IntSet cellsBehind(Netlist netlist, Signal nets) {
    IntSet seen = new IntOpenHashSet();
    IntArrayList pending = new IntArrayList(nets.toArray());
    while (!pending.isEmpty()) {
      int index = netlist.driverIndex(pending.popInt());
      if (index == Netlist.NO_CELL || !seen.add(index)) {
        continue;
      }
      Cell cell = netlist.cell(index);
      if (cell.isCombinational()) {
        cell.inputs().forEach(input -> pending.addElements(pending.size(), input.toArray()));
      }
    }
    return seen;
  }

  private boolean isOpaque(Cell cell) {
    return switch (cell) {
      case Memory memory ->
          memory.writes().stream().anyMatch(write -> isSameEdge.test(write.clock()));
      case Instance instance ->
          instance.inputs().stream().anyMatch(input -> input.contains(edge.net()));
      case Cell.Latch _ -> true;
      default -> false;
    };
  }

  /** The value of a source net in the new netlist. */
  int value(int net) {
    int index = netlist.driverIndex(net);
    if (index == Netlist.NO_CELL || !changes(index)) {
      return rewriter.map(net);
    }
    Signal output = outputs.get(index);
    if (output == null) {
      // A kept net can close a loop, which is left as it is.
      outputs.put(index, rewriter.map(netlist.output(index)));
      output = build(index);
      outputs.put(index, output);
    }
    return output.get(netlist.bitOf(net));
  }

  private boolean changes(int index) {
    Boolean known = changes.get(index);
    if (known != null) {
      return known;
    }
    changes.put(index, false);
    Cell cell = netlist.cell(index);
    boolean result =
        cell instanceof Register register
            ? isSameEdge.test(register.clock())
            : cell.isCombinational()
                && !Signal.concat(cell.inputs())
                    .all(net -> Net.isConstant(net) || !changes(netlist.driverIndex(net)));
    changes.put(index, result);
    return result;
  }

  private Signal build(int index) {
    Builder builder = rewriter.builder();
    return switch (netlist.cell(index)) {
      case Register source -> {
        Register register = source.map(rewriter::map);
        Signal next = RegisterEdits.next(builder, register, rewriter.map(netlist.output(index)));
        yield builder.mux(register.load().active(), register.load().value(), next);
      }
      case Cell.Keep keep -> keep.a().map(this::value);
      case Cell logic -> builder.add(logic.map(this::value));
    };
  }
}
