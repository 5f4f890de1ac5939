package weft.vhdl.run;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.attributes.ObjectKind;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.elaborate.process.Jumps;
import weft.elaborate.process.ProcessState;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Value;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.store.Reference;
import weft.vhdl.store.Run;
import weft.vhdl.store.RunProblem;
import weft.vhdl.tree.AttributeValue;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Label;
import weft.vhdl.tree.Operation;
import weft.vhdl.tree.Range;
import weft.vhdl.tree.Statement;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Datum.Varying;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.Integers;

/** Unrolls one loop. Where its exit depends on a signal, the rest of it runs under a guard. */
final class Loop {
  /** Enough to show what a loop connects, once an interceptor has taken it as unbounded. */
  private static final int SAMPLE_ROUNDS = 32;

  private final Evaluator evaluator;
  private final ProcessState state;
  private final @Nullable Loop outer;
  private final Executor executor;
  private final Jumps.Target end;
  private Jumps.Target endOfRound;
  private final int outerDepth;
  private int guardedRounds;
  private int limit;
  private boolean isCutShort;

  Loop(Evaluator evaluator, @Nullable Invocation invocation, @Nullable Loop outer) {
    this.evaluator = evaluator;
    this.state = evaluator.run().state();
    this.outer = outer;
    this.executor = new Executor(evaluator, invocation, this);
    this.end = state.jumps().open();
    this.endOfRound = end;
    this.outerDepth = state.depth();
    this.limit = evaluator.context().workspace().options().loopLimit();
  }

  Loop outward(int levels) {
    return levels == 0 ? this : Objects.requireNonNull(outer).outward(levels - 1);
  }

  void next() {
    state.jumps().jump(endOfRound);
  }

  void exit() {
    state.jumps().jump(end);
  }

  private void takeLimit(@Nullable Label label) {
    for (AttributeValue given : label == null ? List.<AttributeValue>of() : label.attributes()) {
      if (evaluator.value(given.value()) instanceof Whole(long rounds)) {
        int stated = Math.clamp(rounds, 0, Integer.MAX_VALUE);
        limit = stated > 0 ? stated : limit;
        Attribute attribute = new Attribute("syn_looplimit", Value.of(stated), given.span());
        evaluator
            .context()
            .workspace()
            .looseAttributes()
            .add(Attributes.NONE.plus(attribute), "loop", ObjectKind.STATEMENT);
      }
    }
  }

  void run(Statement.While loop) {
    takeLimit(loop.label());
    Expr condition = loop.condition();
    int rounds = 0;
    while (!hasSampled(rounds) && (condition == null || passes(test(loop, condition)))) {
      if (rounds++ == 0 && state.builder().keepsSource() && !mayEnd(loop.body(), condition)) {
        offerAsUnbounded(loop.span());
      }
      countGuardedRound(loop.span());
      if (!round(loop.span(), loop.body())) {
        break;
      }
    }
    state.jumps().close(end);
  }

  private int test(Statement.While loop, Expr condition) {
    int holds = evaluator.condition(condition);
    if (state.builder().keepsSource() && !Net.isConstant(holds) && !hasStaticPart(condition)) {
      offerAsUnbounded(loop.span());
    }
    return holds;
  }

  /** One operand of {@code and} is enough to bound a loop. */
  private boolean hasStaticPart(Expr condition) {
    return condition instanceof Expr.Call call
        && call.function().operation() == Operation.AND
        && call.arguments().stream()
            .anyMatch(
                part ->
                    hasStaticPart(part)
                        || Net.isConstant(
                            evaluator.run().quietly(() -> evaluator.condition(part))));
  }

  /** Whether some statements may leave a loop, or change what its condition reads. */
  private static boolean mayEnd(List<Statement> statements, @Nullable Expr condition) {
    return (condition instanceof Expr.Call call && callsOwnFunction(call))
        || statements.stream().anyMatch(statement -> mayEnd(statement, condition));
  }

