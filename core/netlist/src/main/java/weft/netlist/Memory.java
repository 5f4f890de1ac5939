package weft.netlist;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import weft.base.Bits;

/**
 * Words numbered from 0, with their write ports. Its one output net carries no value: it ties each
 * {@link Cell.MemoryRead} to the memory. Its RTL name is that of its origin.
 *
 * @param contents the power-up contents, word 0 in the lowest bits; X where none are stated
 * @param writes where ports of one clock write one bit at once, the later in this list wins
 */
public record Memory(int depth, int wordWidth, Bits contents, List<Write> writes) implements Cell {
  /** Marks a memory that several processes write, so that the source leaves their order open. */
  public static final String SEVERAL_PROCESSES = Attribute.PRIVATE + "several_processes";

  /**
   * Writes, at a clock edge, each bit of {@code data} whose bit of {@code enables} is 1. The
   * address is unsigned and of any width; a write past the last word changes nothing.
   */
  public record Write(Clock clock, Signal address, Signal data, Signal enables) {
    public Write map(IntUnaryOperator net) {
      return new Write(clock.map(net), address.map(net), data.map(net), enables.map(net));
    }
  }

  public Memory {
    if (contents.width() != (long) depth * wordWidth) {
      throw new IllegalArgumentException("the contents do not fit the memory");
    }
  }

  /** The power-up contents of one word. */
  public Bits word(int address) {
    return contents.slice(address * wordWidth, wordWidth);
  }

  @Override
  public int width() {
    return 1;
  }

  @Override
  public List<Signal> inputs() {
    List<Signal> all = new ArrayList<>();
    for (Write write : writes) {
      all.add(Signal.of(write.clock().net()));
      all.add(write.address());
      all.add(write.data());
      all.add(write.enables());
    }
    return all;
  }

  @Override
  public Memory map(IntUnaryOperator net) {
    return new Memory(depth, wordWidth, contents, writes.stream().map(w -> w.map(net)).toList());
  }
}
