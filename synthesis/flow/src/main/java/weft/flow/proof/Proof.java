package weft.flow.proof;

import java.util.List;
import java.util.Locale;
import weft.prove.step.Doubt;

/**
 * What became of the claim that a netlist does only what its source may do.
 *
 * @param left what could be neither proved nor refuted, in the user's words
 */
public record Proof(Verdict verdict, List<String> left) {
  static final Proof PROVED = new Proof(Verdict.PROVED, List.of());

  /** The three outcomes. */
  public enum Verdict {
    PROVED,
    REFUTED,
    UNDECIDED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Proof undecided(List<Doubt> doubts) {
    return new Proof(Verdict.UNDECIDED, doubts.stream().map(Proof::describe).distinct().toList());
  }

  private static String describe(Doubt doubt) {
    return doubt.what() + (doubt.isHard() ? " (too hard for the solver)" : "");
  }
}
