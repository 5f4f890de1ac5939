package weft.lint.net;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import weft.base.Span;
import weft.lint.clocks.Clocking;
import weft.lint.hardware.Element;
import weft.lint.hardware.Hardware;
import weft.lint.hardware.SignalNames;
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
  private final UnitTexts texts = new UnitTexts();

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
    Map<Signal, Integer> tested = machine.testedCodes();
    IntPredicate isReset = resetsOf(element);
    List<Signal> unreached =
        tested.keySet().stream().filter(code -> !machine.states().contains(code)).toList();
    List<Signal> stuck =
        machine.states().stream()
            .filter(state -> Set.of(state).equals(machine.successors(state, isReset)))
            .toList();
    if ((!unreached.isEmpty() || !stuck.isEmpty()) && steersItself(machine, isReset)) {
      report(machine, element, unreached, stuck);
    }
    if (reporter.findings().isSelected(NetRule.FSM_RECOVERY) && steersItself(machine, isReset)) {
      checkRecovery(machine, element);
    }
  }

  /**
   * In a machine, some code can follow one code and not another. A mere setting has no such code.
   */
  private static boolean steersItself(StateTable machine, IntPredicate isReset) {
    Set<Signal> codes = new LinkedHashSet<>(machine.states());
    codes.addAll(machine.testedCodes().keySet());
    sampleCodes(machine).filter(code -> !codes.contains(code)).findFirst().ifPresent(codes::add);
    List<Set<Signal>> reachable = new ArrayList<>();
    Set<Signal> entered = new HashSet<>();
    for (Signal code : codes) {
      Set<Signal> next =
          new HashSet<>(Objects.requireNonNullElse(machine.successors(code, isReset), Set.of()));
      next.removeIf(other -> other.equals(code) || !other.isKnown());
      entered.addAll(next);
      next.add(code);
      reachable.add(next);
    }
    return reachable.stream().anyMatch(next -> !next.containsAll(entered));
  }

  private static Stream<Signal> sampleCodes(StateTable machine) {
    return LongStream.concat(LongStream.range(0, TRIED_CODES), LongStream.range(-TRIED_CODES, 0))
        .mapToObj(number -> Signal.constant(machine.nets().width(), number))
        .distinct();
  }

  /**
   * What the text provides for and only this instance's parameters or inputs rule out is no defect.
   */
  private void report(
      StateTable machine, Element element, List<Signal> unreached, List<Signal> stuck) {
    Map<Signal, Span> tests = new LinkedHashMap<>();
    machine
        .testedCodes()
        .forEach(
            (code, cell) ->
                Optional.ofNullable(netlist.origin(cell).span())
                    .ifPresent(span -> tests.put(code, span)));
    Set<String> signals =
        hardware.names().of(machine.nets().get(0)).stream()
            .map(SignalNames::ownName)
            .collect(Collectors.toSet());
    StateText text = new StateText(tests, signals, texts);
    for (Signal code : unreached) {
      if (!text.reaches(machine.states(), code)) {
        Hit hit =
            reporter.at(
                NetRule.FSM_UNREACHABLE, element, "never enters the state " + text.nameOf(code));
        reporter.add(hit.relatedTo(tests.get(code), "the state is tested here"));
      }
    }
    for (Signal state : stuck) {
      if (!text.leaves(state)) {
        Hit hit =
            reporter.at(
                NetRule.FSM_DEADEND, element, "never leaves the state " + text.nameOf(state));
        reporter.add(hit.relatedTo(tests.get(state), "the state is tested here"));
      }
    }
  }

  /** A register with neither a start value nor an asynchronous reset needs its synchronous one. */
  private IntPredicate resetsOf(Element element) {
    Register register = (Register) netlist.cell(element.cells().getInt(0));
    boolean needsReset = !register.load().exists() && !register.init().isKnown();
    return net ->
        needsReset ? clocking.resets().isResetOf(element, net) : clocking.resets().isReset(net);
  }

  private void checkRecovery(StateTable machine, Element element) {
    IntPredicate isReset = resetsOf(element);
    Set<Signal> states = new HashSet<>(machine.states());
    sampleCodes(machine)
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
