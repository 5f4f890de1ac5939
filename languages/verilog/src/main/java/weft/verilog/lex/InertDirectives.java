package weft.verilog.lex;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.verilog.lex.Token.Kind;

/** The directives that only concern simulation. They are checked for form and dropped. */
final class InertDirectives {
  private static final Set<String> STANDARD =
      Set.of(
          "timescale",
          "line",
          "pragma",
          "celldefine",
          "endcelldefine",
          "unconnected_drive",
          "nounconnected_drive");
  private static final Set<String> EFFECTIVE =
      Set.of(
          "define",
          "undef",
          "undefineall",
          "ifdef",
          "ifndef",
          "elsif",
          "else",
          "endif",
          "include",
          "resetall",
          "default_nettype",
          "begin_keywords",
          "end_keywords",
          "__FILE__",
          "__LINE__");
  private static final Set<String> LEGACY_WITH_ARGUMENTS =
      Set.of("default_decay_time", "default_trireg_strength", "uselib");
  private static final Set<String> LEGACY =
      Set.of(
          "delay_mode_distributed",
          "delay_mode_path",
          "delay_mode_unit",
          "delay_mode_zero",
          "accelerate",
          "noaccelerate",
          "autoexpand_vectornets",
          "expand_vectornets",
          "noexpand_vectornets",
          "enable_portfaults",
          "disable_portfaults",
          "suppress_faults",
          "nosuppress_faults",
          "remove_gatenames",
          "noremove_gatenames",
          "remove_netnames",
          "noremove_netnames",
          "protect",
          "endprotect",
          "protected");
  private static final List<String> TIME_UNITS = List.of("fs", "ps", "ns", "us", "ms", "s");
  private static final Pattern TIME = Pattern.compile("(10{0,2}) ?([munpf]?s)");

  private InertDirectives() {}

  static boolean isOne(String name) {
    return STANDARD.contains(name) || LEGACY.contains(name) || LEGACY_WITH_ARGUMENTS.contains(name);
  }

  /** Whether the standard forbids a macro of this name. */
  static boolean isReserved(String name) {
    return STANDARD.contains(name) || EFFECTIVE.contains(name);
  }

  /** Passes over a directive's arguments. */
  static void skip(Token directive, TokenSource source, Diagnostics diagnostics) {
    String name = directive.text();
    boolean hasArguments =
        switch (name) {
          case "timescale", "line", "pragma", "unconnected_drive" -> true;
          default -> LEGACY_WITH_ARGUMENTS.contains(name);
        };
    List<Token> arguments = hasArguments ? source.restOfLine() : List.of();
    if (name.equals("protected") || (name.equals("pragma") && opensEnvelope(arguments))) {
      throw diagnostics.fatal(TextProblem.ENCRYPTED.at(directive.span()));
    }
    String wanted = missing(name, arguments);
    if (wanted != null) {
      diagnostics.report(TextProblem.BAD_DIRECTIVE, directive.span(), name, wanted);
    }
  }

  private static boolean opensEnvelope(List<Token> arguments) {
    return MacroOperators.spell(arguments).startsWith("protect begin_protected");
  }

  /** What the arguments should have been, or null if they are in order. */
  private static @Nullable String missing(String name, List<Token> arguments) {
    for (Token argument : arguments) {
      if (argument.kind() == Kind.DIRECTIVE || argument.kind() == Kind.PRAGMA) {
        return null;
      }
    }
    String text = MacroOperators.spell(arguments);
    return switch (name) {
      case "pragma" -> text.isEmpty() ? "a name" : null;
      case "line" -> text.matches("\\d+ \".*\" [012]") ? null : "a line, a file and a level";
      case "unconnected_drive" -> text.matches("pull[01]") ? null : "pull0 or pull1";
      case "timescale" -> isTimescale(text) ? null : "a unit and a precision such as 1ns / 1ps";
      default -> null;
    };
  }

  private static boolean isTimescale(String text) {
    String[] times = text.replace(";", "").split("/", -1);
    return times.length == 2
        && magnitude(times[1]) >= 0
        && magnitude(times[0]) >= magnitude(times[1]);
  }

  /** The power of ten of a time in femtoseconds, or -1 if it is malformed. */
  private static int magnitude(String time) {
    var parts = TIME.matcher(time.strip());
    return parts.matches()
        ? 3 * TIME_UNITS.indexOf(parts.group(2)) + parts.group(1).length() - 1
        : -1;
  }
}
