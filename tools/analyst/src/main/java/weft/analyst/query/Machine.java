package weft.analyst.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.analyst.model.Place;
import weft.base.Bits;
import weft.canvas.StateChart;
import weft.optimize.StateMachine;

/** A state machine, as the viewer lists and draws it. */
public record Machine(
    String name,
    String register,
    String encoding,
    String resetCondition,
    @Nullable Place source,
    List<State> states,
    List<Transition> transitions) {

  /**
   * A state.
   *
   * @param mappedCode empty if it cannot be reached, and so is removed
   */
  public record State(
      String name, String code, String mappedCode, boolean isReset, @Nullable Place source) {}

  /** A way between two states, by their names. */
  public record Transition(String from, String to, String condition, @Nullable Place source) {}

  /** Which transitions of the selected states are kept. */
  public enum Ways {
    ALL,
    INCOMING,
    OUTGOING
  }

  public static Machine of(StateMachine machine) {
    Map<Bits, String> names = new HashMap<>();
    List<State> states = new ArrayList<>();
    for (StateMachine.State state : machine.states()) {
      names.put(state.code(), state.name());
      String mapped = state.mappedCode() == null ? "" : state.mappedCode().toString();
      states.add(
          new State(
              state.name(),
              state.code().toString(),
              mapped,
              state.code().equals(machine.reset()),
              Place.of(state.comparison())));
    }
    List<Transition> transitions = new ArrayList<>();
    for (StateMachine.Transition way : machine.transitions()) {
      transitions.add(
          new Transition(
              names.getOrDefault(way.from(), way.from().toString()),
              names.getOrDefault(way.to(), way.to().toString()),
              way.condition(),
              Place.of(way.source())));
    }
    return new Machine(
        machine.name(),
        "i:" + machine.register().path(),
        machine.encoding(),
        machine.resetCondition(),
        Place.of(machine.register().span()),
        states,
        transitions);
  }

  /** The positions of the transitions of some states; of all if none is given. */
  public List<Integer> transitionsOf(List<String> selected, Ways ways) {
    return IntStream.range(0, transitions.size())
        .filter(
            index ->
                selected.isEmpty()
                    || (ways != Ways.OUTGOING && selected.contains(transitions.get(index).to()))
                    || (ways != Ways.INCOMING && selected.contains(transitions.get(index).from())))
        .boxed()
        .toList();
  }

  /**
   * A chart of some transitions. A state's own loop is what no other condition covers, so has no
   * label.
   */
  public StateChart chart(List<Integer> kept) {
    List<StateChart.Arrow> arrows = new ArrayList<>();
    for (int index : kept) {
      Transition way = transitions.get(index);

      arrows.add(
          new StateChart.Arrow(
              "x:" + index,
              "s:" + way.from(),
              "s:" + way.to(),
              way.from().equals(way.to()) ? "" : way.condition()));
    }
    return new StateChart(fromReset().stream().map(Machine::bubble).toList(), arrows);
  }

  private static StateChart.Bubble bubble(State state) {
    boolean isRemoved = state.mappedCode().isEmpty();
    String note =
        isRemoved
            ? "unreachable"
            : state.isReset() ? "reset" : state.name().equals(state.code()) ? "" : state.code();
    return new StateChart.Bubble(
        "s:" + state.name(), state.name(), note, isRemoved ? List.of("unreachable") : List.of());
  }

  /** The states by their distance from the reset state, so that most arrows lead down. */
  private List<State> fromReset() {
    List<String> order =
        states.stream()
            .filter(State::isReset)
            .map(State::name)
            .collect(Collectors.toCollection(ArrayList::new));
    for (int next = 0; next < order.size(); next++) {
      for (Transition way : transitions) {
        if (way.from().equals(order.get(next)) && !order.contains(way.to())) {
          order.add(way.to());
        }
      }
    }
    return states.stream()
        .sorted(
            Comparator.comparingInt(
                state -> order.contains(state.name()) ? order.indexOf(state.name()) : order.size()))
        .toList();
  }
}
