package weft.optimize.fsm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;

/** A state machine as the source has it, for those who examine a design rather than build it. */
public final class StateTable {
  private final Netlist netlist;
  private final StateGraph graph;
  private final StateReaders readers;

  private StateTable(Netlist netlist, StateGraph graph, StateReaders readers) {
    this.netlist = netlist;
    this.graph = graph;
    this.readers = readers;
  }

  /** The machines in one register, whose data must not depend on a combinational loop. */
  public static List<StateTable> in(Netlist netlist, Loads loads, int register) {
    List<StateTable> machines = new ArrayList<>();
    for (StateBits bits : StateBits.in(netlist, loads, register, false)) {
      StateReaders readers = new StateReaders(netlist, loads, bits);
      StateGraph graph = StateGraph.evenIfStuck(netlist, bits, readers, false);
      if (graph != null && !graph.isDense()) {
        machines.add(new StateTable(netlist, graph, readers));
      }
    }
    return machines;
  }

  /** The bits that hold the state. */
  public Signal nets() {
    return graph.bits().nets();
  }

  /** The codes that can be reached from power-up or a reset. */
  public List<Signal> states() {
    return graph.states();
  }

  /** The codes that the whole state is compared with, each with the cell that compares. */
  public Map<Signal, Integer> testedCodes() {
    Map<Signal, Integer> codes = new LinkedHashMap<>();
    for (int cell : readers.comparisons().intStream().sorted().toArray()) {
      if (netlist.cell(cell) instanceof Cell.Equal(Signal a, Signal b) && a.equals(nets())) {
        codes.putIfAbsent(b, cell);
      }
    }
    return codes;
  }

  /**
   * The codes that can follow any code while there is no reset. X bits are don't-cares.
   *
   * @param isReset tells the resets among the conditions that force a state
   * @return null if something other than a constant can follow
   */
  public @Nullable Set<Signal> successors(Signal code, IntPredicate isReset) {
    Signal data = graph.bits().register().data();
    Situation situation = graph.situation(graph.start()).where(nets(), code);
    for (Overrides.Rule rule : graph.overrides(data).rules()) {
      if (rule.result().isKnown() && isReset.test(rule.condition())) {
        situation = situation.where(Signal.of(rule.condition()), Signal.of(Net.of(!rule.level())));
      }
    }
    Step next = situation.explain(data);
    if (next == null) {
      return null;
    }
    Set<Signal> codes = new LinkedHashSet<>();
    addLeaves(next, codes, Collections.newSetFromMap(new IdentityHashMap<>()));
    return codes;
  }

  private static void addLeaves(Step step, Set<Signal> codes, Set<Step> seen) {
    if (seen.add(step)) {
      switch (step) {
        case Step.Leaf(Signal value) -> codes.add(value);
        case Step.Fork fork -> fork.branches().forEach(branch -> addLeaves(branch, codes, seen));
      }
    }
  }
}
