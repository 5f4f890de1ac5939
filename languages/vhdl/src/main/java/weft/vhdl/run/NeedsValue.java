package weft.vhdl.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import weft.base.Span;
import weft.elaborate.process.Choice;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.store.Run;
import weft.vhdl.store.RunProblem;
import weft.vhdl.value.Arithmetic;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum.Linear;
import weft.vhdl.value.Datum.Varying;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.Integers;

/**
 * Unwinds an evaluation that needs a number to be static, such as the bound of a slice whose length
 * varies. The statement around it is then tried once for each value of the number.
 */
final class NeedsValue extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MAX_VALUES = 4096;

  /** Bounds within bounds multiply the work, so each value tried counts for much. */
  private static final int STEPS_PER_VALUE = 2000;

  private final transient Span span;
  private final transient Varying number;
  private final transient Bounds values;

  private NeedsValue(Span span, Varying number, Bounds values) {
    super(null, null, false, false);
    this.span = span;
    this.number = number;
    this.values = values;
  }

  static NeedsValue of(Span span, Varying needed) {
    Varying base = Arithmetic.linearOf(needed).base();
    return new NeedsValue(span, base, new Bounds(base.low(), base.high(), true));
  }

  /** For a bound of a slice, whose values far from those of its array need not be tried. */
  static NeedsValue ofBound(Span span, Varying needed, Bounds array) {
    NeedsValue all = of(span, needed);
    Linear form = Arithmetic.linearOf(needed);
    if (all.values.length() <= MAX_VALUES || form.scale() == 0) {
      return all;
    }
    long first = (array.low() - 1 - form.shift()) / form.scale();
    long last = (array.high() + 1 - form.shift()) / form.scale();
    long low = Math.max(all.number.low(), Math.min(first, last));
    long high = Math.min(all.number.high(), Math.max(first, last));
    return new NeedsValue(span, all.number, new Bounds(low, high, true));
  }

  Span span() {
    return span;
  }

  /** Runs code once for each value of the number, as the branches of one choice. */
  void tryEach(Evaluator evaluator, Runnable code) {
    Run run = evaluator.run();
    if (values.length() > MAX_VALUES || number.nets().isConstant()) {
      throw run.at(span).abandon(RunProblem.NOT_STATIC);
    }
    IntArrayList conditions = new IntArrayList();
    List<Runnable> branches = new ArrayList<>();
    for (int i = 0; i < values.length(); i++) {
      long value = values.indexAt(i);
      int hit = Integers.equal(run.at(span).builder(), number, new Whole(value));
      if (!Net.isConstant(hit)) {
        conditions.add(hit);
        branches.add(() -> run.guessing(number, value, code));
      }
    }
    evaluator.context().step(run, STEPS_PER_VALUE * branches.size());
    if (!branches.isEmpty()) {
      Signal hits = Signal.of(conditions.toIntArray());
      run.state().choose(new Choice(hits, true, Choice.Coverage.COMPLETE), branches, null);
    }
  }
}
