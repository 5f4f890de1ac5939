package weft.vhdl.run;

import java.util.Arrays;
import java.util.List;
import weft.base.Problem;
import weft.base.Span;
import weft.netlist.Builder;
import weft.vhdl.store.Conformance;
import weft.vhdl.store.Layout;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Call;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Discrete;

/** A call of a built-in operation, with its arguments evaluated. */
final class BuiltInCall implements Call {
  private final Evaluator evaluator;
  private final Span span;
  private final List<Expr> actuals;
  private final Datum[] values;

  BuiltInCall(Evaluator evaluator, Span span, Subprogram subprogram, List<Expr> actuals) {
    this.evaluator = evaluator;
    this.span = span;
    this.actuals = actuals;
    this.values = new Datum[actuals.size()];
    for (int i = 0; i < values.length; i++) {
      DataObject formal = subprogram.parameters().get(i);
      Datum value = evaluator.value(actuals.get(i));
      if (formal.type() instanceof Type.IntegerType && formal.mode() != DataObject.Mode.OUT) {
        Layout layout = evaluator.layout(formal.subtype());
        value =
            Conformance.check(evaluator.run(), layout, evaluator.run().guessed((Discrete) value));
      }
      values[i] =
          value instanceof Datum.Coded coded ? evaluator.run().packing().decoded(coded) : value;
    }
    evaluator.run().at(span);
  }

  List<Datum> arguments() {
    return Arrays.asList(values);
  }

  @Override
  public int count() {
    return values.length;
  }

  @Override
  public Datum argument(int index) {
    return values[index];
  }

  @Override
  public void assign(int index, Datum value) {
    new Assignments(evaluator).assign(span, actuals.get(index), value);
  }

  @Override
  public Builder builder() {
    return evaluator.run().at(span).builder();
  }

  @Override
  public void report(Problem problem, Object... arguments) {
    evaluator.run().at(span).report(problem, arguments);
  }

  @Override
  public long whole(int index) {
    return evaluator.whole(discrete(index), actuals.get(index).span());
  }

  @Override
  public int size(int index) {
    long size = Math.max(0, whole(index));
    evaluator.run().at(span).checkLength(size);
    return (int) size;
  }
}
