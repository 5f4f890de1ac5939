package weft.vhdl.value;

import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Datum.Linear;
import weft.vhdl.value.Datum.Varying;
import weft.vhdl.value.Datum.Whole;

/**
 * Integer arithmetic. Each result has the range that its operands allow, so it neither wraps nor
 * has spare bits. Leaving {@code integer} is an error in VHDL, so that range is the widest that
 * operands within it can give. A static overflow or division by zero throws {@link
 * ArithmeticException}.
 */
public record Arithmetic(Builder builder) {
  /** The scale and shift of a linear form stay below this, so that their products fit a long. */
  private static final long MAX_COEFFICIENT = 1L << 30;

  private static final Whole ZERO = new Whole(0);

  private record Interval(long low, long high) {
    int width() {
      return Integers.widthOf(low, high);
    }

    Discrete on(Signal nets) {
      return Integers.within(nets, low < 0, low, high);
    }
  }

  /** The range from two limits, which may be inexact beyond 53 bits, for a result of operands. */
  private static Interval limited(double low, double high, Discrete a, Discrete b) {
    long least = Math.min(a.low(), b.low());
    long greatest = Math.max(a.high(), b.high());
    if (least >= Integer.MIN_VALUE && greatest <= Integer.MAX_VALUE) {
      return new Interval((int) low, (int) high);
    }
    return new Interval((long) Math.nextDown(low), (long) Math.nextUp(high));
  }

  public Discrete sum(Discrete a, Discrete b) {
    if (a instanceof Whole(long x) && b instanceof Whole(long y)) {
      return new Whole(Math.addExact(x, y));
    }
    return withLinear(plainSum(a, b, 1), a, b, 1);
  }

  public Discrete difference(Discrete a, Discrete b) {
    if (a instanceof Whole(long x) && b instanceof Whole(long y)) {
      return new Whole(Math.subtractExact(x, y));
    }
    return withLinear(plainSum(a, b, -1), a, b, -1);
  }

  public Discrete negation(Discrete a) {
    return difference(ZERO, a);
  }

  private Discrete plainSum(Discrete a, Discrete b, int sign) {
    Interval range =
        sign > 0
            ? limited((double) a.low() + b.low(), (double) a.high() + b.high(), a, b)
            : limited((double) a.low() - b.high(), (double) a.high() - b.low(), a, b);
    Signal x = Integers.nets(a, range.width());
    Signal y = Integers.nets(b, range.width());
    return range.on(sign > 0 ? builder.sum(x, y) : builder.difference(x, y));
  }

  /** A value as a multiple of its simplest part, plus a constant. */
  public static Linear linearOf(Varying value) {
    Linear known = value.linear();
    return known == null ? new Linear(value, 1, 0) : known;
  }

  private Discrete withLinear(Discrete result, Discrete a, Discrete b, int sign) {
    if (b instanceof Whole(long y) && a instanceof Varying varying) {
      Linear form = linearOf(varying);
      return described(
          result, form.base(), (double) form.scale(), form.shift() + (double) sign * y);
    }
    Linear second = linearOf((Varying) b);
    if (a instanceof Whole(long x)) {
      double shift = (double) x + sign * second.shift();
      return described(result, second.base(), (double) sign * second.scale(), shift);
    }
    Linear first = linearOf((Varying) a);
    double shift = (double) (first.shift() + sign * second.shift());
    if (first.base().equals(second.base())) {
      double scale = (double) (first.scale() + sign * second.scale());
      return scale == 0 ? new Whole((long) shift) : described(result, first.base(), scale, shift);
    }
    if (first.shift() == 0 && second.shift() == 0) {
      return result;
    }
    Discrete unshifted = plainSum(scaled(first), scaled(second), sign);
    return unshifted instanceof Varying base ? described(result, base, 1, shift) : result;
  }

  private Discrete scaled(Linear form) {
    return form.scale() == 1 ? form.base() : plainProduct(form.base(), new Whole(form.scale()));
  }

  private static Discrete described(Discrete result, Varying base, double scale, double shift) {
    if (!(result instanceof Varying value)
        || Math.abs(scale) >= MAX_COEFFICIENT
        || Math.abs(shift) >= MAX_COEFFICIENT) {
      return result;
    }
    Linear form = new Linear(base, (long) scale, (long) shift);
    return new Varying(value.nets(), value.low(), value.high(), form);
  }

  public Discrete product(Discrete a, Discrete b) {
    if (a instanceof Whole(long x)) {
      return b instanceof Whole(long y) ? new Whole(Math.multiplyExact(x, y)) : product(b, a);
    }
    Discrete result = plainProduct(a, b);
    if (b instanceof Whole(long factor)) {
      Linear form = linearOf((Varying) a);
      return described(
          result, form.base(), (double) form.scale() * factor, (double) form.shift() * factor);
    }
    return result;
  }

