package weft.tests.random;

import weft.tests.random.VhdlType.Kind;

/** The packages that a random VHDL design does its arithmetic with. */
enum VhdlDialect {
  NUMERIC("numeric_std"),
  SYNOPSYS("std_logic_arith", "std_logic_unsigned");

  private final String context;

  VhdlDialect(String... packages) {
    this.context =
        "library ieee;\nuse ieee.std_logic_1164.all;\n"
            + Dice.joined(packages.length, "", i -> "use ieee." + packages[i] + ".all;\n");
  }

  String context() {
    return context;
  }

  String toInteger(String number) {
    return (this == NUMERIC ? "to_integer(" : "conv_integer(") + number + ")";
  }

  /** The integer must not be negative unless the kind is signed. */
  String fromInteger(Kind kind, String integer, int width) {
    return "%s_%s(%s, %d)".formatted(this == NUMERIC ? "to" : "conv", kind.text(), integer, width);
  }

  String resize(Kind kind, String number, int width) {
    return "%s(%s, %d)"
        .formatted(this == NUMERIC ? "resize" : "conv_" + kind.text(), number, width);
  }
}
