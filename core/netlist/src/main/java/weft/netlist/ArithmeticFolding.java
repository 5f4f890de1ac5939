package weft.netlist;

import java.math.BigInteger;
import weft.netlist.Cell.Add;
import weft.netlist.Cell.Divide;
import weft.netlist.Cell.Multiply;
import weft.netlist.Cell.Shift;

/**
 * Folds arithmetic as it is built, and cuts each operator to the width its operands need.
 *
 * <p>An unknown bit is taken as 0, so that an unused X cannot spoil the other bits of a result. A
 * language in which one unknown bit makes the whole result X applies that rule itself.
 */
final class ArithmeticFolding {
  private final Builder builder;

  ArithmeticFolding(Builder builder) {
    this.builder = builder;
  }

  Signal add(Add cell) {
    int width = cell.width();
    if (cell.a().isAll(Net.X) || cell.b().isAll(Net.X)) {
      return Signal.filled(width, Net.X);
    }
    Signal a = cell.a().unknownAsZero();
    Signal b = cell.b().unknownAsZero();
    int carry = Net.isUnknown(cell.carryIn()) ? Net.ZERO : cell.carryIn();
    int[] sum = new int[width];
    int done = 0;
    // Where two of a bit's three inputs are one net, that is the carry and the third is the sum.
    for (; done < width; done++) {
      int x = a.get(done);
      int y = b.get(done);
      if (x == y) {
        sum[done] = carry;
        carry = x;
      } else if (x == carry || y == carry) {
        sum[done] = x == carry ? y : x;
      } else {
        break;
      }
    }
    Signal low = Signal.of(sum).slice(0, done);
    return done == width ? low : Signal.concat(low, narrowSum(a.from(done), b.from(done), carry));
  }

  private Signal narrowSum(Signal a, Signal b, int carry) {
    int width = a.width();
    if (width == 1) {
      return builder.xor(builder.xor(a, b), Signal.of(carry));
    }
    int unsigned = Math.max(a.unsignedWidth(), b.unsignedWidth()) + 1;
    int signed = Math.max(a.signedWidth(), b.signedWidth()) + 1;
    int needed = Math.min(width, Math.min(unsigned, signed));
    Signal x = a.slice(0, needed);
    Signal y = b.slice(0, needed);
    Signal sum = builder.share(inOrder(x, y) ? new Add(x, y, carry) : new Add(y, x, carry));
    return sum.resized(width, signed < unsigned);
  }

  /** One order for the operands of a commutative cell, with a constant last. */
  private static boolean inOrder(Signal a, Signal b) {
    if (a.isConstant() != b.isConstant()) {
      return b.isConstant();
    }
    return a.get(0) <= b.get(0);
  }

  Signal multiply(Multiply cell) {
    int width = cell.width();
    Signal a = cell.a().unknownAsZero();
    Signal b = cell.b().unknownAsZero();
    if (a.isKnown() && b.isKnown()) {
      return Signal.constant(width, a.toNumber(false).multiply(b.toNumber(false)));
    }
    int rest = width - a.trailingZeros() - b.trailingZeros();
    if (rest <= 0) {
      return Signal.filled(width, Net.ZERO);
    }
    Signal high = narrowProduct(a.slice(a.trailingZeros(), rest), b.slice(b.trailingZeros(), rest));
    return Signal.concat(Signal.filled(width - rest, Net.ZERO), high);
  }

  private Signal narrowProduct(Signal a, Signal b) {
    int width = a.width();
    if (a.unsignedWidth() == 1) {
      return builder.and(Signal.filled(width, a.get(0)), b);
    }
    if (b.unsignedWidth() == 1) {
      return builder.and(a, Signal.filled(width, b.get(0)));
    }
    int unsigned = a.unsignedWidth() + b.unsignedWidth();
    int signed = a.signedWidth() + b.signedWidth();
    int needed = Math.min(width, Math.min(unsigned, signed));
    Signal x = a.slice(0, needed);
    Signal y = b.slice(0, needed);
    Signal product = builder.share(inOrder(x, y) ? new Multiply(x, y) : new Multiply(y, x));
    return product.resized(width, signed < unsigned);
  }

  Signal divide(Divide cell) {
    int width = cell.width();
    Signal a = cell.a().unknownAsZero();
    Signal b = cell.b().unknownAsZero();
    if (b.isAll(Net.ZERO)) {
      return Signal.filled(width, Net.X);
    }
    if (a.isKnown() && b.isKnown()) {
      BigInteger[] both = a.toNumber(cell.signed()).divideAndRemainder(b.toNumber(cell.signed()));
      return Signal.constant(width, both[cell.remainder() ? 1 : 0]);
    }
    boolean signed = cell.signed() && !(a.top() == Net.ZERO && b.top() == Net.ZERO);
    int power = b.trailingZeros();
    if (!signed && b.get(power) == Net.ONE && b.unsignedWidth() == power + 1) {
      return (cell.remainder() ? a.slice(0, power) : a.from(power)).resized(width, false);
    }
    // The most negative number divided by -1 needs one bit more than its operands.
    int operands =
        signed
            ? Math.max(a.signedWidth() + 1, b.signedWidth())
            : Math.max(a.unsignedWidth(), b.unsignedWidth());
    int needed = Math.min(width, operands);
    return builder
        .share(new Divide(a.slice(0, needed), b.slice(0, needed), signed, cell.remainder()))
        .resized(width, signed);
  }

  Signal shift(Shift cell) {
    int width = cell.width();
    Signal amount = cell.amount().unknownAsZero();
    amount = amount.slice(0, amount.unsignedWidth());
    // The constant ones of the amount are wiring.
    long fixed = 0;
    for (int bit = 0; bit < amount.width(); bit++) {
      fixed += amount.get(bit) == Net.ONE ? 1L << Math.min(bit, Integer.SIZE) : 0;
    }
    Signal value = shifted(cell, (int) Math.min(fixed, width));
    Signal varying = amount.map(net -> net == Net.ONE ? Net.ZERO : net);
    if (varying.isKnown() || value.isAll(cell.fill())) {
      return value;
    }
    varying = varying.slice(0, varying.unsignedWidth());
    return narrowShift(new Shift(cell.left(), value, varying, cell.fill()));
  }

  private static Signal shifted(Shift cell, int distance) {
    Signal vacated = Signal.filled(distance, cell.fill());
    return cell.left()
        ? Signal.concat(vacated, cell.value().slice(0, cell.width() - distance))
        : Signal.concat(cell.value().from(distance), vacated);
  }

  /** Leaves out the top bits that can only ever hold the fill. */
  private Signal narrowShift(Shift cell) {
    long needed = cell.width();
    while (cell.value().get((int) needed - 1) == cell.fill()) {
      needed--;
    }
    if (cell.left()) {
      needed += (1L << Math.min(cell.amount().width(), Integer.SIZE)) - 1;
    }
    Signal value = cell.value().slice(0, (int) Math.min(needed, cell.width()));
    return builder
        .share(new Shift(cell.left(), value, cell.amount(), cell.fill()))
        .padded(cell.width(), cell.fill());
  }
}
