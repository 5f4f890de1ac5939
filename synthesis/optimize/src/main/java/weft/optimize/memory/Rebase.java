package weft.optimize.memory;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.netlist.Cell;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;

/**
 * Renumbers a memory such as {@code m[1:31]} so that its addresses need no subtractor. The words
 * below its first are padding that no valid read reaches.
 */
final class Rebase {
  /** No block is shallower, so padding within this many words costs nothing. */
  private static final int FREE_DEPTH = 256;

  /** An address that is {@code raw - base}. */
  private record Offset(Signal raw, int base) {}

  private Rebase() {}

  /** The array with raw addresses if all of them have one small base; else as it is. */
  static Array of(Netlist netlist, Array array) {
    Map<Signal, Signal> raw = new HashMap<>();
    int base = 0;
    List<Signal> addresses =
        Stream.concat(
                array.writes().stream().map(Memory.Write::address),
                array.reads().stream().map(Array.Read::address))
            .toList();
    for (Signal address : addresses) {
      if (!address.isConstant()) {
        Offset offset = offset(netlist, address, array.depth());
        if (offset == null || (base != 0 && base != offset.base())) {
          return array;
        }
        base = offset.base();
        raw.put(address, offset.raw());
      }
    }
    BigInteger shift = BigInteger.valueOf(base);
    for (Signal address : addresses) {
      raw.putIfAbsent(
          address,
          address.isKnown()
              ? Signal.constant(address.width() + Integer.SIZE, address.toNumber(false).add(shift))
              : address);
    }
    return base == 0 ? array : shifted(array, base, address -> raw.getOrDefault(address, address));
  }

  private static @Nullable Offset offset(Netlist netlist, Signal address, int depth) {
    // The builder leaves out of an adder the low bits that the constant does not change.
    int low = 0;
    while (low < address.width() && !(netlist.driver(address.get(low)) instanceof Cell.Add)) {
      low++;
    }
    if (low == address.width()
        || !(netlist.driver(address.get(low)) instanceof Cell.Add add)
        || !add.b().isKnown()
        || !Net.isKnown(add.carryIn())) {
      return null;
    }
    int width = Math.min(address.width(), low + add.width());
    Signal sum = netlist.output(netlist.driverIndex(address.get(low))).slice(0, width - low);
    Signal above = address.from(width);
    boolean signMeansOutOfRange = above.isAll(sum.top()) && Signal.bitsToNumber(depth) < width;
    if (!address.slice(low, width - low).equals(sum)
        || !(above.isAll(Net.ZERO) || signMeansOutOfRange)) {
      return null;
    }
    BigInteger addend =
        add.b().toNumber(false).add(add.carryIn() == Net.ONE ? BigInteger.ONE : BigInteger.ZERO);
    BigInteger base = addend.shiftLeft(low).negate().mod(BigInteger.ONE.shiftLeft(width));
    if (base.signum() == 0 || base.compareTo(BigInteger.valueOf(depth)) > 0) {
      return null;
    }
    int padded = depth + base.intValue();
    boolean isFree =
        Signal.bitsToNumber(padded) <= width
            && Math.ceilDiv(padded, FREE_DEPTH) == Math.ceilDiv(depth, FREE_DEPTH);
    return isFree
        ? new Offset(
            Signal.concat(address.slice(0, low), add.a().slice(0, width - low)), base.intValue())
        : null;
  }

  private static Array shifted(Array array, int base, UnaryOperator<Signal> raw) {
    List<Memory.Write> writes =
        array.writes().stream()
            .map(
                write ->
                    new Memory.Write(
                        write.clock(), raw.apply(write.address()), write.data(), write.enables()))
            .toList();
    List<Array.Read> reads =
        array.reads().stream()
            .map(
                read ->
                    new Array.Read(
                        read.index(), raw.apply(read.address()), read.output(), read.columns()))
            .toList();
    return new Array(array.index(), array.cell(), array.origin(), base, writes, reads);
  }
}
