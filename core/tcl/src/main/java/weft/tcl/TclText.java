package weft.tcl;

import java.util.Locale;
import java.util.StringJoiner;

/** Writes text so that Tcl reads it back unchanged. Needs no Tcl library. */
public final class TclText {
  private static final String SPECIAL = " \"$;[\\]{}#";

  private TclText() {}

  /** A Tcl list, which is also a command with these words. It is always one line. */
  public static String list(Iterable<String> elements) {
    StringJoiner list = new StringJoiner(" ");
    for (String element : elements) {
      list.add(word(element));
    }
    return list.toString();
  }

  /** One word of a command or list: bare, in braces, or with backslashes, as the text requires. */
  public static String word(String text) {
    boolean bare = !text.isEmpty();
    boolean fitsBraces = !text.endsWith("\\");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      bare &= SPECIAL.indexOf(c) < 0 && !isInvisible(c);
      fitsBraces &= c != '{' && c != '}' && !isInvisible(c);
    }
    if (bare) {
      return text;
    }
    return fitsBraces ? "{" + text + "}" : escaped(text);
  }

  private static String escaped(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isInvisible(c)) {
        out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else if (SPECIAL.indexOf(c) >= 0) {
        out.append('\\').append(c);
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** Control characters and the byte-order mark do not survive the reading of a file. */
  private static boolean isInvisible(char c) {
    return Character.isISOControl(c) || c == '\ufeff';
  }
}
