package weft.vhdl.tree;

import weft.base.Span;

/**
 * A component. A vendor's primitive, or a module of another language named as an entity, appears as
 * a component made for one instance, with the generics and ports that the instance associates.
 */
public final class Component extends Named {
  private final String library;
  private final Header header;

  public Component(String name, Span span, Home home, String library, Header header) {
    super(name, span, home);
    this.library = library;
    this.header = header;
  }

  /** The library of its declaration, to be searched for a unit of its name. */
  public String library() {
    return library;
  }

  public Header header() {
    return header;
  }
}
