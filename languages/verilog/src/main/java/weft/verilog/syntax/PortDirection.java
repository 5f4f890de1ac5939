package weft.verilog.syntax;

import org.jspecify.annotations.Nullable;

/** The direction of a port or an argument. */
public enum PortDirection {
  INPUT,
  OUTPUT,
  INOUT,
  REF;

  /** The direction with this keyword, or null. */
  public static @Nullable PortDirection of(String keyword) {
    return switch (keyword) {
      case "input" -> INPUT;
      case "output" -> OUTPUT;
      case "inout" -> INOUT;
      case "ref" -> REF;
      default -> null;
    };
  }
}
