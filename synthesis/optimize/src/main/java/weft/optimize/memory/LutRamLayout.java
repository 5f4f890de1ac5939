package weft.optimize.memory;

import java.util.List;
import weft.device.LutRamKind;
import weft.netlist.Signal;
import weft.optimize.memory.Tiling.Strip;

/**
 * How a memory is laid over LUT RAMs of one kind. As in a {@link Tiling}, a row is the words of one
 * write, and a strip is one bit of a row in one slice. Each read has its own copy of the strips
 * that it can reach.
 *
 * @param write the port, for all columns
 * @param luts the LUTs in the primitives, decoders and read multiplexers
 */
record LutRamLayout(
    LutRamKind kind,
    WritePort write,
    List<Array.Read> reads,
    int slices,
    List<Primitive> primitives,
    int luts) {

  /**
   * The strips in one lane, which may be fewer than its width.
   *
   * @param read which of the layout's reads they are for
   */
  record Lane(int read, List<Strip> strips) {
    static final Lane UNUSED = new Lane(-1, List.of());
  }

  /** One primitive, whose strips are all in one slice and have one write enable. */
  record Primitive(int slice, int enable, List<Lane> lanes) {}

  /**
   * The parts of a word's address.
   *
   * @param word which word of its row it is
   * @param row which row of its slice
   */
  record Address(Signal word, Signal row, Signal slice) {
    static Address of(Signal address, int span, LutRamKind kind) {
      int rowBits = Signal.bitsToNumber(kind.depth());
      Signal whole = address.resized(Math.max(address.width(), span + rowBits), false);
      Signal row = whole.slice(span, rowBits);
      Signal slice = whole.from(span + rowBits);
      return new Address(whole.slice(0, span), row, slice);
    }
  }
}
