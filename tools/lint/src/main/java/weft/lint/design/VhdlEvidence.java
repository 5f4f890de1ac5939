package weft.lint.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.run.Evaluator;
import weft.vhdl.run.RunObserver;
import weft.vhdl.store.Layout;
import weft.vhdl.tree.Choice;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Range;
import weft.vhdl.tree.Statement;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;

/** The values that VHDL operators and case statements had, for rules that need widths. */
public final class VhdlEvidence implements RunObserver {
  /** A loop repeats an operator without end, but its first few rounds show what it is. */
  private static final int MAX_SAMPLES = 8;

  /**
   * One evaluation of an operator or a built-in function.
   *
   * @param isInCall whether it is in a subprogram, where widths and constants vary with the caller
   */
  public record Application(Expr.Call call, List<Datum> operands, boolean isInCall, Body body) {}

  /** One choice of a case: a value, or else the positions of a range. */
  public record Label(Span span, @Nullable Datum value, @Nullable Bounds range) {}

  /** A case statement, without its {@code others}. */
  public record Selection(Statement.Case statement, List<Label> labels, Body body) {}

  private record Site(Span span, Body body) {}

  private final Supplier<Body> current;
  private final List<Application> applications = new ArrayList<>();
  private final List<Selection> selections = new ArrayList<>();
  private final Map<Site, Integer> sampleCounts = new HashMap<>();
  private final Set<Site> seenCases = new HashSet<>();

  VhdlEvidence(Supplier<Body> current) {
    this.current = current;
  }

  public List<Application> applications() {
    return Collections.unmodifiableList(applications);
  }

  public List<Selection> selections() {
    return Collections.unmodifiableList(selections);
  }

  @Override
  public void applied(Evaluator evaluator, Expr.Call call, List<Datum> operands) {
    boolean isInCall = evaluator.context().isInCall();
    boolean isStatic = operands.stream().allMatch(Datum::isStatic);
    // Of static calls only conversions matter, which take a number and a length.
    if (operands.size() != 2 || (isStatic && (isInCall || call.function().operation() != null))) {
      return;
    }
    Body body = current.get();
    if (sampleCounts.merge(new Site(call.span(), body), 1, Integer::sum) <= MAX_SAMPLES) {
      applications.add(new Application(call, operands, isInCall, body));
    }
  }

  @Override
  public void selected(Evaluator evaluator, Statement.Case statement, Datum subject) {
    if (!seenCases.add(new Site(statement.span(), current.get()))) {
      return;
    }
    List<Label> labels = new ArrayList<>();
    for (Statement.Alternative alternative : statement.alternatives()) {
      for (Choice choice : alternative.choices()) {
        if (choice instanceof Choice.Within(Range range)) {
          labels.add(new Label(range.span(), null, evaluator.bounds(range)));
        } else if (choice instanceof Choice.Single(Expr value)) {
          Layout expected =
              subject instanceof Datum.Indexed
                  ? evaluator.layout(value.type()).fitted(subject)
                  : null;
          labels.add(new Label(value.span(), evaluator.value(value, expected), null));
        }
      }
    }
    selections.add(new Selection(statement, labels, current.get()));
  }
}
