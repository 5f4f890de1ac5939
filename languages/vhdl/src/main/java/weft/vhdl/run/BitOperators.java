package weft.vhdl.run;

import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.store.Run;
import weft.vhdl.tree.Operation;
import weft.vhdl.value.Arithmetic;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.Integers;
import weft.vhdl.value.Logic;

/** The logical and shift operators of {@code bit}, {@code boolean} and their vectors. */
record BitOperators(Run run) {
  Datum unary(Operation operation, Datum operand) {
    Builder builder = run.builder();
    if (operand instanceof Datum.Bit bit) {
      if (operation == Operation.NOT) {
        return Net.isKnown(bit.net())
            ? Datum.of(bit.net() == Net.ZERO)
            : new Datum.Bit(builder.not(bit.net()));
      }
      return Logic.isMetavalue(bit.code()) ? Datum.of(false) : new Datum.Bit(bit.net());
    }
    Datum.Vector vector = (Datum.Vector) operand;
    Signal nets = vector.nets();
    return switch (operation) {
      case REDUCE_AND -> new Datum.Bit(builder.all(nets));
      case REDUCE_NAND -> new Datum.Bit(builder.not(builder.all(nets)));
      case REDUCE_OR -> new Datum.Bit(builder.any(nets));
      case REDUCE_NOR -> new Datum.Bit(builder.not(builder.any(nets)));
      case REDUCE_XOR -> new Datum.Bit(builder.parity(nets));
      case REDUCE_XNOR -> new Datum.Bit(builder.not(builder.parity(nets)));
      default -> new Datum.Vector(vector.bounds(), builder.not(nets));
    };
  }

  Datum binary(Operation operation, Datum left, Datum right) {
    if (left instanceof Datum.Bit a && right instanceof Datum.Bit b) {
      return new Datum.Bit(gate(operation, Signal.of(a.net()), Signal.of(b.net())).only());
    }
    Bounds bounds = ((Datum.Vector) (left instanceof Datum.Vector ? left : right)).bounds();
    Signal a = spread(left, bounds);
    Signal b = spread(right, bounds);
    if (a.width() != b.width()) {
      run.mismatch(b.width(), a.width());
      return new Datum.Vector(bounds, Signal.filled(a.width(), Net.X));
    }
    return new Datum.Vector(bounds, gate(operation, a, b));
  }

  private static Signal spread(Datum operand, Bounds bounds) {
    return operand instanceof Datum.Bit bit
        ? Signal.filled(bounds.length(), bit.net())
        : ((Datum.Vector) operand).nets();
  }

  private Signal gate(Operation operation, Signal a, Signal b) {
    Builder builder = run.builder();
    return switch (operation) {
      case AND -> builder.and(a, b);
      case NAND -> builder.not(builder.and(a, b));
      case OR -> builder.or(a, b);
      case NOR -> builder.not(builder.or(a, b));
      case XOR -> builder.xor(a, b);
      default -> builder.not(builder.xor(a, b));
    };
  }

  /** A negative distance goes the other way. */
  Datum shifted(Operation operation, Datum.Vector vector, Discrete distance) {
    Signal nets = vector.nets();
    if (nets.isEmpty()) {
      return vector;
    }
    Builder builder = run.builder();
    Arithmetic arithmetic = new Arithmetic(builder);
    boolean isLeft =
        operation == Operation.SLL || operation == Operation.SLA || operation == Operation.ROL;
    if (operation == Operation.ROL || operation == Operation.ROR) {
      Signal amount = Integers.nets(arithmetic.modulus(distance, new Whole(nets.width())));
      Signal twice = builder.add(new Cell.Shift(isLeft, nets.repeated(2), amount, Net.X));
      return new Datum.Vector(
          vector.bounds(), twice.slice(isLeft ? nets.width() : 0, nets.width()));
    }
    boolean repeatsEnd = operation == Operation.SLA || operation == Operation.SRA;
    Signal amount = Integers.nets(arithmetic.absolute(distance));
    Signal result = shift(nets, isLeft, amount, repeatsEnd);
    if (distance.low() < 0) {
      Signal opposite = shift(nets, !isLeft, amount, repeatsEnd);
      result = builder.mux(Integers.nets(distance).top(), opposite, result);
    }
    return new Datum.Vector(vector.bounds(), result);
  }

  private Signal shift(Signal nets, boolean isLeft, Signal amount, boolean repeatsEnd) {
    int end = isLeft ? nets.get(0) : nets.top();
    return run.builder().add(new Cell.Shift(isLeft, nets, amount, repeatsEnd ? end : Net.ZERO));
  }
}
