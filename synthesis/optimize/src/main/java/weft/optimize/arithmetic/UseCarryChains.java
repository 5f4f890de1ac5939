package weft.optimize.arithmetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import weft.device.CarryChains;
import weft.device.Target;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.PassContext;
import weft.optimize.gates.GateGraph;

/**
 * Puts adders and comparators on carry chains. Short ones, and comparisons with a constant, stay
 * logic, where they merge with what surrounds them.
 *
 * <p>Where a chain has no LUTs at its inputs, each is built in the polarity that needs the fewest
 * LUTs for inverters.
 */
public final class UseCarryChains {
  private final Netlist netlist;
  private final CarryChains chains;
  private final Loads loads;

  /** Six-input LUTs compare twice as many bits before a chain is the faster. */
  private final int pairsForACarry;

  private final ChainDirectives directives;

  private UseCarryChains(Netlist netlist, CarryChains chains, int lutSize) {
    pairsForACarry = lutSize > 4 ? 2 : 1;
    this.netlist = netlist;
    this.chains = chains;
    directives = new ChainDirectives(netlist);
    loads = new Loads(netlist);
  }

  public static Netlist run(Netlist start, PassContext context) {
    CarryChains chains = context.target().carryChains().orElse(null);
    if (chains == null) {
      return start;
    }
    Netlist netlist =
        chains.hasLutInFront() ? MaskedSums.run(start, context.options().goal()) : start;
    return Rewriter.rewrite(
        netlist, new UseCarryChains(netlist, chains, context.target().lutSize())::lower);
  }

  /** Which cells of a netlist would go on chains. */
  public static IntPredicate chained(Netlist netlist, Target target) {
    return target
        .carryChains()
        .<IntPredicate>map(
            chains -> new UseCarryChains(netlist, chains, target.lutSize())::isChained)
        .orElse(_ -> false);
  }

  private boolean isChained(int index) {
    return switch (netlist.cell(index)) {
      case Cell.Add add -> suits(index, add.width() - 1);
      case Cell.Less less ->
          less.a().width() <= directives.longestChain(index)
              && suits(index, variablePairs(less) / pairsForACarry - 1);
      default -> false;
    };
  }

  private @Nullable Signal lower(int index, Rewriter rewriter) {
    if (!isChained(index)) {
      return null;
    }
    return switch (netlist.cell(index)) {
      case Cell.Add add when add.width() > directives.longestChain(index) ->
          inPieces(rewriter.builder(), add.map(rewriter::map), directives.longestChain(index));
      case Cell.Add add -> sum(add, rewriter);
      case Cell.Less less -> Signal.of(less(less, rewriter));
      default -> null;
    };
  }

  private boolean suits(int index, int carries) {
    return carries >= chains.shortestChain() && directives.allowsChain(index);
  }

  /** Each carry leaves its chain as one more bit of the sum. */
  private Signal inPieces(Builder builder, Cell.Add add, int longest) {
    List<Signal> pieces = new ArrayList<>();
    int carry = add.carryIn();
    for (int low = 0; low < add.width(); low += longest) {
      int width = Math.min(longest, add.width() - low);
      int withCarry = low + width < add.width() ? width + 1 : width;
      Signal a = add.a().slice(low, width).unknownAsZero().padded(withCarry, Net.ZERO);
      Signal b = add.b().slice(low, width).unknownAsZero().padded(withCarry, Net.ZERO);
      Signal sum = chains.sum(builder, a, b, carry, false);
      pieces.add(sum.slice(0, width));
      carry = sum.top();
    }
    return Signal.concat(pieces);
  }

  private static int variablePairs(Cell.Less less) {
    int pairs = 0;
    for (int bit = 0; bit < less.a().width(); bit++) {
      pairs += Net.isConstant(less.a().get(bit)) || Net.isConstant(less.b().get(bit)) ? 0 : 1;
    }
    return pairs;
  }

  /** The complement of a sum is the sum of the complements. */
  private Signal sum(Cell.Add add, Rewriter rewriter) {
    Builder builder = rewriter.builder();
    if (chains.hasLutInFront()) {
      Cell.Add mapped = add.map(rewriter::map);
      Signal a = mapped.a().unknownAsZero();
      return chains.sum(builder, a, mapped.b().unknownAsZero(), mapped.carryIn(), false);
    }
    Signal all = Signal.concat(add.a(), add.b());
    boolean complement = inverters(all, true) < inverters(all, false);
    Cell.Add mapped = add.map(rewriter::map);
    if (complement) {
      mapped =
          new Cell.Add(
              builder.not(mapped.a()), builder.not(mapped.b()), builder.not(mapped.carryIn()));
    }
    return chain(builder, mapped, complement);
  }

