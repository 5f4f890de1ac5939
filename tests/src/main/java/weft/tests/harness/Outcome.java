package weft.tests.harness;

import java.nio.file.Path;

/**
 * How a trial ended.
 *
 * @param detail what went wrong; empty for a match
 * @param known the share of sampled output bits that the source did not leave X
 * @param changes how many steps changed the source's outputs
 * @param folder holds the source and all that synthesis wrote
 */
public record Outcome(Verdict verdict, String detail, double known, int changes, Path folder) {
  /** Who is at fault, if anyone. */
  public enum Verdict {
    MATCH,
    /** The simulator cannot run the source. */
    BAD_SOURCE,
    /** Synthesis gave an error or crashed. */
    NO_NETLIST,
    /** The simulator cannot run the netlist. */
    BAD_NETLIST,
    MISMATCH,
    /** The simulator saw no difference, but the prover has one. */
    REFUTED,
    /** Neither saw a difference, but the proof failed. */
    UNDECIDED
  }

  static Outcome failure(Verdict verdict, String detail, Path folder) {
    return new Outcome(verdict, detail, 0, 0, folder);
  }

  public boolean matches() {
    return verdict == Verdict.MATCH;
  }

  /** Whether a match says little, because the outputs were mostly X or never moved. */
  public boolean isVacuous() {
    return known < 0.25 || changes < 2;
  }
}
