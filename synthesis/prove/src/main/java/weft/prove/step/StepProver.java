package weft.prove.step;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import weft.netlist.Netlist;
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

  /** What is left to prove of two netlists about which nothing is known. */
  public static List<Doubt> proveUnguided(Netlist before, Netlist after, PrimitiveModels models) {
    Step step = Step.unguided(before, after).expanded(models, false);
    List<Doubt> doubts = withGuesses(Namesakes.guess(step));
    return doubts.isEmpty()
            || doubts.stream().anyMatch(Doubt::isHard)
            || !withGuesses(step).isEmpty()
        ? doubts
        : List.of();
  }

  /**
   * Placed memories let more registers agree, and agreeing registers let more memories be placed.
   */
  private static List<Doubt> withGuesses(Step start) {
    Step step = start;
    boolean hasPaired = false;
    while (true) {
      Induction attempt = new Induction(step);
      List<Doubt> doubts = attempt.run();
      if (doubts.isEmpty() && attempt.failedGuesses().isEmpty()) {
        return doubts;
      }
      Step guessed = step.placements().isEmpty() ? PlacementSearch.guess(step, attempt) : null;
      if (guessed == null && !hasPaired) {
        hasPaired = true;
        guessed = Correspondence.guess(step, attempt);
      }
      if (guessed == null) {
        List<Doubt> left =
            attempt.failedGuesses().isEmpty()
                ? doubts
                : withoutFailures(step, attempt.failedGuesses());
        // A guessed image hides that a register is unknown until it is loaded, which may matter.
        return left.isEmpty()
                || holdsLookingAhead(step, left)
                || (step != start && holdsLookingAhead(start, left))
            ? List.of()
            : left;
      }
      step = guessed;
    }
  }

  /**
   * Drops the claims about logic that turn out false, until the rest stand or something else fails.
   */
  private static List<Doubt> withoutFailures(Step start, IntList firstFailures) {
    Step step = start.copy();
    IntList failures = firstFailures;
    for (int count = 0; count < MOST_ATTEMPTS; count++) {
      failures.forEach(net -> step.images()[net] = Reference.NONE);
      Induction attempt = new Induction(step);
      List<Doubt> doubts = attempt.run();
      failures = attempt.failedGuesses();
      if (failures.isEmpty()) {
        return doubts;
      }
    }
    return List.of(new Doubt("guesses that kept failing", true));
  }

  private static boolean holdsLookingAhead(Step step, List<Doubt> left) {
    if (left.stream().anyMatch(Doubt::isHard)) {
      return false;
    }
    Induction attempt = new Induction(step, true);
    return attempt.run().isEmpty() && attempt.failedGuesses().isEmpty();
  }
}
