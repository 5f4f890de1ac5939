package weft.device.lattice;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import weft.device.DuringWrite;
import weft.device.LutRamKind;
import weft.device.NineBitBytes;
import weft.device.Part;
import weft.device.PrimitiveDraft;
import weft.device.RamKind;
import weft.device.RamKind.Cost;
import weft.device.RamKind.Feature;
import weft.device.RamKind.Mode;
import weft.device.RamKind.Ports;
import weft.device.Resource;
import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Signal;

/** The ways to use the RAM blocks and the LUT RAM of a Lattice part. */
public final class LatticeRamKinds {
  /** The LUTs of two slices that store, and of the one that writes them. */
  static final int LUT_RAM_LUTS = 6;

  /** A block is worth as much as the LUT RAM for 1,024 bits, or for 640 if it is of 9 Kbit. */
  private static final Cost BLOCK = new Cost(Resource.BLOCK_RAM, 1, 1, 16 * LUT_RAM_LUTS);

  private static final Cost SMALL_BLOCK = new Cost(Resource.BLOCK_RAM, 1, 1, 10 * LUT_RAM_LUTS);

  /** A large RAM is the first choice once it saves half as many blocks as it could. */
  private static final Cost LARGE = new Cost(Resource.LARGE_RAM, 1, 1, 16 * BLOCK.worth());

  private static final int NEXUS_BITS = 16384;

  private LatticeRamKinds() {}

  public static List<RamKind> blocks(Slice slice, Part part) {
    List<RamKind> kinds =
        switch (slice) {
          case ECP5 -> trellis(TrellisBlockRam.ECP5, BLOCK);
          case MACHXO2 -> trellis(TrellisBlockRam.MACHXO2, SMALL_BLOCK);
          case NEXUS -> nexus();
        };
    return kinds.stream().filter(kind -> part.capacity(kind.cost().resource()) > 0).toList();
  }

  private static List<RamKind> trellis(TrellisBlockRam block, Cost cost) {
    // A synchronous reset stops its port from writing, and the wide primitive's reaches both ports.
    Set<Feature> ofWide =
        EnumSet.of(
            Feature.CONTENTS,
            Feature.ZERO_OUTPUT,
            Feature.ASYNCHRONOUS_RESET,
            Feature.PIPELINE,
            Feature.PIPELINE_ENABLE);
    Set<Feature> features = EnumSet.copyOf(ofWide);
    features.add(Feature.RESET);
    int bits = block.dataBits();
    int widest = 8 * block.bytes();
    BiFunction<List<Mode>, List<DuringWrite>, RamKind> trueDual =
        (modes, duringWrite) ->
            new RamKind(
                block.trueDualName(),
                cost,
                modes,
                modes,
                Ports.TRUE_DUAL,
                duringWrite,
                features,
                block::buildTrueDual);
    // Reading before writing is specified only for ports of whole bytes.
    RamKind ofBytes =
        trueDual.apply(
            NineBitBytes.modes(bits, 8, widest),
            List.of(DuringWrite.HOLD, DuringWrite.NEW_LANES, DuringWrite.OLD));
    return List.of(
        trueDual.apply(
            NineBitBytes.modes(bits, 1, widest), List.of(DuringWrite.HOLD, DuringWrite.NEW_LANES)),
        ofBytes,
        new RamKind(
            block.wideName(),
            cost,
            NineBitBytes.modes(bits, block.equals(TrellisBlockRam.ECP5) ? 1 : 4, 2 * widest),
            NineBitBytes.modes(bits, 2 * widest, 2 * widest),
            Ports.SIMPLE_DUAL,
            List.of(),
            ofWide,
            block::buildWide),
        ofBytes.withPortsPaired());
  }

  private static List<RamKind> nexus() {
    Set<Feature> common =
        EnumSet.of(
            Feature.CONTENTS,
            Feature.ZERO_OUTPUT,
            Feature.RESET,
            Feature.RESET_ON_WRITING_PORT,
            Feature.ASYNCHRONOUS_RESET);
    Set<Feature> ofBlock = with(common, Feature.PIPELINE);
    List<Mode> narrow = NineBitBytes.modes(NEXUS_BITS, 1, 16);
    List<Mode> wide = NineBitBytes.modes(NEXUS_BITS, 1, 32);
    List<Mode> large =
        List.of(new Mode(NexusBlockRams.LARGE_WORDS, NexusBlockRams.LARGE_WIDTH, Byte.SIZE));
    List<DuringWrite> holds = List.of(DuringWrite.HOLD);
    RamKind trueDual =
        new RamKind(
            "DP16K",
            BLOCK,
            narrow,
            narrow,
            Ports.TRUE_DUAL,
            holds,
            ofBlock,
            NexusBlockRams::buildTrueDual);
    return List.of(
        new RamKind(
            "PDPSC16K",
            BLOCK,
            wide,
            wide,
            Ports.SIMPLE_DUAL,
            List.of(),
            with(ofBlock, Feature.ONE_CLOCK, Feature.OLD_ACROSS_PORTS),
            (builder, use) -> NexusBlockRams.buildSimpleDual(builder, use, true)),
        new RamKind(
            "PDP16K",
            BLOCK,
            wide,
            wide,
            Ports.SIMPLE_DUAL,
            List.of(),
            ofBlock,
            (builder, use) -> NexusBlockRams.buildSimpleDual(builder, use, false)),
        trueDual,
        trueDual.withPortsPaired(),
        new RamKind(
            "DPSC512K",
            LARGE,
            large,
            large,
            Ports.TRUE_DUAL,
            holds,
            with(common, Feature.ONE_CLOCK, Feature.OLD_ACROSS_PORTS),
            NexusBlockRams::buildLarge));
  }

  private static Set<Feature> with(Set<Feature> features, Feature... more) {
    Set<Feature> all = EnumSet.copyOf(features);
    all.addAll(List.of(more));
    return all;
  }

  public static List<LutRamKind> lutRams(Slice slice) {
    String name = slice.isTrellis() ? "TRELLIS_DPR16X4" : "DPR16X4";
    return List.of(
        new LutRamKind(
            name,
            16,
            4,
            1,
            0,
            false,
            LUT_RAM_LUTS,
            (builder, use) -> buildLutRam(builder, name, slice, use)));
  }

  private static List<Signal> buildLutRam(
      Builder builder, String name, Slice slice, LutRamKind.Use use) {
    PrimitiveDraft draft = new PrimitiveDraft(name);
    LutRamKind.Lane lane = use.lanes().getFirst();
    Clock clock = use.clock();
    if (slice.isTrellis()) {
      draft.set("INITVAL", lane.contents());
      draft.set("WCKMUX", clock.rising() ? "WCK" : "INV");
    } else {
      draft.set("INITVAL", LatticeValues.hexadecimal(lane.contents()).asText());
    }
    draft.input(
        "WCK", clock.rising() || slice.isTrellis() ? clock.net() : builder.not(clock.net()));
    draft.input("WRE", use.writeEnable());
    draft.input("WAD", use.writeAddress());
    draft.input("DI", lane.data());
    draft.input("RAD", lane.readAddress());
    draft.output("DO", lane.data().width());
    return List.of(draft.addTo(builder).get("DO"));
  }
}
