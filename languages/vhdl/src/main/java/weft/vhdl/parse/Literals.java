package weft.vhdl.parse;

import java.math.BigInteger;
import java.util.Locale;
import weft.base.Span;
import weft.vhdl.syntax.ExprSyntax;

/** The values of numbers and bit strings (IEEE 1076, 15.5 and 15.8). */
final class Literals {
  static final int MAX_BIT_STRING_WIDTH = 1 << 24;

  /** Beyond this, converting digits to a number takes more than linear time. */
  private static final int MAX_DIGITS = 20_000;

  /** Says what is wrong with a literal. */
  static class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    Malformed(String reason) {
      super(reason, null, false, false);
    }
  }

  /** A bit string whose value exceeds its stated length. */
  static final class Overflow extends Malformed {
    private static final long serialVersionUID = 1;
    final int width;

    Overflow(int width) {
      super("its value does not fit " + width + " bits");
      this.width = width;
    }
  }

  private Literals() {}

  static ExprSyntax number(Span span, String written) throws Malformed {
    String text = written.replace("_", "").replace(':', '#').toLowerCase(Locale.ROOT);
    int open = text.indexOf('#');
    int close = text.lastIndexOf('#');
    if (open >= 0 && open == close) {
      throw new Malformed("the closing '#' is missing");
    }
    int radix = open < 0 ? 10 : small(text.substring(0, open));
    if (radix < 2 || radix > 16) {
      throw new Malformed("a base is from 2 to 16");
    }
    int exponentAt = text.indexOf('e', close + 1);
    int exponent = exponentAt < 0 ? 0 : small(text.substring(exponentAt + 1));
    int digitsEnd = exponentAt < 0 ? text.length() : exponentAt;
    String digits = text.substring(open + 1, open < 0 ? digitsEnd : close);
    int point = digits.indexOf('.');
    if (point < 0) {
      return new ExprSyntax.IntegerLiteral(span, integer(digits, radix, exponent));
    }
    double value;
    if (open < 0) {
      value = Double.parseDouble(text);
    } else {
      String fraction = digits.substring(point + 1);
      BigInteger mantissa = big(digits.substring(0, point) + fraction, radix);
      value = mantissa.doubleValue() * StrictMath.pow(radix, exponent - fraction.length());
    }
    if (!Double.isFinite(value)) {
      throw new Malformed("it is too large for a real");
    }
    return new ExprSyntax.RealLiteral(span, value);
  }

  private static long integer(String digits, int radix, int exponent) throws Malformed {
    if (exponent < 0) {
      throw new Malformed("an integer cannot have a negative exponent");
    }
    BigInteger value = big(digits, radix);
    if (exponent > 0) {
      value = value.multiply(BigInteger.valueOf(radix).pow(Math.min(exponent, Long.SIZE)));
    }
    if (value.bitLength() >= Long.SIZE) {
      throw new Malformed("it does not fit 64 bits");
    }
    return value.longValue();
  }

  private static BigInteger big(String digits, int radix) throws Malformed {
    if (digits.isEmpty() || digits.length() > MAX_DIGITS) {
      throw new Malformed("a number has from 1 to " + MAX_DIGITS + " digits");
    }
    for (int i = 0; i < digits.length(); i++) {
      if (Character.digit(digits.charAt(i), radix) < 0) {
        throw notADigit(digits.charAt(i), radix);
      }
    }
    return new BigInteger(digits, radix);
  }

  private static int small(String digits) throws Malformed {
    try {
      return Integer.parseInt(digits);
    } catch (NumberFormatException _) {
      throw new Malformed("'" + digits + "' is too large");
    }
  }

  /** Expands a token of the form width, base, one quote, digits. */
  static String bitString(String token) throws Malformed {
    int quote = token.indexOf('"');
    int letters = 0;
    while (!Character.isLetter(token.charAt(letters))) {
      letters++;
    }
    String digits = token.substring(quote + 1).replace("_", "");
    String bits =
        switch (token.charAt(quote - 1)) {
          case 'b' -> expand(digits, 1);
          case 'o' -> expand(digits, 3);
          case 'x' -> expand(digits, 4);
          default -> digits.isEmpty() ? "" : big(digits, 10).toString(2);
        };
    if (letters == 0) {
      return bits;
    }
    int width = small(token.substring(0, letters).replace("_", ""));
    if (width > MAX_BIT_STRING_WIDTH) {
      throw new Malformed("it is wider than the limit of " + MAX_BIT_STRING_WIDTH + " bits");
    }
    return resize(bits, width, token.charAt(letters) == 's');
  }

  /** A character that is no digit, such as Z or -, stands for itself in each bit. */
  private static String expand(String digits, int bitsEach) throws Malformed {
    StringBuilder bits = new StringBuilder();
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      int value = Character.digit(c, 1 << bitsEach);
      if (value < 0 && Character.isDigit(c)) {
        throw notADigit(c, 1 << bitsEach);
      }
      for (int bit = bitsEach - 1; bit >= 0; bit--) {
        bits.append(value < 0 ? c : (char) ('0' + (value >> bit & 1)));
      }
    }
    return bits.toString();
  }

  private static String resize(String bits, int width, boolean isSigned) throws Malformed {
    int excess = bits.length() - width;
    boolean hasSign = isSigned && width > 0 && !bits.isEmpty();
    char fill = hasSign ? bits.charAt(Math.max(excess, 0)) : '0';
    for (int i = 0; i < excess; i++) {
      if (bits.charAt(i) != fill) {
        throw new Overflow(width);
      }
    }
    return excess >= 0 ? bits.substring(excess) : String.valueOf(fill).repeat(-excess) + bits;
  }

  private static Malformed notADigit(char c, int radix) {
    return new Malformed("'" + c + "' is not a digit of base " + radix);
  }
}
