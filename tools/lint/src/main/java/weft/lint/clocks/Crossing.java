package weft.lint.clocks;

/**
 * A register bit or memory that takes a signal of another domain.
 *
 * @param destination the net of the bit or memory
 * @param source the output of a register, or an input, that it depends on
 * @param domain that of the destination
 */
public record Crossing(Verdict verdict, int destination, int source, int domain) {
  /** What guards a crossing that no enable does. */
  public enum Verdict {
    SYNCHRONIZED,
    LOGIC_BEFORE,
    FIRST_STAGE_LOADED,
    UNSYNCHRONIZED
  }

  /** Whether the source goes straight into two stages. */
  public boolean hasSynchronizer() {
    return verdict == Verdict.SYNCHRONIZED || verdict == Verdict.FIRST_STAGE_LOADED;
  }
}
