package weft.device.lattice;

import java.util.ArrayList;
import java.util.List;
import weft.base.Bits;
import weft.device.NineBitBytes;
import weft.device.RamUse;
import weft.device.RamUse.Stage;
import weft.netlist.Net;
import weft.netlist.Signal;

/** The ways of connecting that all of Lattice's RAM blocks share. */
final class BlockRamPins {
  private static final int BYTES_PER_ROW = 32;
  private static final int ROW_BITS = 320;

  private BlockRamPins() {}

  /** The address in the top pins, some byte enables in the lowest, and a constant between them. */
  static Signal address(Signal address, Signal lanes, int pins, int between) {
    return Signal.concat(lanes.padded(pins - address.width(), between), address);
  }

  /** The enable of each byte of a port; all are 1 if the port's one write enable is enough. */
  static Signal byteEnables(RamUse.Port port) {
    int bytes = NineBitBytes.bytes(port.width());
    return port.needsLanes() ? port.laneEnables(bytes) : Signal.filled(bytes, Net.ONE);
  }

  static String resetMode(Stage latch) {
    return latch.acts() == RamUse.Reset.ASYNCHRONOUS ? "ASYNC" : "SYNC";
  }

  /**
   * The values of {@code INITVAL_00} and up, which have two bytes in every 20 bits. There are none
   * if no contents are stated.
   *
   * @param secondByte the bit at which the second byte of each pair starts
   */
  static List<Bits> rows(Bits contents, int count, int secondByte) {
    List<Bits> rows = new ArrayList<>();
    for (int row = contents.hasKnownBit() ? 0 : count; row < count; row++) {
      int first = row * BYTES_PER_ROW;
      rows.add(
          Bits.generate(
              ROW_BITS,
              position -> {
                int half = position % 20 < secondByte ? 0 : 1;
                return NineBitBytes.content(
                    contents, first + position / 20 * 2 + half, position % 20 - half * secondByte);
              }));
    }
    return rows;
  }
}
