package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.device.RamKind;

/**
 * What can become of one memory.
 *
 * @param options the ways to use blocks, the best first; none if it must be logic
 * @param refusal why there are no options
 * @param movedRegisters the registers after its reads that go into the blocks, if any are used
 */
record Plan(
    Array array,
    MemoryStyle style,
    StoredColumns columns,
    List<Option> options,
    List<RegisteredData> movedRegisters,
    Refusal refusal) {

  /** How many bits of a constant table one LUT holds. */
  private static final int ROM_BITS_PER_CELL = 16;

  /** Why a memory is logic, and what the user can change. */
  record Refusal(String reason, @Nullable String remedy) {
    static final Refusal NONE = new Refusal("", null);
  }

  /** What goes around a copy's blocks to make up for their behaviour during a write. */
  enum Guard {
    NONE,
    /** The bits being written are also passed to the output. */
    WRITE_FIRST,
    /** Writes reach the blocks a cycle late, and are passed to the output then. */
    READ_FIRST,
    /** Flip-flops keep the output of a single port while it writes. */
    HOLD
  }

  /**
   * The whole memory once, for one read port.
   *
   * @param columns the columns that it stores
   */
  record Copy(ReadPort port, IntList columns, Tiling.Shape shape, Tiling tiling, Guard guard) {}

  /** The memory in blocks of one kind. Reads that no copy serves are made from flip-flops. */
  record Option(RamKind kind, List<Copy> copies) {
    int blocks() {
      return copies.stream().mapToInt(copy -> copy.tiling().blocks().size()).sum();
    }
  }

  /** About how many logic cells the memory takes without blocks. */
  long logicCells() {
    return array.isRom() ? array.usedBits() / ROM_BITS_PER_CELL : array.usedBits();
  }
}
