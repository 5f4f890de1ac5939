package weft.vhdl.tree;

import weft.base.Span;

/**
 * A type with constraints. A {@link Declared} one is elaborated at its declaration, any other where
 * it stands.
 */
public sealed interface Subtype {
  Type type();

  /** A type with no constraint but those in its elements' subtypes. */
  record Base(Type type) implements Subtype {}

  /** A type or subtype declaration. */
  final class Declared extends Named implements Subtype, Declaration {
    private final Subtype definition;
    private final Type type;
    private final boolean declaresType;

    public Declared(String name, Span span, Home home, Subtype definition, boolean declaresType) {
      super(name, span, home);
      this.definition = definition;
      this.type = definition.type();
      this.declaresType = declaresType;
    }

    @Override
    public Type type() {
      return type;
    }

    public Subtype definition() {
      return definition;
    }

    /** Whether the base type is new here, so that the subtypes of its elements are fixed here. */
    public boolean declaresType() {
      return declaresType;
    }
  }

  /** The bounds of a new integer, real or physical type may have any type of that class. */
  record Constrained(Span span, Subtype parent, Constraint constraint) implements Subtype {
    @Override
    public Type type() {
      return parent.type();
    }
  }

  /** A subtype with a resolution function for itself or for its elements. */
  record Resolved(Subtype parent, Subprogram function) implements Subtype {
    @Override
    public Type type() {
      return parent.type();
    }
  }

  /** {@code object'subtype}. */
  record OfObject(Expr object) implements Subtype {
    @Override
    public Type type() {
      return object.type();
    }
  }

  /** {@code array'element}. */
  record ElementOf(Type type, Subtype array) implements Subtype {}
}
