package weft.optimize.fsm;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * The outermost conditions, such as resets and enables, that decide the next state whatever the
 * present one is. They stay outermost, so that a reset also ends an illegal code.
 *
 * @param rest the situation in which none of them acts
 */
record Overrides(List<Rule> rules, Situation rest) {
  private static final int MOST_RULES = 8;

  /** While a condition has a level, the result is a constant or the present state. */
  record Rule(int condition, boolean level, Signal result) {}

  static Overrides of(Signal next, Signal state, Situation start, StateDependence dependence) {
    List<Rule> rules = new ArrayList<>();
    Situation situation = start;
    Signal vector = next;
    while (rules.size() < MOST_RULES) {
      Situation.Choice choice = situation.split(vector);
      if (choice != null && choice.conditions().isEmpty()) {
        vector = choice.values().getFirst();
        continue;
      }
      Rule rule = choice == null ? null : firstRule(choice, state, dependence);
      if (rule == null) {
        break;
      }
      rules.add(rule);
      situation = situation.where(Signal.of(rule.condition()), Signal.of(Net.of(!rule.level())));
    }
    return new Overrides(rules, situation);
  }

  private static @Nullable Rule firstRule(
      Situation.Choice choice, Signal state, StateDependence dependence) {
    int condition = choice.conditions().get(0);
    for (int side = 0; side < (choice.values().size() == 2 ? 2 : 1); side++) {
      Signal result = choice.values().get(side);
      if ((result.isKnown() || result.equals(state))
          && dependence.canBeForced(condition, side == 0)) {
        return new Rule(condition, side == 0, result);
      }
    }
    return null;
  }

  /** The state that the outermost of them forces; null if none forces any. */
  @Nullable Signal resetState() {
    return rules.stream().map(Rule::result).filter(Signal::isKnown).findFirst().orElse(null);
  }
}
