package weft.formats;

/** The character classes that netlist formats are defined in. */
final class Ascii {
  private Ascii() {}

  static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isWordPart(int c) {
    return isLetter(c) || (c >= '0' && c <= '9') || c == '_';
  }

  /** Whether a character is a blank or leaves ink. */
  static boolean isPrintable(int c) {
    return c >= ' ' && c <= '~';
  }

  /** A name with an underscore for each character that leaves no ink or is not ASCII. */
  static String visible(String name) {
    char[] changed = null;
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) == ' ' || !isPrintable(name.charAt(i))) {
        changed = changed == null ? name.toCharArray() : changed;
        changed[i] = '_';
      }
    }
    return changed == null ? name : new String(changed);
  }
}
