package weft.netlist.text;

import java.util.LinkedHashMap;
import java.util.Map;
import weft.netlist.Design;
import weft.netlist.Netlist;

/** Prints and parses netlists. Parsing folds nothing; bad text is an IllegalArgumentException. */
public final class NetlistText {
  private NetlistText() {}

  public static String print(Netlist netlist) {
    return new ModulePrinter(netlist).print(netlist.name());
  }

  public static String print(Design design) {
    StringBuilder out = new StringBuilder(print(design.top()));
    design
        .modules()
        .forEach(
            (key, module) -> {
              if (module != design.top()) {
                out.append(new ModulePrinter(module).print(key));
              }
            });
    return out.toString();
  }

  /** The first module of a text. */
  public static Netlist parse(String text) {
    return parseDesign(text).top();
  }

  public static Design parseDesign(String text) {
    Tokens tokens = new Tokens(text);
    Netlist top = ModuleParser.parse(tokens).netlist();
    Map<String, Netlist> modules = new LinkedHashMap<>();
    while (!tokens.atEnd()) {
      ModuleParser.Parsed module = ModuleParser.parse(tokens);
      modules.put(module.key(), module.netlist());
    }
    return new Design(top, modules);
  }
}
