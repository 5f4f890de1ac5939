package weft.optimize.memory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.device.HardBlocks;
import weft.device.RamKind;
import weft.device.RamKind.Feature;
import weft.device.RamKind.Ports;
import weft.device.Resource;
import weft.netlist.Rewriter;
import weft.optimize.Conditions;
import weft.optimize.PassContext;
import weft.optimize.memory.MemoryStyle.Storage;
import weft.optimize.memory.Plan.Option;
import weft.optimize.memory.Plan.Refusal;

/** Works out the ways in which each memory can use the target's blocks and LUT RAM. */
final class Planner {
  private final PassContext context;
  private final Rewriter rewriter;
  private final Collisions collisions;
  private final WriteMerger merger;
  private final ReadRegisters registers;

  Planner(
      ReadRegisters registers,
      Collisions collisions,
      Conditions conditions,
      Rewriter rewriter,
      PassContext context) {
    this.registers = registers;
    this.collisions = collisions;
    this.rewriter = rewriter;
    this.context = context;
    merger = new WriteMerger(conditions, rewriter);
  }

  Plan plan(Array array) {
    rewriter.builder().at(array.origin().anonymous());
    return new OneMemory(array).plan();
  }

  /** The plan for one memory. */
  private final class OneMemory {
    private final Array array;
    private final MemoryStyle style;
    private final StoredColumns columns;
    private final HardBlocks offered = context.target().hardBlocks();
    private final CopyPlanner copies;

    /** The one port that makes all the writes, if there is one and something could use it. */
    private @Nullable WriteGroup onlyWrite;

    private @Nullable LutRamLayout lutRam;

    OneMemory(Array array) {
      this.array = array;
      style = registers.style(array);
      columns = new StoredColumns(array);
      copies = new CopyPlanner(array, style, columns, collisions, rewriter.builder());
    }

    Plan plan() {
      if (style.storage() == Storage.LOGIC) {
        return withoutBlocks(asked());
      }
      if (array.reads().stream().allMatch(read -> columns.neededFor(read.columns()).length == 0)) {
        return withoutBlocks(new Refusal("every bit that is read is constant", null));
      }
      boolean mayPay = BlockSizes.mayPay(array, style, offered.rams());
      if (!array.isRom() && (mayPay || !offered.lutRams().isEmpty())) {
        onlyWrite = merger.onePort(array).orElse(null);
        lutRam = lutRamFor(array.reads());
      }
      if (lutRam != null && style.storage() == Storage.LUT_RAM) {
        return withoutBlocks(asked());
      }
      if (offered.rams().isEmpty()) {
        return withoutBlocks(
            new Refusal(context.target().part().name() + " has no RAM blocks", null));
      }
      return mayPay ? withBlocks() : withoutBlocks(tooSmall());
    }

    private Plan withoutBlocks(Refusal refusal) {
      return new Plan(array, style, columns, List.of(), List.of(), lutRam, refusal);
    }

    private Plan withBlocks() {
      ReadRegisters.Choice choice = registers.choose(array);
      if (choice.reads().isEmpty()) {
        return withoutBlocks(choice.refusal());
      }
      if (lutRam != null && !style.forcesBlocks() && BlockSizes.isShallow(array)) {
        return withoutBlocks(tooSmall());
      }
      List<ReadPort> reads = ReadPort.group(choice.reads());
      List<List<WriteGroup>> divisions = divisions();
      LutRamLayout rest = lutRamFor(array.readsOtherThan(reads));
      List<Option> options = new ArrayList<>();
      for (Resource resource : List.of(Resource.BLOCK_RAM, Resource.LARGE_RAM)) {
        List<RamKind> kinds =
            offered.rams().stream().filter(kind -> suits(kind, resource)).toList();
        divisions.stream()
            .flatMap(writes -> copies.plan(kinds, writes, reads).stream())
            .min(copies.bestFirst())
            .ifPresent(best -> options.add(new Option(best, rest)));
      }
      if (options.isEmpty()) {
        return withoutBlocks(whyNoPorts(divisions, reads));
      }
      options.removeIf(
          option ->
              !style.forcesBlocks()
                  && !BlockSizes.pays(array, option, choice.extraFlipFlops(), lutRam));
      if (options.isEmpty()) {
        return withoutBlocks(tooSmall());
      }
      List<Option> ordered = prefersLarge(options) ? options.reversed() : options;
      return new Plan(
          array, style, columns, ordered, choice.movedRegisters(), lutRam, Refusal.NONE);
    }

    /** The ways to share out the writes among ports. */
    private List<List<WriteGroup>> divisions() {
      if (array.isRom()) {
        return List.of(List.of());
      }
      List<List<WriteGroup>> divisions = new ArrayList<>();
      if (onlyWrite != null) {
        divisions.add(List.of(onlyWrite));
      }
      if (hasTwoWritePorts()) {
        merger.twoPorts(array).ifPresent(divisions::add);
      }
      return divisions;
    }

    private boolean hasTwoWritePorts() {
      return offered.rams().stream().anyMatch(kind -> kind.ports() == Ports.TRUE_DUAL);
    }

    private @Nullable LutRamLayout lutRamFor(List<Array.Read> reads) {
      if (onlyWrite == null) {
        return null;
      }
      return new LutRamPlanner(array, columns, rewriter, context.target())
          .plan(onlyWrite.port(), reads, style.storage() == Storage.LUT_RAM)
          .orElse(null);
    }

    private boolean suits(RamKind kind, Resource resource) {
      int height = kind.cost().primitives();
      boolean lowEnough =
          style.cascadeHeight() == 0
              ? !kind.has(Feature.CASCADE_ON_REQUEST)
              : height <= style.cascadeHeight();
      return kind.cost().resource() == resource
          && (resource != Resource.LARGE_RAM || style.allowsLarge())
          && lowEnough
          && holdsContents(kind);
    }

    private boolean holdsContents(RamKind kind) {
      Bits contents = array.cell().contents();
      return kind.has(Feature.CONTENTS)
          || !contents.hasKnownBit()
          || (kind.has(Feature.ZERO_CONTENTS) && contents.toUnsigned().signum() == 0);
    }

    /** Whether the second option, in large blocks, goes ahead of the first. */
    private boolean prefersLarge(List<Option> options) {
      return style.storage() == Storage.LARGE
          || (style.storage() != Storage.BLOCK
              && options.getLast().worth() <= options.getFirst().worth());
    }

    private Refusal asked() {
      return new Refusal(style.written() + " asks for it", null);
    }

    private Refusal tooSmall() {
      String attribute =
          array.isRom() ? "syn_romstyle=\"block_rom\"" : "syn_ramstyle=\"block_ram\"";
      return new Refusal(
          "it is too small to be worth the blocks", "set " + attribute + " to use them anyway");
    }

    private Refusal whyNoPorts(List<List<WriteGroup>> divisions, List<ReadPort> reads) {
      if (divisions.isEmpty()) {
        return new Refusal(
            "it can be written at several addresses at once, and a block has "
                + (hasTwoWritePorts() ? "two write ports" : "one write port"),
            "put the writes on one clock and in branches that exclude each other");
      }
      if (!copies.readsCanShare(divisions.getLast(), reads)) {
        return new Refusal(
            "its two writes take both ports of a block, and a read needs a third",
            "read on the clock and at the address of one of the writes, or only while that one is idle");
      }
      return new Refusal(
          "the blocks cannot give what it reads from a word that is being written, or lack its port widths",
          "read only while not writing, or set syn_ramstyle=\"no_rw_check\" if such a read may give anything");
    }
  }
}
