package weft.vhdl.tree;

import weft.base.Span;

/** The label of a concurrent statement or a loop. */
public final class Label extends Named {
  public Label(String name, Span span) {
    super(name, span, Home.LOCAL);
  }
}
