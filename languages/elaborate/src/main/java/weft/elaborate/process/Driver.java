package weft.elaborate.process;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * What one process, assignment or pin drives onto some bits of a net or variable.
 *
 * @param enables for each bit, the condition under which it takes its value; it holds otherwise
 * @param readsItself whether the values may depend on the driven bits themselves
 */
public record Driver(
    Source source, int[] bits, Signal values, Signal enables, boolean readsItself) {
  /** The kind of code that drives. */
  public enum Kind {
    CONTINUOUS,
    PROCESS,
    /** A process that is meant to make latches. */
    LATCH_PROCESS
  }

  /** The code that drives, and its place. */
  public record Source(Kind kind, @Nullable Span span) {}

  /** A continuous driver of the bits from an offset up. */
  public static Driver continuous(
      @Nullable Span span, int offset, Signal values, boolean readsItself) {
    int[] bits = new int[values.width()];
    Arrays.setAll(bits, i -> offset + i);
    return always(new Source(Kind.CONTINUOUS, span), bits, values, readsItself);
  }

  static Driver always(Source source, int[] bits, Signal values, boolean readsItself) {
    return new Driver(source, bits, values, Signal.filled(bits.length, Net.ONE), readsItself);
  }
}
