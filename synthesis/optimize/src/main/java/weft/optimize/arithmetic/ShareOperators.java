package weft.optimize.arithmetic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.device.DelayModel;
import weft.logic.Goal;
import weft.netlist.Attribute;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.PassContext;
import weft.optimize.mux.ExclusiveResults;
import weft.timing.Constraints;
import weft.timing.Timer;

/**
 * Rewrites {@code s ? a + b : a - c} as one operator with chosen operands. An operand multiplexer
 * costs as much as an adder, so adders are shared only where operands coincide. The select moves
 * ahead of the operator, so it needs that much slack.
 */
public final class ShareOperators {
  /** Each round can halve the operators that meet in one multiplexer. */
  private static final int MOST_ROUNDS = 6;

  /** How many later members of a group each operator is tried with. */
  private static final int MOST_PARTNERS = 16;

  private record Pair(int first, int second, int choice) {}

  private final Netlist netlist;
  private final PassContext context;
  private final ExclusiveResults results;
  private final Constraints constraints;
  private final Map<Integer, Pair> pairs = new HashMap<>();
  private final Map<Pair, Signal> built = new HashMap<>();
  private @Nullable Timer timer;

  private ShareOperators(Netlist netlist, Constraints constraints, PassContext context) {
    this.netlist = netlist;
    this.context = context;
    results = new ExclusiveResults(netlist);
    this.constraints = constraints;
  }

  public static Netlist run(Netlist start, Constraints constraints, PassContext context) {
    Netlist netlist = start;
    for (int round = 0; round < MOST_ROUNDS && context.options().resourceSharing(); round++) {
      Optional<Netlist> shared = new ShareOperators(netlist, constraints, context).shareOnce();
      if (shared.isEmpty()) {
        break;
      }
      netlist = Rewriter.refold(shared.get());
    }
    return netlist;
  }

  private Optional<Netlist> shareOnce() {
    for (List<Integer> group : results.groups(OperatorPair::isOperator)) {
      for (int i = 0; i < group.size(); i++) {
        for (int j = i + 1; j < Math.min(group.size(), i + MOST_PARTNERS); j++) {
          tryPair(group.get(i), group.get(j));
        }
      }
    }
    return pairs.isEmpty()
        ? Optional.empty()
        : Optional.of(Rewriter.rewrite(netlist, this::replace));
  }

  private void tryPair(int first, int second) {
    if (pairs.containsKey(first)
        || pairs.containsKey(second)
        || !allowsSharing(first)
        || !allowsSharing(second)
        || !OperatorPair.of(netlist.cell(first), netlist.cell(second)).savesArea()) {
      return;
    }
    Pair pair = new Pair(first, second, results.choice(first, second));
    if (hasTime(pair)) {
      pairs.put(first, pair);
      pairs.put(second, pair);
    }
  }

  private boolean allowsSharing(int index) {
    Attribute sharing = netlist.origin(index).inherited("syn_sharing");
    return sharing == null || sharing.isOn();
  }

  private boolean hasTime(Pair pair) {
    if (context.options().goal() == Goal.AREA) {
      return true;
    }
    DelayModel delays = context.target().delays();
    if (timer == null) {
      timer = Timer.forOptimisation(netlist, constraints, delays);
    }
    Timer times = timer;
    long latest = latest(results.support(pair.choice()), times);
    for (int index : List.of(pair.first(), pair.second())) {
      latest = Math.max(latest, latest(Signal.concat(netlist.cell(index).inputs()), times));
    }
    // The multiplexer in front replaces one behind, so only waiting for the others costs time.
    long tolerance =
        context.options().goal() == Goal.SPEED ? 0 : delays.lutDelay() + delays.wireDelay(1);
    for (int index : List.of(pair.first(), pair.second())) {
      long wait = latest - latest(Signal.concat(netlist.cell(index).inputs()), times);
      for (int net : netlist.output(index).toArray()) {
        if (wait - tolerance > Math.max(0, times.slack(net))) {
          return false;
        }
      }
    }
    return true;
  }

  private static long latest(Signal nets, Timer times) {
    long latest = 0;
    for (int net : nets.toArray()) {
      latest = Net.isConstant(net) ? latest : Math.max(latest, times.arrival(net));
    }
    return latest;
  }

  private @Nullable Signal replace(int index, Rewriter rewriter) {
    Pair pair = pairs.get(index);
    if (pair == null) {
      return null;
    }
    results.dropNames(index, rewriter);
    Signal shared =
        built.computeIfAbsent(
            pair,
            _ ->
                OperatorPair.of(
                        rewriter.mappedCell(pair.first()), rewriter.mappedCell(pair.second()))
                    .merge(rewriter.builder(), results.build(pair.choice(), rewriter)));
    return shared.slice(0, netlist.cell(index).width());
  }
}
