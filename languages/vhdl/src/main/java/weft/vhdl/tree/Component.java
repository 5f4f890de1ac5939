package weft.vhdl.tree;

import weft.base.Span;

/**
 * A component. A vendor's primitive, or a module of another language named as an entity, appears as
 * a component made for one instance, with the generics and ports that the instance associates.
 */
public final class Component extends Named {
  private final String library;
  private final Header header;
  private final boolean isImplied;

  public Component(String name, Span span, Home home, String library, Header header) {
    this(name, span, home, library, header, false);
  }

  /** The component made for one instance of a unit that has no declaration. */
  public static Component implied(String name, Span span, String library, Header header) {
    return new Component(name, span, Home.LOCAL, library, header, true);
  }

  private Component(
      String name, Span span, Home home, String library, Header header, boolean isImplied) {
    super(name, span, home);
    this.isImplied = isImplied;
    this.library = library;
    this.header = header;
  }

  /** The library of its declaration, to be searched for a unit of its name. */
  public String library() {
    return library;
  }

  public boolean isImplied() {
    return isImplied;
  }

  public Header header() {
    return header;
  }
}
