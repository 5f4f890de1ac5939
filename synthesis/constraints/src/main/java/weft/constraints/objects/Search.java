package weft.constraints.objects;

/**
 * How a pattern is matched.
 *
 * @param everyLevel it is tried from each level of the hierarchy, not only from the top
 * @param crossesLevels wildcards also match separators
 */
public record Search(
    Syntax syntax, boolean everyLevel, boolean crossesLevels, boolean ignoresCase) {
  public static final Search PLAIN = new Search(Syntax.WILDCARDS, false, false, false);

  /** Which characters of a pattern are special. */
  public enum Syntax {
    WILDCARDS,
    EXACT,
    REGULAR_EXPRESSION
  }
}