  private Discrete plainProduct(Discrete a, Discrete b) {
    double[] corners = {
      (double) a.low() * b.low(),
      (double) a.low() * b.high(),
      (double) a.high() * b.low(),
      (double) a.high() * b.high()
    };
    double low = Math.min(Math.min(corners[0], corners[1]), Math.min(corners[2], corners[3]));
    double high = Math.max(Math.max(corners[0], corners[1]), Math.max(corners[2], corners[3]));
    Interval range = limited(low, high, a, b);
    return range.on(
        builder.product(Integers.nets(a, range.width()), Integers.nets(b, range.width())));
  }

  /** Rounds toward zero. */
  public Discrete quotient(Discrete a, Discrete b) {
    if (a instanceof Whole(long x) && b instanceof Whole(long y)) {
      return new Whole(Math.divideExact(x, y));
    }
    long divisor = Math.max(1, b.low());
    double reach = (double) magnitude(a);
    Interval range =
        b.low() < 0
            ? limited(-reach, reach, a, b)
            : new Interval(Math.min(a.low() / divisor, 0), Math.max(a.high() / divisor, 0));
    return divided(a, b, false, range);
  }

  /** Has the sign of the dividend. */
  public Discrete remainder(Discrete a, Discrete b) {
    if (a instanceof Whole(long x) && b instanceof Whole(long y)) {
      return new Whole(x % y);
    }
    long reach = Math.max(magnitude(b) - 1, 0);
    return divided(
        a, b, true, new Interval(Math.clamp(a.low(), -reach, 0), Math.clamp(a.high(), 0, reach)));
  }

  private Discrete divided(Discrete a, Discrete b, boolean isRemainder, Interval range) {
    boolean signed = a.low() < 0 || b.low() < 0;
    int width = Integers.commonWidth(a, b) + (signed ? 1 : 0);
    Cell cell =
        new Cell.Divide(Integers.nets(a, width), Integers.nets(b, width), signed, isRemainder);
    return Integers.within(builder.add(cell), signed, range.low(), range.high());
  }

  private static long magnitude(Discrete value) {
    return Math.max(Math.abs(Math.max(value.low(), -Long.MAX_VALUE)), Math.abs(value.high()));
  }

  /** Has the sign of the divisor. */
  public Discrete modulus(Discrete a, Discrete b) {
    if (a instanceof Whole(long x) && b instanceof Whole(long y)) {
      return new Whole(Math.floorMod(x, y));
    }
    Interval range = new Interval(Math.min(b.low() + 1, 0), Math.max(b.high() - 1, 0));
    if (b instanceof Whole(long divisor) && divisor > 0) {
      if (Long.bitCount(divisor) == 1) {
        Signal lowBits = Integers.nets(a, Long.numberOfTrailingZeros(divisor));
        return Integers.within(lowBits, false, 0, divisor - 1);
      }
      if (a.low() >= 0 && a.high() - divisor < divisor) {
        return a.high() < divisor ? a : wrappedOnce(a, b, range);
      }
    }
    Discrete rest = remainder(a, b);
    if (a.low() >= 0 && b.low() >= 0) {
      return rest;
    }
    int signsDiffer = builder.xor(isNegative(rest), isNegative(b));
    int isOff = builder.and(signsDiffer, builder.not(Integers.equal(builder, rest, ZERO)));
    Discrete correction = Integers.mux(builder, isOff, b, ZERO);
    return range.on(Integers.nets(plainSum(rest, correction, 1), range.width()));
  }

  /** The modulus of a value below twice the divisor, as counters have it, needs no divider. */
  private Discrete wrappedOnce(Discrete a, Discrete divisor, Interval range) {
    int width = range.width();
    Signal lowered = builder.difference(Integers.nets(a, width), Integers.nets(divisor, width));
    return range.on(
        builder.mux(Integers.less(builder, a, divisor), Integers.nets(a, width), lowered));
  }

  private static int isNegative(Discrete value) {
    return value.low() < 0 ? Integers.nets(value).top() : Net.ZERO;
  }

  public Discrete absolute(Discrete a) {
    if (a.low() >= 0) {
      return a;
    }
    if (a instanceof Whole(long x)) {
      return new Whole(Math.absExact(x));
    }
    Interval range = limited(0, (double) magnitude(a), a, a);
    Signal nets = Integers.nets(a, range.width());
    return range.on(builder.mux(isNegative(a), builder.negation(nets), nets));
  }

  /** A power with a static exponent that is not negative. */
  public Discrete power(Discrete base, long exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? new Whole(1) : base;
    }
    Discrete half = power(base, exponent / 2);
    Discrete square = product(half, half);
    return exponent % 2 == 0 ? square : product(square, base);
  }

  /** Two to a power that is taken not to be negative. */
  public Discrete powerOfTwo(Varying exponent) {
    int width = Math.clamp(exponent.high(), 0, Integer.SIZE - 2) + 1;
    Signal amount = Integers.nets(exponent, Signal.bitsToNumber(width));
    Signal nets = builder.add(new Cell.Shift(true, Signal.constant(width, 1), amount, Net.ZERO));
    return Integers.within(nets, false, 1, 1L << (width - 1));
  }
}
