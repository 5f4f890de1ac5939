package weft.vhdl.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.elaborate.process.Choice.Coverage;
import weft.elaborate.process.Conditions;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Run;
import weft.vhdl.store.RunProblem;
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
  /** Choices must not overlap. Beyond this many, that is believed even if it cannot be proved. */
  private static final int MAX_PROVED = 256;

  void run(Statement.Case statement, Executor executor) {
    Datum subject = evaluator.value(statement.selector());
    evaluator.context().observerOf(evaluator.run()).selected(evaluator, statement, subject);
    IntArrayList conditions = new IntArrayList();
    List<Runnable> branches = new ArrayList<>();
    Runnable otherwise = null;
    for (Statement.Alternative alternative : statement.alternatives()) {
      Runnable body = () -> executor.execute(alternative.body());
      int hit =
          matches(statement.selector(), subject, alternative.choices(), statement.isMatching());
      if (hit == Net.ONE) {
        otherwise = body;
        break;
      }
      if (!Net.isConstant(hit)) {
        conditions.add(hit);
        branches.add(body);
      }
    }
    if (!branches.isEmpty()) {
      choose(statement, subject, Signal.of(conditions.toIntArray()), branches, otherwise);
    } else if (otherwise != null) {
      otherwise.run();
    }
  }

  private void choose(
      Statement.Case statement,
      Datum subject,
      Signal hits,
      List<Runnable> branches,
      @Nullable Runnable otherwise) {
    long covered = 0;
    for (Statement.Alternative alternative : statement.alternatives()) {
      covered += valuesCovered(subject, alternative.choices());
    }
    Run run = evaluator.run().at(statement.span());
    Conditions.Overlap proved = Conditions.overlap(run.builder(), hits);
    if (otherwise == null && !proved.complete()) {
      checkCoverage(statement, subject, covered);
    }
    // Codes that stand for no value need no latch, but 'others' still says how to leave them.
    boolean isComplete = otherwise == null || proved.complete() || covered == valueCount(subject);
    boolean isBelieved = subject instanceof Datum.Coded || branches.size() > MAX_PROVED;
    boolean isExclusive = proved.exclusive() || (isBelieved && !statement.isMatching());
    Coverage coverage = isComplete ? Coverage.COMPLETE : Coverage.OPEN;
    var choice = new weft.elaborate.process.Choice(hits, isExclusive, coverage);
    run.state().choose(choice, branches, proved.complete() ? null : otherwise);
  }

  /**
   * The values that choices leave out would become don't-cares, where the language has an error.
   */
  private void checkCoverage(Statement.Case statement, Datum subject, long covered) {
    long choices = statement.alternatives().stream().mapToLong(each -> each.choices().size()).sum();
    boolean hasGap =
        switch (subject) {
          case Datum.Bit _ -> true;
          case Datum.Vector vector when !statement.isMatching() -> {
            long nets =
                Arrays.stream(vector.codes().toArray())
                    .filter(code -> !Logic.isStatic(code))
                    .distinct()
                    .count();
            yield nets >= Integer.SIZE || choices < 1L << nets;
          }
          default -> covered < valueCount(subject);
        };
    if (hasGap) {
      evaluator.run().at(statement.selector().span()).refuse(RunProblem.NO_CHOICE);
    }
  }

  /** The number of values that a scalar on nets can have; -1 for anything else. */
  private static long valueCount(Datum subject) {
    return switch (subject) {
      case Varying number -> countOf(number.low(), number.high());
      case Datum.Coded coded -> coded.codes().size();
      default -> -1;
    };
  }

  private long valuesCovered(Datum subject, List<Choice> choices) {
    long count = valueCount(subject);
    if (count < 0 || choices.getFirst() instanceof Choice.Others) {
      return 0;
    }
    long first = subject instanceof Varying number ? number.low() : 0;
    long covered = 0;
    for (Choice choice : choices) {
      Bounds values =
          choice instanceof Choice.Within(Range range)
              ? evaluator.bounds(range)
              : Bounds.upFrom(evaluator.whole(((Choice.Single) choice).value()), 1);
      covered += countOf(Math.max(values.low(), first), Math.min(values.high(), first + count - 1));
    }
    return covered;
  }

  private static long countOf(long low, long high) {
    return high < low ? 0 : high - low + 1;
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
