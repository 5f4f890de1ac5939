package weft.base;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;

/** An immutable vector of four-state bits. Bit 0 is the least significant. */
public final class Bits {
  /** One four-state bit. */
  public enum Bit {
    ZERO,
    ONE,
    X,
    Z;

    public static Bit of(boolean value) {
      return value ? ONE : ZERO;
    }

    public boolean isKnown() {
      return this == ZERO || this == ONE;
    }

    /** The complement; X for an unknown bit. */
    public Bit inverted() {
      return isKnown() ? of(this == ZERO) : X;
    }

    public char symbol() {
      return SYMBOLS.charAt(ordinal());
    }
  }

  private static final String SYMBOLS = "01xz";
  private static final Bit[] BY_ORDINAL = Bit.values();
  private static final int PER_WORD = 32;

  private final int width;

  /** Two bits for each position, holding the ordinal of its {@link Bit}. */
  private final long[] words;

  private Bits(int width, IntFunction<Bit> bitAt) {
    this.width = width;
    this.words = new long[Math.ceilDiv(width, PER_WORD)];
    for (int i = 0; i < width; i++) {
      words[i / PER_WORD] |= (long) bitAt.apply(i).ordinal() << (2 * (i % PER_WORD));
    }
  }

  /** Calls {@code bitAt} once for each position, from 0 up. */
  public static Bits generate(int width, IntFunction<Bit> bitAt) {
    return new Bits(width, bitAt);
  }

  public static Bits filled(int width, Bit bit) {
    return new Bits(width, _ -> bit);
  }

  public static Bits unknown(int width) {
    return filled(width, Bit.X);
  }

  /** The low bits of a two's complement number. */
  public static Bits of(int width, long value) {
    return new Bits(width, i -> Bit.of(((value >> Math.min(i, 63)) & 1) != 0));
  }

  /** The low bits of a two's complement number. */
  public static Bits of(int width, BigInteger value) {
    return new Bits(width, i -> Bit.of(value.testBit(i)));
  }

  /** Reads the symbols {@code 01xz}, most significant first. */
  public static Bits parse(String symbols) {
    int width = symbols.length();
    return new Bits(
        width,
        i -> {
          int ordinal = SYMBOLS.indexOf(symbols.charAt(width - 1 - i));
          if (ordinal < 0) {
            throw new IllegalArgumentException("not four-state bits: " + symbols);
          }
          return BY_ORDINAL[ordinal];
        });
  }

  public int width() {
    return width;
  }

  public Bit get(int index) {
    long word = words[index / PER_WORD];
    return BY_ORDINAL[(int) (word >>> (2 * (index % PER_WORD))) & 3];
  }

  public Bits slice(int offset, int length) {
    return new Bits(length, i -> get(offset + i));
  }

  /** Whether every bit is 0 or 1. */
  public boolean isKnown() {
    for (long word : words) {
      if ((word & 0xAAAA_AAAA_AAAA_AAAAL) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether some bit is 0 or 1. */
  public boolean hasKnownBit() {
    for (int i = 0; i < width; i++) {
      if (get(i).isKnown()) {
        return true;
      }
    }
    return false;
  }

  /** The unsigned value, with unknown bits read as 0. */
  public BigInteger toUnsigned() {
    byte[] magnitude = new byte[width / 8 + 1];
    for (int i = 0; i < width; i++) {
      if (get(i) == Bit.ONE) {
        magnitude[magnitude.length - 1 - i / 8] |= (byte) (1 << (i % 8));
      }
    }
    return new BigInteger(magnitude);
  }

  /** The two's complement value, with unknown bits read as 0. */
  public BigInteger toSigned() {
    boolean negative = width > 0 && get(width - 1) == Bit.ONE;
    return negative ? toUnsigned().subtract(BigInteger.ONE.shiftLeft(width)) : toUnsigned();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Bits bits && width == bits.width && Arrays.equals(words, bits.words);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(words) + width;
  }

  /** The symbols {@code 01xz}, most significant first. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder(width);
    for (int i = width - 1; i >= 0; i--) {
      out.append(get(i).symbol());
    }
    return out.toString();
  }
}
