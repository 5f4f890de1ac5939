package weft.flow.proof;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weft.base.Bits;
import weft.base.SourceFile;
import weft.base.SourceLibrary;
import weft.formats.read.CellLibrary.ParameterType;
import weft.netlist.Value;

/** The parameters that the models declare. They are plain enough to be read by patterns. */
final class PrimitiveParameters {
  private static final Pattern DEFAULT = Pattern.compile("(\\w+)\\s*=\\s*(\"|-?\\d+\\.|[^=])");
  private static final Pattern MACRO = Pattern.compile("`(\\w+)");
  private static final Pattern PARAMETERS = Pattern.compile("\\bparameter\\b[^;]*");
  private static final Pattern HEXADECIMAL = Pattern.compile("0x\\p{XDigit}+");

  private PrimitiveParameters() {}

  /**
   * Values as a model takes them, where a vendor's tool spells a table as {@code init = "0x..."}.
   */
  static Map<String, Value> forModel(
      SourceLibrary primitives, String primitive, Map<String, Value> given) {
    if (given.values().stream().noneMatch(Value.Text.class::isInstance)
        && given.keySet().stream().noneMatch("init"::equals)) {
      return given;
    }
    Map<String, ParameterType> declared = of(primitives, primitive);
    Map<String, Value> values = new LinkedHashMap<>();
    given.forEach(
        (name, value) -> {
          String spelt = declared.containsKey(name) ? name : name.toUpperCase(Locale.ROOT);
          values.put(
              spelt,
              declared.get(spelt) == ParameterType.NUMBER
                      && value instanceof Value.Text(String text)
                      && HEXADECIMAL.matcher(text).matches()
                  ? Value.of(
                      Bits.of(4 * (text.length() - 2), new BigInteger(text.substring(2), 16)))
                  : value);
        });
    return values;
  }

  static Map<String, ParameterType> of(SourceLibrary primitives, String primitive) {
    SourceFile file = primitives.find(primitive);
    Matcher module =
        Pattern.compile("(?s)module " + Pattern.quote(primitive) + "\\b.*?endmodule")
            .matcher(file == null ? "" : file.text());
    Map<String, ParameterType> found = new HashMap<>();
    PARAMETERS
        .matcher(file != null && module.find() ? withMacros(module.group(), file.text()) : "")
        .results()
        .flatMap(list -> DEFAULT.matcher(list.group()).results())
        .forEach(each -> found.put(each.group(1), typeOf(each.group(2))));
    return found;
  }

  private static String withMacros(String module, String file) {
    return MACRO
        .matcher(module)
        .replaceAll(
            use -> {
              Matcher definition =
                  Pattern.compile("(?s)`define " + use.group(1) + "\\b(.*?[^\\\\])\n")
                      .matcher(file);
              return Matcher.quoteReplacement(definition.find() ? definition.group(1) : "");
            });
  }

  private static ParameterType typeOf(String startOfDefault) {
    if (startOfDefault.equals("\"")) {
      return ParameterType.TEXT;
    }
    return startOfDefault.endsWith(".") ? ParameterType.REAL : ParameterType.NUMBER;
  }
}
