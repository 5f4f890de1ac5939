package weft.optimize.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.device.DelayModel;
import weft.logic.Goal;
import weft.netlist.Cell;
import weft.netlist.CellOrder;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.PassContext;
import weft.optimize.arithmetic.SumTerms.Multiple;
import weft.timing.Constraints;
import weft.timing.Timer;

/**
 * Rebuilds {@code a + b - 5 * c + ...} as one tree, which is shallower than the chain that the
 * source spells and has narrower adders. Late terms enter last. Terms with a common constant
 * factor, as in a symmetric filter, are added first and multiplied once.
 */
public final class BalanceSums {
  private final Netlist netlist;
  private final Constraints constraints;
  private final PassContext context;
  private final boolean hasChains;
  private final @Nullable SumTerms[] sums;
  private @Nullable Timer timer;

  private BalanceSums(Netlist netlist, Constraints constraints, PassContext context) {
    this.netlist = netlist;
    this.constraints = constraints;
    this.context = context;
    hasChains = context.target().carryChains().isPresent();
    sums = new SumTerms[netlist.cellCount()];
  }

  public static Netlist run(Netlist start, Constraints constraints, PassContext context) {
    Netlist netlist = ConditionalIncrements.run(start);
    BalanceSums pass = new BalanceSums(netlist, constraints, context);
    Loads loads = new Loads(netlist);
    BitSet absorbed = new BitSet();
    int[] order = CellOrder.of(netlist);
    for (int i = order.length - 1; i >= 0; i--) {
      if (netlist.cell(order[i]) instanceof Cell.Add add && !absorbed.get(order[i])) {
        pass.sums[order[i]] = new SumTerms(netlist, loads, absorbed, add);
      }
    }
    return absorbed.isEmpty() ? netlist : Rewriter.rewrite(netlist, pass::rebuild);
  }

  private @Nullable Signal rebuild(int index, Rewriter rewriter) {
    SumTerms terms = sums[index];
    if (terms == null || !terms.isCompound()) {
      return null;
    }
    int width = netlist.cell(index).width();
    long earliest = terms.multiples().stream().mapToLong(this::arrival).min().orElse(0);
    Summation sum = new Summation(rewriter.builder(), hasChains, width);
    sum.add(terms.constant());
    for (List<Multiple> alike : byOddFactor(terms.multiples()).values()) {
      BigInteger common = commonFactor(alike);
      boolean isFactored = alike.size() > 1 && common.abs().bitCount() > 1;
      Summation part = isFactored ? new Summation(rewriter.builder(), hasChains, width) : sum;
      for (Multiple term : alike) {
        BigInteger factor = isFactored ? term.factor().divide(common) : term.factor();
        part.addMultiple(rewriter.map(term.value()), factor, level(arrival(term) - earliest));
      }
      if (isFactored) {
        int levels = part.levels();
        sum.addMultiple(part.total(), common, levels);
      }
    }
    return sum.total();
  }

  private static Map<BigInteger, List<Multiple>> byOddFactor(List<Multiple> terms) {
    Map<BigInteger, List<Multiple>> groups = new LinkedHashMap<>();
    for (Multiple term : terms) {
      BigInteger odd = term.factor().abs().shiftRight(term.factor().getLowestSetBit());
      groups.computeIfAbsent(odd, _ -> new ArrayList<>()).add(term);
    }
    return groups;
  }

  /** It is negative only if all factors are, so that what is left of them is not. */
  private static BigInteger commonFactor(List<Multiple> terms) {
    BigInteger common =
        terms.stream().map(Multiple::factor).reduce(BigInteger.ZERO, BigInteger::gcd);
    return terms.stream().allMatch(term -> term.factor().signum() < 0) ? common.negate() : common;
  }

  private long arrival(Multiple term) {
    if (context.options().goal() == Goal.AREA) {
      return 0;
    }
    if (timer == null) {
      timer = Timer.forOptimisation(netlist, constraints, context.target().delays());
    }
    long latest = 0;
    for (int net : term.value().toArray()) {
      latest = Net.isConstant(net) ? latest : Math.max(latest, timer.arrival(net));
    }
    return latest;
  }

  /** An adder in a tree takes about as long as two LUTs, since its ripple overlaps the others'. */
  private int level(long delay) {
    DelayModel delays = context.target().delays();
    return (int) (delay / (2L * (delays.lutDelay() + delays.wireDelay(1))));
  }
}
