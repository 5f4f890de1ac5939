package weft.optimize.memory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.device.Resource;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.optimize.PassContext;
import weft.optimize.blocks.Allowance;
import weft.optimize.blocks.BlockProblem;
import weft.optimize.memory.Plan.Option;
import weft.optimize.memory.Plan.Refusal;

/**
 * Hands out the part's blocks, to the largest memories first.
 *
 * <p>The rest become LUT RAM or logic, unless the part could not hold that logic either. Such a
 * design is meant for a larger part, and is more use with its memories intact.
 */
final class Allotment {
  private final Netlist netlist;
  private final PassContext context;
  private final Map<Resource, Allowance> allowances = new EnumMap<>(Resource.class);

  /**
   * What becomes of one memory.
   *
   * @param option null if it takes no block
   */
  record Decision(Plan plan, @Nullable Option option, Refusal refusal) {
    List<Copy> copies() {
      return option == null ? List.of() : option.copies();
    }

    @Nullable LutRamLayout lutRam() {
      return option == null ? plan.lutRam() : option.rest();
    }

    /** The reads that neither a block nor a LUT RAM serves. */
    List<Array.Read> logicReads() {
      List<ReadPort> ports = copies().stream().flatMap(copy -> copy.reads().stream()).toList();
      LutRamLayout lutRam = lutRam();
      return plan.array().readsOtherThan(ports).stream()
          .filter(read -> lutRam == null || read.address().isConstant())
          .toList();
    }
  }

  private Allotment(Netlist netlist, PassContext context) {
    this.netlist = netlist;
    this.context = context;
  }

  /** The decisions, in the order of the plans. */
  static List<Decision> decide(List<Plan> plans, Netlist netlist, PassContext context) {
    List<Decision> decisions = new Allotment(netlist, context).decide(plans);
    decisions.sort(Comparator.comparingInt(decision -> decision.plan().array().index()));
    return decisions;
  }

  private List<Decision> decide(List<Plan> plans) {
    List<Plan> waiting = new ArrayList<>(plans);
    waiting.sort(
        Comparator.<Plan, Boolean>comparing(plan -> !plan.style().forcesBlocks())
            .thenComparingLong(plan -> -plan.size()));
    Map<Resource, Integer> demand = new EnumMap<>(Resource.class);
    for (Plan plan : waiting) {
      plan.options().stream()
          .limit(1)
          .forEach(first -> demand.merge(first.resource(), first.units(), Integer::sum));
    }
    List<Decision> decisions = new ArrayList<>();
    List<Plan> unserved = new ArrayList<>();
    for (Plan plan : waiting) {
      if (plan.options().isEmpty()) {
        decisions.add(new Decision(plan, null, plan.refusal()));
      } else {
        pick(plan, demand)
            .ifPresentOrElse(
                option -> decisions.add(grant(plan, option)), () -> unserved.add(plan));
      }
    }
    boolean logicFits = unserved.stream().mapToLong(Plan::logicCells).sum() <= spareCells();
    for (Plan plan : unserved) {
      decisions.add(demote(plan, logicFits));
    }
    return decisions;
  }

  /**
   * The first option that fits, or the second if the memories still waiting need the first kind.
   */
  private Optional<Option> pick(Plan plan, Map<Resource, Integer> demand) {
    Option first = plan.options().getFirst();
    boolean scarce = demand.getOrDefault(first.resource(), 0) > allowance(first).leftInPart();
    demand.merge(first.resource(), -first.units(), Integer::sum);
    boolean yields =
        scarce && first.resource() == Resource.BLOCK_RAM && !plan.style().forcesBlocks();
    List<Option> order = yields ? plan.options().reversed() : plan.options();
    return order.stream()
        .filter(option -> option.units() <= allowance(option).left(plan.array().origin()))
        .findFirst();
  }

  private Decision grant(Plan plan, Option option) {
    allowance(option).take(plan.array().origin(), option.units());
    return new Decision(plan, option, Refusal.NONE);
  }

  private Decision demote(Plan plan, boolean logicFits) {
    Origin origin = plan.array().origin();
    Option option = plan.options().getFirst();
    Allowance allowance = allowance(option);
    if (!logicFits && option.units() <= allowance.leftByRequest(origin)) {
      context
          .diagnostics()
          .report(
              BlockProblem.OVER_CAPACITY,
              origin.span(),
              origin.path(),
              context.target().part().name());
      return grant(plan, option);
    }
    String reason = allowance.shortage(origin, option.units());
    context
        .diagnostics()
        .report(BlockProblem.DEMOTED, origin.span(), "memory '" + origin.path() + "'", reason);
    return new Decision(plan, null, new Refusal(reason, null));
  }

  private long spareCells() {
    long spare = context.target().part().capacity(Resource.FLIP_FLOP);
    for (int index = 0; index < netlist.cellCount(); index++) {
      spare -= netlist.cell(index) instanceof Register register ? register.width() : 0;
    }
    return spare;
  }

  private Allowance allowance(Option option) {
    return allowances.computeIfAbsent(
        option.resource(), resource -> new Allowance(netlist, context, resource));
  }
}
