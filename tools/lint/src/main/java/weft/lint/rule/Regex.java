package weft.lint.rule;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** A user's regular expression, whose search gives up before it can hang a run. */
public final class Regex {
  private static final int MAX_STEPS = 5_000_000;

  private final Pattern pattern;
  private final @Nullable Span span;

  private Regex(Pattern pattern, @Nullable Span span) {
    this.pattern = pattern;
    this.span = span;
  }

  /**
   * Compiles an expression that was written at a place.
   *
   * @throws Refusal if it is malformed
   */
  public static Regex of(String text, boolean ignoresCase, @Nullable Span span) {
    try {
      int flags = ignoresCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
      return new Regex(Pattern.compile(text, flags), span);
    } catch (PatternSyntaxException e) {
      throw new Refusal(LintProblem.BAD_PATTERN.at(span, text, e.getDescription()));
    }
  }

  /**
   * Whether the expression matches somewhere in a text.
   *
   * @throws Refusal if that takes too many steps to tell
   */
  public boolean isFoundIn(String text) {
    return pattern.matcher(new MeteredText(text)).find();
  }

  @Override
  public String toString() {
    return pattern.pattern();
  }

  /** Counts the characters that a search reads. */
  private final class MeteredText implements CharSequence {
    private final String text;
    private int steps;

    MeteredText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++steps > MAX_STEPS) {
        throw new Refusal(LintProblem.SLOW_PATTERN.at(span, pattern.pattern(), MAX_STEPS));
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
