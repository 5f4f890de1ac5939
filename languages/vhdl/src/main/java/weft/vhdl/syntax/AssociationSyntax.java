package weft.vhdl.syntax;

import java.util.List;
import weft.base.Span;

/**
 * {@code choice | choice => value} in an aggregate, or {@code formal => actual}.
 *
 * @param choices empty if it is positional
 */
public record AssociationSyntax(Span span, List<ExprSyntax> choices, ExprSyntax value) {
  public boolean isPositional() {
    return choices.isEmpty();
  }
}
