package weft.verilog.run;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.verilog.bind.Binder;
import weft.verilog.bind.SourceProblem;
import weft.verilog.bind.Symbol;
import weft.verilog.syntax.BinaryOperator;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Stmt;

/**
 * Tells an interceptor of messages about a loop that has no static bound. If it takes that, the
 * loop only runs often enough to show what it connects. Synthesis has no interceptor, and unrolls
 * up to its limits.
 */
final class BoundWatch {
  private static final int SAMPLE_ITERATIONS = 32;

  private final Evaluator evaluator;
  private final Binder binder;
  private final Stmt loop;
  private final Set<Signal> counterValues = new HashSet<>();
  private boolean isTaken;
  private int samples;

  private BoundWatch(Evaluator evaluator, Binder binder, Stmt loop) {
    this.evaluator = evaluator;
    this.binder = binder;
    this.loop = loop;
  }

  /** Null for synthesis, and for a loop that waits for a clock and so is a state machine. */
  static @Nullable BoundWatch of(Evaluator evaluator, Binder binder, Stmt loop) {
    return evaluator.builder.keepsSource() && !loop.contains(Stmt.Await.class::isInstance)
        ? new BoundWatch(evaluator, binder, loop)
        : null;
  }

  /** Counts an iteration, and returns whether it is still wanted. */
  boolean allowsIteration(int limit) {
    return !isTaken || ++samples <= Math.min(limit, SAMPLE_ITERATIONS);
  }

  void offer() {
    isTaken =
        isTaken
            || evaluator.environment.diagnostics().offer(SourceProblem.VARYING_BOUND, loop.span());
  }

  void tested(Expr condition, int holds) {
    if (!Net.isConstant(holds) && !hasConstantPart(condition)) {
      offer();
    }
  }

  /** One operand of {@code &&} is enough to bound a loop. */
  private boolean hasConstantPart(Expr condition) {
    return condition instanceof Expr.Binary(_, var operator, var left, var right)
        && (operator == BinaryOperator.LOGICAL_AND || operator == BinaryOperator.AND)
        && Stream.of(left, right).anyMatch(part -> hasConstantPart(part) || isConstant(part));
  }

  private boolean isConstant(Expr condition) {
    return Net.isConstant(evaluator.truth(binder.numeric(binder.bind(condition))));
  }

  /** Looks at a loop that has been entered: it is endless if nothing in it bears on its exit. */
  void entered(@Nullable Expr condition) {
    if (!mayLeaveEarly() && (condition == null || !mayChange(condition))) {
      offer();
    }
  }

  /** Takes the value of the loop's only step. A counter that wraps round never meets its bound. */
  void stepped(Expr step, Signal value, @Nullable Expr condition) {
    if (!isTaken && value.isConstant() && !counterValues.add(value) && !mayLeaveEarly()) {
      boolean readsOthers =
          condition != null
              && condition.contains(
                  part ->
                      part instanceof Expr.Name(_, var name)
                          && binder.scope().lookUp(name) instanceof Symbol.Variable
                          && !mentions(step, name));
      if (!readsOthers) {
        offer();
      }
    }
  }

  private boolean mayLeaveEarly() {
    return loop.contains(
        each ->
            each instanceof Stmt.Break
                || each instanceof Stmt.Return
                || each instanceof Stmt.Disable);
  }

  private boolean mayChange(Expr condition) {
    return loop.contains(
        statement ->
            statement.expressions().stream()
                .filter(expression -> !isStart(statement, expression))
                .anyMatch(expression -> expression.contains(part -> mayAssign(part, condition))));
  }

  private boolean isStart(Stmt statement, Expr expression) {
    return statement == loop
        && loop instanceof Stmt.Loop counted
        && counted.start().contains(expression);
  }

  /** A task may be called by its bare name. */
  private boolean mayAssign(Expr effect, Expr condition) {
    return switch (effect) {
      case Expr.Assignment assignment -> sharesName(assignment.target(), condition);
      case Expr.Step step -> sharesName(step.target(), condition);
      case Expr.Name(_, var name) -> binder.scope().lookUp(name) instanceof Symbol.Routine;
      case Expr.Call _, Expr.SystemCall _ -> true;
      default -> false;
    };
  }

  private static boolean sharesName(Expr target, Expr condition) {
    return switch (target) {
      case Expr.Name(_, var name) -> mentions(condition, name);
      case Expr.Index index -> sharesName(index.base(), condition);
      case Expr.Slice slice -> sharesName(slice.base(), condition);
      default -> target.children().stream().anyMatch(part -> sharesName(part, condition));
    };
  }

  private static boolean mentions(Expr expression, String name) {
    return expression.contains(part -> part instanceof Expr.Name(_, var text) && text.equals(name));
  }
}
