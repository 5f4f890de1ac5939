package weft.prove.step;

import java.util.List;
import weft.netlist.sim.PrimitiveModels;

/** Proves one step, by attempts that look ever deeper. */
public final class StepProver {
  private static final int MOST_ATTEMPTS = 12;

  private StepProver() {}

  /** What is left to prove; nothing if the step holds. Callers run on a deep stack. */
  public static List<Doubt> prove(Step step, PrimitiveModels models) {
    Step shallow = step.expanded(models, true);
    List<Doubt> doubts = withGuesses(shallow);
    if (doubts.isEmpty() || doubts.stream().anyMatch(Doubt::isHard)) {
      return doubts;
    }
    Step deep = step.expanded(models, false);
    return deep.after().cellCount() == shallow.after().cellCount() || !withGuesses(deep).isEmpty()
        ? doubts
        : List.of();
  }

  private static List<Doubt> withGuesses(Step step) {
    Induction first = new Induction(step);
    List<Doubt> doubts = first.run();
    if (doubts.isEmpty() && first.failedGuesses().isEmpty()) {
      return doubts;
    }
    Step placed = step.placements().isEmpty() ? PlacementSearch.guess(step, first) : null;
    if (placed != null) {
      return withGuesses(placed);
    }
    Step guessed = Correspondence.guess(step, first);
    List<Doubt> left = guessed == null ? doubts : withoutFailures(guessed, new Induction(guessed));
    if (guessed != null && left.isEmpty()) {
      return left;
    }
    return first.failedGuesses().isEmpty() ? left : withoutFailures(step, new Induction(step));
  }

  /**
   * Drops the claims about logic that turn out false, until the rest stand or something else fails.
   */
  private static List<Doubt> withoutFailures(Step start, Induction first) {
    Step step = start;
    Induction attempt = first;
    for (int count = 0; count < MOST_ATTEMPTS; count++) {
      List<Doubt> doubts = attempt.run();
      if (attempt.failedGuesses().isEmpty()) {
        return doubts;
      }
      step = step.copy();
      for (int net : attempt.failedGuesses().toIntArray()) {
        step.images()[net] = Reference.NONE;
      }
      attempt = new Induction(step);
    }
    return List.of(new Doubt("guesses that kept failing", true));
  }
}
