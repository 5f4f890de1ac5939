package weft.vhdl.builtin;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.builtin.Arithmetic.Operator;
import weft.vhdl.value.Call;
import weft.vhdl.value.Datum.Bit;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Datum.Vector;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.Integers;
import weft.vhdl.value.Operation;

/** The arithmetic of numeric_std and numeric_bit, and of their forms for plain vectors. */
final class NumericOperations {
  private final Overload overload;
  private final Alphabet alphabet;
  private final boolean signed;

  private NumericOperations(Overload overload, Alphabet alphabet) {
    this.overload = overload;
    this.alphabet = alphabet;
    this.signed = overload.types().contains(TypeClass.SIGNED);
  }

  static @Nullable Operation find(Overload overload, Alphabet alphabet) {
    return new NumericOperations(overload, alphabet).find();
  }

  private @Nullable Operation find() {
    String name = overload.name();
    Operator operator = Operator.named(name);
    if (operator != null && overload.count() == 2) {
      return call -> Vector.of(arithmetic(call, operator));
    }
    Relation relation = Relation.named(name.replace("?", ""));
    if (relation != null) {
      return name.startsWith("?")
          ? call -> new Bit(match(call, relation))
          : call -> relation.compare(call, overload.operand(call, 0), overload.operand(call, 1));
    }
    Shift shift = Shift.named(name);
    if (shift != null) {
      return call -> shift(call, shift);
    }
    return switch (name) {
      case "-", "abs" ->
          call -> Vector.of(new Arithmetic(call.builder()).apply(name, overload.operand(call, 0)));
      case "resize" -> call -> Vector.of(resize(call.vector(0).codes(), size(call)));
      case "to_integer" -> call -> overload.operand(call, 0).toInteger();
      case "to_unsigned", "to_signed", "to_stdlogicvector", "to_stdulogicvector", "to_bitvector" ->
          call -> Vector.of(Integers.nets(call.discrete(0), size(call)));
      case "find_leftmost" -> call -> search(call, true);
      case "find_rightmost" -> call -> search(call, false);
      default -> null;
    };
  }

  /** The second argument is a length, or a vector of that length. */
  private int size(Call call) {
    return overload.type(1).isVector() ? call.vector(1).length() : call.size(1);
  }

  /** A signed number keeps its sign bit when it is cut. */
  private Signal resize(Signal codes, int width) {
    if (signed && width > 0 && width < codes.width()) {
      return Signal.concat(codes.slice(0, width - 1), Signal.of(codes.top()));
    }
    return codes.resized(width, signed);
  }

  /** The length of a vector operand; an integer or a bit takes that of the other. */
  private int length(Call call, int index) {
    return call.vector(overload.type(index).isVector() ? index : 1 - index).length();
  }

  /** An operand, converted to the vector's type if it is an integer. */
  private Operand converted(Call call, int index) {
    Operand operand = overload.operand(call, index);
    return overload.type(index) == TypeClass.INTEGER
        ? operand.cut(length(call, index), signed)
        : operand;
  }

  private Signal arithmetic(Call call, Operator operator) {
    int leftLength = length(call, 0);
    int rightLength = length(call, 1);
    if (leftLength == 0 || rightLength == 0) {
      return Signal.EMPTY;
    }
    return switch (operator) {
      case ADD, SUBTRACT, MINIMUM, MAXIMUM ->
          onConverted(call, operator, Math.max(leftLength, rightLength));
      case MULTIPLY -> onConverted(call, operator, leftLength + rightLength);
      case DIVIDE -> quotient(call, leftLength);
      case REMAINDER, MODULUS -> resize(onExact(call, operator), rightLength);
    };
  }

  private Signal onConverted(Call call, Operator operator, int width) {
    return new Arithmetic(call.builder())
        .apply(operator, converted(call, 0), converted(call, 1), width);
  }

  /** A division sees all of an integer, and works at the width of the wider operand. */
  private Signal onExact(Call call, Operator operator) {
    Operand left = overload.operand(call, 0);
    Operand right = overload.operand(call, 1);
    int width = Math.max(left.widthAs(signed), right.widthAs(signed));
    return new Arithmetic(call.builder()).apply(operator, left, right, width);
  }

  /** The most negative dividend has two special cases, which depend on the size of an integer. */
  private Signal quotient(Call call, int width) {
    Signal exact = onExact(call, Operator.DIVIDE);
    Signal low = exact.slice(0, width);
    int integer = overload.types().indexOf(TypeClass.INTEGER);
    if (!signed || integer < 0 || exact.width() == width || Codes.hasMetavalue(exact)) {
      return low;
    }
    Builder builder = call.builder();
    int fits =
        Relation.EQUAL.holds(builder, overload.operand(call, integer), converted(call, integer));
    return builder.mux(fits, low, integer == 1 ? Signal.constant(width, 0) : resize(exact, width));
  }

  /** An arithmetic shift to the right that moves nothing gives its operand, bounds and all. */
  private Vector shift(Call call, Shift shift) {
    Vector value = call.vector(0);
    Discrete distance = call.discrete(1);
    if (signed && shift == Shift.SRA && distance.equals(new Whole(0))) {
      return value;
    }
    return Vector.of(shift.apply(call.builder(), value.codes(), signed, distance));
  }

  private int match(Call call, Relation relation) {
    if (alphabet == Alphabet.TWO_VALUED) {
      return relation.compare(call, overload.operand(call, 0), overload.operand(call, 1)).code();
    }
    Operand left = converted(call, 0);
    Operand right = converted(call, 1);
    if (left.width() == 0 || right.width() == 0) {
      return Net.X;
    }
    Builder builder = call.builder();
    if (relation == Relation.EQUAL || relation == Relation.UNEQUAL) {
      int width = Math.max(left.width(), right.width());
      int same = Codes.match(builder, resize(left.codes(), width), resize(right.codes(), width));
      return relation == Relation.EQUAL ? same : Codes.not(builder, same);
    }
    boolean isUnknown = left.hasMetavalue() || right.hasMetavalue();
    return isUnknown ? Net.X : relation.holds(builder, left, right);
  }

  /** The index of the first element that matches, or -1. */
  private static Discrete search(Call call, boolean fromLeft) {
    Builder builder = call.builder();
    Vector vector = call.vector(0);
    Signal wanted = Signal.of(call.bit(1).code());
    int length = vector.length();
    long high = Math.max(vector.bounds().high(), 0);
    int width = Integers.widthOf(-1, high);
    int[] matches = new int[length];
    List<Signal> indices = new ArrayList<>(length);
    for (int step = 0; step < length; step++) {
      int offset = fromLeft ? step : length - 1 - step;
      int match = Codes.match(builder, Signal.of(vector.at(offset).code()), wanted);
      matches[step] = Codes.to01(match, Net.ZERO);
      indices.add(Signal.constant(width, vector.bounds().indexAt(offset)));
    }
    Cell first = new Cell.Select(Signal.of(matches), indices, Signal.constant(width, -1), false);
    return Integers.within(builder.add(first), true, -1, high);
  }
}
