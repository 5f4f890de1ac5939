package weft.flow.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what {@link Encoder} writes. Damage shows as a runtime exception of any kind. */
final class Decoder {
  private final String input;
  private final List<String> texts = new ArrayList<>();
  private int next;

  Decoder(String input, int start) {
    this.input = input;
    this.next = start;
  }

  long wideCount() {
    long value = 0;
    for (int shift = 0; ; shift += Encoder.DIGIT_BITS) {
      int digit = input.charAt(next++) - Encoder.FIRST_DIGIT;
      value |= (long) (digit & (Encoder.MORE - 1)) << shift;
      if (digit < Encoder.MORE) {
        return value;
      }
    }
  }

  int count() {
    return Math.toIntExact(wideCount());
  }

  long wideNumber() {
    long folded = wideCount();
    return (folded >>> 1) ^ -(folded & 1);
  }

  int number() {
    return Math.toIntExact(wideNumber());
  }

  double real() {
    return Double.longBitsToDouble(wideCount());
  }

  boolean flag() {
    return wideCount() != 0;
  }

  <E extends Enum<E>> E choice(Class<E> type) {
    return Enum.valueOf(type, text());
  }

  String text() {
    int known = count();
    if (known == 0) {
      texts.add(rareText());
    }
    return known == 0 ? texts.getLast() : texts.get(known - 1);
  }

  String rareText() {
    int length = count();
    next += length;
    return input.substring(next - length, next);
  }

  List<String> texts() {
    return list(this::text);
  }

  <T> List<T> list(Supplier<T> part) {
    int size = count();
    List<T> items = new ArrayList<>(Math.min(size, input.length() - next));
    for (int i = 0; i < size; i++) {
      items.add(part.get());
    }
    return items;
  }

  <T> @Nullable T optional(Supplier<T> part) {
    return flag() ? part.get() : null;
  }
}
