package weft.verilog.bind;

import weft.netlist.Signal;

/** Computes values while binding, since widths and counts are expressions themselves. */
@FunctionalInterface
public interface Evaluation {
  /** The self-determined value of a term. */
  Signal value(Term term);
}
