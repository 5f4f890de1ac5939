package weft.device.ice40;

import java.util.List;
import java.util.Map;
import weft.device.CarryChains;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * Chains of {@code SB_CARRY}. A carry shares its logic cell with a LUT only if the LUT's I1, I2 and
 * I3 are the carry's operands and carry input; I0 stays free for logic that follows the sum.
 */
final class Ice40Carries implements CarryChains {
  private static final long XOR_OF_I1_I2_I3 = 0xC33C;

  @Override
  public int shortestChain() {
    return 3;
  }

  @Override
  public Signal sum(Builder builder, Signal a, Signal b, int carryIn, boolean complement) {
    long table = complement ? XOR_OF_I1_I2_I3 ^ 0xFFFF : XOR_OF_I1_I2_I3;
    int[] sum = new int[a.width()];
    int top = sum.length - 1;
    int carry = carryIn;
    for (int bit = 0; bit < top; bit++) {
      Signal pins = Signal.of(Net.X, a.get(bit), b.get(bit), carry);
      sum[bit] = builder.add(new Cell.Lut(pins, table)).only();
      carry = carry(builder, a.get(bit), b.get(bit), carry);
    }
    // No carry stands beside the top bit, so it is ordinary logic.
    sum[top] = builder.parity(Signal.of(a.top(), b.top(), carry, Net.of(complement)));
    return Signal.of(sum);
  }

  @Override
  public int carryOut(Builder builder, Signal a, Signal b, int carryIn) {
    int carry = carryIn;
    for (int bit = 0; bit < a.width(); bit++) {
      carry = carry(builder, a.get(bit), b.get(bit), carry);
    }
    return carry;
  }

  private static int carry(Builder builder, int a, int b, int carryIn) {
    List<Pin> pins =
        List.of(
            Pin.input("I0", a), Pin.input("I1", b), Pin.input("CI", carryIn), Pin.output("CO", 1));
    return builder.add(Instance.primitive("SB_CARRY", Map.of(), pins)).only();
  }
}
