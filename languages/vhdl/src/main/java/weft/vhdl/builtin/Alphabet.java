package weft.vhdl.builtin;

import org.jspecify.annotations.Nullable;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.value.Logic;

/** The characters that stand for the elements of a vector, singly or in octal or hexadecimal. */
enum Alphabet {
  TWO_VALUED("01", "", Net.ZERO),
  NINE_VALUED(Logic.SYMBOLS, "XZ", Logic.UNINITIALISED);

  private final String elements;

  /** The characters that stand for a whole digit of one metavalue. */
  private final String unknownDigits;

  private final int defaultCode;

  Alphabet(String elements, String unknownDigits, int defaultCode) {
    this.elements = elements;
    this.unknownDigits = unknownDigits;
    this.defaultCode = defaultCode;
  }

  /** What a failed read leaves in each element. */
  int defaultCode() {
    return defaultCode;
  }

  /** The elements of a digit of 1, 3 or 4 bits, or null if the character is no such digit. */
  @Nullable Signal decode(char digit, int digitBits) {
    if ((digitBits == 1 ? elements : unknownDigits).indexOf(digit) >= 0) {
      return Signal.filled(digitBits, Logic.of(digit));
    }
    int value = Character.digit(digit, 1 << digitBits);
    return value < 0 ? null : Signal.constant(digitBits, value);
  }

  /** The digits of a vector, with {@code ?} for any that is not static. */
  static String encode(Operand vector, int digitBits) {
    int count = Math.ceilDiv(vector.width(), digitBits);
    boolean repeatsTop = count > 0 && (vector.signed() || vector.codes().top() == Net.Z);
    Signal padded = vector.codes().resized(count * digitBits, repeatsTop);
    StringBuilder text = new StringBuilder(count);
    for (int digit = count - 1; digit >= 0; digit--) {
      text.append(encode(padded.slice(digit * digitBits, digitBits)));
    }
    return text.toString();
  }

  private static char encode(Signal digit) {
    if (!digit.isConstant()) {
      return '?';
    }
    if (digit.width() == 1 || digit.isAll(Net.Z)) {
      return Logic.symbolOf(digit.top());
    }
    if (Codes.hasMetavalue(digit)) {
      return 'X';
    }
    return "0123456789ABCDEF".charAt(Logic.nets(digit).toNumber(false).intValue());
  }
}
