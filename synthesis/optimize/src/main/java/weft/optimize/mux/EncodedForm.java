package weft.optimize.mux;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/** A multiplexer with binary selects, of which a six-input LUT holds four inputs. */
final class EncodedForm implements MuxForm {
  private final Guards guards;

  /** The leaves and constants, in the order of their codes. */
  private final IntArrayList operands = new IntArrayList();

  private final int[] selects;
  private final int variables;

  EncodedForm(MuxTree tree, Guards guards) {
    this.guards = guards;
    variables = tree.leaves().width();
    for (int leaf = 0; leaf < variables; leaf++) {
      operands.add(MuxTree.leafOperand(leaf));
    }
    for (int constant : new int[] {Net.ZERO, Net.ONE}) {
      if (tree.shape().has(constant)) {
        operands.add(constant);
      }
    }
    selects = new int[Signal.bitsToNumber(operands.size())];
    Arrays.setAll(
        selects,
        bit ->
            guards.when(
                tree.shape(),
                operand -> Guards.truth((operands.indexOf(operand) >> bit & 1) != 0)));
  }

  @Override
  public int[] selects() {
    return selects;
  }

  @Override
  public double luts() {
    return (variables - 1 + (operands.size() - variables) * 0.6) / 3;
  }

  @Override
  public int build(MuxTree tree, Rewriter rewriter) {
    List<Signal> choices =
        operands
            .intStream()
            .mapToObj(operand -> Signal.of(rewriter.map(tree.net(operand))))
            .toList();
    Signal index = Signal.generate(selects.length, bit -> guards.net(selects[bit], rewriter));
    return rewriter.builder().add(new Cell.Index(index, choices)).only();
  }
}
