package weft.formats.read;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.netlist.Value;

/** Tells the parameters of an instance from its other properties, which EDIF does not. */
final class EdifValues {
  private static final Pattern SIZED =
      Pattern.compile("([1-9]\\d{0,5})'(s?)([bodh])([\\p{XDigit}xz_]{1,100000})");
  private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1,30}");
  private static final Pattern REAL = Pattern.compile("[-+]?\\d{1,300}(\\.\\d*)?(e[-+]?\\d{1,2})?");
  private static final Pattern HEXADECIMAL = Pattern.compile("(?:0x)?(\\p{XDigit}{1,100000})");

  private EdifValues() {}

  /** The parameter that a property stands for, as tools differ in the case of its letters. */
  static @Nullable String parameter(String property, Set<String> declared) {
    return declared.contains(property)
        ? property
        : declared.stream().filter(property::equalsIgnoreCase).sorted().findFirst().orElse(null);
  }

  /** The value of a typed form; null if it is none that a parameter can have. */
  static @Nullable Value of(Form typed, CellLibrary.ParameterType type) {
    Form first = typed.items().isEmpty() ? typed : typed.items().getFirst();
    return switch (typed.text()) {
      case "integer", "number" ->
          INTEGER.matcher(first.text()).matches() ? integer(new BigInteger(first.text())) : null;
      case "boolean" -> Value.of(first.is("true") ? 1 : 0);
      case "string" -> first.shape() == Form.Shape.STRING ? text(first.text(), type) : null;
      default -> null;
    };
  }

  private static Value integer(BigInteger number) {
    return number.bitLength() < Integer.SIZE
        ? Value.of(number.intValue())
        : new Value.Vector(Bits.of(number.bitLength() + 1, number), true);
  }

  private static @Nullable Value text(String text, CellLibrary.ParameterType type) {
    String lower = text.toLowerCase(Locale.ROOT);
    Matcher sized = SIZED.matcher(lower);
    Matcher hexadecimal = HEXADECIMAL.matcher(lower);
    if (sized.matches()) {
      Bits bits =
          bits(
              Integer.parseInt(sized.group(1)),
              sized.group(3).charAt(0),
              sized.group(4).replace("_", ""));
      return bits == null ? null : new Value.Vector(bits, !sized.group(2).isEmpty());
    }
    if (type == CellLibrary.ParameterType.REAL && REAL.matcher(lower).matches()) {
      return new Value.Real(Double.parseDouble(lower));
    }
    return type == CellLibrary.ParameterType.NUMBER && hexadecimal.matches()
        ? Value.of(
            Bits.of(4 * hexadecimal.group(1).length(), new BigInteger(hexadecimal.group(1), 16)))
        : Value.of(text);
  }

  private static @Nullable Bits bits(int width, char base, String digits) {
    int size = base == 'b' ? 1 : base == 'o' ? 3 : 4;
    int radix = base == 'd' ? 10 : 1 << size;
    if (digits.isEmpty()
        || !digits
            .chars()
            .allMatch(
                digit -> Character.digit(digit, radix) >= 0 || (digit >= 'x' && base != 'd'))) {
      return null;
    }
    if (base == 'd') {
      return Bits.of(width, new BigInteger(digits));
    }
    return Bits.generate(
        width,
        bit -> {
          int place = digits.length() - 1 - bit / size;
          int digit = Character.digit(digits.charAt(Math.max(place, 0)), radix);
          return digit < 0
              ? Bits.Bit.X
              : Bits.Bit.of(place >= 0 && (digit >> (bit % size) & 1) != 0);
        });
  }
}
