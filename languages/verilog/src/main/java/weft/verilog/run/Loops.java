package weft.verilog.run;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.elaborate.process.Place;
import weft.elaborate.process.ProcessState;
import weft.netlist.Net;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.verilog.bind.AttributeValues;
import weft.verilog.bind.Binder;
import weft.verilog.bind.Scope;
import weft.verilog.bind.SourceProblem;
import weft.verilog.bind.Symbol;
import weft.verilog.bind.Term;
import weft.verilog.bind.Types;
import weft.verilog.syntax.Attribute;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Stmt;

/** Unrolls one loop. Where its exit depends on a signal, the rest of it runs under a guard. */
final class Loops {
  private final Executor executor;
  private final Evaluator evaluator;
  private final ProcessState state;
  private final Scope scope;
  private final Binder binder;
  private final int outerDepth;
  private int limit;
  private int guardedIterations;
  private @Nullable BoundWatch watch;

  Loops(Executor executor, Scope scope) {
    this.executor = executor;
    this.evaluator = executor.evaluator;
    this.state = executor.state;
    this.scope = scope;
    this.binder = evaluator.binder(scope);
    this.outerDepth = state.depth();
    this.limit = evaluator.environment.workspace().options().loopLimit();
  }

  /**
   * Runs a loop with a condition.
   *
   * @param resumesInside whether to start in its body, at the wait where the process stopped
   */
  void run(Stmt.Loop loop, boolean resumesInside) {
    takeLimit(loop.attributes());
    watch = BoundWatch.of(evaluator, binder, loop);
    if (!resumesInside) {
      evaluateAll(loop.start());
    }
    Expr condition = loop.condition();
    IntSupplier test = () -> condition == null ? Net.ONE : test(condition);
    boolean goesOn = resumesInside || !loop.testsFirst() || passes(test.getAsInt());
    if (goesOn && watch != null && loop.testsFirst()) {
      watch.entered(condition);
    }
    while (goesOn && iterate(loop.span(), loop.body(), scope)) {
      step(loop);
      goesOn = passes(test.getAsInt());
    }
  }

  private int test(Expr condition) {
    int holds = evaluator.truth(binder.numeric(binder.bind(condition)));
    if (watch != null) {
      watch.tested(condition, holds);
    }
    return holds;
  }

  private void step(Stmt.Loop loop) {
    if (watch != null && loop.steps().size() == 1) {
      Expr step = loop.steps().getFirst();
      watch.stepped(step, evaluator.value(binder.bind(step)), loop.condition());
    } else {
      evaluateAll(loop.steps());
    }
  }

  void run(Stmt.Repeat loop) {
    takeLimit(loop.attributes());
    Term term = binder.numeric(binder.bind(loop.count()));
    term = term.type().isReal() ? binder.convert(term, Types.INTEGER) : term;
    Signal count = evaluator.value(term);
    watch = count.isConstant() ? null : BoundWatch.of(evaluator, binder, loop);
    if (watch != null) {
      watch.offer();
    }
    Signal wide = count.resized(Math.max(count.width(), Integer.SIZE) + 1, term.type().isSigned());
    for (int done = 0; !Arithmetic.isUnknown(count); done++) {
      int remains = evaluator.at(loop.span()).less(Signal.constant(wide.width(), done), wide, true);
      if (!passes(remains) || !iterate(loop.span(), loop.body(), scope)) {
        return;
      }
    }
  }

  /** Runs a {@code repeat} that spans clock cycles, counting down in a register. */
  void runAcrossWaits(Stmt.Repeat loop, WaitStates waits) {
    Term term = binder.integral(binder.bind(loop.count()));
    Signal count = evaluator.value(term);
    // Only a literal or a parameter is sure to have the same value in every run.
    int width = term instanceof Term.Literal ? count.unsignedWidth() : count.width();
    Place remainder = Place.of(waits.remainderOf(loop, width));
    boolean goesOn = waits.isSeeking();
    if (!goesOn) {
      int isNegative = term.type().isSigned() ? count.top() : Net.ZERO;
      Signal start =
          evaluator.at(loop.span()).mux(isNegative, Signal.constant(count.width(), 0), count);
      goesOn = startsAgain(remainder, start.resized(remainder.width(), false));
    }
    while (goesOn && iterate(loop.span(), loop.body(), scope)) {
      Signal one = Signal.constant(remainder.width(), 1);
      goesOn =
          startsAgain(remainder, evaluator.at(loop.span()).difference(state.read(remainder), one));
    }
  }

  private boolean startsAgain(Place remainder, Signal value) {
    state.write(remainder, value, false);
    return passes(evaluator.builder.any(value));
  }

  void run(Stmt.Foreach loop) {
    List<Range> dimensions = binder.typeOf(loop.array()).dimensions();
    if (loop.indices().size() > dimensions.size()) {
      String wanted = "an array of " + loop.indices().size() + " dimension(s)";
      throw evaluator.environment.abandon(
          SourceProblem.WRONG_KIND, loop.array().span(), wanted, "one of " + dimensions.size());
    }
    limit = Integer.MAX_VALUE;
    overDimension(loop, dimensions, 0, scope);
  }

  private boolean overDimension(
      Stmt.Foreach loop, List<Range> dimensions, int number, Scope outer) {
    if (number == loop.indices().size()) {
      return iterate(loop.span(), loop.body(), outer);
    }
    Identifier index = loop.indices().get(number);
    if (index.text().isEmpty()) {
      return overDimension(loop, dimensions, number + 1, outer);
    }
    Range range = dimensions.get(number);
    for (int position = range.width() - 1; position >= 0; position--) {
      Scope inner = outer.child("");
      inner.define(
          index,
          new Symbol.Constant(
              Types.INT, Signal.constant(Integer.SIZE, range.index(position)), false));
      if (!overDimension(loop, dimensions, number + 1, inner)) {
        return false;
      }
    }
    return true;
  }

  private void takeLimit(List<Attribute> attributes) {
    var stated =
        AttributeValues.ofStatement(binder, attributes, "loop").find("loop_limit", "syn_looplimit");
    if (stated != null && stated.keyword().matches("\\d+")) {
      limit =
          new BigInteger(stated.keyword()).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
    }
  }

  private void evaluateAll(List<Expr> expressions) {
    for (Expr expression : expressions) {
      evaluator.value(binder.bind(expression));
    }
  }

  /** Whether any path goes on. If only some do, the rest of the loop is theirs alone. */
  private boolean passes(int condition) {
    if (!Net.isConstant(condition)) {
      state.guard(condition);
    }
    return condition == Net.ONE || !Net.isConstant(condition);
  }

  /** Runs the body once, and returns whether any path is still in the loop. */
  private boolean iterate(Span span, Stmt body, Scope inner) {
    if (watch != null && !watch.allowsIteration(limit)) {
      return false;
    }
    if (state.depth() > outerDepth && ++guardedIterations > limit) {
      throw evaluator.environment.abandon(
          SourceProblem.ENDLESS
              .at(span, limit, "iterations that depend on signals")
              .withHelp("give the loop a constant bound, or raise the option looplimit"));
    }
    executor.leavable(Executor.ExitKind.ITERATION, "", () -> executor.execute(body, inner));
    evaluator.step(span);
    return state.jumps().resume();
  }
}
