package weft.lint.rule;

/** A name in which {@code *} is any text, {@code ?} any character and a backslash quotes. */
public record Glob(String pattern) {
  public static final Glob ANY = new Glob("*");

  /** The glob that matches only this text. */
  public static Glob literal(String text) {
    return new Glob(text.replaceAll("[*?\\\\]", "\\\\$0"));
  }

  public boolean isLiteral() {
    return pattern.chars().noneMatch(c -> c == '*' || c == '?' || c == '\\');
  }

  /** Only the latest star is ever retried, which keeps the work quadratic at worst. */
  public boolean matches(String text) {
    int next = 0;
    int at = 0;
    int afterStar = -1;
    int starEnd = 0;
    while (at < text.length()) {
      int length = next < pattern.length() ? lengthMatching(next, text.charAt(at)) : 0;
      if (next < pattern.length() && pattern.charAt(next) == '*') {
        afterStar = ++next;
        starEnd = at;
      } else if (length > 0) {
        next += length;
        at++;
      } else if (afterStar >= 0) {
        next = afterStar;
        at = ++starEnd;
      } else {
        return false;
      }
    }
    while (next < pattern.length() && pattern.charAt(next) == '*') {
      next++;
    }
    return next == pattern.length();
  }

  /** How long the element of the pattern at an index is, or 0 if it does not match a character. */
  private int lengthMatching(int index, char c) {
    char element = pattern.charAt(index);
    if (element == '\\' && index + 1 < pattern.length()) {
      return pattern.charAt(index + 1) == c ? 2 : 0;
    }
    return element == '?' || element == c ? 1 : 0;
  }
}
