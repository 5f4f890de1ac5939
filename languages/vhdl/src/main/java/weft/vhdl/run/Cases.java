package weft.vhdl.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import weft.elaborate.process.Choice.Coverage;
import weft.elaborate.process.Conditions;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Run;
import weft.vhdl.tree.Choice;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Range;
import weft.vhdl.tree.Statement;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Datum.Varying;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.Integers;
import weft.vhdl.value.Logic;

/** {@code case} statements, and the choices of a case generate. */
public record Cases(Evaluator evaluator) {
  void run(Statement.Case statement, Executor executor) {
    Datum subject = evaluator.value(statement.selector());
    IntArrayList conditions = new IntArrayList();
    List<Runnable> branches = new ArrayList<>();
    List<Statement> otherwise = null;
    long covered = 0;
    for (Statement.Alternative alternative : statement.alternatives()) {
      if (alternative.choices().getFirst() instanceof Choice.Others) {
        otherwise = alternative.body();
        break;
      }
      int hit =
          matches(statement.selector(), subject, alternative.choices(), statement.isMatching());
      if (hit == Net.ONE) {
        otherwise = alternative.body();
        break;
      }
      if (!Net.isConstant(hit)) {
        covered += valuesCovered(subject, alternative.choices());
        conditions.add(hit);
        branches.add(() -> executor.execute(alternative.body()));
      }
    }
    List<Statement> fallback = otherwise;
    if (branches.isEmpty()) {
      if (fallback != null) {
        executor.execute(fallback);
      }
      return;
    }
    Signal hits = Signal.of(conditions.toIntArray());
    Conditions.Overlap proved =
        Conditions.overlap(evaluator.run().at(statement.span()).builder(), hits);
    // Codes that stand for no value need no latch, but 'others' still says how to leave them.
    boolean isComplete = fallback == null || proved.complete() || covered == valueCount(subject);
    boolean isExclusive = !statement.isMatching() || proved.exclusive();
    Coverage coverage = isComplete ? Coverage.COMPLETE : Coverage.OPEN;
    evaluator
        .run()
        .state()
        .choose(
            new weft.elaborate.process.Choice(hits, isExclusive, coverage),
            branches,
            fallback == null || proved.complete() ? null : () -> executor.execute(fallback));
  }

  /** The number of values that a scalar on nets can have; -1 for anything else. */
  private static long valueCount(Datum subject) {
    return switch (subject) {
      case Varying number -> new Bounds(number.low(), number.high(), true).length();
      case Datum.Coded coded -> coded.codes().size();
      default -> -1;
    };
  }

  private long valuesCovered(Datum subject, List<Choice> choices) {
    long count = valueCount(subject);
    if (count < 0 || count == Integer.MAX_VALUE) {
      return 0;
    }
    long first = subject instanceof Varying number ? number.low() : 0;
    long covered = 0;
    for (Choice choice : choices) {
      Bounds values =
          choice instanceof Choice.Within(Range range)
              ? evaluator.bounds(range)
              : Bounds.upFrom(evaluator.whole(((Choice.Single) choice).value()), 1);
      long low = Math.max(values.low(), first);
      covered += new Bounds(low, Math.min(values.high(), first + count - 1), true).length();
    }
    return covered;
  }

  /** The net that says whether one of some choices stands for the value of a selector. */
  public int matches(Expr selector, Datum subject, List<Choice> choices, boolean isMatching) {
    int[] hits = new int[choices.size()];
    for (int i = 0; i < hits.length; i++) {
      hits[i] =
          switch (choices.get(i)) {
            case Choice.Others _ -> Net.ONE;
            case Choice.Single(Expr value) -> matchesValue(subject, value, isMatching);
            case Choice.Within(Range range) -> isWithin(selector.type(), subject, range);
          };
    }
    return hits.length == 1
        ? hits[0]
        : evaluator.run().builder().any(Signal.of(hits).unknownAsZero());
  }

  private int matchesValue(Datum subject, Expr choice, boolean isMatching) {
    Layout expected =
        subject instanceof Datum.Indexed ? evaluator.layout(choice.type()).fitted(subject) : null;
    Datum value = evaluator.value(choice, expected);
    Run run = evaluator.run().at(choice.span());
    if (subject instanceof Datum.Indexed found
        && value instanceof Datum.Indexed wanted
        && found.length() != wanted.length()) {
      run.mismatch(wanted.length(), found.length());
    }
    Comparisons comparisons = new Comparisons(run);
    return isMatching
        ? Logic.net(comparisons.match(subject, value))
        : comparisons.equal(subject, value);
  }

  private int isWithin(Type type, Datum subject, Range range) {
    Bounds bounds = evaluator.bounds(range);
    Run run = evaluator.run().at(range.span());
    Discrete position = run.packing().position(evaluator.kindOf(type), subject);
    Builder builder = run.builder();
    int isBelow = Integers.less(builder, position, new Whole(bounds.low()));
    int isAbove = Integers.less(builder, new Whole(bounds.high()), position);
    return builder.and(builder.not(isBelow), builder.not(isAbove));
  }
}
