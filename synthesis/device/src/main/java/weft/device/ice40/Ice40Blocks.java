package weft.device.ice40;

import java.util.List;
import java.util.stream.Stream;
import weft.base.SourceFile;
import weft.device.HardBlocks;
import weft.device.ModelFiles;
import weft.device.Part;
import weft.device.RamKind;
import weft.device.Resource;

/** The hard blocks of an iCE40 part, and the models of all its primitives. */
final class Ice40Blocks {
  private Ice40Blocks() {}

  static HardBlocks of(Part part) {
    List<RamKind> rams =
        Stream.of(Ice40Rams.block(), Ice40Rams.singlePort())
            .filter(kind -> part.capacity(kind.cost().resource()) > 0)
            .toList();
    return new HardBlocks(
        rams, List.of(), part.capacity(Resource.DSP) > 0 ? List.of(Ice40Dsp.kind()) : List.of());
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
