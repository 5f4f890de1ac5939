package weft.optimize.dsp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.device.DspFeature;
import weft.device.DspKind;
import weft.device.DspUse;

/**
 * An operator that is one block, with the tail that it has claimed.
 *
 * @param operator the multiplier or adder in the source netlist
 * @param values those that reach the block's adder; null if its upper bits may be other than that
 */
record Single(int operator, String shape, Block block, Tail tail, @Nullable Interval values) {
  /** A pre-adder is worth about as much as an adder after the multiplier. */
  private static final int PRE_ADDER_WORTH = 11;

  /** One way to make a product, before anything is claimed. */
  private record Option(Single single, @Nullable PreAddition preAddition) {
    int worth() {
      return single.tail().worth() + (preAddition == null ? 0 : PRE_ADDER_WORTH);
    }
  }

  /** The block that takes in the most around a product; of equals, that of the first kind. */
  static Single best(Product product, List<DspKind> kinds, Site site) {
    List<Tail> tails = new Tails(site).of(product);
    List<Option> options = new ArrayList<>();
    for (DspKind kind : kinds) {
      for (Product order : List.of(product, product.swapped())) {
        order.within(kind).ifPresent(fitted -> options.add(option(fitted, kind, tails, site)));
      }
    }
    Option best = Collections.max(options, Comparator.comparingInt(Option::worth));
    if (!best.single().block().kind().has(DspFeature.ADDER)
        && tails.getFirst().addition() != null) {
      // Why a kind with an adder could not take it says more than that this kind has none.
      options.stream()
          .map(option -> option.single().block())
          .filter(block -> block.kind().has(DspFeature.ADDER))
          .findFirst()
          .ifPresent(best.single().block()::explainAs);
    }
    best.single().claim(site, best.preAddition());
    return best.single();
  }

  private static Option option(Product product, DspKind kind, List<Tail> tails, Site site) {
    Block block = new Block(site, kind, DspUse.Operation.MULTIPLY, product.a(), product.b());
    Tail tail = block.takeTail(tails);
    PreAddition sum = isInside(product.a(), tail) ? null : block.takePreAddition(product.width());
    Interval values = sum == null || sum.isExact() ? product.values() : null;
    return new Option(new Single(product.index(), product.shape(), block, tail, values), sum);
  }

  /** Whether a factor is the block's own result, fed back. */
  static boolean isInside(Term factor, Tail tail) {
    return !tail.end().isApart(factor.bits());
  }

  void claim(Site site, @Nullable PreAddition preAddition) {
    site.claim(tail.end());
    site.claimResult(tail.result());
    Addition addition = tail.addition();
    if (addition != null) {
      site.claimAdder(addition.cell());
    }
    if (preAddition != null) {
      site.claimAdder(preAddition.cell());
    }
    Tap next = site.downstream().registered(tail.end());
    if (next != null && tail.result() == null) {
      site.ranks()
          .obstacle(next.nets())
          .ifPresent(reason -> block.leaveOut("the output register", reason));
    }
  }

  /** Builds the block and turns the readers of its tail to it. */
  DspUse.Outputs build(Site site, Map<Block.Inlet, Block.Neighbour> neighbours) {
    block.takeInputRegisters(neighbours);
    Tail.Control control = tail.sum() == null ? null : tail.sum().control();
    if (control != null) {
      block.takeControlRegister(control);
    }
    DspUse.Outputs outputs = block.build(site.originFor(operator, tail.end()));
    boolean signed = values == null || values.isSigned();
    site.deliver(tail.end(), outputs.result().resized(tail.end().width(), signed), 0);
    site.report(operator, shape, block.kind().primitive(), 1, Block.describe(List.of(block)));
    return outputs;
  }
}
