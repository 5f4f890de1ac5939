package weft.vhdl.builtin;

/** As much of a parameter's type as tells the overloads of a built-in subprogram apart. */
enum TypeClass {
  /** A {@code bit} or {@code std_ulogic}. */
  BIT,
  /** An array of those that has no value as a number. */
  VECTOR,
  UNSIGNED,
  SIGNED,
  BOOLEAN,
  CHARACTER,
  INTEGER,
  REAL,
  STRING,
  TIME,
  /** A line, a file or a side. */
  OTHER;

  static TypeClass named(String baseType) {
    return switch (baseType) {
      case "bit", "std_ulogic" -> BIT;
      case "bit_vector", "std_ulogic_vector" -> VECTOR;
      case "unsigned", "unresolved_unsigned" -> UNSIGNED;
      case "signed", "unresolved_signed" -> SIGNED;
      case "boolean" -> BOOLEAN;
      case "character" -> CHARACTER;
      case "integer" -> INTEGER;
      case "real" -> REAL;
      case "string" -> STRING;
      case "time" -> TIME;
      default -> OTHER;
    };
  }

  boolean isVector() {
    return this == VECTOR || this == UNSIGNED || this == SIGNED;
  }
}
