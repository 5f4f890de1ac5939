package weft.device;

import java.util.List;
import weft.base.Bits;
import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Signal;

/**
 * One kind of RAM made of LUTs: a clocked write, and reads that need no clock.
 *
 * <p>A primitive has lanes, all written at one address under one enable. A free lane is read at an
 * address of its own, and a tied lane at the write address.
 *
 * @param width the bits of one lane
 * @param sharesData all lanes are written with the same data and hold the same contents
 * @param luts how many LUTs one primitive takes up
 */
public record LutRamKind(
    String primitive,
    int depth,
    int width,
    int freeLanes,
    int tiedLanes,
    boolean sharesData,
    int luts,
    Packer packer) {

  /**
   * One lane. Bits that are not used are X.
   *
   * @param contents the words at power-up, word 0 in the lowest bits
   */
  public record Lane(Signal readAddress, Signal data, Bits contents) {}

  /**
   * What one primitive is to do.
   *
   * @param lanes every lane of the primitive, the free ones first
   */
  public record Use(Clock clock, Signal writeAddress, int writeEnable, List<Lane> lanes) {}

  /** Turns a use into the family's primitive. */
  @FunctionalInterface
  public interface Packer {
    /** Builds the primitive, with the builder's current origin, and returns each lane's output. */
    List<Signal> build(Builder builder, Use use);
  }
}
