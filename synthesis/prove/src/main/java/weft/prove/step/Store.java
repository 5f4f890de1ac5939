package weft.prove.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import weft.prove.logic.Gates;
import weft.prove.logic.Samples;
import weft.prove.logic.Trit;

/**
 * The contents of a memory at one moment, of which nothing is known but that it is a function. Each
 * read is a free word, unless an earlier one has its address. Leaving such a link out only allows
 * more than a memory can do.
 */
final class Store {
  private static final int MOST_FULLY_LINKED = 24;

  /**
   * One read.
   *
   * @param free its word if it is the first at its address
   * @param sampled its address in some random states
   */
  private record Read(Trit[] free, Trit[] address, long[] sampled) {}

  private final Gates gates;
  private final int width;
  private final Samples samples;
  private final List<Read> reads = new ArrayList<>();
  private final Map<List<Trit>, Trit[]> words = new HashMap<>();

  Store(Gates gates, int width) {
    this.gates = gates;
    this.width = width;
    samples = new Samples(gates.aig(), 1);
  }

  Trit[] read(Trit[] given) {
    Trit[] address = Arrays.stream(given).map(bit -> Trit.of(bit.value())).toArray(Trit[]::new);
    return words.computeIfAbsent(List.of(address), _ -> firstRead(address));
  }

  private Trit[] firstRead(Trit[] address) {
    Trit[] word = Stream.generate(gates::fresh).limit(width).toArray(Trit[]::new);
    Read read = new Read(word, address, sample(address));
    for (Read earlier : reads.reversed()) {
      if (reads.size() <= MOST_FULLY_LINKED || !keepApart(earlier, read)) {
        word = gates.mux(gates.equal(earlier.address(), address), earlier.free(), word);
      }
    }
    reads.add(read);
    return word;
  }

  private long[] sample(Trit[] address) {
    long[] numbers = new long[Long.SIZE];
    for (int bit = 0; bit < address.length; bit++) {
      long weight = 1L << bit;
      samples.of(address[bit].value()).stream().forEach(sample -> numbers[sample] |= weight);
    }
    return numbers;
  }

  /**
   * Whether two addresses seem to follow one counter at a distance, as a delay line's stages do.
   */
  private static boolean keepApart(Read first, Read second) {
    long size = 1L << first.address().length;
    long distance = Math.floorMod(first.sampled()[0] - second.sampled()[0], size);
    for (int sample = 0; sample < Long.SIZE; sample++) {
      long difference = first.sampled()[sample] - second.sampled()[sample];
      if (isNearZero(difference, size) || !isNearZero(difference - distance, size)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isNearZero(long number, long size) {
    return Math.floorMod(number + 1, size) <= 2;
  }
}
