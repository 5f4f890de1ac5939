package weft.optimize.memory;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weft.base.Diagnostic;
import weft.device.DuringWrite;
import weft.device.RamKind;
import weft.device.Resource;
import weft.netlist.Attribute;
import weft.netlist.Memory;
import weft.netlist.Origin;
import weft.optimize.Findings;
import weft.optimize.PassContext;
import weft.optimize.blocks.BlockProblem;
import weft.optimize.memory.Allotment.Decision;
import weft.optimize.memory.MemoryStyle.Storage;
import weft.optimize.memory.Plan.Option;
import weft.optimize.memory.Plan.Refusal;

/** Tells the user what became of each memory and why, and refuses what cannot be built. */
record MemoryReport(PassContext context) {
  /** Far beyond any part, and about a minute of mapping. */
  private static final long MOST_FLIP_FLOPS = 1 << 18;

  private static final long MOST_MULTIPLEXED_BITS = 1 << 21;

  /** Reports an error if the logic for a memory would be absurdly large. */
  void checkSize(Decision decision) {
    Array array = decision.plan().array();
    long multiplexed = 0;
    long stored = 0;
    for (Array.Read read : decision.logicReads()) {
      int words =
          read.address().isConstant() ? 1 : array.depthWithin(read.address().unsignedWidth());
      multiplexed += (long) words * read.columns().size();
      stored = Math.min(multiplexed, array.isRom() ? 0 : array.usedBits());
    }
    multiplexed +=
        stored
            * array.writes().stream()
                .map(Memory.Write::address)
                .filter(address -> !address.isConstant())
                .distinct()
                .count();
    if (stored > MOST_FLIP_FLOPS || multiplexed > MOST_MULTIPLEXED_BITS) {
      Plan.Refusal refusal =
          decision.option() == null ? decision.refusal() : ReadRegisters.unregistered();
      Diagnostic error =
          BlockProblem.TOO_LARGE_FOR_LOGIC.at(
              array.origin().span(), array.origin().path(), array.shape(), refusal.reason());
      context.diagnostics().report(error.withHelp(refusal.remedy()));
    }
  }

  void add(Decision decision, Assembly.Built built) {
    Array array = decision.plan().array();
    int flipFlops = built.flipFlops().flipFlops();
    if (built.flipFlops().hasSeveralClocks()) {
      refuseSeveralClocks(decision);
    }
    warnOfUnmetStyle(decision);
    warnOfUnmetCascade(decision);
    warnOfCollisions(decision);
    Map<String, Integer> blocks = new LinkedHashMap<>();
    decision
        .copies()
        .forEach(copy -> blocks.merge(copy.kind().primitive(), copy.primitives(), Integer::sum));
    blocks.forEach(
        (primitive, count) -> record(array, primitive, count, describe(decision, built)));
    Refusal refusal = decision.option() == null ? decision.refusal() : ReadRegisters.unregistered();
    LutRamLayout lutRam = decision.lutRam();
    if (lutRam != null) {
      String shadows =
          flipFlops == 0
              ? ""
              : "; " + flipFlops + " bits also in flip-flops, for constant addresses";
      record(
          array,
          lutRam.kind().primitive(),
          lutRam.primitives().size(),
          "LUT RAM, as " + refusal.withRemedy() + shadows);
    } else if (blocks.isEmpty()) {
      record(array, array.isRom() ? "logic" : "flip-flops", flipFlops, refusal.withRemedy());
    }
  }

  private void refuseSeveralClocks(Decision decision) {
    Origin origin = decision.plan().array().origin();
    Diagnostic error =
        BlockProblem.SEVERAL_WRITE_CLOCKS.at(
            origin.span(), origin.path(), context.target().family());
    Refusal refusal = decision.option() == null ? decision.refusal() : ReadRegisters.unregistered();
    String help =
        RamKind.anyIsTrueDual(context.target().hardBlocks().rams())
            ? "it takes no RAM block because " + refusal.withRemedy()
            : "write each word on one clock edge only";
    context.diagnostics().report(error.withHelp(help));
  }

  private void record(Array array, String primitive, int count, String reason) {
    Origin origin = array.origin();
    context
        .findings()
        .add(
            new Findings.Inferred(
                array.isRom() ? "rom" : "ram",
                origin.path(),
                origin.span(),
                array.shape(),
                primitive,
                count,
                reason));
  }

