package weft.device;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Memory;
import weft.netlist.Signal;

/**
 * One kind of RAM block with a registered read. Its output is unknown until the first read.
 *
 * <p>A block is a flat array of bits: in a mode of width w, word n is the bits from n * w up.
 *
 * @param modes the widths that a port can have; each port chooses its own
 * @param preloadable whether it can hold contents at power-up
 * @param worthInFlipFlops how many stored bits, with their read multiplexer, cost as much as a
 *     block
 */
public record RamKind(
    String primitive,
    Resource resource,
    int bits,
    List<Mode> modes,
    Ports ports,
    boolean preloadable,
    int worthInFlipFlops,
    Packer packer) {

  /**
   * A port width.
   *
   * @param lane how many neighbouring bits share a write enable; the whole width if there is no
   *     mask
   */
  public record Mode(int width, int lane) {}

  /** How reads and writes share the block. */
  public enum Ports {
    /** A write port and a read port. Bits read at the edge that writes them are unknown. */
    SIMPLE_DUAL,
    /** One clock and address. A write takes the place of a read and leaves the output unknown. */
    SINGLE
  }

  /** A read port, which holds its output while it is not enabled. */
  public record Read(Clock clock, Signal address, int enable, int width) {}

  /**
   * What one block is to do. Each address is as wide as its mode needs. The data and enables of
   * unused bits are X, and the other enables agree within a lane.
   *
   * @param write null for a ROM
   */
  public record Use(Bits contents, Memory.@Nullable Write write, Read read) {}

  /** Turns a use into the family's primitive. */
  @FunctionalInterface
  public interface Packer {
    /** Builds the block, with the builder's current origin, and returns its read data. */
    Signal build(Builder builder, Use use);
  }

  public Optional<Mode> mode(int width) {
    return modes.stream().filter(mode -> mode.width() == width).findFirst();
  }
}
