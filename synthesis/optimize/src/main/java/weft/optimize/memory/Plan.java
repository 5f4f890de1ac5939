package weft.optimize.memory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.device.Resource;

/**
 * What can become of one memory.
 *
 * @param options the ways to use blocks, the best first; none if it takes no block
 * @param movedRegisters the registers after its reads that go into the blocks, if any are used
 * @param lutRam what it is without blocks; null for flip-flops
 * @param refusal why there are no options
 */
record Plan(
    Array array,
    MemoryStyle style,
    StoredColumns columns,
    List<Option> options,
    List<RegisteredData> movedRegisters,
    @Nullable LutRamLayout lutRam,
    Refusal refusal) {
  /** How many bits of a constant table one LUT holds. */
  private static final int ROM_BITS_PER_CELL = 16;

  /** Why a memory takes no block, and what the user can change. */
  record Refusal(String reason, @Nullable String remedy) {
    static final Refusal NONE = new Refusal("", null);

    String withRemedy() {
      return remedy == null ? reason : reason + "; " + remedy;
    }
  }

  /**
   * The memory in blocks of one resource.
   *
   * @param rest the reads that no copy serves; null if there are none, or flip-flops serve them
   */
  record Option(List<Copy> copies, @Nullable LutRamLayout rest) {
    Resource resource() {
      return copies.getFirst().kind().cost().resource();
    }

    int units() {
      return copies.stream().mapToInt(Copy::units).sum();
    }

    /** The cost of the blocks, in LUTs or flip-flops. */
    long worth() {
      return copies.stream()
          .mapToLong(copy -> (long) copy.units() * copy.kind().cost().worth())
          .sum();
    }

    int logic() {
      return copies.stream().mapToInt(Copy::logic).sum() + (rest == null ? 0 : rest.luts());
    }
  }

  /** About how many logic cells the memory takes as flip-flops, or a ROM as logic. */
  long size() {
    return array.isRom() ? array.usedBits() / ROM_BITS_PER_CELL : array.usedBits();
  }

  /** About how many logic cells the memory takes without blocks. */
  long logicCells() {
    return lutRam == null ? size() : lutRam.luts();
  }
}
