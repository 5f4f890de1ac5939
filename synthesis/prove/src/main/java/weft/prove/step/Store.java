package weft.prove.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import weft.prove.logic.Gates;
import weft.prove.logic.Trit;

/** The contents of a memory at one moment, of which nothing is known but that it is a function. */
final class Store {
  private record Read(Trit[] address, Trit[] word) {}

  private final Gates gates;
  private final int width;
  private final List<Read> reads = new ArrayList<>();

  Store(Gates gates, int width) {
    this.gates = gates;
    this.width = width;
  }

  Trit[] read(Trit[] given) {
    Trit[] address = Arrays.stream(given).map(bit -> Trit.of(bit.value())).toArray(Trit[]::new);
    for (Read earlier : reads) {
      if (Arrays.equals(earlier.address(), address)) {
        return earlier.word();
      }
    }
    Trit[] word = Stream.generate(gates::fresh).limit(width).toArray(Trit[]::new);
    for (Read earlier : reads) {
      word = gates.mux(gates.equal(earlier.address(), address), earlier.word(), word);
    }
    reads.add(new Read(address, word));
    return word;
  }
}
