package weft.optimize.memory;

import java.util.LinkedHashSet;
import java.util.Set;
import weft.base.Diagnostic;
import weft.device.Resource;
import weft.netlist.Memory;
import weft.netlist.Origin;
import weft.optimize.Findings;
import weft.optimize.PassContext;
import weft.optimize.blocks.BlockProblem;
import weft.optimize.memory.Allotment.Decision;
import weft.optimize.memory.MemoryStyle.Storage;
import weft.optimize.memory.Plan.Copy;
import weft.optimize.memory.Plan.Option;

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

  void add(Decision decision, RegisterFile flipFlops) {
    Array array = decision.plan().array();
    Origin origin = array.origin();
    if (flipFlops.hasSeveralClocks()) {
      Diagnostic error =
          BlockProblem.SEVERAL_WRITE_CLOCKS.at(
              origin.span(), origin.path(), context.target().family());
      context.diagnostics().report(error.withHelp("write each word on one clock edge only"));
    }
    warnOfUnmetStyle(decision);
    Option option = decision.option();
    if (option == null) {
      Plan.Refusal refusal = decision.refusal();
      String reason = refusal.reason() + (refusal.remedy() == null ? "" : "; " + refusal.remedy());
      record(array, array.isRom() ? "logic" : "flip-flops", flipFlops.flipFlops(), reason);
    } else {
      warnOfLateWrites(decision.plan(), option);
      record(
          array,
          option.kind().primitive(),
          option.blocks(),
          describe(array, option, flipFlops.flipFlops()));
    }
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
    Option option = decision.option();
    String why = null;
    if (style.storage() == Storage.LUT_RAM) {
      why = context.target().family() + " has no LUT RAM";
    } else if (style.forcesBlocks() && option == null) {
      why = decision.refusal().reason();
    } else if (style.storage() == Storage.LARGE
        && option != null
        && option.kind().resource() != Resource.LARGE_RAM) {
      why = "it needs a free large RAM, no initial contents, and no read in a cycle that writes";
    }
    if (why != null && style.request() != null) {
      Diagnostic warning =
          BlockProblem.UNMET_STYLE.at(
              style.request().span(),
              style.written(),
              decision.plan().array().origin().path(),
              why);
      context
          .diagnostics()
          .report(warning.withHelp(style.forcesBlocks() ? decision.refusal().remedy() : null));
    }
  }

  private void warnOfLateWrites(Plan plan, Option option) {
    Origin origin = plan.array().origin();
    for (Copy copy : option.copies()) {
      RegisteredAddress address = copy.port().reads().getFirst().address();
      if (address != null
          && plan.style().checksCollisions()
          && !ReadRegisters.isOnWriteClock(plan.array(), address)) {
        context.diagnostics().report(BlockProblem.LATE_WRITES, origin.span(), origin.path());
      }
    }
  }

  private static String describe(Array array, Option option, int flipFlops) {
    Set<String> remarks = new LinkedHashSet<>();
    if (option.copies().size() > 1) {
      remarks.add("one copy for each of " + option.copies().size() + " reads");
    }
    for (Copy copy : option.copies()) {
      remarks.add(
          copy.port().timing().ofAddress() ? "read address registered" : "read data registered");
      if (!array.isRom()) {
        remarks.add(describe(copy.guard()));
      }
    }
    if (flipFlops > 0) {
      remarks.add(flipFlops + " bits also in flip-flops, for asynchronous reads or address resets");
    }
    return String.join("; ", remarks);
  }

  private static String describe(Plan.Guard guard) {
    String remedy = ", which syn_ramstyle=\"no_rw_check\" leaves out";
    return switch (guard) {
      case NONE -> "no collision logic";
      case READ_FIRST -> "bypass logic gives the old data in a collision" + remedy;
      case WRITE_FIRST -> "bypass logic gives the new data in a collision" + remedy;
      case HOLD -> "flip-flops hold the read data during writes" + remedy;
    };
  }
}
