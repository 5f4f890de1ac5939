package weft.optimize.dsp;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.device.DspKind;
import weft.netlist.Signal;

/**
 * What follows a product and goes into its block, in nets of the source netlist.
 *
 * <pre>
 *   product -- [productRank] -- sum -- load multiplexer -- [resultRank] -- outputs
 * </pre>
 *
 * @param outputs for each net that the block drives, the bit of its result
 * @param hidden the nets between the product and the outputs
 */
record Tail(
    @Nullable Rank productRank,
    @Nullable Sum sum,
    @Nullable Result result,
    Int2IntMap outputs,
    IntList hidden) {

  /** An adder with the product as one operand; the addend is as wide as the sum. */
  record Sum(DspKind.Operation operation, Signal addend) {}

  /**
   * The last register.
   *
   * @param accumulates whether it is also the addend
   * @param load the choice of {@code loaded} over the sum; null if there is none
   */
  record Result(Rank rank, Signal resetValue, boolean accumulates, @Nullable Load load) {}

  /** The register takes a value, not the sum, while a select has a given level. */
  record Load(int select, boolean level, Signal value) {}

  /** The parts, for the log. */
  List<String> parts() {
    List<String> parts = new ArrayList<>();
    if (productRank != null) {
      parts.add("product register");
    }
    if (result != null && result.accumulates()) {
      parts.add("accumulator");
      return parts;
    }
    if (sum != null) {
      parts.add("adder");
    }
    if (result != null) {
      parts.add("output register");
    }
    return parts;
  }
}
