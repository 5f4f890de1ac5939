package weft.vhdl.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import weft.netlist.Signal;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Whole;

/** Takes values from the start of a line. Each method gives null if the text is something else. */
final class LineScanner {
  private static final char END = '\uffff';
  private static final char NO_BREAK_SPACE = '\u00a0';

  private final List<Datum> characters;
  private int position;

  LineScanner(List<Datum> characters) {
    this.characters = characters;
  }

  /** What has not been taken. It is a view, so that reading a long line takes linear time. */
  Datum.Array rest() {
    List<Datum> rest = characters.subList(position, characters.size());
    return new Datum.Array(Bounds.upFrom(1, rest.size()), rest);
  }

  private char peek() {
    return position < characters.size() && characters.get(position) instanceof Whole(long code)
        ? (char) code
        : END;
  }

  private static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == NO_BREAK_SPACE;
  }

  private String takeWhile(IntPredicate belongs, int limit) {
    StringBuilder taken = new StringBuilder();
    while (taken.length() < limit && peek() != END && belongs.test(peek())) {
      taken.append(peek());
      position++;
    }
    return taken.toString();
  }

  private String takeWhile(IntPredicate belongs) {
    return takeWhile(belongs, Integer.MAX_VALUE);
  }

  private void skipBlanks() {
    takeWhile(LineScanner::isBlank);
  }

  /** Exactly so many characters, blank or not. */
  @Nullable String text(int length) {
    return characters.size() - position < length ? null : takeWhile(_ -> true, length);
  }

  /** Up to so many characters that are not blank. */
  String word(int limit) {
    skipBlanks();
    return takeWhile(c -> !isBlank(c), limit);
  }

  private String name() {
    skipBlanks();
    return takeWhile(Character::isLetter).toUpperCase(Locale.ROOT);
  }

  @Nullable Datum truth() {
    return switch (name()) {
      case "TRUE" -> Datum.of(true);
      case "FALSE" -> Datum.of(false);
      default -> null;
    };
  }

  private String digits() {
    return takeWhile(c -> c == '_' || Character.isDigit(c)).replace("_", "");
  }

  private String signedDigits() {
    return takeWhile(c -> c == '+' || c == '-', 1) + digits();
  }

  @Nullable Datum integer() {
    skipBlanks();
    try {
      return new Whole(Integer.parseInt(signedDigits()));
    } catch (NumberFormatException _) {
      return null;
    }
  }

  Datum.@Nullable Real real() {
    skipBlanks();
    String number = signedDigits() + takeWhile(c -> c == '.', 1) + digits();
    if (!takeWhile(c -> c == 'e' || c == 'E', 1).isEmpty()) {
      number += "e" + signedDigits();
    }
    try {
      double value = Double.parseDouble(number);
      return Double.isFinite(value) ? new Datum.Real(value) : null;
    } catch (NumberFormatException _) {
      return null;
    }
  }

  @Nullable Datum time() {
    Datum.Real count = real();
    String unitName = name();
    for (TimeUnit unit : TimeUnit.values()) {
      if (count != null && unit.name().equals(unitName)) {
        return new Whole(Math.round(count.value() * (double) unit.femtoseconds()));
      }
    }
    return null;
  }

  /** Enough whole digits for so many elements. */
  @Nullable Signal vector(int width, int digitBits, Alphabet alphabet) {
    skipBlanks();
    List<Signal> digits = new ArrayList<>();
    while (digits.size() < Math.ceilDiv(width, digitBits)) {
      if (!digits.isEmpty() && peek() == '_') {
        position++;
      }
      Signal digit = alphabet.decode(peek(), digitBits);
      if (digit == null) {
        return null;
      }
      digits.add(digit);
      position++;
    }
    return Signal.concat(digits.reversed());
  }
}
