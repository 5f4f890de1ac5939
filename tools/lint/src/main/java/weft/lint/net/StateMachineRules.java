package weft.lint.net;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import weft.lint.clocks.Clocking;
import weft.lint.hardware.Element;
import weft.lint.hardware.Hardware;
import weft.lint.rule.Hit;
import weft.netlist.Loads;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.fsm.StateTable;

/** The rules about the states of state machines. */
final class StateMachineRules {
  /** So many unused codes are tried from each end of the range. */
  private static final int TRIED_CODES = 64;

  private final Clocking clocking;
  private final Hardware hardware;
  private final Netlist netlist;
  private final Reporter reporter;

  StateMachineRules(Clocking clocking, Reporter reporter) {
    this.clocking = clocking;
    this.reporter = reporter;
    hardware = clocking.hardware();
    netlist = hardware.netlist();
  }

  void check() {
    reporter.when(
        this::checkAll, NetRule.FSM_UNREACHABLE, NetRule.FSM_DEADEND, NetRule.FSM_RECOVERY);
  }

  private void checkAll() {
    Loads loads = new Loads(netlist);
    BitSet looped = hardware.graph().behindLoops();
    for (Element element : hardware.flipFlops()) {
      if (hardware.dataOf(element).all(net -> !looped.get(net))) {
        element
            .cells()
            .forEach(
                cell ->
                    StateTable.in(netlist, loads, cell)
                        .forEach(machine -> check(machine, element)));
      }
    }
  }

  private void check(StateTable machine, Element element) {
    IntPredicate isReset = resetsOf(element);
    Map<Signal, Set<Signal>> exits = new LinkedHashMap<>();
    for (Signal state : machine.states()) {
      Set<Signal> next = machine.successors(state, isReset);
      if (next == null) {
        return;
      }
      exits.put(state, next);
    }
    if (!dependsOnState(exits)) {
      return;
    }
    Map<Signal, Integer> tested = machine.testedCodes();
    tested.forEach(
        (code, cell) -> {
          if (!exits.containsKey(code)) {
            report(
                NetRule.FSM_UNREACHABLE, element, cell, "never enters the state " + code.toBits());
          }
        });
    exits.forEach(
        (state, next) -> {
          if (next.equals(Set.of(state))) {
            report(
                NetRule.FSM_DEADEND,
                element,
                tested.get(state),
                "never leaves the state " + state.toBits());
          }
        });
    reporter.when(() -> checkRecovery(machine, element), NetRule.FSM_RECOVERY);
  }

  /** A register with neither a start value nor an asynchronous reset needs its synchronous one. */
  private IntPredicate resetsOf(Element element) {
    Register register = (Register) netlist.cell(element.cells().getInt(0));
    boolean needsReset = !register.load().exists() && !register.init().isKnown();
    return net ->
        needsReset ? clocking.resets().isResetOf(element, net) : clocking.resets().isReset(net);
  }

  /** A register that takes the same constants whatever it holds is a setting, and no machine. */
  private static boolean dependsOnState(Map<Signal, Set<Signal>> exits) {
    Set<Signal> entered = new HashSet<>();
    exits.forEach(
        (state, next) -> next.stream().filter(code -> !code.equals(state)).forEach(entered::add));
    return exits.values().stream().anyMatch(next -> !next.containsAll(entered));
  }

  private void report(NetRule rule, Element element, @Nullable Integer test, String message) {
    Hit hit = reporter.at(rule, element, message);
    reporter.add(
        test == null
            ? hit
            : hit.relatedTo(netlist.origin(test).span(), "the state is tested here"));
  }

  private void checkRecovery(StateTable machine, Element element) {
    int width = machine.nets().width();
    IntPredicate isReset = resetsOf(element);
    Set<Signal> states = new HashSet<>(machine.states());
    LongStream.concat(LongStream.range(0, TRIED_CODES), LongStream.range(-TRIED_CODES, 0))
        .mapToObj(number -> Signal.constant(width, number))
        .distinct()
        .filter(code -> !recovers(code, machine, states, isReset))
        .findFirst()
        .ifPresent(
            code ->
                reporter.add(
                    NetRule.FSM_RECOVERY,
                    element,
                    "has no way back from the unused code " + code.toBits()));
  }

  private static boolean recovers(
      Signal start, StateTable machine, Set<Signal> states, IntPredicate isReset) {
    List<Signal> reached = new ArrayList<>(List.of(start));
    for (int i = 0; i < reached.size(); i++) {
      Set<Signal> next = machine.successors(reached.get(i), isReset);
      if (states.contains(reached.get(i)) || next == null) {
        return true;
      }
      next.stream().filter(code -> code.isKnown() && !reached.contains(code)).forEach(reached::add);
    }
    return false;
  }
}
