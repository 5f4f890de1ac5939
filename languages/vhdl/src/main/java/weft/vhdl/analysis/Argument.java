package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;

/**
 * One actual of a call.
 *
 * @param formal null if it is positional
 * @param value null for {@code open}
 */
record Argument(Span span, @Nullable Identifier formal, @Nullable Operand value) {
  static List<Argument> of(Operand only) {
    return List.of(new Argument(only.span, null, only));
  }

  static List<Argument> of(Scope scope, List<AssociationSyntax> associations) {
    List<Argument> arguments = new ArrayList<>(associations.size());
    for (AssociationSyntax association : Formals.gathered(scope, associations)) {
      Identifier formal =
          association.isPositional() ? null : Formals.root(association.choices().getFirst());
      ExprSyntax actual = association.value();
      Operand value = actual instanceof ExprSyntax.Open ? null : Expressions.operand(scope, actual);
      arguments.add(new Argument(association.span(), formal, value));
    }
    return arguments;
  }

  String describe() {
    return (formal == null ? "" : formal.text() + " => ")
        + (value == null ? "open" : value.typeNames());
  }
}
