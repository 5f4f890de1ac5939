package weft.lint.design;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.base.Span;

/** What a front end's message may stand for, if the catalogue has a rule for it. */
public enum Defect {
  UNDRIVEN,
  PARTLY_READ,
  OVERFLOW,
  INDEX_OUTSIDE,
  /** A VHDL array of the wrong length. */
  WRONG_LENGTH,
  PORT_WIDTH,
  CASE_GAP,
  UNBOUNDED_LOOP,
  REAL,
  FORCE,
  DELAY,
  /** A reference into another instance that cannot be followed. */
  REFERENCE,
  MISSING_UNIT,
  OPEN_TRANSLATE_OFF,
  /** What only follows from one of the others. */
  CONSEQUENCE;

  private static final Pattern PATH_REST =
      Pattern.compile("(\\[\\w+])*\\.\\w++(?!\\s+(?!or\\b|inside\\b)[A-Za-z_])");

  /** What a message stands for; null if it is none of these. */
  static @Nullable Defect of(Diagnostic message) {
    List<String> arguments = message.arguments();
    return switch (message.id()) {
      case "PR103" -> UNDRIVEN;
      case "VS106", "HS119", "HR104" -> OVERFLOW;
      case "PR117" -> PARTLY_READ;
      case "HR103" -> INDEX_OUTSIDE;
      case "HR105" -> WRONG_LENGTH;
      case "HU106" -> PORT_WIDTH;
      case "HR124" -> CASE_GAP;
      case "VE133", "HR125" -> UNBOUNDED_LOOP;
      case "VE118", "HR108" -> arguments.getLast().equals("nested calls") ? null : UNBOUNDED_LOOP;
      case "VS113", "HS118" -> DELAY;
      case "VM102", "HU108" -> MISSING_UNIT;
      case "VP105", "HS102" -> arguments.contains("translate_off") ? OPEN_TRANSLATE_OFF : null;
      case "VE101" -> startsPath(message.span()) ? REFERENCE : null;
      case "HU114" -> REFERENCE;
      case "VE106" -> arguments.getLast().equals("a real") ? REAL : null;
      case "VE104", "HR101" -> ofConstruct(arguments.getFirst());
      default -> null;
    };
  }

  private static @Nullable Defect ofConstruct(String construct) {
    return switch (construct) {
      case "a real that is not constant",
          "a net of a real",
          "a real number that depends on signals",
          "a port that carries real numbers",
          "a real number or access value that depends on signals",
          "a real number that is stored or passed between processes" ->
          REAL;
      case "'release'",
          "'deassign'",
          "a procedural 'assign'",
          "a conditional 'force'",
          "a force",
          "a release" ->
          FORCE;
      case "a waveform of several elements", "a wait for some time" -> DELAY;
      case "a reference into a black box or VHDL",
          "a reference into a black box or primitive",
          "a start value for a register of another module",
          "an external name that leads out of its architecture",
          "an external name that leads into a black box or another language" ->
          REFERENCE;
      case "an array or '.*' on a module that nothing defines" -> CONSEQUENCE;
      default -> null;
    };
  }

  /** An unknown name before a dot may be an instance above the top, unless it is a port's type. */
  private static boolean startsPath(@Nullable Span name) {
    if (name == null) {
      return false;
    }
    String text = name.file().text();
    return PATH_REST.matcher(text).region(name.end(), text.length()).lookingAt();
  }
}
