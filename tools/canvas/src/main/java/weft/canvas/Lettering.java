package weft.canvas;

import java.util.ArrayList;
import java.util.List;

/** The sizes of text. All of it is monospaced, so the server can measure it without a font. */
final class Lettering {
  /** The advance of a letter in a font of ten pixels. */
  static final int LETTER = 6;

  static final int LINE = 13;

  private static final int LONGEST = 44;
  private static final int KEPT_START = 16;

  private Lettering() {}

  /** A long name loses its middle, as names differ at their ends. */
  static String shortened(String text) {
    int letters = text.codePointCount(0, text.length());
    if (letters <= LONGEST) {
      return text;
    }
    int end = text.offsetByCodePoints(text.length(), KEPT_START + 1 - LONGEST);
    return text.substring(0, text.offsetByCodePoints(0, KEPT_START)) + "…" + text.substring(end);
  }

  /**
   * Breaks a text at blanks into at most so many lines, of which the last says if there is more.
   */
  static List<String> wrapped(String text, int letters, int mostLines) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      if (!lines.isEmpty() && lines.getLast().length() + word.length() < letters) {
        lines.add(lines.removeLast() + " " + word);
      } else if (lines.size() < mostLines) {
        lines.add(word);
      } else {
        lines.add(lines.removeLast() + " …");
        break;
      }
    }
    return lines;
  }

  static int width(String text) {
    return LETTER * Math.min(LONGEST, text.codePointCount(0, text.length()));
  }
}