  private static boolean mayEnd(Statement statement, @Nullable Expr condition) {
    return switch (statement) {
      case Statement.SignalAssignment _, Statement.Assertion _, Statement.Unsynthesizable _ ->
          false;
      case Statement.VariableAssignment _ ->
          condition != null && !(condition instanceof Expr.EnumerationLiteral);
      case Statement.If(_, var branches, var otherwise) ->
          mayEnd(otherwise, condition)
              || branches.stream().anyMatch(branch -> mayEnd(branch.body(), condition));
      default -> true;
    };
  }

  private static boolean callsOwnFunction(Expr.Call call) {
    return (call.function().operation() == null && !call.function().home().isBuiltIn())
        || call.arguments().stream()
            .anyMatch(part -> part instanceof Expr.Call inner && callsOwnFunction(inner));
  }

  private void offerAsUnbounded(Span loop) {
    Run run = evaluator.run();
    isCutShort |= run.isUsersCode() && run.diagnostics().offer(RunProblem.VARYING_BOUND, loop);
  }

  private boolean hasSampled(int rounds) {
    return isCutShort && rounds >= Math.min(limit, SAMPLE_ROUNDS);
  }

  void run(Statement.For loop) {
    takeLimit(loop.label());
    if (loop.range() instanceof Range.Bounds(_, _, var from, var to, boolean ascending)) {
      run(loop, evaluator.position(from), evaluator.position(to), ascending);
    } else {
      Bounds bounds = evaluator.bounds(loop.range());
      run(loop, new Whole(bounds.left()), new Whole(bounds.right()), bounds.ascending());
    }
    state.jumps().close(end);
  }

  /** Bounds that vary are taken at their widest, and each round runs only if it is within them. */
  private void run(Statement.For loop, Discrete left, Discrete right, boolean ascending) {
    Bounds widest =
        ascending
            ? new Bounds(left.low(), right.high(), true)
            : new Bounds(left.high(), right.low(), false);
    Scalar layout = ((Scalar) evaluator.layout(loop.range().type())).withRange(widest);
    if (left instanceof Varying || right instanceof Varying) {
      offerAsUnbounded(loop.span());
    }
    for (int i = 0; i < widest.length() && !hasSampled(i); i++) {
      Whole index = new Whole(widest.indexAt(i));
      evaluator.run().at(loop.span());
      if (right instanceof Varying && !passes(isNotBefore(right, index, ascending))) {
        return;
      }
      if (left instanceof Varying || right instanceof Varying) {
        checkLimit(loop.span(), i + 1);
      }
      evaluator
          .environment()
          .bind(loop.parameter(), Reference.constant(layout, layout.valueAt(index.value())));
      if (left instanceof Varying) {
        state.branch(
            isNotBefore(index, left, ascending), () -> body(loop.span(), loop.body()), null);
      } else {
        body(loop.span(), loop.body());
      }
      if (!state.jumps().resume()) {
        return;
      }
    }
  }

  private int isNotBefore(Discrete later, Discrete earlier, boolean ascending) {
    Builder builder = evaluator.run().builder();
    return builder.not(
        ascending
            ? Integers.less(builder, later, earlier)
            : Integers.less(builder, earlier, later));
  }

  /** Whether any path goes on. Those for which a condition fails leave the loop. */
  private boolean passes(int condition) {
    if (Net.isConstant(condition)) {
      return condition == Net.ONE;
    }
    state.branch(evaluator.run().builder().not(condition), this::exit, null);
    return state.jumps().resume();
  }

  private void countGuardedRound(Span span) {
    if (state.depth() > outerDepth) {
      checkLimit(span, ++guardedRounds);
    }
  }

  private void checkLimit(Span span, int rounds) {
    if (rounds > limit) {
      evaluator
          .run()
          .diagnostics()
          .report(
              RunProblem.ENDLESS
                  .at(span, limit, "iterations that depend on signals")
                  .withHelp(
                      "give the loop a constant bound, or raise syn_looplimit or the option looplimit"));
      throw new Abandoned();
    }
  }

  /** Runs the body once, and returns whether any path is still in the loop. */
  private boolean round(Span span, List<Statement> statements) {
    body(span, statements);
    return state.jumps().resume();
  }

  private void body(Span span, List<Statement> statements) {
    evaluator.context().step(evaluator.run().at(span), 1);
    endOfRound = state.jumps().open();
    executor.execute(statements);
    state.jumps().close(endOfRound);
  }
}
