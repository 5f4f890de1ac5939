package weft.lint.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.StatementSyntax;

/** Outlines VHDL sequential statements. */
record VhdlStatements(Recorder recorder, VhdlExpressions expressions) {
  void all(List<StatementSyntax> statements, Scope scope) {
    for (StatementSyntax statement : statements) {
      statement(statement, scope);
    }
  }

  private void statement(StatementSyntax statement, Scope scope) {
    switch (statement) {
      case StatementSyntax.Assignment(_, boolean isToSignal, var target, var value) -> {
        expressions.read(value, scope);
        expressions.use(target, scope, isToSignal ? Use.Role.NONBLOCKING : Use.Role.BLOCKING);
      }
      case StatementSyntax.If conditional -> conditional(conditional, scope);
      case StatementSyntax.Case(_, var selector, _, var alternatives) -> {
        expressions.read(selector, scope);
        List<Runnable> branches = new ArrayList<>();
        for (StatementSyntax.Alternative alternative : alternatives) {
          alternative.choices().forEach(choice -> expressions.read(choice, scope));
          branches.add(() -> all(alternative.body(), scope));
        }
        recorder.choice(branches);
      }
      case StatementSyntax.For(_, _, var parameter, var range, var body) -> {
        expressions.read(range, scope);
        Scope inside = scope.child();
        recorder.declare(inside, parameter.text(), parameter.span(), Symbol.Kind.INDEX);
        recorder.loop(() -> all(body, inside));
      }
      case StatementSyntax.While(_, _, var condition, var body) -> {
        expressions.read(condition, scope);
        recorder.loop(() -> all(body, scope));
      }
      case StatementSyntax.Jump jump -> expressions.read(jump.condition(), scope);
      case StatementSyntax.Return(_, var value) -> expressions.read(value, scope);
      case StatementSyntax.Call(_, var call) -> call(call, scope);
      case StatementSyntax.Wait(_, var signals, var condition, var timeout) -> {
        recorder.retime(condition == null ? Procedure.Kind.TIMED : Procedure.Kind.CLOCKED);
        signals.forEach(signal -> expressions.read(signal, scope));
        expressions.read(condition, scope);
        expressions.read(timeout, scope);
      }
      case StatementSyntax.Assertion(_, var condition, var message, var severity) -> {
        expressions.use(condition, scope, Use.Role.INSPECTED);
        expressions.use(message, scope, Use.Role.INSPECTED);
        expressions.use(severity, scope, Use.Role.INSPECTED);
      }
      case StatementSyntax.Null _, StatementSyntax.Unsynthesizable _ -> {}
    }
  }

  /** Which overload a call means is left to analysis, so any argument may be an output. */
  private void call(ExprSyntax call, Scope scope) {
    if (call instanceof ExprSyntax.Apply(_, var procedure, var arguments)) {
      expressions.read(procedure, scope);
      expressions.arguments(arguments, scope, Use.Role.PASSED);
    } else {
      expressions.read(call, scope);
    }
  }

  private void conditional(StatementSyntax.If statement, Scope scope) {
    List<Runnable> branches = new ArrayList<>();
    for (StatementSyntax.Branch branch : statement.branches()) {
      ExprSyntax clock = clockOf(branch.condition(), scope);
      if (clock == null) {
        expressions.read(branch.condition(), scope);
        branches.add(() -> all(branch.body(), scope));
      } else {
        recorder.retime(Procedure.Kind.CLOCKED);
        expressions.read(clock, scope);
        recorder.atEdge(() -> expressions.read(branch.condition(), scope));
        branches.add(() -> recorder.atEdge(() -> all(branch.body(), scope)));
      }
    }
    branches.add(() -> all(statement.otherwise(), scope));
    recorder.choice(branches);
  }

  /** What a condition needs an edge of, if anything. */
  private @Nullable ExprSyntax clockOf(ExprSyntax condition, Scope scope) {
    return switch (condition) {
      case ExprSyntax.Attribute(_, var signal, var attribute) ->
          attribute.key().equals("event") || attribute.key().equals("stable") ? signal : null;
      case ExprSyntax.Apply(_, var function, var arguments) ->
          testsEdge(function, scope) ? arguments.getFirst().value() : null;
      case ExprSyntax.Operator operator ->
          operator.operands().stream()
              .map(operand -> clockOf(operand, scope))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      default -> null;
    };
  }

  private boolean testsEdge(ExprSyntax function, Scope scope) {
    Symbol own = expressions.resolve(function, scope);
    return VhdlExpressions.isEdgeFunction(function) || (own != null && own.testsEdge);
  }
}
