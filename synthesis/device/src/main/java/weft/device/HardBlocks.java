package weft.device;

import java.util.List;
import java.util.Optional;

/**
 * The memories and multipliers of a part.
 *
 * @param rams the kinds of RAM that the part has, the everyday one first
 */
public record HardBlocks(List<RamKind> rams, Optional<DspKind> dsp) {
  public static final HardBlocks NONE = new HardBlocks(List.of(), Optional.empty());
}
