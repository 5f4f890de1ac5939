package weft.optimize.fsm;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.base.Span;
import weft.netlist.Cell;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.StateMachine;

/** Describes a state graph for people: its states, and the condition of each transition. */
final class Description {
  private final Netlist netlist;
  private final StateGraph graph;
  private final NetPhrases phrases;

  /** The way to one state from some step on; the source is the last statement that decides it. */
  private record Way(Phrase condition, @Nullable Span source) {}

  private Description(Netlist netlist, StateGraph graph, Origin register) {
    this.netlist = netlist;
    this.graph = graph;
    phrases = new NetPhrases(netlist, register.scope());
  }

  static StateMachine of(
      Netlist netlist, StateGraph graph, StateReaders readers, Encoding encoding, String name) {
    Origin register = netlist.origin(graph.bits().cell());
    Description description = new Description(netlist, graph, register);
    List<StateMachine.State> states = description.states(readers, encoding);
    Map<Signal, Step> firsts = new LinkedHashMap<>();
    for (Signal state : encoding.codes().keySet()) {
      firsts.put(
          state,
          Objects.requireNonNull(graph.situation(state).explain(graph.bits().register().data())));
    }
    Phrase reset = description.takeReset(firsts);
    List<StateMachine.Transition> transitions = new ArrayList<>();
    firsts.forEach((state, first) -> description.addTransitions(state, first, states, transitions));
    String resetCondition = reset.equals(Phrase.NEVER) ? "" : reset.text();
    return new StateMachine(
        register,
        name,
        encoding.style().word(),
        states,
        transitions,
        graph.reset().toBits(),
        resetCondition);
  }

  /** Takes from the first step of each state the test, if they all start with it, for a reset. */
  private Phrase takeReset(Map<Signal, Step> firsts) {
    Register.Load load = graph.bits().register().load();
    Phrase reset = load.exists() ? phrases.of(load.active()) : Phrase.NEVER;
    Step home = new Step.Leaf(graph.reset());
    for (int side = 0; side < 2; side++) {
      int branch = side;
      Set<Signal> tests = new HashSet<>();
      for (Step first : firsts.values()) {
        boolean resets =
            first instanceof Step.Fork fork
                && fork.branches().size() == 2
                && fork.branches().get(branch).equals(home);
        tests.add(resets ? ((Step.Fork) first).conditions() : Signal.EMPTY);
      }
      if (tests.size() == 1 && !tests.contains(Signal.EMPTY)) {
        firsts.replaceAll((_, first) -> ((Step.Fork) first).branches().get(1 - branch));
        Phrase test = phrases.of(tests.iterator().next().only());
        return reset.or(branch == 0 ? test : test.not());
      }
    }
    return reset;
  }

  /** A code that the source tests for and the machine never takes is listed too. */
  private List<StateMachine.State> states(StateReaders readers, Encoding encoding) {
    Map<Signal, @Nullable Span> places = new LinkedHashMap<>();
    for (Signal state : encoding.codes().keySet()) {
      places.put(state, null);
    }
    for (int cell : readers.comparisons().toIntArray()) {
      if (netlist.cell(cell) instanceof Cell.Equal equal && equal.a().equals(graph.bits().nets())) {
        places.putIfAbsent(equal.b(), netlist.origin(cell).span());
      }
    }
    List<StateMachine.State> states = new ArrayList<>();
    for (Map.Entry<Signal, @Nullable Span> place : places.entrySet()) {
      Bits code = place.getKey().toBits();
      Signal mapped = encoding.codes().get(place.getKey());
      states.add(
          new StateMachine.State(
              code.toString(), code, mapped == null ? null : mapped.toBits(), place.getValue()));
    }
    return states;
  }

  private void addTransitions(
      Signal from,
      Step first,
      List<StateMachine.State> states,
      List<StateMachine.Transition> transitions) {
    Bits code = from.toBits();
    Span test = null;
    for (StateMachine.State state : states) {
      test = state.code().equals(code) ? state.comparison() : test;
    }
    for (Map.Entry<Signal, Way> entry : ways(first, new IdentityHashMap<>()).entrySet()) {
      Way way = entry.getValue();
      if (!way.condition().equals(Phrase.NEVER)) {
        String condition = way.condition().equals(Phrase.ALWAYS) ? "" : way.condition().text();
        transitions.add(
            new StateMachine.Transition(
                code,
                entry.getKey().toBits(),
                condition,
                way.source() == null ? test : way.source()));
      }
    }
  }

  private Map<Signal, Way> ways(Step step, IdentityHashMap<Step, Map<Signal, Way>> known) {
    Map<Signal, Way> ways = known.get(step);
    if (ways == null) {
      ways =
          switch (step) {
            case Step.Leaf(Signal value) ->
                Map.of(
                    Objects.requireNonNullElse(graph.matching(value), value),
                    new Way(Phrase.ALWAYS, null));
            case Step.Fork fork -> waysOfFork(fork, known);
          };
      known.put(step, ways);
    }
    return ways;
  }

  private Map<Signal, Way> waysOfFork(
      Step.Fork fork, IdentityHashMap<Step, Map<Signal, Way>> known) {
    Way none = new Way(Phrase.NEVER, null);
    Map<Signal, Way> later = new LinkedHashMap<>(ways(fork.branches().getLast(), known));
    for (int branch = fork.branches().size() - 2; branch >= 0; branch--) {
      int net = fork.conditions().get(branch);
      Phrase test = phrases.of(net);
      Map<Signal, Way> taken = ways(fork.branches().get(branch), known);
      Set<Signal> targets = new LinkedHashSet<>(taken.keySet());
      targets.addAll(later.keySet());
      for (Signal target : targets) {
        Way ifTrue = taken.getOrDefault(target, none);
        Way ifFalse = later.getOrDefault(target, none);
        Span deeper = ifTrue.source() != null ? ifTrue.source() : ifFalse.source();
        Phrase condition = Phrase.choice(test, ifTrue.condition(), ifFalse.condition());
        later.put(target, new Way(condition, deeper != null ? deeper : fork.source()));
      }
    }
    return later;
  }
}
