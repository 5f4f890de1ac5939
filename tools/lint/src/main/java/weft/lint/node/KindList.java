package weft.lint.node;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Lists the kinds of node with their attributes, for authors of rules. */
public final class KindList {
  private KindList() {}

  public static void write(Writer out) throws IOException {
    out.write(
        "* needs a context, ? is a flag, # is a number. Any kind also names the nodes of that\n");
    out.write("kind inside another.\n");
    for (Hdl language : List.of(Hdl.VHDL, Hdl.VERILOG)) {
      out.write(
          language == Hdl.VHDL
              ? "\nVRSL (.rl, VHDL)\n"
              : "\nVeRSL (.sl, Verilog and SystemVerilog)\n");
      for (Map.Entry<String, NodeKind> entry : NodeKind.of(language).entrySet()) {
        out.write("  " + describe(entry.getKey(), entry.getValue(), language) + "\n");
      }
    }
  }

  private static String describe(String spelling, NodeKind kind, Hdl language) {
    if (!spelling.equals(kind.word())) {
      return spelling + " = " + kind.word();
    }
    NodeKind parent = kind.parent();
    List<String> properties =
        Property.of(kind, language).values().stream().map(KindList::describe).toList();
    return spelling
        + (kind.isSecondary() ? "*" : "")
        + (parent == null ? "" : " (" + parent.word() + ")")
        + (properties.isEmpty() ? "" : ": " + String.join(", ", properties));
  }

  private static String describe(Property property) {
    return property.word()
        + switch (property.shape()) {
          case FLAG -> "?";
          case NUMBER -> "#";
          case WORD -> "=" + String.join("|", property.words().keySet());
          case NODES, TEXT -> "";
        };
  }
}
