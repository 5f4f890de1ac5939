package weft.optimize.dsp;

import org.jspecify.annotations.Nullable;
import weft.device.DspUse;
import weft.device.DspUse.Adder;
import weft.device.DspUse.Stage;

/**
 * One way to put what follows a product into its block.
 *
 * <pre>
 *   product -- [product register] -- adder -- load multiplexer -- [result register] -- end
 * </pre>
 */
record Tail(@Nullable Stage product, @Nullable Sum sum, @Nullable Stage result, Tap end) {
  /**
   * The adder, with the nets that feed it in the source netlist.
   *
   * @param addition null if the source has no adder here, and the block only loads a reset value
   * @param addend what the block's addend port gets
   * @param control the select behind the adder's interruption, if that is all there is to it
   */
  record Sum(Adder adder, @Nullable Addition addition, Term addend, @Nullable Control control) {}

  /** A net, and the level at which it acts. */
  record Control(int net, boolean level) {}

  DspUse applyTo(DspUse start) {
    return new DspUse(
        start.operation(),
        start.a(),
        start.b(),
        start.preAdder(),
        product,
        sum == null ? null : sum.adder(),
        result);
  }

  @Nullable Addition addition() {
    return sum == null ? null : sum.addition();
  }

  /** How much the tail takes off the logic. An adder is worth more than both registers. */
  int worth() {
    int registers = (product == null ? 0 : 2) + (result == null ? 0 : 3);
    if (sum == null || sum.addition() == null) {
      return 2 * registers - (sum == null ? 0 : 1);
    }
    boolean accumulates = sum.adder().source() == DspUse.Source.RESULT;
    return 2 * (registers + 6 + (accumulates ? 1 : 0));
  }
}
