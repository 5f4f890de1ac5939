package weft.device.xilinx;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import weft.device.DuringWrite;
import weft.device.NineBitBytes;
import weft.device.Part;
import weft.device.RamKind;
import weft.device.RamKind.Cost;
import weft.device.RamKind.Feature;
import weft.device.RamKind.Mode;
import weft.device.RamKind.Ports;
import weft.device.RamUse;
import weft.device.Resource;

/** The ways to use the block RAMs and UltraRAMs of an AMD part. */
final class XilinxRamKinds {
  private static final int HALF_BITS = 16384;
  private static final int HIGHEST_CHAIN = 8;

  /** A memory of 64 words by 36 bits, in LUT RAM, costs as much as a {@code RAMB18}. */
  private static final Cost HALF = new Cost(Resource.BLOCK_RAM, 1, 1, 48);

  private static final Cost WHOLE = new Cost(Resource.BLOCK_RAM, 2, 1, HALF.worth());

  /**
   * More than the block RAMs that it replaces, so that it is used on request or when they run out.
   */
  private static final Cost ULTRA = new Cost(Resource.LARGE_RAM, 1, 1, 20 * HALF.worth());

  private XilinxRamKinds() {}

  static List<RamKind> of(Series series, Part part) {
    List<RamKind> kinds = new ArrayList<>();
    addBlocks(series, 1, kinds);
    addBlocks(series, 2, kinds);
    if (series.isUltraScale()) {
      IntStream.rangeClosed(2, HIGHEST_CHAIN).forEach(height -> addChains(series, height, kinds));
    } else {
      kinds.add(pair(series));
    }
    addUltraRams(8, kinds);
    addUltraRams(9, kinds);
    return kinds.stream().filter(kind -> part.capacity(kind.cost().resource()) > 0).toList();
  }

  private static void addBlocks(Series series, int halves, List<RamKind> kinds) {
    Set<Feature> features =
        EnumSet.of(
            Feature.CONTENTS,
            Feature.OLD_ACROSS_PORTS,
            Feature.ANY_OUTPUT,
            Feature.RESET,
            Feature.RESET_ON_WRITING_PORT,
            Feature.PIPELINE,
            Feature.PIPELINE_ENABLE,
            Feature.PIPELINE_RESET,
            Feature.MEMORY_MAP);
    RamKind.Packer packer =
        (builder, use) -> {
          XilinxBlockRam block = new XilinxBlockRam(builder, series, halves, use);
          return block.words(block.draft().addTo(builder));
        };
    List<Mode> modes = NineBitBytes.modes(halves * HALF_BITS, 1, 16 * halves);
    RamKind trueDual =
        new RamKind(
            XilinxBlockRam.name(series, halves),
            halves == 1 ? HALF : WHOLE,
            modes,
            modes,
            Ports.TRUE_DUAL,
            List.of(DuringWrite.HOLD, DuringWrite.NEW, DuringWrite.OLD),
            features,
            packer);
    kinds.add(trueDual);
    kinds.add(
        simpleDual(trueDual, NineBitBytes.modes(halves * HALF_BITS, 1, 32 * halves), features));
    kinds.add(trueDual.withPortsPaired());
  }

  /** The same block, reading through its first port and writing through its second. */
  private static RamKind simpleDual(RamKind trueDual, List<Mode> modes, Set<Feature> features) {
    RamKind.Packer swapped =
        (builder, use) ->
            trueDual
                .packer()
                .build(builder, new RamUse(use.contents(), use.ports().reversed()))
                .reversed();
    return new RamKind(
        trueDual.primitive(),
        trueDual.cost(),
        modes,
        modes,
        Ports.SIMPLE_DUAL,
        List.of(),
        features,
        swapped);
  }

  private static RamKind pair(Series series) {
    return cascade(
        series,
        2,
        List.of(new Mode(4 * HALF_BITS, 1, 1)),
        EnumSet.of(Feature.CONTENTS, Feature.OLD_ACROSS_PORTS));
  }

  private static void addChains(Series series, int height, List<RamKind> kinds) {
    Set<Feature> features =
        EnumSet.of(Feature.CONTENTS, Feature.OLD_ACROSS_PORTS, Feature.CASCADE_ON_REQUEST);
    int bits = height * 2 * HALF_BITS;
    RamKind trueDual = cascade(series, height, NineBitBytes.modes(bits, 1, 32), features);
    kinds.add(trueDual);
    kinds.add(simpleDual(trueDual, NineBitBytes.modes(bits, 1, 64), features));
  }

  /** A cascade cannot hold its output during a write, as the write moves its multiplexers. */
  private static RamKind cascade(
      Series series, int height, List<Mode> modes, Set<Feature> features) {
    return new RamKind(
        XilinxBlockRam.name(series, 2),
        WHOLE.times(height),
        modes,
        modes,
        Ports.TRUE_DUAL,
        List.of(DuringWrite.NEW, DuringWrite.OLD),
        features,
        new XilinxCascades(series, height));
  }

  private static void addUltraRams(int lane, List<RamKind> kinds) {
    List<Mode> modes = List.of(new Mode(XilinxUltraRam.DEPTH, XilinxUltraRam.WIDTH, lane));
    Set<Feature> features =
        EnumSet.of(
            Feature.ZERO_CONTENTS,
            Feature.ONE_CLOCK,
            Feature.ZERO_OUTPUT,
            Feature.RESET,
            Feature.RESET_ON_WRITING_PORT,
            Feature.ASYNCHRONOUS_RESET,
            Feature.PIPELINE,
            Feature.PIPELINE_ENABLE);
    RamKind trueDual =
        new RamKind(
            XilinxUltraRam.NAME,
            ULTRA,
            modes,
            modes,
            Ports.TRUE_DUAL,
            List.of(DuringWrite.HOLD),
            features,
            new XilinxUltraRam(lane));
    Set<Feature> readingFirst = EnumSet.copyOf(features);
    readingFirst.add(Feature.OLD_ACROSS_PORTS);
    kinds.add(simpleDual(trueDual, modes, readingFirst));
    kinds.add(trueDual);
    kinds.add(trueDual.withPortsPaired());
  }
}
