package weft.netlist;

import java.util.function.IntUnaryOperator;

/** One edge of a net. */
public record Clock(int net, boolean rising) {
  public Clock map(IntUnaryOperator replacement) {
    return new Clock(replacement.applyAsInt(net), rising);
  }
}
