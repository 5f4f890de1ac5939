package weft.device.xilinx;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.device.PrimitiveDraft;
import weft.device.PrimitiveDraft.Placed;
import weft.device.RamKind;
import weft.device.RamUse;
import weft.device.RamUse.Stage;
import weft.device.xilinx.XilinxBlockRam.Port;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Signal;

/** Several {@code RAMB36} joined by their dedicated wires into one deeper block. */
record XilinxCascades(Series series, int height) implements RamKind.Packer {
  private static final int DATA_PINS = 32;
  private static final int PARITY_PINS = 4;

  @Override
  public List<Signal> build(Builder builder, RamUse use) {
    Origin whole = builder.currentOrigin();
    int bits = use.contents().width() / height;
    Placed below = null;
    List<Signal> words = List.of();
    for (int level = 0; level < height; level++) {
      builder.at(whole.withName(whole.name() + "_" + level));
      Bits contents = use.contents().slice(level * bits, bits);
      XilinxBlockRam block =
          series.isUltraScale()
              ? chainLink(builder, new RamUse(contents, use.ports()), level, below)
              : pairMember(builder, new RamUse(contents, use.ports()), below);
      below = block.draft().addTo(builder);
      words = block.words(below);
    }
    return words;
  }

  /** On the 7 series both blocks get the whole address, and decode its top bit themselves. */
  private XilinxBlockRam pairMember(Builder builder, RamUse use, @Nullable Placed below) {
    XilinxBlockRam block = new XilinxBlockRam(builder, series, 2, use);
    for (Port side : Port.values()) {
      if (block.port(side).width() > 0) {
        block.draft().set("RAM_EXTENSION_" + side, below == null ? "LOWER" : "UPPER");
        if (below == null) {
          block.draft().output("CASCADEOUT" + side, 1);
        } else {
          block.draft().input("CASCADEIN" + side, below.get("CASCADEOUT" + side));
        }
      }
    }
    return block;
  }

  /** On UltraScale a block acts only when addressed, and otherwise passes on the one below. */
  private XilinxBlockRam chainLink(Builder builder, RamUse use, int level, @Nullable Placed below) {
    List<RamUse.Port> ports =
        use.ports().stream().map(port -> atLevel(builder, port, level)).toList();
    XilinxBlockRam block =
        new XilinxBlockRam(builder, series, 2, new RamUse(use.contents(), ports));
    PrimitiveDraft draft = block.draft();
    if (below != null) {
      draft.input("CASINSBITERR", Net.ZERO);
      draft.input("CASINDBITERR", Net.ZERO);
    }
    for (Port side : Port.values()) {
      if (!block.reader(side).reads()) {
        continue;
      }
      RamUse.Port reader = use.ports().get(block.reader(side) == block.port(Port.A) ? 0 : 1);
      draft.set(
          "CASCADE_ORDER_" + side,
          below == null ? "FIRST" : level < height - 1 ? "MIDDLE" : "LAST");
      draft.output("CASDOUT" + side, DATA_PINS);
      draft.output("CASDOUTP" + side, PARITY_PINS);
      if (below != null) {
        draft.input("CASDIN" + side, below.get("CASDOUT" + side));
        draft.input("CASDINP" + side, below.get("CASDOUTP" + side));
        draft.input("CASDOMUX" + side, builder.not(isAddressed(builder, reader, level)));
        draft.input("CASDOMUXEN_" + side, reader.output().latch().enable());
        draft.input("CASDIMUX" + side, Net.ZERO);
        draft.input("CASOREGIMUX" + side, Net.ZERO);
        draft.input("CASOREGIMUXEN_" + side, Net.ZERO);
      }
    }
    return block;
  }

  private int isAddressed(Builder builder, RamUse.Port port, int level) {
    int levelBits = Signal.bitsToNumber(height);
    return builder.equal(
        port.address().from(port.address().width() - levelBits), Signal.constant(levelBits, level));
  }

  private RamUse.Port atLevel(Builder builder, RamUse.Port port, int level) {
    if (port.width() == 0) {
      return port;
    }
    int addressed = isAddressed(builder, port, level);
    return new RamUse.Port(
        port.clock(),
        port.address().slice(0, port.address().width() - Signal.bitsToNumber(height)),
        port.data(),
        port.enables().map(enable -> enable == Net.X ? enable : builder.and(enable, addressed)),
        port.duringWrite(),
        port.output()
            .withLatch(Stage.plain(builder.and(port.output().latch().enable(), addressed))));
  }
}
