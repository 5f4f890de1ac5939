package weft.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import weft.timing.PathException.Effect;
import weft.timing.PathException.FalsePath;
import weft.timing.PathException.MaxDelay;
import weft.timing.PathException.Multicycle;

/** The registers a and b both feed x, and each also feeds a register of its own. */
final class BudgetTest {
  private static final int PERIOD = 10_000;
  private static final int CLOCK_TO_OUTPUT = 300;

  private final Circuit circuit = new Circuit();
  private final int a = circuit.register("a", true);
  private final int b = circuit.register("b", true);
  private final int x = circuit.capture("x", a, b);
  private final int onlyA = circuit.capture("onlyA", a);
  private final int onlyB = circuit.capture("onlyB", b);

  @Test
  void withNoGoalEverythingIsElastic() {
    int port = circuit.input("in");
    int logic = circuit.lut(port);
    circuit.output("out", logic);
    Budget budget = Budget.of(circuit.build(), Constraints.none(), Circuit.DELAYS);
    assertThat(List.of(x, logic)).allMatch(budget::isElastic);
    assertThat(budget.arrival(a)).isEqualTo(CLOCK_TO_OUTPUT);
    assertThat(budget.arrival(port)).isZero();
    assertThat(budget.required(x)).isZero();
  }

  @Test
  void withAGoalBarePortsAreNotTimed() {
    int port = circuit.input("in");
    int logic = circuit.capture("late", port);
    Budget budget = budget();
    assertThat(budget.arrival(port)).isEqualTo(Budget.NEVER);
    assertThat(budget.required(logic)).isEqualTo(Budget.UNTIMED);
    assertThat(budget.isElastic(x)).isFalse();
  }

  @Test
  void multicyclesFromOnePointAndToAnotherAreBothKeptInFull() {
    Effect three = new Multicycle(3, false);
    Budget budget =
        budget(
            exception(three, named("a"), Selection.ALL),
            exception(three, Selection.ALL, named("onlyB")));
    assertThat(List.of(time(budget, a, x), time(budget, a, onlyA), time(budget, b, onlyB)))
        .containsOnly(3 * PERIOD);
    assertThat(time(budget, b, x)).isEqualTo(PERIOD);
  }

  @Test
  void aMaxDelayFromOnePointDoesNotTightenOthers() {
    Budget budget = budget(exception(new MaxDelay(2000, false), named("a"), Selection.ALL));
    assertThat(time(budget, a, x)).isEqualTo(2000);
    assertThat(time(budget, b, x)).isEqualTo(PERIOD);
  }

  @Test
  void falsePathsFreeTheirEnds() {
    Budget budget = budget(exception(new FalsePath(), named("a"), Selection.ALL));
    assertThat(budget.arrival(a)).isEqualTo(Budget.NEVER);
    assertThat(budget.required(onlyA)).isEqualTo(Budget.UNTIMED);
    assertThat(budget.isOnTimedPath(onlyA)).isFalse();
    assertThat(time(budget, b, x)).isEqualTo(PERIOD);
  }

  @Test
  void aFallingEdgeTightensOnlyItsOwnPaths() {
    int falling = circuit.register("falling", false);
    int mixed = circuit.capture("mixed", a, falling);
    Budget budget = budget();
    assertThat(time(budget, falling, mixed)).isEqualTo(PERIOD / 2);
    assertThat(time(budget, a, mixed)).isEqualTo(PERIOD);
  }

  private static int time(Budget budget, int start, int end) {
    return budget.required(end) - budget.arrival(start) + CLOCK_TO_OUTPUT;
  }

  private Budget budget(PathException... exceptions) {
    var constraints =
        new Constraints(
            PERIOD, false, List.of(), List.of(), List.of(), List.of(), List.of(exceptions));
    return Budget.of(circuit.build(), constraints, Circuit.DELAYS);
  }

  private static PathException exception(Effect effect, Selection from, Selection to) {
    return new PathException(effect, Check.SETUP, from, List.of(), to);
  }

  private static Selection named(String register) {
    return Selection.ofPoints(Selection.Rank.BIT, List.of(new Point.Whole(register)), Edges.BOTH);
  }
}
