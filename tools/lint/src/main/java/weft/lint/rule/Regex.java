package weft.lint.rule;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** A user's regular expression, whose search gives up before it can hang a run. */
public final class Regex {
  private static final int MAX_STEPS = 5_000_000;

  /** Always holds, and asks the text for its length, so that even an empty group takes a step. */
  private static final String TICK = "(?=)";

  /** What to step over on the way to the end of a group, or else such an end. */
  private static final Pattern GROUP_END =
      Pattern.compile("(?s)\\\\Q.*?(?:\\\\E|$)|\\\\.|\\(\\?[a-zA-Z-]*+\\)|\\[\\^?+]?+|[])]");

  private final String source;
  private final Pattern pattern;
  private final @Nullable Span span;

  private Regex(String source, Pattern pattern, @Nullable Span span) {
    this.source = source;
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
      String wellFormed = Pattern.compile(text, flags).pattern();
      return new Regex(text, Pattern.compile(withTicks(wellFormed), flags), span);
    } catch (PatternSyntaxException e) {
      throw new Refusal(LintProblem.BAD_PATTERN.at(span, text, e.getDescription()));
    }
  }

  private static String withTicks(String text) {
    StringBuilder ticking = new StringBuilder();
    Matcher token = GROUP_END.matcher(text);
    int classDepth = 0;
    while (token.find()) {
      if (token.group().startsWith("[")) {
        classDepth++;
      } else if (token.group().equals("]")) {
        classDepth = Math.max(0, classDepth - 1);
      } else if (token.group().equals(")") && classDepth == 0) {
        token.appendReplacement(ticking, TICK + ")");
      }
    }
    return token.appendTail(ticking).toString();
  }

  /**
   * Whether the expression matches somewhere in a text.
   *
   * @throws Refusal if that takes too many steps to tell
   */
  public boolean isFoundIn(String text) {
    return pattern.matcher(new MeteredText(text)).useTransparentBounds(true).find();
  }

  @Override
  public String toString() {
    return source;
  }

  /** Counts the steps of a search. */
  private final class MeteredText implements CharSequence {
    private final String text;
    private int steps;

    MeteredText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      step();
      return text.charAt(index);
    }

    private void step() {
      if (++steps > MAX_STEPS) {
        throw new Refusal(LintProblem.SLOW_PATTERN.at(span, source, MAX_STEPS));
      }
    }

    @Override
    public int length() {
      step();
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
