package weft.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Those of a family's VHDL models that a netlist needs. Each model is a stretch of text that starts
 * with the line {@code library ieee;}, declares one entity or package, and follows the models that
 * it names as {@code work.NAME}.
 */
final class VhdlModels {
  private static final Pattern START = Pattern.compile("(?m)^(?=library ieee;)");
  private static final Pattern UNIT =
      Pattern.compile("(?ms)^(?:entity|package) (\\w+) is\n(.*?)^end ");
  private static final Pattern USE = Pattern.compile("\\bwork\\.(\\w+)");

  private final List<String> chosen = new ArrayList<>();
  private final Map<String, String> headers = new HashMap<>();

  VhdlModels(Set<String> primitives, String models) {
    Set<String> needed = new HashSet<>(primitives);
    for (String model : List.of(START.split(models, -1)).reversed()) {
      Matcher unit = UNIT.matcher(model);
      if (unit.find() && needed.contains(unit.group(1))) {
        chosen.addFirst(model.strip());
        headers.put(unit.group(1), unit.group(2));
        USE.matcher(model).results().forEach(use -> needed.add(use.group(1)));
      }
    }
  }

  /** The models, hidden from synthesis so that it still sees primitives. */
  String text() {
    return chosen.isEmpty()
        ? ""
        : "\n-- synthesis translate_off\n"
            + String.join("\n\n", chosen)
            + "\n-- synthesis translate_on\n";
  }

  /** A component with all the generics and ports of a primitive; null if that has no model. */
  @Nullable String component(String type) {
    String header = headers.get(type);
    return header == null
        ? null
        : "  component " + type + "\n" + header.indent(2) + "  end component;\n\n";
  }
}
