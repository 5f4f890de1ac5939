package weft.vhdl.value;

import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Datum.Varying;
import weft.vhdl.value.Datum.Whole;

/** Converts between discrete values and nets, and compares them. */
public final class Integers {
  /** Wider numbers do not fit a {@code long}, whatever their sign. */
  private static final int MAX_WIDTH = Long.SIZE - 1;

  private Integers() {}

  /** The fewest bits that hold a range, in two's complement if it has negative values. */
  public static int widthOf(long low, long high) {
    int magnitude = Long.SIZE - Long.numberOfLeadingZeros(Math.max(Math.max(high, ~low), 0));
    return low < 0 ? magnitude + 1 : Math.max(magnitude, 1);
  }

  /** The {@code integer} on some nets. Bits beyond the range of that type are dropped. */
  public static Discrete of(Signal nets, boolean signed) {
    if (nets.isKnown() && nets.width() <= MAX_WIDTH) {
      return new Whole(valueOf(nets, signed));
    }
    return within(nets, signed, signed ? Integer.MIN_VALUE : 0, Integer.MAX_VALUE);
  }

  /** The number on some nets, which is known to lie in a range. */
  public static Discrete within(Signal nets, boolean signed, long low, long high) {
    int needed = widthOf(low, high);
    Signal cut = nets.resized(needed, signed);
    boolean mayBeNegative = low < 0 && cut.top() != Net.ZERO;
    if (cut.isKnown()) {
      return new Whole(valueOf(cut, mayBeNegative));
    }
    int width = mayBeNegative ? cut.signedWidth() : cut.unsignedWidth();
    long greatest = (1L << (mayBeNegative ? width - 1 : width)) - 1;
    long least = mayBeNegative ? ~greatest : 0;
    if (low <= greatest && high >= least) {
      least = Math.max(least, low);
      greatest = Math.min(greatest, high);
    }
    return new Varying(cut.resized(widthOf(least, greatest), mayBeNegative), least, greatest, null);
  }

  private static long valueOf(Signal known, boolean signed) {
    long value = signed && !known.isEmpty() && known.top() == Net.ONE ? -1 : 0;
    for (int bit = known.width() - 1; bit >= 0; bit--) {
      value = value << 1 | known.get(bit);
    }
    return value;
  }

  /** The low bits of a value in two's complement, extended as far as needed. */
  public static Signal nets(Discrete value, int width) {
    return switch (value) {
      case Whole(long number) -> Signal.constant(width, number);
      case Varying varying -> varying.nets().resized(width, varying.isSigned());
    };
  }

  /** A value in its fewest bits. They are signed if {@link Discrete#low} is negative. */
  public static Signal nets(Discrete value) {
    return nets(value, widthOf(value.low(), value.high()));
  }

  public static int equal(Builder builder, Discrete a, Discrete b) {
    if (a instanceof Whole(long x) && b instanceof Whole(long y)) {
      return Net.of(x == y);
    }
    int width = commonWidth(a, b);
    return builder.equal(nets(a, width), nets(b, width));
  }

  public static int less(Builder builder, Discrete a, Discrete b) {
    if (a instanceof Whole(long x) && b instanceof Whole(long y)) {
      return Net.of(x < y);
    }
    int width = commonWidth(a, b);
    return builder.less(nets(a, width), nets(b, width), a.low() < 0 || b.low() < 0);
  }

  public static Discrete mux(Builder builder, int select, Discrete ifTrue, Discrete ifFalse) {
    if (Net.isConstant(select)) {
      return select == Net.ONE ? ifTrue : ifFalse;
    }
    long low = Math.min(ifTrue.low(), ifFalse.low());
    long high = Math.max(ifTrue.high(), ifFalse.high());
    int width = widthOf(low, high);
    return within(
        builder.mux(select, nets(ifTrue, width), nets(ifFalse, width)), low < 0, low, high);
  }

  /** The fewest bits that hold both values. */
  public static int commonWidth(Discrete a, Discrete b) {
    return widthOf(Math.min(a.low(), b.low()), Math.max(a.high(), b.high()));
  }
}
