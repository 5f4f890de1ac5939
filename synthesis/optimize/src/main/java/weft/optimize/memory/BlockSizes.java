package weft.optimize.memory;

import java.util.List;
import weft.device.RamKind;
import weft.netlist.Signal;

/** From what size a memory is better in blocks than in logic. */
final class BlockSizes {
  private static final int LEAST_ROM_ADDRESS_BITS = 7;
  private static final int LEAST_ROM_BITS = 2048;

  /** Of the cost of a bit in logic, the flip-flop is 3 parts and each read multiplexer 2. */
  private static final int STORAGE_PARTS = 3;

  private static final int READ_PARTS = 2;

  private BlockSizes() {}

  static boolean suitsRom(int depth, int width) {
    return Signal.bitsToNumber(depth) >= LEAST_ROM_ADDRESS_BITS
        && (long) depth * width >= LEAST_ROM_BITS;
  }

  /** A quick test that spares small memories all analysis. */
  static boolean mayPay(Array array, MemoryStyle style, List<RamKind> kinds) {
    if (kinds.isEmpty() || style.storage() == MemoryStyle.Storage.LOGIC) {
      return false;
    }
    if (style.forcesBlocks()) {
      return true;
    }
    return array.isRom()
        ? suitsRom(array.depth(), array.usedWidth())
        : array.usedBits() > kinds.getFirst().worthInFlipFlops();
  }

  static boolean pays(Array array, Plan.Option option, int extraFlipFlops) {
    if (array.isRom()) {
      return true;
    }
    long parts = STORAGE_PARTS * array.usedBits();
    for (Plan.Copy copy : option.copies()) {
      parts += (long) READ_PARTS * copy.shape().depth() * copy.shape().columns();
    }
    long inBlocks = (long) option.blocks() * option.kind().worthInFlipFlops() + extraFlipFlops;
    return parts > inBlocks * (STORAGE_PARTS + READ_PARTS);
  }
}
