package weft.optimize.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;

/**
 * An adder's result as a constant and multiples of numbers. It looks through inverters, and through
 * the adders and products by a constant that serve only this sum.
 */
final class SumTerms {
  /** A wider product is left to the pass that refuses those too large for any part. */
  private static final int WIDEST_OPENED_PRODUCT = 1024;

  /** A number as wide as the sum, times a factor. */
  record Multiple(Signal value, BigInteger factor) {}

  private record Operand(Signal value, boolean negative) {
    BigInteger sign() {
      return negative ? BigInteger.ONE.negate() : BigInteger.ONE;
    }
  }

  /** A cell's output as the upper part of an operand, above so many other bits. */
  private record Inner(int cell, int offset, boolean signed) {}

  private final Netlist netlist;
  private final Loads loads;
  private final BitSet absorbed;
  private final int width;
  private final List<Operand> pending = new ArrayList<>();
  private final List<Multiple> multiples = new ArrayList<>();
  private BigInteger constant = BigInteger.ZERO;
  private int opened;

  /**
   * Takes a sum apart.
   *
   * @param absorbed the cells that are part of some sum, to which those of this one are added
   */
  SumTerms(Netlist netlist, Loads loads, BitSet absorbed, Cell.Add root) {
    this.netlist = netlist;
    this.loads = loads;
    this.absorbed = absorbed;
    width = root.width();
    pending.add(new Operand(Signal.of(root.carryIn()).resized(width, false), false));
    pending.add(new Operand(root.b(), false));
    pending.add(new Operand(root.a(), false));
    while (!pending.isEmpty()) {
      take(pending.removeLast());
    }
  }

  /** Whether the sum is more than its last adder. */
  boolean isCompound() {
    return opened > 0;
  }

  List<Multiple> multiples() {
    return multiples;
  }

  BigInteger constant() {
    return constant;
  }

  private void take(Operand operand) {
    Signal value = operand.value().unknownAsZero();
    if (value.isKnown()) {
      constant = constant.add(value.toNumber(false).multiply(operand.sign()));
    } else if (isComplement(value)) {
      int zeros = value.trailingZeros();
      constant = constant.subtract(operand.sign().shiftLeft(zeros));
      Signal upright = value.map(this::inverse).with(0, value.slice(0, zeros));
      pending.add(new Operand(upright, !operand.negative()));
    } else if (!open(new Operand(value, operand.negative()))) {
      multiples.add(new Multiple(value, operand.sign()));
    }
  }

  /** An inverted number that was extended with zeros is better taken as it is. */
  private boolean isComplement(Signal value) {
    return value.top() != Net.ZERO
        && value.all(net -> Net.isKnown(net) || netlist.driver(net) instanceof Cell.Not);
  }

  private int inverse(int net) {
    return netlist.driver(net) instanceof Cell.Not(Signal a)
        ? a.get(netlist.bitOf(net))
        : Net.of(net == Net.ZERO);
  }

  private boolean open(Operand operand) {
    Signal value = operand.value();
    int top = value.get(value.unsignedWidth() - 1);
    int cell = netlist.driverIndex(top);
    if (cell == Netlist.NO_CELL || absorbed.get(cell) || !isOnlyUse(netlist.output(cell))) {
      return false;
    }
    int offset = 0;
    while (offset < width && value.get(offset) != netlist.firstNet(cell)) {
      offset++;
    }
    Inner inner = new Inner(cell, offset, value.top() != Net.ZERO);
    Signal output = netlist.output(cell);
    if (offset + output.width() > width
        || !value.from(offset).equals(output.resized(width - offset, inner.signed()))) {
      return false;
    }
    boolean isOpen =
        switch (netlist.cell(cell)) {
          case Cell.Add add -> openSum(operand, inner, add);
          case Cell.Multiply product -> openProduct(operand, inner, product);
          default -> false;
        };
    if (isOpen) {
      absorbed.set(cell);
      opened++;
    }
    return isOpen;
  }

  /** Only the top bit may be read twice, as a sign. An inverter passes the question on. */
  private boolean isOnlyUse(Signal output) {
    for (int bit = 0; bit < output.width(); bit++) {
      if (!hasOneReader(output.get(bit), bit == output.width() - 1)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasOneReader(int net, boolean isTop) {
    if (loads.count(net) == 0 || (loads.count(net) > 1 && !isTop)) {
      return false;
    }
    int reader = loads.reader(net, 0);
    if (reader == Loads.PORT || !loads.readOnlyBy(net, reader)) {
      return false;
    }
    if (netlist.cell(reader) instanceof Cell.Not(Signal a)) {
      for (int bit = 0; bit < a.width(); bit++) {
        if (a.get(bit) == net && !hasOneReader(netlist.firstNet(reader) + bit, isTop)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean openSum(Operand operand, Inner inner, Cell.Add add) {
    int needed = Math.max(realWidth(add.a(), inner), realWidth(add.b(), inner)) + 1;
    if (wrapsEarly(inner, needed)) {
      return false;
    }
    Signal low = operand.value().slice(0, inner.offset());
    Signal a = placed(add.a(), inner);
    Signal b = placed(add.b(), inner);
    // Bits that passed the adder by are the low end of one operand, which may be a sum again.
    if (continues(low, add.a())) {
      a = a.with(0, low);
    } else if (continues(low, add.b())) {
      b = b.with(0, low);
    } else {
      pending.add(new Operand(low.resized(width, false), operand.negative()));
    }
    Signal carry = Summation.shifted(Signal.of(add.carryIn()).resized(width, false), low.width());
    for (Signal part : List.of(carry, b, a)) {
      pending.add(new Operand(part, operand.negative()));
    }
    return true;
  }

  private boolean continues(Signal low, Signal high) {
    return !low.isEmpty() && !Net.isConstant(low.top()) && low.top() + 1 == high.get(0);
  }

  private boolean openProduct(Operand operand, Inner inner, Cell.Multiply product) {
    if (!product.b().isKnown()
        || width > WIDEST_OPENED_PRODUCT
        || wrapsEarly(inner, realWidth(product.a(), inner) + realWidth(product.b(), inner))) {
      return false;
    }
    BigInteger factor = product.b().toNumber(inner.signed()).multiply(operand.sign());
    Signal multiplicand = product.a().resized(width, inner.signed());
    multiples.add(new Multiple(multiplicand, factor.shiftLeft(inner.offset())));
    Signal low = operand.value().slice(0, inner.offset());
    pending.add(new Operand(low.resized(width, false), operand.negative()));
    return true;
  }

  private static int realWidth(Signal number, Inner inner) {
    return inner.signed() ? number.signedWidth() : number.unsignedWidth();
  }

  /** Whether the cell drops bits of its result that would count in the sum. */
  private boolean wrapsEarly(Inner inner, int needed) {
    int own = netlist.cell(inner.cell()).width();
    return own < width - inner.offset() && own < needed;
  }

  /** An inner adder's operand at its place in the sum. */
  private Signal placed(Signal operand, Inner inner) {
    Signal upper = operand.resized(width - inner.offset(), inner.signed());
    return Signal.concat(Signal.filled(inner.offset(), Net.ZERO), upper);
  }
}
