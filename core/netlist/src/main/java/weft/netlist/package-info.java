/**
 * The one netlist, from elaboration to the written file.
 *
 * <p>A net is an int that names one output bit of one {@link weft.netlist.Cell}, or a constant
 * ({@link weft.netlist.Net}). A {@link weft.netlist.Signal} is a vector of nets, so slices,
 * concatenations and extensions are not cells. A {@link weft.netlist.Netlist} is frozen; it is made
 * by a {@link weft.netlist.Builder}, which folds constants and shares equal cells, and changed by a
 * {@link weft.netlist.Rewriter}, which carries names and source spans over.
 *
 * <p>X is a don't-care: a pass may replace it by any value, and by different values at different
 * uses. Z means undriven. It passes through multiplexers, registers, ports and {@code Resolve}
 * cells, is X to every other cell, and remains only on ports once tristates are lowered.
 */
package weft.netlist;
