package weft.tests.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A function of a built-in package, as Weft's text declares it. */
record Declaration(String name, List<Parameter> parameters, String result) {
  private static final Pattern FUNCTION =
      Pattern.compile("function (\\S+) \\(([^)]*)\\)\\s+return (\\w+);");

  record Parameter(String name, String type) {}

  /** All the functions of a package of the library ieee, apart from those that take a signal. */
  static List<Declaration> in(String packageName) {
    String text = Resources.text("/weft/vhdl/library/ieee/" + packageName + ".vhd");
    return FUNCTION
        .matcher(text)
        .results()
        .filter(found -> !found.group(2).startsWith("signal"))
        .map(found -> new Declaration(found.group(1), parameters(found.group(2)), found.group(3)))
        .toList();
  }

  private static List<Parameter> parameters(String list) {
    List<Parameter> parameters = new ArrayList<>();
    for (String group : list.split(";", -1)) {
      String[] parts = group.split(":", -1);
      for (String name : parts[0].split(",", -1)) {
        parameters.add(new Parameter(name.strip(), parts[1].strip()));
      }
    }
    return parameters;
  }

  /** Whether its name, without the quotes of an operator, matches a pattern. */
  boolean isNamed(String pattern) {
    return name.replace("\"", "").matches(pattern);
  }

  boolean takes(String typePattern) {
    return parameters.stream().anyMatch(parameter -> parameter.type().matches(typePattern));
  }
}
