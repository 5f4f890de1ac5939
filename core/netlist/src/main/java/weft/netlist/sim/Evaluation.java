package weft.netlist.sim;

import java.math.BigInteger;
import java.util.function.IntFunction;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Register;
import weft.netlist.Signal;

/**
 * The output of a combinational cell whose operands are constants.
 *
 * <p>An X may be either value, so an output bit is known only if it is the same for every way of
 * filling them in. In particular an unknown select gives what its choices have in common.
 */
final class Evaluation {
  private Evaluation() {}

  static Signal of(Cell cell) {
    return switch (cell) {
      case Cell.Not not -> not.a().map(Ternary::not);
      case Cell.Bitwise bitwise -> bitwise(bitwise);
      case Cell.Mux mux -> Ternary.choose(mux.select(), mux.ifTrue(), mux.ifFalse());
      case Cell.Select select -> select(select);
      case Cell.Index index ->
          lookUp(index.index(), index.choices().size(), index.width(), index.choices()::get);
      case Cell.Add add -> sum(add.a(), add.b(), add.carryIn());
      case Cell.Multiply multiply -> product(multiply.a(), multiply.b());
      case Cell.Divide divide -> divide(divide);
      case Cell.Equal equal -> Signal.of(Ternary.equal(equal.a(), equal.b()));
      case Cell.Less less -> Signal.of(less(less));
      case Cell.Parity parity -> Signal.of(parity(parity.a()));
      case Cell.Shift shift -> shift(shift);
      case Cell.Lut lut ->
          lookUp(lut.address(), Long.SIZE, 1, row -> Signal.constant(1, lut.truth() >> row));
      case Cell.Resolve resolve -> Signal.generate(resolve.width(), bit -> resolve(resolve, bit));
      case Cell.Keep keep -> keep.a();
      case Cell.Input _, Cell.MemoryRead _, Cell.Latch _, Register _, Memory _, Instance _ ->
          throw new IllegalArgumentException("not a function of its operands: " + cell);
    };
  }

  private static Signal bitwise(Cell.Bitwise cell) {
    return Signal.generate(
        cell.width(),
        bit ->
            switch (cell.operator()) {
              case AND -> Ternary.and(cell.a().get(bit), cell.b().get(bit));
              case OR -> Ternary.or(cell.a().get(bit), cell.b().get(bit));
              case XOR -> Ternary.xor(cell.a().get(bit), cell.b().get(bit));
            });
  }

  private static Signal select(Cell.Select cell) {
    Signal result = cell.fallback();
    int possible = 0;
    for (int i = cell.choices().size() - 1; i >= 0; i--) {
      int condition = cell.conditions().get(i);
      possible += condition == Net.ZERO ? 0 : 1;
      result = Ternary.choose(condition, cell.choices().get(i), result);
    }
    return cell.exclusive() && possible > 1 ? Ternary.unknown(cell.width()) : result;
  }

  /** What all the rows that an address may number have in common; X if it may be past the last. */
  static Signal lookUp(Signal address, int rows, int width, IntFunction<Signal> row) {
    BigInteger highest = address.map(bit -> Net.of(bit != Net.ZERO)).toNumber(false);
    if (highest.compareTo(BigInteger.valueOf(rows)) >= 0) {
      return Ternary.unknown(width);
    }
    int fixed = address.toNumber(false).intValue();
    int free = highest.intValue() ^ fixed;
    Signal common = row.apply(fixed);
    for (int subset = free; subset != 0; subset = (subset - 1) & free) {
      common = Ternary.choose(Net.X, common, row.apply(fixed | subset));
    }
    return common;
  }

  private static Signal sum(Signal a, Signal b, int carryIn) {
    int[] sum = new int[a.width()];
    int carry = carryIn;
    for (int bit = 0; bit < sum.length; bit++) {
      sum[bit] = Ternary.xor(Ternary.xor(a.get(bit), b.get(bit)), carry);
      carry = Ternary.majority(a.get(bit), b.get(bit), carry);
    }
    return Signal.of(sum);
  }

  private static Signal product(Signal a, Signal b) {
    int width = a.width();
    if (a.isKnown() && b.isKnown()) {
      return Signal.constant(width, a.toNumber(false).multiply(b.toNumber(false)));
    }
    Signal total = Signal.filled(width, Net.ZERO);
    for (int row = 0; row < width; row++) {
      int factor = b.get(row);
      Signal partial = a.slice(0, width - row).map(bit -> Ternary.and(bit, factor));
      total = sum(total, Signal.concat(Signal.filled(row, Net.ZERO), partial), Net.ZERO);
    }
    return total;
  }

  private static Signal divide(Cell.Divide cell) {
    if (!cell.a().isKnown() || !cell.b().isKnown() || cell.b().isAll(Net.ZERO)) {
      return Ternary.unknown(cell.width());
    }
    BigInteger a = cell.a().toNumber(cell.signed());
    BigInteger b = cell.b().toNumber(cell.signed());
    return Signal.constant(cell.width(), cell.remainder() ? a.remainder(b) : a.divide(b));
  }

  private static int less(Cell.Less cell) {
    int less = Net.ZERO;
    for (int bit = 0; bit < cell.a().width(); bit++) {
      int a = cell.a().get(bit);
      int b = cell.b().get(bit);
      boolean isSign = cell.signed() && bit == cell.a().width() - 1;
      less =
          isSign
              ? Ternary.majority(a, Ternary.not(b), less)
              : Ternary.majority(Ternary.not(a), b, less);
    }
    return less;
  }

  private static int parity(Signal a) {
    int parity = Net.ZERO;
    for (int bit = 0; bit < a.width(); bit++) {
      parity = Ternary.xor(parity, a.get(bit));
    }
    return parity;
  }

  private static Signal shift(Cell.Shift cell) {
    int width = cell.width();
    Signal value = cell.left() ? cell.value().reversed() : cell.value();
    for (int stage = 0; stage < cell.amount().width(); stage++) {
      int distance = (int) Math.min(width, 1L << Math.min(stage, Integer.SIZE));
      Signal moved = value.from(distance).padded(width, cell.fill());
      value = Ternary.choose(cell.amount().get(stage), moved, value);
    }
    return (cell.left() ? value.reversed() : value).map(Ternary::level);
  }

  private static int resolve(Cell.Resolve cell, int bit) {
    int result = Net.Z;
    for (Cell.Resolve.Driver driver : cell.drivers()) {
      int value = driver.value().get(bit);
      if (result == Net.Z) {
        result = value;
      } else if (value != Net.Z) {
        result =
            switch (cell.wiring()) {
              case TRISTATE -> Net.X;
              case AND -> Ternary.and(result, value);
              case OR -> Ternary.or(result, value);
            };
      }
    }
    return result == Net.Z ? cell.pull() : result;
  }
}
