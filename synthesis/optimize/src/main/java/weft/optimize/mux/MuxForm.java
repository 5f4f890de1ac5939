package weft.optimize.mux;

import weft.netlist.Rewriter;

/** Another way to build all multiplexer trees of one shape. */
interface MuxForm {
  /** The guards that all bits share. */
  int[] selects();

  /** The LUTs for one bit. */
  double luts();

  /** Builds one bit and returns its net. */
  int build(MuxTree tree, Rewriter rewriter);
}
