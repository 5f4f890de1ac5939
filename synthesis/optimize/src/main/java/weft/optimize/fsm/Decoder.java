package weft.optimize.fsm;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;

/** Tells from a state register which state it is in. */
final class Decoder {
  private final Builder builder;
  private final Encoding encoding;
  private final Signal stored;
  private final Signal corrected;

  /** How many low bits tell the states apart. */
  private final int dataBits;

  Decoder(Builder builder, Encoding encoding, Signal stored) {
    this.builder = builder;
    this.encoding = encoding;
    this.stored = stored;
    boolean corrects = encoding.style() == Encoding.Style.HAMMING3;
    boolean hasChecks = corrects || encoding.style() == Encoding.Style.HAMMING2;
    dataBits = hasChecks ? Signal.bitsToNumber(encoding.codes().size()) : stored.width();
    corrected = corrects ? correct() : stored;
  }

  private Signal correct() {
    Signal syndrome = Signal.generate(stored.width() - dataBits, this::checkFails);
    return Signal.generate(
        stored.width(),
        bit -> {
          int column = bit < dataBits ? Encoding.column(bit) : 1 << (bit - dataBits);
          return builder.xor(
              stored.get(bit), builder.equal(syndrome, Signal.constant(syndrome.width(), column)));
        });
  }

  private int checkFails(int check) {
    int[] covered =
        IntStream.range(0, dataBits)
            .filter(bit -> (Encoding.column(bit) >> check & 1) != 0)
            .toArray();
    return builder.xor(builder.parity(stored.pick(covered)), stored.get(dataBits + check));
  }

  /** The code, with one flipped bit put right if the encoding allows that. */
  Signal present() {
    return corrected;
  }

  int isIn(Signal state) {
    Signal code = encoding.code(state);
    if (encoding.style() == Encoding.Style.ONEHOT) {
      return stored.get(code.trailingZeros());
    }
    return builder.equal(corrected.slice(0, dataBits), code.slice(0, dataBits));
  }

  /** Whether the machine is in one of some states, judged by those or the others if fewer. */
  int isInAny(Predicate<Signal> chosen) {
    Set<Signal> states = encoding.codes().keySet();
    boolean byOthers = 2 * states.stream().filter(chosen).count() > states.size();
    int[] tests =
        states.stream()
            .filter(state -> chosen.test(state) != byOthers)
            .mapToInt(this::isIn)
            .toArray();
    int any = builder.any(Signal.of(tests));
    return byOthers ? builder.not(any) : any;
  }

  /** Whether the register holds the code of no state. */
  int isIllegal() {
    if (encoding.style() == Encoding.Style.ONEHOT) {
      Signal counts = count(stored);
      return builder.or(builder.not(counts.get(0)), counts.get(1));
    }
    int[] matches =
        encoding.codes().values().stream()
            .mapToInt(code -> builder.equal(corrected, code))
            .toArray();
    return builder.not(builder.any(Signal.of(matches)));
  }

  /** Whether any bit is set, and whether several are. */
  private Signal count(Signal bits) {
    if (bits.width() == 1) {
      return Signal.of(bits.only(), Net.ZERO);
    }
    Signal low = count(bits.slice(0, bits.width() / 2));
    Signal high = count(bits.from(bits.width() / 2));
    int several =
        builder.or(builder.or(low.get(1), high.get(1)), builder.and(low.get(0), high.get(0)));
    return Signal.of(builder.or(low.get(0), high.get(0)), several);
  }
}
