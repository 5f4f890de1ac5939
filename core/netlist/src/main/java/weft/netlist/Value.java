package weft.netlist;

import weft.base.Bits;

/** The value of a parameter or attribute. */
public sealed interface Value {
  /** A sized number; a plain integer is 32 bits and signed. */
  record Vector(Bits bits, boolean signed) implements Value {}

  /** A string. */
  record Text(String text) implements Value {}

  /** A real number. */
  record Real(double number) implements Value {}

  static Value of(int number) {
    return new Vector(Bits.of(32, number), true);
  }

  static Value of(Bits bits) {
    return new Vector(bits, false);
  }

  static Value of(String text) {
    return new Text(text);
  }

  /** The string itself, or the number in decimal. */
  default String asText() {
    return switch (this) {
      case Vector(Bits bits, boolean signed) ->
          (signed ? bits.toSigned() : bits.toUnsigned()).toString();
      case Text(String text) -> text;
      case Real(double number) -> Double.toString(number);
    };
  }
}
