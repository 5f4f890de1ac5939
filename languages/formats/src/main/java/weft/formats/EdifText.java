package weft.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import weft.netlist.Value;

/** Names, strings and properties as EDIF 2 0 0 spells them. */
final class EdifText {
  /** An identifier has at most 255 characters; this leaves room for a number that sets it apart. */
  private static final int MAX_IDENTIFIER = 240;

  /** An identifier, and the name that it stands for. */
  record Name(String identifier, String original) {
    /** A fresh identifier for a name. */
    static Name claim(Namespace identifiers, String original) {
      return new Name(identifiers.claim(legal(original)), original);
    }

    String definition() {
      return identifier.equals(original)
          ? identifier
          : "(rename " + identifier + " " + quoted(original) + ")";
    }
  }

  private EdifText() {}

  private static String legal(String name) {
    StringBuilder out = new StringBuilder();
    if (name.isEmpty() || !Ascii.isLetter(name.charAt(0))) {
      out.append('n');
    }
    for (int i = 0; i < Math.min(name.length(), MAX_IDENTIFIER); i++) {
      out.append(Ascii.isWordPart(name.charAt(i)) ? name.charAt(i) : '_');
    }
    return out.toString();
  }

  /** The properties of one object, each after a line break. Of equal names the first wins. */
  static String properties(Map<String, Value> parameters, Map<String, Value> attributes) {
    if (parameters.isEmpty() && attributes.isEmpty()) {
      return "";
    }
    Namespace identifiers = Namespace.ignoringCase();
    StringBuilder out = new StringBuilder();
    parameters.forEach((name, value) -> append(out, Name.claim(identifiers, name), value));
    attributes.forEach(
        (name, value) -> {
          if (!parameters.containsKey(name)) {
            append(out, Name.claim(identifiers, name), value);
          }
        });
    return out.toString();
  }

  /**
   * Vectors are strings in Verilog's notation, which vendor tools read and which keeps the width.
   */
  private static void append(StringBuilder out, Name name, Value value) {
    out.append("\n            (property ").append(name.definition());
    if (Properties.isInteger(value)) {
      out.append(" (integer ").append(value.asText());
    } else {
      String text = value instanceof Value.Vector ? VerilogText.value(value) : value.asText();
      out.append(" (string ").append(quoted(text));
    }
    out.append("))");
  }

  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (byte signedByte : text.getBytes(UTF_8)) {
      int c = Byte.toUnsignedInt(signedByte);
      if (c == '"' || c == '%' || !Ascii.isPrintable(c)) {
        out.append('%').append(c).append('%');
      } else {
        out.append((char) c);
      }
    }
    return out.append('"').toString();
  }
}
