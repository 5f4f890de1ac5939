package weft.netlist;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * How a netlist came from another, as hints for a prover, which has to check them.
 *
 * @param images for each net of the source, the net that took its place; X if none did
 * @param invariants nets of the new netlist that are 1 in every state that it can reach
 */
public record Derivation(Netlist source, int[] images, Signal invariants) {
  /** The derivation of a netlist that keeps the numbers of its source's nets. */
  static Derivation sameNets(Netlist source, IntPredicate survives) {
    int[] images = new int[source.netCount()];
    Arrays.setAll(images, net -> Net.isConstant(net) || survives.test(net) ? net : Net.X);
    return new Derivation(source, images, Signal.EMPTY);
  }
}
