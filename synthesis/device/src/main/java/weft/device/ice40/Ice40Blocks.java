package weft.device.ice40;

import java.util.List;
import weft.base.SourceFile;
import weft.device.HardBlocks;
import weft.device.ModelFiles;
import weft.device.Part;

/** The hard blocks of an iCE40 part, and the models of all its primitives. */
final class Ice40Blocks {
  private Ice40Blocks() {}

  static HardBlocks of(Part part) {
    return HardBlocks.NONE;
  }

  static List<SourceFile> models() {
    return ModelFiles.load(
        Ice40Blocks.class,
        "ice40_logic.v",
        "ice40_pads.v",
        "ice40_memories.v",
        "ice40_dsp.v",
        "ice40_declarations.v");
  }
}