  private void warnOfUnmetStyle(Decision decision) {
    MemoryStyle style = decision.plan().style();
    String path = decision.plan().array().origin().path();
    Option option = decision.option();
    String why = null;
    if (style.storage() == Storage.LUT_RAM && (option != null || decision.lutRam() == null)) {
      why =
          context.target().hardBlocks().lutRams().isEmpty()
              ? context.target().family() + " has no LUT RAM"
              : "LUT RAM has one write port, and is for reads at addresses that vary";
    } else if (style.forcesBlocks() && option == null) {
      why = decision.refusal().reason();
    } else if (style.storage() == Storage.LARGE
        && option != null
        && option.resource() != Resource.LARGE_RAM) {
      why =
          "no large RAM is free that has its ports, clocks, contents and behaviour in a collision";
    }
    if (why != null && style.request() != null) {
      Diagnostic warning =
          BlockProblem.UNMET_STYLE.at(style.request().span(), style.written(), path, why);
      context
          .diagnostics()
          .report(warning.withHelp(style.forcesBlocks() ? decision.refusal().remedy() : null));
      context.findings().attributes().markUnmet(style.request(), path);
    }
  }

  /** A height on a module is only a limit, but one on the memory itself expects a cascade. */
  private void warnOfUnmetCascade(Decision decision) {
    Origin origin = decision.plan().array().origin();
    Attribute height = origin.attributes().find("syn_bram_cascade_height");
    if (height != null
        && height.number() > 1
        && decision.copies().stream().allMatch(copy -> copy.kind().cost().primitives() == 1)) {
      context.unmet(
          height, origin.path(), "the family has no cascade that holds it in as few blocks");
    }
  }

  private void warnOfCollisions(Decision decision) {
    Array array = decision.plan().array();
    Origin origin = array.origin();
    boolean ordersWrites =
        decision.copies().stream()
            .flatMap(copy -> copy.sides().stream())
            .anyMatch(side -> side.writes() != null && side.writes().overridden());
    if (decision.option() != null && array.hasSeveralClocks()) {
      context
          .diagnostics()
          .report(
              MemoryProblem.WRITES_MAY_COLLIDE,
              origin.span(),
              origin.path(),
              "the result is undefined");
    } else if (ordersWrites && origin.attributes().isOn(Memory.SEVERAL_PROCESSES)) {
      String result =
          "the source leaves open which write wins, and the netlist lets the later process win";
      context
          .diagnostics()
          .report(MemoryProblem.WRITES_MAY_COLLIDE, origin.span(), origin.path(), result);
    }
    boolean seesWritesLate =
        decision.copies().stream()
            .flatMap(copy -> copy.reads().stream())
            .map(port -> port.reads().getFirst().address())
            .anyMatch(address -> address != null && !ReadRegisters.isOnWriteClock(array, address));
    if (seesWritesLate && decision.plan().style().checksCollisions()) {
      context.diagnostics().report(BlockProblem.LATE_WRITES, origin.span(), origin.path());
    }
  }

  private static String describe(Decision decision, Assembly.Built built) {
    Set<String> remarks = new LinkedHashSet<>();
    List<Copy> copies = decision.copies();
    int reads = copies.stream().mapToInt(copy -> copy.reads().size()).sum();
    if (copies.size() > 1) {
      remarks.add(
          (reads == copies.size() ? "one copy for each of " : copies.size() + " copies for ")
              + reads
              + " reads");
    }
    for (Copy copy : copies) {
      for (int number = 0; number < copy.sides().size(); number++) {
        describe(
            copy.sides().get(number),
            copy.settings().get(number),
            decision.plan().array().isRom(),
            remarks);
      }
    }
    if (built.pipelined()) {
      remarks.add("a second output register is in the blocks");
    }
    if (built.flipFlops().flipFlops() > 0) {
      remarks.add(
          built.flipFlops().flipFlops()
              + " bits also in flip-flops, for asynchronous reads or address resets");
    }
    return String.join("; ", remarks);
  }

  private static void describe(
      Side side, Copy.Setting setting, boolean isRom, Set<String> remarks) {
    if (side.writes() != null && side.writes().overridden()) {
      remarks.add("logic lets the later write win a collision");
    }
    if (side.read() == null) {
      return;
    }
    remarks.add(
        side.read().timing().ofAddress() ? "read address registered" : "read data registered");
    if (side.writes() != null) {
      remarks.add(
          switch (setting.mode()) {
            case OLD -> "one port reads first and then writes";
            case NEW, NEW_LANES -> "one port writes first and then reads";
            case HOLD, UNKNOWN -> "one port either reads or writes";
          });
    }
    if (setting.guards().isEmpty() && !isRom) {
      remarks.add("no collision logic");
    }
    for (Guard guard : setting.guards()) {
      boolean waivable = guard != Guard.HOLD || setting.mode() == DuringWrite.UNKNOWN;
      remarks.add(
          guard.description()
              + (waivable ? ", which syn_ramstyle=\"no_rw_check\" leaves out" : ""));
    }
  }
}
