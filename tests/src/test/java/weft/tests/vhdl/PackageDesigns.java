package weft.tests.vhdl;

import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/** Designs that call every function of a built-in package, on constants or on inputs. */
final class PackageDesigns {
  private static final int RESULT_BITS = 12;
  private static final String NINE_VALUES = "UX01ZWLH-";

  /** The functions whose arguments are text, or reals of a set length, have written tests. */
  private static final String WRITTEN = "from_.?string|bitstoreal";

  /** Arithmetic of the fixed-point and floating-point packages is compared on 0 and 1 only. */
  private static final String ON_METAVALUES =
      "not|n?and|n?or|xn?or|is_x|to_(01|u?x01z?|su?lv)|std_match|s[lr][la]|ro[lr]|find_.*";

  private final String name;
  private final List<Declaration> functions;
  private final SplittableRandom random;

  PackageDesigns(String name, long seed) {
    this.name = name;
    this.random = new SplittableRandom(seed);
    this.functions =
        Declaration.in(name.replace("_pkg", "_generic_pkg")).stream()
            .filter(function -> !function.isNamed(WRITTEN))
            .toList();
  }

  /** An entity that reports each call's result, with its bounds, for so many sets of operands. */
  String reporting(String top, int samples) {
    StringBuilder text = new StringBuilder(head(top, ""));
    text.append("  type sources is array (1 to %d) of source;\n".formatted(samples));
    text.append("  constant known : sources := ").append(sources(samples, false));
    text.append("  constant mixed : sources := ").append(sources(samples, true));
    text.append("begin\n");
    for (int index = 0; index < functions.size(); index++) {
      Declaration function = functions.get(index);
      text.append(
          """
            case%d : for i in sources'range generate
              constant x : source := either(known(i), mixed(i), %b and i mod 2 = 0);
            begin
              assert false report "@%1$d " & to_string(x) & " %s " & show(%s) severity error;
            end generate;
          """
              .formatted(
                  index,
                  takesMetavalues(function),
                  function.name().replace("\"", ""),
                  RandomCall.of(name, function, random)));
    }
    return text.append("end;\n").toString();
  }

  private boolean takesMetavalues(Declaration function) {
    return switch (name) {
      case "fixed_pkg", "float_pkg" -> function.isNamed(ON_METAVALUES);
      // Their order for unknown values follows from no rule.
      case "std_logic_arith", "std_logic_signed", "std_logic_unsigned" ->
          !function.isNamed("[<>]=?|sh[lr]");
      // These ignore an unknown dividend beside a large integer, and take a sign of 'H' for 0.
      default ->
          !function.isNamed("mod") && !(function.isNamed("/") && function.takes("natural|integer"));
    };
  }

  private String sources(int count, boolean withMetavalues) {
    StringJoiner table = new StringJoiner(",\n    ", "(\n    ", ");\n");
    for (int i = 1; i <= count; i++) {
      StringBuilder bits = new StringBuilder();
      while (bits.length() < RandomCall.SOURCE_BITS) {
        // Runs of equal bits reach the corners: zeros, infinities, the ends of a range.
        boolean isOdd = withMetavalues && random.nextInt(4) == 0;
        char symbol =
            isOdd ? NINE_VALUES.charAt(random.nextInt(9)) : "01".charAt(random.nextInt(2));
        bits.repeat(symbol, random.nextInt(5) == 0 ? random.nextInt(2, 9) : 1);
      }
      table.add(i + " => \"" + bits.substring(0, RandomCall.SOURCE_BITS) + "\"");
    }
    return table.toString();
  }

  /** An entity with one output for each function that can work on signals. */
  String computing(String top) {
    List<Declaration> chosen =
        functions.stream()
            .filter(function -> !function.result().matches("real|string"))
            .filter(function -> !function.isNamed("realtobits|resolved|strength_map.*|fun_.*"))
            .toList();
    StringJoiner ports = new StringJoiner(";\n    ", "\n  port (\n    ", ");");
    ports.add("x : in std_logic_vector(%d downto 0)".formatted(RandomCall.SOURCE_BITS - 1));
    StringBuilder body = new StringBuilder("begin\n");
    for (int index = 0; index < chosen.size(); index++) {
      ports.add("y%d : out std_logic_vector(%d downto 0)".formatted(index, RESULT_BITS - 1));
      String call = RandomCall.of(name, chosen.get(index), random);
      body.append("  y%d <= folded(bits_of(%s), %d);\n".formatted(index, call, RESULT_BITS));
    }
    return head(top, ports.toString()) + body + "end;\n";
  }

  private String head(String top, String ports) {
    StringBuilder text = new StringBuilder("library ieee;\nuse ieee.std_logic_1164.all;\n");
    for (String visible : typeNames()) {
      text.append("use ieee.").append(visible).append(";\n");
    }
    text.append("entity %1$s is%2$s\nend;\narchitecture calls of %1$s is\n".formatted(top, ports));
    text.append(Resources.text("operands.vhd").replace("SOURCE_BITS", "" + RandomCall.SOURCE_BITS));
    for (String type : vectorTypes()) {
      boolean ofBits =
          type.equals("bit_vector") || (name.equals("numeric_bit") && type.endsWith("signed"));
      text.append(
          Resources.text("vector_operands.vhd")
              .replace("VECTOR_TYPE", type)
              .replace("TO_ELEMENT", ofBits ? "to_bit" : ""));
    }
    if (name.equals("float_pkg")) {
      text.append(Resources.text("class_operands.vhd"));
    }
    return text.toString();
  }

  private List<String> typeNames() {
    return switch (name) {
      case "fixed_pkg" -> List.of("numeric_std.all", "fixed_float_types.all", "fixed_pkg.all");
      case "float_pkg" ->
          List.of("numeric_std.all", "fixed_float_types.all", "fixed_pkg.all", "float_pkg.all");
      case "numeric_std", "numeric_bit", "std_logic_arith", "std_logic_misc" ->
          List.of(name + ".all");
      default -> List.of();
    };
  }

  private List<String> vectorTypes() {
    String own =
        switch (name) {
          case "fixed_pkg" -> " u_unsigned u_signed u_ufixed u_sfixed";
          case "float_pkg" -> " u_unsigned u_signed u_ufixed u_sfixed u_float";
          case "numeric_std" -> " u_unsigned u_signed";
          case "numeric_bit", "std_logic_arith" -> " unsigned signed";
          default -> "";
        };
    return List.of(("std_ulogic_vector bit_vector" + own).split(" ", -1));
  }
}
