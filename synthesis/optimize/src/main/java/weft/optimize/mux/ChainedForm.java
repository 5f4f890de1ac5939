package weft.optimize.mux;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import weft.logic.Aig;
import weft.logic.Goal;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/**
 * A multiplexer in four-input LUTs that each take two data inputs, the most that they can.
 *
 * <pre>
 *   first link:  take ? (steer ? b : a) : steer
 *   later links: take ? (link before ? d : c) : link before
 * </pre>
 *
 * Until a link takes its pair, the chain carries the steering bit in place of data, so it gives 0
 * or 1 when none does. Several short chains are ORed.
 */
final class ChainedForm implements MuxForm {
  private static final long FIRST_OR_LATER_LINK = 0xCAF0L;
  private static final boolean OPAQUE = Boolean.getBoolean("opaque");

  /** The leaves from {@code first} on, two to each link; a last link may have only one. */
  private record Chain(int first, int count, int steer, int[] takes) {}

  private final Guards guards;
  private final MuxTree.Shape shape;
  private final List<Chain> chains = new ArrayList<>();

  ChainedForm(MuxTree tree, Guards guards, Goal goal) {
    this.guards = guards;
    shape = tree.shape();
    int leaves = tree.leaves().width();
    int longest =
        switch (goal) {
          case AREA -> 8;
          case BALANCED -> leaves <= 6 ? 6 : 4;
          case SPEED -> leaves <= 4 || leaves > 8 ? 4 : 2;
        };
    for (int first = 0; first < leaves; first += longest) {
      int count = Math.min(longest, leaves - first);
      chains.add(chain(first, count));
    }
  }

  private Chain chain(int first, int count) {
    int start = MuxTree.leafOperand(first);
    // A last link with one input is a plain multiplexer that overrides all before it.
    int overriding = count % 2 == 1 ? start + count - 1 : -1;
    int steer =
        guards.when(
            shape,
            operand -> {
              boolean inChain = operand >= start && operand < start + count;
              boolean isOne = operand == Net.ONE && first == 0;
              return operand == overriding
                  ? Guards.DONT_CARE
                  : Guards.truth(inChain ? (operand - start) % 2 == 1 : isOne);
            });
    int[] takes = new int[(count + 1) / 2];
    for (int link = 0; link < takes.length; link++) {
      int low = start + 2 * link;
      int high = Math.min(low + 1, start + count - 1);
      takes[link] =
          guards.when(
              shape,
              operand ->
                  operand == overriding && low != overriding
                      ? Guards.DONT_CARE
                      : Guards.truth(operand == low || operand == high));
    }
    return new Chain(first, count, steer, takes);
  }

  @Override
  public int[] selects() {
    IntArrayList selects = new IntArrayList();
    for (Chain chain : chains) {
      selects.add(chain.steer());
      selects.addElements(selects.size(), chain.takes());
    }
    return selects.toIntArray();
  }

  @Override
  public double luts() {
    double luts = (chains.size() - 1) / 3.0;
    for (Chain chain : chains) {
      luts += chain.count() / 2;
      if (chain.count() % 2 == 1) {
        luts += chain.count() > 1 ? 0.9 : chain.steer() == Aig.FALSE ? 1 / 3.0 : 2 / 3.0;
      } else if (chain.takes()[0] == Aig.TRUE) {
        luts -= 0.1;
      }
    }
    return luts;
  }

  @Override
  public int build(MuxTree tree, Rewriter rewriter) {
    Builder builder = rewriter.builder();
    Signal leaves = rewriter.map(tree.leaves());
    int[] outputs = new int[chains.size()];
    for (int i = 0; i < outputs.length; i++) {
      Chain chain = chains.get(i);
      int carried = guards.net(chain.steer(), rewriter);
      for (int link = 0; link < chain.takes().length; link++) {
        int low = leaves.get(chain.first() + 2 * link);
        boolean pair = 2 * link + 1 < chain.count();
        int high = pair ? leaves.get(chain.first() + 2 * link + 1) : low;
        int take = guards.net(chain.takes()[link], rewriter);
        if (OPAQUE && pair && chain.count() >= 4) {
          carried =
              builder
                  .add(new Cell.Lut(Signal.of(low, high, carried, take), FIRST_OR_LATER_LINK))
                  .only();
        } else {
          carried = builder.mux(take, builder.mux(carried, high, low), carried);
        }
      }
      outputs[i] = carried;
    }
    return builder.any(Signal.of(outputs));
  }
}