  private Signal chain(Builder builder, Cell.Add add, boolean complement) {
    Signal a = add.a().unknownAsZero();
    Signal b = add.b().unknownAsZero();
    int carry = add.carryIn();
    Signal low = Signal.EMPTY;
    if (Net.isKnown(carry) && Net.isKnown(b.get(0)) && Net.isKnown(b.get(1))) {
      // With two constants the first bit needs no carry cell, as in every counter.
      low = Signal.of(builder.parity(Signal.of(a.get(0), b.get(0), carry, Net.of(complement))));
      carry = b.get(0) == carry ? carry : a.get(0);
      a = a.from(1);
      b = b.from(1);
    }
    if (Net.isKnown(b.get(0))) {
      // A chain starts from a constant for free, but needs a cell to take a variable in.
      int constant = b.get(0);
      b = b.with(0, Signal.of(carry));
      carry = constant;
    }
    return Signal.concat(low, chains.sum(builder, a, b, carry, complement));
  }

  private int less(Cell.Less less, Rewriter rewriter) {
    Signal a = less.a();
    Signal b = less.b();
    if (less.signed()) {
      a = a.with(a.width() - 1, Signal.of(less.b().top()));
      b = b.with(b.width() - 1, Signal.of(less.a().top()));
    }
    int invertingA = inverters(a, true) + inverters(b, false);
    int invertingB = inverters(a, false) + inverters(b, true);
    a = rewriter.map(a).unknownAsZero();
    b = rewriter.map(b).unknownAsZero();
    Builder builder = rewriter.builder();
    if (chains.hasLutInFront() && !chains.comparesPairs()) {
      return chains.carryOut(builder, builder.not(a), b, Net.ZERO);
    }
    if (chains.comparesPairs() || 4 * Math.min(invertingA, invertingB) > 3 * a.width()) {
      return lessByPairs(builder, a, b);
    }
    return invertingA <= invertingB
        ? chains.carryOut(builder, builder.not(a), b, Net.ZERO)
        : builder.not(chains.carryOut(builder, a, builder.not(b), Net.ONE));
  }

  /** The LUTs that would be inverters each compare two bits instead, which halves the chain. */
  private int lessByPairs(Builder builder, Signal a, Signal b) {
    int pairs = a.width() / 2;
    int[] below = new int[pairs];
    int[] notAbove = new int[pairs];
    int odd = a.width() % 2;
    for (int pair = 0; pair < pairs; pair++) {
      Signal x = a.slice(odd + 2 * pair, 2);
      Signal y = b.slice(odd + 2 * pair, 2);
      below[pair] = builder.less(x, y, false);
      notAbove[pair] = builder.not(builder.less(y, x, false));
    }
    if (odd == 1) {
      below[0] = builder.less(a.slice(0, 3), b.slice(0, 3), false);
    }
    // The lowest pair has no carry in, so one LUT decides it: between a 0 and a 1, that is the
    // carry.
    notAbove[0] = Net.ZERO;
    return chains.carryOut(builder, Signal.of(below), Signal.of(notAbove), Net.ONE);
  }

  /** The LUTs spent only on polarity to feed a chain with these source nets, or their inverses. */
  private int inverters(Signal operand, boolean inverted) {
    int count = 0;
    for (int bit = 0; bit < operand.width(); bit++) {
      count += needsInverter(operand.get(bit), inverted) ? 1 : 0;
    }
    return count;
  }

  private boolean needsInverter(int net, boolean inverted) {
    Cell driver = netlist.driver(net);
    if (driver instanceof Cell.Not(Signal a)) {
      // An inverter that others read too is there anyway.
      boolean shared = loads.count(net) > 1;
      return !(shared && !inverted) && needsInverter(a.get(netlist.bitOf(net)), !inverted);
    }
    if (driver == null || !inverted) {
      return false;
    }
    return !GateGraph.isLogic(driver) || loads.count(net) > 1;
  }
}
