package weft.device;

import java.util.List;
import java.util.Optional;

/**
 * The memories, multipliers and shift registers of a part.
 *
 * @param rams the kinds of RAM block that the part has; of equally good ones, the first is used
 * @param dsps the same for DSP blocks; the first is what {@code syn_allowed_resources} counts
 */
public record HardBlocks(
    List<RamKind> rams,
    List<LutRamKind> lutRams,
    List<DspKind> dsps,
    Optional<ShiftRegisters> shiftRegisters) {
  public static final HardBlocks NONE = new HardBlocks(List.of(), List.of(), List.of());

  /** The blocks of a part whose LUTs cannot be shift registers. */
  public HardBlocks(List<RamKind> rams, List<LutRamKind> lutRams, List<DspKind> dsps) {
    this(rams, lutRams, dsps, Optional.empty());
  }
}
