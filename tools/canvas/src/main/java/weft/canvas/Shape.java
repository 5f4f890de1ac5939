package weft.canvas;

import java.util.Locale;

/** The kinds of symbol. */
public enum Shape {
  INPUT,
  OUTPUT,
  INOUT,
  AND,
  OR,
  XOR,
  /** A triangle; an inverted output makes it an inverter, and a select pin a tristate driver. */
  BUFFER,
  MULTIPLEXER,
  /** A circle around a sign. */
  OPERATOR,
  REGISTER,
  MACHINE,
  MEMORY,
  TABLE,
  PRIMITIVE,
  INSTANCE,
  BLACK_BOX,
  /** Several symbols folded into one. */
  GROUP,
  /** Joins its inputs into a bus, the first at the top bits. */
  JOIN,
  /** In the contents of an open box, the inner end of the box's input with the same id. */
  ENTRY,
  /** As {@link #ENTRY}, for an output. */
  EXIT;

  /** The name in style sheets and JSON. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isPort() {
    return this == INPUT || this == OUTPUT || this == INOUT || this == ENTRY || this == EXIT;
  }

  boolean isGate() {
    return this == AND || this == OR || this == XOR || this == BUFFER || this == OPERATOR;
  }
}
