package weft.optimize.fsm;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * The new code of each state.
 *
 * @param codes by original code, in ascending order of those
 */
record Encoding(Style style, Map<Signal, Signal> codes) {
  private static final int MOST_SEQUENTIAL = 4;
  private static final int MOST_ONE_HOT = 24;

  /** The values of {@code syn_encoding}. */
  enum Style {
    SEQUENTIAL,
    ONEHOT,
    GRAY,
    ORIGINAL,
    /** Sequential with a parity bit. */
    HAMMING2,
    /** Sequential with the check bits of a Hamming code. */
    HAMMING3;

    static Style defaultFor(int states) {
      if (states <= MOST_SEQUENTIAL) {
        return SEQUENTIAL;
      }
      return states <= MOST_ONE_HOT ? ONEHOT : GRAY;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Encodes states that are listed along their transitions. */
  static Encoding of(Style style, List<Signal> walk) {
    List<Signal> sorted =
        walk.stream().sorted(Comparator.comparing(code -> code.toNumber(false))).toList();
    int width = Signal.bitsToNumber(walk.size());
    Map<Signal, Signal> codes = new LinkedHashMap<>();
    for (Signal state : sorted) {
      int rank = codes.size();
      Signal number = Signal.constant(width, rank);
      codes.put(
          state,
          switch (style) {
            case SEQUENTIAL -> number;
            case ONEHOT -> Signal.generate(walk.size(), bit -> Net.of(bit == rank));
            case GRAY -> Signal.constant(width, gray(walk.indexOf(state), walk.size()));
            case ORIGINAL -> state;
            case HAMMING2 -> Signal.concat(number, Signal.constant(1, Integer.bitCount(rank)));
            case HAMMING3 ->
                Signal.concat(number, Signal.constant(checkBits(width), syndrome(rank, width)));
          });
    }
    return new Encoding(style, codes);
  }

  /** The middle of the reflected code is left out, so that an even ring also closes in one step. */
  private static int gray(int position, int count) {
    int unused = (1 << Signal.bitsToNumber(count)) - count;
    int number = position < (count + 1) / 2 ? position : position + unused;
    return number ^ (number >> 1);
  }

  static int checkBits(int dataBits) {
    int checks = 2;
    while (1 << checks < dataBits + checks + 1) {
      checks++;
    }
    return checks;
  }

  /** The check bits that cover a data bit: the numbers that are no power of two, in turn. */
  static int column(int dataBit) {
    return IntStream.iterate(3, number -> number + 1)
        .filter(number -> Integer.bitCount(number) > 1)
        .skip(dataBit)
        .findFirst()
        .orElseThrow();
  }

  private static int syndrome(int data, int width) {
    int syndrome = 0;
    for (int bit = 0; bit < width; bit++) {
      syndrome ^= (data >> bit & 1) * column(bit);
    }
    return syndrome;
  }

  Signal code(Signal state) {
    return Objects.requireNonNull(codes.get(state));
  }

  int width() {
    return codes.values().iterator().next().width();
  }

  boolean keepsCodes() {
    return codes.entrySet().stream().allMatch(entry -> entry.getKey().equals(entry.getValue()));
  }
}
