package weft.vhdl.tree;

import weft.base.Span;

/** What an attribute specification gives one named thing. */
public record AttributeValue(Span span, String name, Subtype subtype, Expr value) {}
