package weft.flow.views;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import weft.base.Bits;
import weft.elaborate.ValueNames;
import weft.optimize.StateMachine;

/**
 * Names the states of a machine after the constants that the source compares them with. A member of
 * an enumeration brings all the others. A state that is never compared takes the name of a constant
 * with its value in the statements that lead to it.
 */
public final class StateNames {
  /** How far behind the statement that decides a transition its assignment is looked for. */
  private static final int NEARBY_USES = 32;

  private final StateMachine machine;
  private final ValueNames uses;
  private final Map<BigInteger, String> names = new TreeMap<>();
  private final Set<Integer> widths = new HashSet<>();

  private StateNames(StateMachine machine, ValueNames uses) {
    this.machine = machine;
    this.uses = uses;
  }

  public static StateMachine apply(StateMachine machine, ValueNames uses) {
    StateNames naming = new StateNames(machine, uses);
    machine.states().forEach(naming::readComparison);
    machine.transitions().forEach(naming::readAssignment);
    return machine.withStates(naming.states());
  }

  private void readComparison(StateMachine.State state) {
    for (List<ValueNames.Named> family : uses.within(state.comparison())) {
      if (family.stream().anyMatch(named -> number(named).equals(state.code().toUnsigned()))) {
        for (ValueNames.Named named : family) {
          names.putIfAbsent(number(named), named.name());
          widths.add(named.value().width());
        }
      }
    }
  }

  private void readAssignment(StateMachine.Transition transition) {
    BigInteger code = transition.to().toUnsigned();
    if (names.containsKey(code)) {
      return;
    }
    for (List<ValueNames.Named> family : uses.after(transition.source(), NEARBY_USES)) {
      for (ValueNames.Named named : family) {
        if (number(named).equals(code) && widths.contains(named.value().width())) {
          names.putIfAbsent(code, named.name());
        }
      }
    }
  }

  private static BigInteger number(ValueNames.Named named) {
    return named.value().toNumber(false);
  }

  /** Members of an enumeration that the machine never takes are unreachable states. */
  private List<StateMachine.State> states() {
    Map<BigInteger, StateMachine.State> states = new TreeMap<>();
    int width = machine.reset().width();
    names.forEach(
        (code, name) -> {
          if (code.bitLength() <= width) {
            states.put(code, new StateMachine.State(name, Bits.of(width, code), null, null));
          }
        });
    for (StateMachine.State state : machine.states()) {
      BigInteger code = state.code().toUnsigned();
      states.put(code, state.withName(names.getOrDefault(code, state.name())));
    }
    return List.copyOf(states.values());
  }
}
