package weft.flow.proof;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import weft.prove.refute.Counterexample;
import weft.prove.step.Doubt;

/**
 * What became of the claim that a netlist does only what its source may do.
 *
 * @param left what could be neither proved nor refuted, in the user's words
 */
public record Proof(Verdict verdict, List<String> left, @Nullable Counterexample counterexample) {
  static final Proof PROVED = new Proof(Verdict.PROVED, List.of(), null);

  /** The three outcomes. */
  public enum Verdict {
    PROVED,
    REFUTED,
    UNDECIDED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The verdict, with the difference if one was found. */
  public String describe() {
    return verdict.word() + (counterexample == null ? "" : "; " + counterexample.describe());
  }

  static Proof refuted(Counterexample run) {
    return new Proof(Verdict.REFUTED, List.of(), run);
  }

  static Proof undecided(List<Doubt> doubts) {
    return new Proof(
        Verdict.UNDECIDED, doubts.stream().map(Proof::explain).distinct().toList(), null);
  }

  private static String explain(Doubt doubt) {
    return doubt.what() + (doubt.isHard() ? " (too hard for the solver)" : "");
  }
}
