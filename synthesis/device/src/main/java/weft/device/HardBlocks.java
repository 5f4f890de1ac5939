package weft.device;

import java.util.List;
import java.util.Optional;

/**
 * The memories and multipliers of a part.
 *
 * @param rams the kinds of RAM block that the part has; of equally good ones, the first is used
 */
public record HardBlocks(List<RamKind> rams, List<LutRamKind> lutRams, Optional<DspKind> dsp) {
  public static final HardBlocks NONE = new HardBlocks(List.of(), Optional.empty());

  /** The blocks of a part whose LUTs cannot be RAM. */
  public HardBlocks(List<RamKind> rams, Optional<DspKind> dsp) {
    this(rams, List.of(), dsp);
  }
}
