package weft.optimize.arithmetic;

import java.util.List;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;

/** Two operators at one width, of which only one result is needed at a time. */
record OperatorPair(Cell one, Cell other) {
  /** Mirroring a shifter costs about two stages, so it pays from this many on. */
  private static final int FEWEST_MIRRORED_STAGES = 4;

  static boolean isOperator(Cell cell) {
    return cell.width() > 2
        && (cell instanceof Cell.Add
            || cell instanceof Cell.Multiply
            || cell instanceof Cell.Divide
            || cell instanceof Cell.Shift);
  }

  static OperatorPair of(Cell one, Cell other) {
    int width = Math.max(one.width(), other.width());
    return new OperatorPair(widened(one, width), widened(other, width));
  }

  /** The operator with more result bits above its own. */
  private static Cell widened(Cell cell, int width) {
    return switch (cell) {
      case Cell.Add(Signal a, Signal b, int carry) ->
          new Cell.Add(a.padded(width, Net.X), b.padded(width, Net.X), carry);
      case Cell.Multiply(Signal a, Signal b) ->
          new Cell.Multiply(a.resized(width, true), b.resized(width, true));
      case Cell.Divide(Signal a, Signal b, boolean signed, boolean remainder) ->
          new Cell.Divide(a.resized(width, signed), b.resized(width, signed), signed, remainder);
      case Cell.Shift(boolean left, Signal value, Signal amount, int fill) ->
          new Cell.Shift(left, value.padded(width, fill), amount, fill);
      default -> throw new IllegalArgumentException("not an operator: " + cell);
    };
  }

  boolean savesArea() {
    return switch (one) {
      case Cell.Add _ when other instanceof Cell.Add ->
          Math.min(operandMuxes(0), operandMuxes(1)) <= sharedAdderBits();
      case Cell.Multiply first when other instanceof Cell.Multiply second ->
          !first.b().isConstant() && !second.b().isConstant();
      case Cell.Divide first when other instanceof Cell.Divide second ->
          first.signed() == second.signed()
              && first.remainder() == second.remainder()
              && !first.b().isConstant()
              && !second.b().isConstant();
      case Cell.Shift first when other instanceof Cell.Shift second -> {
        int stages = Math.min(first.amount().width(), second.amount().width());
        boolean variable = !first.value().isConstant() && !second.value().isConstant();
        yield variable && stages >= (first.left() == second.left() ? 2 : FEWEST_MIRRORED_STAGES);
      }
      default -> false;
    };
  }

  private int sharedAdderBits() {
    Signal both = Signal.concat(one.inputs().getFirst(), other.inputs().getFirst());
    int padding = 0;
    for (int bit = 0; bit < both.width(); bit++) {
      padding += both.get(bit) == Net.X ? 1 : 0;
    }
    return one.width() - padding;
  }

  /**
   * The LUTs that choose the operands, if the first of one goes with {@code partner} of the other.
   */
  private int operandMuxes(int partner) {
    List<Signal> first = one.inputs();
    List<Signal> second = other.inputs();
    return muxes(first.get(0), second.get(partner)) + muxes(first.get(1), second.get(1 - partner));
  }

  private static int muxes(Signal a, Signal b) {
    int count = 0;
    for (int bit = 0; bit < a.width(); bit++) {
      int low = Math.min(a.get(bit), b.get(bit));
      int high = Math.max(a.get(bit), b.get(bit));
      count += low == high || low == Net.X || Net.isConstant(high) ? 0 : 1;
    }
    return count;
  }

  /** Builds the one operator, which acts as {@link #one} while the net {@code pick} is 1. */
  Signal merge(Builder builder, int pick) {
    if (one instanceof Cell.Shift first && other instanceof Cell.Shift second) {
      return mergeShifts(builder, pick, first, second);
    }
    int partner = !(one instanceof Cell.Divide) && operandMuxes(1) < operandMuxes(0) ? 1 : 0;
    Signal a = builder.mux(pick, one.inputs().get(0), other.inputs().get(partner));
    Signal b = builder.mux(pick, one.inputs().get(1), other.inputs().get(1 - partner));
    return builder.add(
        switch (one) {
          case Cell.Add first when other instanceof Cell.Add second ->
              new Cell.Add(a, b, builder.mux(pick, first.carryIn(), second.carryIn()));
          case Cell.Divide divide -> new Cell.Divide(a, b, divide.signed(), divide.remainder());
          default -> new Cell.Multiply(a, b);
        });
  }

  /** A shift one way is the mirror image of a shift the other way. */
  private static Signal mergeShifts(
      Builder builder, int pick, Cell.Shift first, Cell.Shift second) {
    boolean mirrored = first.left() != second.left();
    int bits = Math.max(first.amount().width(), second.amount().width());
    Signal value =
        builder.mux(pick, first.value(), mirrored ? second.value().reversed() : second.value());
    Signal amount =
        builder.mux(
            pick, first.amount().resized(bits, false), second.amount().resized(bits, false));
    int fill = builder.mux(pick, first.fill(), second.fill());
    Signal shifted = builder.add(new Cell.Shift(first.left(), value, amount, fill));
    return mirrored ? builder.mux(pick, shifted, shifted.reversed()) : shifted;
  }
}
