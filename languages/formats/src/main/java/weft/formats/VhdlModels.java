package weft.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Picks from a family's VHDL models. Each model is a stretch of text that starts with the line
 * {@code library ieee;}, declares one entity or package, and follows the models that it names as
 * {@code work.NAME}.
 */
final class VhdlModels {
  private static final Pattern START = Pattern.compile("(?m)^(?=library ieee;)");
  private static final Pattern UNIT = Pattern.compile("(?m)^(?:entity|package) (\\w+) is");
  private static final Pattern USE = Pattern.compile("\\bwork\\.(\\w+)");

  private VhdlModels() {}

  /** The models of some types, hidden from synthesis so that it still sees primitives. */
  static String neededBy(Set<String> types, String models) {
    Set<String> needed = new HashSet<>(types);
    List<String> chosen = new ArrayList<>();
    for (String model : List.of(START.split(models, -1)).reversed()) {
      Matcher unit = UNIT.matcher(model);
      if (unit.find() && needed.contains(unit.group(1))) {
        chosen.add(model.strip());
        USE.matcher(model).results().forEach(use -> needed.add(use.group(1)));
      }
    }
    if (chosen.isEmpty()) {
      return "";
    }
    String text = String.join("\n\n", chosen.reversed());
    return "\n-- synthesis translate_off\n" + text + "\n-- synthesis translate_on\n";
  }
}
