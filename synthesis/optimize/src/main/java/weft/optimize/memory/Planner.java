package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weft.device.RamKind;
import weft.device.Resource;
import weft.netlist.Builder;
import weft.netlist.Loads;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.optimize.Conditions;
import weft.optimize.PassContext;
import weft.optimize.memory.MemoryStyle.Storage;
import weft.optimize.memory.Plan.Copy;
import weft.optimize.memory.Plan.Guard;
import weft.optimize.memory.Plan.Option;
import weft.optimize.memory.Plan.Refusal;

/** Works out the ways in which each memory can use the target's blocks. */
final class Planner {
  /** A large block is the first choice once the memory fills a quarter of it. */
  private static final int LARGE_BLOCK_SHARE = 4;

  private final Netlist netlist;
  private final PassContext context;
  private final Builder builder;
  private final Collisions collisions;
  private final WriteMerger merger;
  private final ReadRegisters registers;

  Planner(
      List<Array> arrays,
      Loads loads,
      Conditions conditions,
      Rewriter rewriter,
      PassContext context) {
    this.context = context;
    netlist = rewriter.source();
    builder = rewriter.builder();
    collisions = new Collisions(netlist, loads, conditions);
    merger = new WriteMerger(conditions, rewriter);
    registers = new ReadRegisters(netlist, loads, collisions, arrays, context);
  }

  Plan plan(Array array) {
    builder.at(array.origin().anonymous());
    MemoryStyle style = registers.style(array);
    StoredColumns columns = new StoredColumns(array);
    Function<Refusal, Plan> logic =
        refusal -> new Plan(array, style, columns, List.of(), List.of(), refusal);
    List<RamKind> kinds = context.target().hardBlocks().rams();
    if (style.storage() == Storage.LOGIC) {
      return logic.apply(new Refusal(style.written() + " asks for it", null));
    }
    if (kinds.isEmpty()) {
      return logic.apply(new Refusal(context.target().part().name() + " has no RAM blocks", null));
    }
    if (!BlockSizes.mayPay(array, style, kinds)) {
      return logic.apply(tooSmall(array));
    }
    if (array.reads().stream().allMatch(read -> columns.neededFor(read.columns()).length == 0)) {
      return logic.apply(new Refusal("every bit that is read is constant", null));
    }
    ReadRegisters.Choice reads = registers.choose(array);
    if (reads.reads().isEmpty()) {
      return logic.apply(reads.refusal());
    }
    WritePort write = array.isRom() ? null : merger.merge(array).orElse(null);
    if (write == null && !array.isRom()) {
      return logic.apply(severalWrites());
    }
    List<Option> options = new ArrayList<>();
    List<ReadPort> ports = ReadPort.group(reads.reads());
    for (RamKind kind : kinds) {
      if (suits(kind, array, ports, style)) {
        options.add(
            new Option(
                kind,
                ports.stream()
                    .map(port -> copy(kind, array, port, write, style, columns))
                    .toList()));
      }
    }
    options.removeIf(
        option -> !style.forcesBlocks() && !BlockSizes.pays(array, option, reads.extraFlipFlops()));
    options.sort(Comparator.comparing(option -> !isPreferred(option, array, style)));
    return options.isEmpty()
        ? logic.apply(tooSmall(array))
        : new Plan(array, style, columns, options, reads.movedRegisters(), Refusal.NONE);
  }

  private static Refusal tooSmall(Array array) {
    String attribute = array.isRom() ? "syn_romstyle=\"block_rom\"" : "syn_ramstyle=\"block_ram\"";
    return new Refusal(
        "it is too small to be worth the blocks", "set " + attribute + " to use them anyway");
  }

  private static Refusal severalWrites() {

    return new Refusal(
        "it can be written at several addresses at once, and a block has one write port",
        "put the writes on one clock and in branches that exclude each other");
  }

  private boolean suits(RamKind kind, Array array, List<ReadPort> ports, MemoryStyle style) {
    if (!kind.preloadable() && array.cell().contents().hasKnownBit()) {
      return false;
    }
    return switch (kind.ports()) {
      case SIMPLE_DUAL -> true;
      case SINGLE ->
          !array.isRom()
              && ports.stream().allMatch(port -> sharesPortWithWrites(array, port, style));
    };
  }

  private boolean sharesPortWithWrites(Array array, ReadPort port, MemoryStyle style) {
    return port.timing().clock().equals(array.writes().getFirst().clock())
        && port.reads().stream()
            .noneMatch(
                read -> collisions.writeDisplacesRead(array, read, !style.checksCollisions()));
  }

  private Copy copy(
      RamKind kind,
      Array array,
      ReadPort port,
      @Nullable WritePort write,
      MemoryStyle style,
      StoredColumns columns) {
    int[] stored = columns.neededFor(port.columns());
    int depth = array.depthWithin(port.address().unsignedWidth() + port.span());
    Tiling.Shape shape = new Tiling.Shape(depth, stored.length, port.span(), write);
    if (write != null) {
      shape =
          new Tiling.Shape(
              depth,
              stored.length,
              port.span(),
              write.pick(stored).limited(builder, shape.addressBits()));
    }
    Guard guard = style.checksCollisions() ? guard(kind, array, port) : Guard.NONE;
    return new Copy(
        port,
        IntList.of(stored),
        shape,
        Tiling.best(kind, shape, style.prefersWide(), builder),
        guard);
  }

  private Guard guard(RamKind kind, Array array, ReadPort port) {
    if (kind.ports() == RamKind.Ports.SINGLE && !port.timing().ofAddress()) {
      return port.reads().stream().anyMatch(read -> collisions.writeDisturbsOutput(array, read))
          ? Guard.HOLD
          : Guard.NONE;
    }
    if (port.reads().stream().noneMatch(read -> collisions.matter(array, read))) {
      return Guard.NONE;
    }
    return port.timing().ofAddress() ? Guard.WRITE_FIRST : Guard.READ_FIRST;
  }

  /** Whether an option goes ahead of the part's everyday kind of block. */
  private static boolean isPreferred(Option option, Array array, MemoryStyle style) {
    if (option.kind().resource() != Resource.LARGE_RAM || style.storage() == Storage.BLOCK) {
      return false;
    }
    long capacity = (long) option.blocks() * option.kind().bits();
    return style.storage() == Storage.LARGE
        || array.usedBits() * option.copies().size() * LARGE_BLOCK_SHARE >= capacity;
  }
}
