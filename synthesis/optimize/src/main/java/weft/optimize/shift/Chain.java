package weft.optimize.shift;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.netlist.Attribute;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.RegisterEdits;
import weft.optimize.blocks.Directives;

/**
 * Register bits with common controls, each of which stores the one before it.
 *
 * @param stages their outputs, the first stage first
 * @param first the first of them, whose data is the chain's input
 * @param start the power-up value of each stage
 * @param origin that of the last stage
 * @param style the {@code syn_srlstyle} of any stage, or else of what is around the last
 */
record Chain(
    Signal stages, Register first, Signal start, Origin origin, @Nullable Attribute style) {
  private static final String STYLE = "syn_srlstyle";
  private static final int USUAL_SHORTEST = 3;

  static Chain of(Netlist netlist, Signal stages) {
    Origin last = netlist.origin(netlist.driverIndex(stages.top()));
    Attribute style = null;
    for (int stage : stages.toArray()) {
      Attribute own = netlist.origin(netlist.driverIndex(stage)).attributes().find(STYLE);
      style = own == null ? style : own;
    }
    int first = stages.get(0);
    return new Chain(
        stages,
        registerOf(netlist, first).pick(netlist.bitOf(first)),
        stages.map(net -> registerOf(netlist, net).init().get(netlist.bitOf(net))),
        last,
        style == null ? last.inherited(STYLE) : style);
  }

  private static Register registerOf(Netlist netlist, int net) {
    return (Register) netlist.cell(netlist.driverIndex(net));
  }

  /** The fewest stages that make a chain. */
  static int shortest(Netlist netlist) {
    Attribute asked = netlist.header().attributes().find("syn_srl_mindepth");
    return asked == null ? USUAL_SHORTEST : Math.max(2, asked.number());
  }

  /** The stage before a register bit, if both may be in one chain; else X. */
  static int previous(Netlist netlist, int net) {
    if (!(netlist.driver(net) instanceof Register register)) {
      return Net.X;
    }
    int data = register.data().get(netlist.bitOf(net));
    return netlist.driver(data) instanceof Register before
            && before.clock().equals(register.clock())
            && before.controls().equals(register.controls())
        ? data
        : Net.X;
  }

  /** The outputs of the register bits that must stay flip-flops. */
  static BitSet preservedIn(Netlist netlist) {
    BitSet preserved = new BitSet();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Register register
          && (Directives.preserves(netlist.origin(index))
              || RegisterEdits.isState(netlist.origin(index))
              || Directives.triples(netlist.origin(index)))) {
        preserved.set(netlist.firstNet(index), netlist.firstNet(index) + register.width());
      }
    }
    return preserved;
  }

  /** The chains of which only the last stage is read by anything but the next. */
  static List<Chain> allIn(Netlist netlist, int shortest) {
    Loads loads = new Loads(netlist);
    BitSet preserved = preservedIn(netlist);
    BitSet inner = new BitSet();
    IntList linked = new IntArrayList();
    for (int net = Net.FIRST_DRIVEN; net < netlist.netCount(); net++) {
      int before = previous(netlist, net);
      if (before != Net.X
          && loads.count(before) == 1
          && !preserved.get(before)
          && !preserved.get(net)) {
        inner.set(before);
        linked.add(net);
      }
    }
    List<Chain> chains = new ArrayList<>();
    for (int last : linked.intStream().filter(net -> !inner.get(net)).toArray()) {
      IntList stages = IntArrayList.of(last);
      for (int net = previous(netlist, last); inner.get(net); net = previous(netlist, net)) {
        stages.add(net);
      }
      if (stages.size() >= shortest) {
        chains.add(of(netlist, Signal.of(stages.toIntArray()).reversed()));
      }
    }
    return chains;
  }

  int length() {
    return stages.width();
  }

  boolean hasReset() {
    return first.reset().exists() || first.load().exists();
  }

  /** The value of the style, or an empty word. */
  String styleWord() {
    return style == null ? "" : style.keyword();
  }

  /** The RTL name of the last stage, without the numbers of bits and words. */
  String stem() {
    return origin.name().replaceAll("\\[-?\\d+]", "");
  }
}
