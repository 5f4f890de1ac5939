package weft.vhdl.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import weft.base.Span;

/** Something declared under a name, to which attribute specifications may apply. */
public abstract class Named {
  private final String name;
  private final Span span;
  private final Home home;
  private final List<AttributeValue> attributes = new ArrayList<>(0);

  Named(String name, Span span, Home home) {
    this.name = name;
    this.span = span;
    this.home = home;
  }

  /** As declared; an operator is in lower case and has no quotes. */
  public final String name() {
    return name;
  }

  /** Of the name in its declaration. */
  public final Span span() {
    return span;
  }

  public final Home home() {
    return home;
  }

  /** Their values may name anything in the declarative part that holds the specification. */
  public final List<AttributeValue> attributes() {
    return Collections.unmodifiableList(attributes);
  }

  /** For analysis, which meets a specification after the declaration. */
  public final void addAttribute(AttributeValue attribute) {
    attributes.add(attribute);
  }

  @Override
  public final String toString() {
    return name;
  }
}
