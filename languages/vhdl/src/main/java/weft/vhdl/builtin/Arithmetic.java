package weft.vhdl.builtin;

import org.jspecify.annotations.Nullable;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;

/** Arithmetic that gives the low bits of the exact result, or X for an unknown operand. */
record Arithmetic(Builder builder) {
  /** The operators of two operands. */
  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    MODULUS,
    MINIMUM,
    MAXIMUM;

    static @Nullable Operator named(String name) {
      return switch (name) {
        case "+" -> ADD;
        case "-" -> SUBTRACT;
        case "*" -> MULTIPLY;
        case "/" -> DIVIDE;
        case "rem" -> REMAINDER;
        case "mod" -> MODULUS;
        case "minimum" -> MINIMUM;
        case "maximum" -> MAXIMUM;
        default -> null;
      };
    }
  }

  Signal apply(Operator operator, Operand left, Operand right, int width) {
    if (left.isUnknown() || right.isUnknown()) {
      return Signal.filled(width, Net.X);
    }
    Signal a = left.nets(width);
    Signal b = right.nets(width);
    return switch (operator) {
      case ADD -> builder.sum(a, b);
      case SUBTRACT -> builder.difference(a, b);
      case MULTIPLY -> builder.product(a, b);
      case DIVIDE -> divide(left, right, false).nets(width);
      case REMAINDER -> divide(left, right, true).nets(width);
      case MODULUS -> modulus(left, right).nets(width);
      case MINIMUM -> builder.mux(Relation.LESS.holds(builder, left, right), a, b);
      case MAXIMUM -> builder.mux(Relation.LESS.holds(builder, left, right), b, a);
    };
  }

  /** The operator "-" or "abs" of one operand. */
  Signal apply(String operator, Operand operand) {
    if (operand.width() == 0) {
      return operand.codes();
    }
    if (operand.isUnknown()) {
      return Signal.filled(operand.width(), Net.X);
    }
    Signal nets = operand.nets(operand.width());
    Signal negated = builder.negation(nets);
    return operator.equals("-") ? negated : builder.mux(nets.top(), negated, nets);
  }

  private Operand divide(Operand left, Operand right, boolean remainder) {
    boolean signed = left.signed() || right.signed();
    int width = Math.max(left.widthAs(signed), right.widthAs(signed));
    Cell.Divide cell = new Cell.Divide(left.nets(width), right.nets(width), signed, remainder);
    return new Operand(builder.add(cell), signed);
  }

  /** The remainder that has the divisor's sign. */
  private Operand modulus(Operand left, Operand right) {
    Signal divisor = right.nets(right.widthAs(true));
    int zeros = divisor.trailingZeros();
    if (divisor.isKnown() && divisor.top() == Net.ZERO && divisor.unsignedWidth() == zeros + 1) {
      return new Operand(left.nets(zeros), false);
    }
    Operand remainder = divide(left, right, true);
    if (!remainder.signed()) {
      return remainder;
    }
    Signal rest = remainder.codes();
    int crosses = builder.and(builder.xor(rest.top(), divisor.top()), builder.any(rest));
    Signal correction = builder.and(right.nets(rest.width()), Signal.filled(rest.width(), crosses));
    return new Operand(builder.sum(rest, correction), true);
  }
}
