package weft.prove.step;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.sim.PrimitiveModels;
import weft.prove.frame.Frame;
import weft.prove.step.Induction.Method;

/** Proves one step, by attempts that look ever deeper. */
public final class StepProver {
  private static final int MOST_ATTEMPTS = 12;
  private static final int MOST_SEARCHES = 5;

  /** A step with all that has been guessed about it, and what is left to prove with that. */
  private record Outcome(Step guessed, List<Doubt> left) {
    boolean isProved() {
      return left.isEmpty();
    }

    boolean isHard() {
      return left.stream().anyMatch(Doubt::isHard);
    }
  }

  private StepProver() {}

  /** What is left to prove; nothing if the step holds. Callers run on a deep stack. */
  public static List<Doubt> prove(Step given, PrimitiveModels models) {
    boolean expectsLeftovers = Leftovers.areLikely(given);
    Step step = expectsLeftovers ? given.withoutLeftovers() : given;
    Step shallow = step.expanded(models, Sparing.ALL);
    if (holdsOnceWarm(shallow)) {
      return List.of();
    }
    Outcome first = withGuesses(shallow);
    if (first.isProved() || first.isHard()) {
      return first.left();
    }
    Step deeper = step.expanded(models, Sparing.STATE);
    boolean holds =
        holdsOpened(deeper, shallow)
            || holdsWithOtherLeftovers(
                step, expectsLeftovers ? given : given.withoutLeftovers(), models)
            || holdsOpened(step.expanded(models, Sparing.BLOCKS), deeper)
            || holdsBySearch(first.guessed());
    return holds ? List.of() : first.left();
  }

  private static boolean holdsOnceWarm(Step step) {
    WarmUp halves = WarmUp.of(step);
    return halves != null
        && holdsBySearch(halves.fromWarm())
        && withGuesses(halves.toWarm()).isProved();
  }

  private static boolean holdsOpened(Step opened, Step tried) {
    return opened.after().cellCount() != tried.after().cellCount()
        && withGuesses(opened).isProved();
  }

  private static boolean holdsWithOtherLeftovers(Step tried, Step other, PrimitiveModels models) {
    return other != tried && withGuesses(other.expanded(models, Sparing.ALL)).isProved();
  }

  /** What is left to prove of two netlists about which nothing is known. */
  public static List<Doubt> proveUnguided(Netlist before, Netlist after, PrimitiveModels models) {
    Step step = Step.unguided(before, after).expanded(models, Sparing.BLOCKS);
    Outcome named = withGuesses(Namesakes.guess(step));
    if (named.isProved() || named.isHard()) {
      return named.left();
    }
    return withGuesses(step).isProved() || holdsBySearch(named.guessed())
        ? List.of()
        : named.left();
  }

  /**
   * Placed memories let more registers agree, and agreeing registers let more memories be placed.
   */
  private static Outcome withGuesses(Step start) {
    Step step = start;
    boolean hasPaired = false;
    while (true) {
      Induction attempt = new Induction(step, Method.PLAIN);
      List<Doubt> doubts = attempt.run();
      if (doubts.isEmpty() && attempt.failedGuesses().isEmpty()) {
        return new Outcome(step, doubts);
      }
      Step guessed = step.placements().isEmpty() ? PlacementSearch.guess(step, attempt) : null;
      if (guessed == null && !hasPaired) {
        hasPaired = true;
        guessed = Correspondence.guess(step, attempt);
      }
      if (guessed == null) {
        Outcome plain =
            attempt.failedGuesses().isEmpty()
                ? new Outcome(step, doubts)
                : withoutFailures(step, attempt.failedGuesses(), Method.PLAIN);
        boolean holds =
            plain.isProved()
                || (!plain.isHard()
                    && (holdsLookingAhead(plain.guessed(), start)
                        || (!step.placements().isEmpty() && holdsSeeingUnwritten(step))
                        || (attempt.hasSettledUnknowns()
                            && holds(plain.guessed(), Method.KEEPING_UNKNOWNS))));
        return new Outcome(step, holds ? List.of() : plain.left());
      }
      step = guessed;
    }
  }

  /** A guessed image hides that a register is unknown until it is loaded, which may matter. */
  private static boolean holdsLookingAhead(Step guessed, Step start) {
    Step unpaired = start.withPlacements(guessed.placements()).copy();
    for (int net = Net.FIRST_DRIVEN; net < unpaired.images().length; net++) {
      if (guessed.images()[net] == Reference.NONE && !Frame.holdsState(start.before(), net)) {
        unpaired.images()[net] = Reference.NONE;
      }
    }
    return holds(guessed, Method.LOOKING_AHEAD)
        || (!Arrays.equals(unpaired.images(), guessed.images())
            && holds(unpaired, Method.LOOKING_AHEAD));
  }

  private static boolean holds(Step step, Method method) {
    Induction attempt = new Induction(step, method);
    return attempt.run().isEmpty() && attempt.failedGuesses().isEmpty();
  }

  private static boolean holdsSeeingUnwritten(Step step) {
    return withoutFailures(step, IntList.of(), Method.SEEING_UNWRITTEN).isProved();
  }

  private static boolean holdsBySearch(Step step) {
    return withoutFailures(step, IntList.of(), Method.SEARCHING).isProved();
  }

  /** Drops the guesses that turn out false, until the rest stand or something else fails. */
  private static Outcome withoutFailures(Step start, IntList firstFailures, Method method) {
    Step step = start.copy();
    IntList failures = firstFailures;
    int attempts = method == Method.SEARCHING ? MOST_SEARCHES : MOST_ATTEMPTS;
    for (int count = 0; count < attempts; count++) {
      failures.forEach(net -> step.images()[net] = Reference.NONE);
      Induction attempt = new Induction(step, method);
      List<Doubt> doubts = attempt.run();
      failures = attempt.failedGuesses();
      if (failures.isEmpty()) {
        return new Outcome(step, doubts);
      }
    }
    return new Outcome(step, List.of(new Doubt("guesses that kept failing", true)));
  }
}
