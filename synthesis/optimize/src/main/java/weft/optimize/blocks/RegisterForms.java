package weft.optimize.blocks;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import weft.netlist.Builder;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/** Other forms of a register that behave the same. */
public final class RegisterForms {
  private RegisterForms() {}

  /** The register whose output is always the complement of this one's. */
  public static Register complement(Builder builder, Register register) {
    Register.Reset reset = register.reset();
    return new Register(
        register.clock(),
        builder.not(register.data()),
        register.enable(),
        new Register.Reset(reset.active(), builder.not(reset.value()), reset.needsEnable()),
        new Register.Load(register.load().active(), builder.not(register.load().value())),
        builder.not(register.init()),
        register.names());
  }

  /**
   * Copies a source register without the bits that have moved elsewhere, whose outputs are X.
   *
   * @param hasMoved takes the output net of a bit in the source netlist
   */
  public static Signal copyWithout(Rewriter rewriter, int index, IntPredicate hasMoved) {
    Register register = (Register) rewriter.source().cell(index);
    int first = rewriter.source().firstNet(index);
    int[] left =
        IntStream.range(0, register.width()).filter(bit -> !hasMoved.test(first + bit)).toArray();
    Signal outputs =
        left.length == 0
            ? Signal.EMPTY
            : rewriter.builder().add(register.pick(left).map(rewriter::map));
    return outputs.spread(left, register.width());
  }
}
