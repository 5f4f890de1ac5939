package weft.vhdl.tree;

import weft.base.Span;

/** What a declarative part holds that has to be elaborated, in order. */
public sealed interface Declaration permits DataObject, Subtype.Declared {
  String name();

  Span span();

  Home home();
}
