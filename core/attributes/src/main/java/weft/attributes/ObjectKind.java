package weft.attributes;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** What an attribute can stand on. One object is often several: an output can be a register. */
public enum ObjectKind {
  DESIGN("G", "the design"),
  MODULE("M", "a module"),
  INSTANCE("I", "an instance"),
  BLACK_BOX("BB", "a black box"),
  BOX_PIN("Pin", "a port of a black box"),
  MEMORY("Mem", "a memory"),
  REGISTER("R", "a register"),
  PORT("P", "a top-level port"),
  OUTPUT("Out", "a top-level output"),
  NET("N", "a net"),
  OPERATOR("Op", "an operator"),
  TYPE("Type", "a VHDL type"),
  STATEMENT("Stmt", "a statement");

  private final String symbol;
  private final String noun;

  ObjectKind(String symbol, String noun) {
    this.symbol = symbol;
    this.noun = noun;
  }

  String noun() {
    return noun;
  }

  /** The kinds that symbols with blanks between them stand for; {@code *} is all. */
  static Set<ObjectKind> parse(String symbols) {
    Set<ObjectKind> kinds = EnumSet.noneOf(ObjectKind.class);
    String padded = " " + symbols + " ";
    for (ObjectKind kind : values()) {
      if (symbols.equals("*") || padded.contains(" " + kind.symbol + " ")) {
        kinds.add(kind);
      }
    }
    return Collections.unmodifiableSet(kinds);
  }
}
