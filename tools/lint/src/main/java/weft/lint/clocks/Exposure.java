package weft.lint.clocks;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import weft.lint.hardware.BitGraph;
import weft.lint.hardware.Hardware;
import weft.netlist.Cell;
import weft.netlist.Netlist;
import weft.optimize.gates.Columnwise;

/**
 * The domains whose changes can reach each node of the logic, as {@link DomainSets}.
 *
 * <p>A multiplexer stops a domain if its select is derived from a synchroniser out of that domain
 * and can choose something else. An AND or OR with such a signal does so only on the way to a
 * select, where it is a part of the enable.
 */
final class Exposure {
  private final Netlist netlist;
  private final BitGraph graph;
  private final DomainSets sets;
  private final int[] synchronizedFrom;
  private final int[] asData;
  private final int[] asEnable;

  /**
   * Follows the domains through all logic.
   *
   * @param launched the set that starts at each node
   * @param statics the nets that nothing passes
   * @param synchronizedFrom for each node, the domains whose synchronisers it is derived from
   */
  Exposure(
      Hardware hardware, DomainSets sets, int[] launched, BitSet statics, int[] synchronizedFrom) {
    this.sets = sets;
    this.synchronizedFrom = synchronizedFrom;
    netlist = hardware.netlist();
    graph = hardware.graph();
    asData = launched.clone();
    asEnable = launched.clone();
    IntList order = graph.order();
    for (int i = 0; i < order.size(); i++) {
      int node = order.getInt(i);
      if (graph.faninCount(node) > 0 && !statics.get(node)) {
        follow(node);
      }
    }
  }

  int asData(int node) {
    return asData[node];
  }

  int asEnable(int node) {
    return asEnable[node];
  }

  /** What is left of a set behind an enable. */
  int behind(int enable, int set) {
    return sets.minus(set, sets.minus(synchronizedFrom[enable], asEnable[enable]));
  }

  private void follow(int node) {
    int index = graph.cellOf(node);
    Cell cell = netlist.cell(index);
    if (graph.isNet(node) && (Columnwise.chooses(cell) || cell instanceof Cell.Shift)) {
      int select = graph.controlsOf(index);
      asData[node] = chosen(node, cell, select, asData);
      asEnable[node] = chosen(node, cell, select, asEnable);
      return;
    }
    for (int i = 0; i < graph.faninCount(node); i++) {
      int fanin = graph.fanin(node, i);
      asData[node] = sets.union(asData[node], asData[fanin]);
      asEnable[node] = sets.union(asEnable[node], asEnable[fanin]);
    }
    if (cell instanceof Cell.Bitwise gate && gate.operator() != Cell.Bitwise.Operator.XOR) {
      int a = gate.a().get(netlist.bitOf(node));
      int b = gate.b().get(netlist.bitOf(node));
      asEnable[node] = sets.union(behind(b, asEnable[a]), behind(a, asEnable[b]));
    }
  }

  private int chosen(int node, Cell cell, int select, int[] exposed) {
    int inAny = DomainSets.EMPTY;
    int inAll = DomainSets.EMPTY;
    int count = 0;
    for (int i = 0; i < graph.faninCount(node); i++) {
      int fanin = graph.fanin(node, i);
      if (fanin != select) {
        inAny = sets.union(inAny, exposed[fanin]);
        inAll = count++ == 0 ? exposed[fanin] : sets.intersection(inAll, exposed[fanin]);
      }
    }
    int unavoidable = count == alternatives(cell) ? inAll : DomainSets.EMPTY;
    return sets.union(sets.union(behind(select, inAny), unavoidable), asEnable[select]);
  }

  /** An index picks the one word of a buffer that is at rest, so it never lacks a way out. */
  private static int alternatives(Cell cell) {
    return switch (cell) {
      case Cell.Mux _ -> 2;
      case Cell.Select select -> select.choices().size() + 1;
      default -> Integer.MAX_VALUE;
    };
  }
}
