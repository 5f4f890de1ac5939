package weft.optimize.arithmetic;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import weft.device.CarryChains;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.arithmetic.ChainPolarities.Form;

/**
 * Builds the chains of a family whose carries read their operands directly and stand beside the
 * LUTs of the sum. An inverter then costs a LUT, but a choice after the sum may cost none.
 */
final class BareChains {
  private final Netlist netlist;
  private final CarryChains chains;
  private final ChainPolarities polarities;
  private final Loads loads;

  BareChains(Netlist netlist, CarryChains chains, IntPredicate isChained) {
    this.netlist = netlist;
    this.chains = chains;
    polarities = new ChainPolarities(netlist, isChained);
    loads = new Loads(netlist);
  }

  /** The complement of a sum is the sum of the complements. */
  Signal sum(int index, Cell.Add add, Rewriter rewriter) {
    Builder builder = rewriter.builder();
    boolean complement = polarities.of(index) == Form.COMPLEMENT;
    Cell.Add mapped = add.map(rewriter::map);
    if (complement) {
      mapped =
          new Cell.Add(
              builder.not(mapped.a()), builder.not(mapped.b()), builder.not(mapped.carryIn()));
    }
    Signal sum = chain(builder, mapped, complement);
    SumLuts luts = new SumLuts(builder);
    return Signal.generate(
        sum.width(),
        bit ->
            polarities.isOnlyWantedInverted(netlist.firstNet(index) + bit)
                ? luts.inverted(sum.get(bit))
                : sum.get(bit));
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

  /** The result of a comparison, given its unsigned operands; null if it is better by pairs. */
  @Nullable Integer less(int index, Signal a, Signal b, Builder builder) {
    return switch (polarities.of(index)) {
      case DIRECT -> chains.carryOut(builder, builder.not(a), b, Net.ZERO);
      case COMPLEMENT -> builder.not(chains.carryOut(builder, a, builder.not(b), Net.ONE));
      case PAIRS -> null;
    };
  }

  /**
   * A multiplexer, with each bit that chooses between a sum and one of its operands in the LUT of
   * that sum. The mapper would hide the chance, by drawing the select's logic into every bit. Bits
   * that only logic reads are left to it, since they may need no LUT of their own.
   */
  Signal choice(int index, Cell.Mux mux, Rewriter rewriter) {
    Builder builder = rewriter.builder();
    Signal result = builder.add(mux.map(rewriter::map));
    SumLuts luts = new SumLuts(builder);
    int[] bits = result.toArray();
    for (int bit = 0; bit < bits.length; bit++) {
      int output = netlist.firstNet(index) + bit;
      boolean whenTrue = isSumFor(index, mux.ifTrue().get(bit));
      int sum = (whenTrue ? mux.ifTrue() : mux.ifFalse()).get(bit);
      int other = (whenTrue ? mux.ifFalse() : mux.ifTrue()).get(bit);
      int select = rewriter.map(mux.select());
      if (polarities.isWanted(output) && isSumFor(index, sum) && !Net.isConstant(select)) {
        Integer merged =
            luts.chosen(
                whenTrue ? select : builder.not(select),
                rewriter.map(sum),
                rewriter.map(other),
                polarities.isOnlyWantedInverted(output));
        bits[bit] = merged == null ? bits[bit] : merged;
      }
    }
    return Signal.of(bits);
  }

  private boolean isSumFor(int reader, int net) {
    return netlist.driver(net) instanceof Cell.Add && loads.readOnlyBy(net, reader);
  }
}
