package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Subtype;

/** Names between double angle brackets (IEEE 1076, 8.7). */
final class ExternalNames {
  private ExternalNames() {}

  static Meaning of(Scope scope, ExprSyntax.External syntax) {
    Subtype subtype = Subtypes.of(scope, syntax.subtype());
    if (syntax.start() == ExprSyntax.PathStart.LIBRARY) {
      return Operand.of(scope.session, Expressions.value(scope, syntax.path(), subtype.type()));
    }
    List<Expr.PathStep> path = new ArrayList<>();
    addSteps(scope, syntax.path(), null, path);
    boolean isAbsolute = syntax.start() == ExprSyntax.PathStart.TOP;
    return Operand.of(
        scope.session,
        new Expr.ExternalName(
            syntax.span(), syntax.kind(), isAbsolute, syntax.levelsUp(), path, subtype));
  }

  private static void addSteps(
      Scope scope, ExprSyntax syntax, @Nullable Expr index, List<Expr.PathStep> path) {
    switch (syntax) {
      case ExprSyntax.Name(var name) -> path.add(new Expr.PathStep(name.text(), index));
      case ExprSyntax.Selected selected -> {
        addSteps(scope, selected.prefix(), null, path);
        path.add(new Expr.PathStep(selected.suffix().text(), index));
      }
      case ExprSyntax.Apply(_, var prefix, var arguments)
          when index == null && arguments.size() == 1 ->
          addSteps(
              scope,
              prefix,
              Expressions.operand(scope, arguments.getFirst().value()).concrete(),
              path);
      default ->
          throw scope.session.error(AnalysisProblem.MISPLACED, syntax.span(), "this", "in a path");
    }
  }
}
