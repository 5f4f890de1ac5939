package weft.verilog.syntax;

import weft.base.Span;

/** A name where it is written. */
public record Identifier(Span span, String text) {
  @Override
  public String toString() {
    return text;
  }
}
