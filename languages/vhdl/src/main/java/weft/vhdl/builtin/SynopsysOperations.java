package weft.vhdl.builtin;

import org.jspecify.annotations.Nullable;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.builtin.Arithmetic.Operator;
import weft.vhdl.value.Call;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Vector;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.Operation;

/** std_logic_arith, and std_logic_signed and std_logic_unsigned, which are forms of it. */
final class SynopsysOperations {
  private final Overload overload;

  /** Beside a signed operand, an unsigned one gains a sign bit. */
  private final boolean signed;

  /** The bounds of a result when only one operand is a vector. */
  private final Indexing ofOneVector;

  private SynopsysOperations(Overload overload, Indexing ofOneVector) {
    this.overload = overload;
    this.ofOneVector = ofOneVector;
    this.signed = overload.types().contains(TypeClass.SIGNED);
  }

  static @Nullable Operation find(Overload overload, Indexing ofOneVector) {
    return new SynopsysOperations(overload, ofOneVector).find();
  }

  private @Nullable Operation find() {
    String name = overload.name();
    Operator operator = Operator.named(name);
    if (operator != null && overload.count() == 2) {
      return call -> arithmetic(call, operator);
    }
    Relation relation = Relation.named(name);
    if (relation != null) {
      return call -> compare(call, relation);
    }
    Shift shift = Shift.named(name);
    if (shift != null) {
      return call -> Vector.of(shift(call, shift));
    }
    return switch (name) {
      case "+", "-", "abs" -> this::unary;
      case "conv_integer" ->
          overload.type(0) == TypeClass.INTEGER
              ? call -> call.argument(0)
              : call -> overload.operand(call, 0).knownBits();
      case "conv_unsigned", "conv_signed", "conv_std_logic_vector", "ext" ->
          call -> Vector.of(convert(overload.operand(call, 0), call.size(1)));
      case "sxt" ->
          call -> Vector.of(convert(new Operand(call.vector(0).codes(), true), call.size(1)));
      default -> null;
    };
  }

  /** Cutting drops the sign bit with the others, unlike numeric_std's resize. */
  private static Signal convert(Operand operand, int width) {
    return operand.isUnknown() ? Signal.filled(width, Net.X) : operand.nets(width);
  }

  /** The bits that an operand brings to a result; an integer or a bit brings none. */
  private int length(Call call, int index) {
    return overload.type(index).isVector() ? overload.operand(call, index).widthAs(signed) : 0;
  }

  private Vector arithmetic(Call call, Operator operator) {
    int left = length(call, 0);
    int right = length(call, 1);
    int width = operator == Operator.MULTIPLY ? left + right : Math.max(left, right);
    Signal result =
        new Arithmetic(call.builder())
            .apply(operator, overload.operand(call, 0), overload.operand(call, 1), width);
    int vector = overload.type(0).isVector() ? 0 : 1;
    return overload.type(1 - vector).isVector()
        ? Vector.of(result)
        : ofOneVector.result(call.vector(vector), result);
  }

  private Vector unary(Call call) {
    Vector value = call.vector(0);
    boolean isPositive = value.length() > 0 && value.at(0).net() == Net.ZERO;
    if (overload.name().equals("+") || (overload.name().equals("abs") && isPositive)) {
      return value;
    }
    Operand operand = overload.operand(call, 0);
    return ofOneVector.result(
        value, new Arithmetic(call.builder()).apply(overload.name(), operand));
  }

  private Datum compare(Call call, Relation relation) {
    Operand left = compared(call, 0);
    Operand right = compared(call, 1);
    // Both become all X, and are then compared element by element.
    if (left.isUnknown() && right.isUnknown() && relation == Relation.EQUAL) {
      return Datum.of(true);
    }
    if (left.isUnknown() && right.isUnknown() && relation == Relation.UNEQUAL) {
      return Datum.of(false);
    }
    return relation.compare(call, left, right);
  }

  /** An integer is first cut to the bits that the vector would have as a signed number. */
  private Operand compared(Call call, int index) {
    Operand operand = overload.operand(call, index);
    if (overload.type(index).isVector()) {
      return operand;
    }
    int width = overload.operand(call, 1 - index).widthAs(true);
    if (operand.widthAs(true) <= width) {
      return operand;
    }
    if (call.argument(index) instanceof Whole(long value)) {
      call.report(BuiltinProblem.INTEGER_CUT, value, width);
    }
    return operand.cut(width, true);
  }

  private Signal shift(Call call, Shift shift) {
    Operand value = overload.operand(call, 0);
    Operand distance = new Operand(call.vector(1).codes(), false);
    if (distance.isUnknown()) {
      return Signal.filled(value.width(), Net.X);
    }
    return shift.apply(call.builder(), value.codes(), value.signed(), distance);
  }
}
