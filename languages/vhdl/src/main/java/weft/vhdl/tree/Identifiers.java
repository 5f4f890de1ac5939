package weft.vhdl.tree;

import java.util.Locale;

/** The comparison of VHDL names, which keep their declared spelling everywhere in the tree. */
public final class Identifiers {
  private Identifiers() {}

  /** The form in which names are compared: only extended names and characters keep their case. */
  public static String key(String name) {
    return name.startsWith("\\") || name.startsWith("'") ? name : name.toLowerCase(Locale.ROOT);
  }

  public static boolean same(String first, String second) {
    return key(first).equals(key(second));
  }

  /** The name as other languages see it: an extended identifier loses its backslashes. */
  public static String plain(String name) {
    boolean isExtended = name.length() > 2 && name.startsWith("\\");
    return isExtended ? name.substring(1, name.length() - 1).replace("\\\\", "\\") : name;
  }
}
