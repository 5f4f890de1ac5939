package weft.device.xilinx;

import java.util.ArrayList;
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
 * Chains of {@code CARRY4} or {@code CARRY8}. Each bit passes its carry on while {@code S} is 1 and
 * otherwise makes {@code DI} the carry. {@code S} is left as logic, so that the mapper merges it
 * with whatever computes the operands.
 */
record XilinxCarries(Series series) implements CarryChains {
  @Override
  public int shortestChain() {
    return 3;
  }

  @Override
  public boolean hasLutInFront() {
    return true;
  }

  @Override
  public Signal sum(Builder builder, Signal a, Signal b, int carryIn, boolean complement) {
    Signal sum = chain(builder, a, b, carryIn, "O");
    return complement ? builder.not(sum) : sum;
  }

  @Override
  public int carryOut(Builder builder, Signal a, Signal b, int carryIn) {
    return chain(builder, a, b, carryIn, "CO").top();
  }

  /** Builds the cells and returns one of their two outputs, at the operands' width. */
  private Signal chain(Builder builder, Signal a, Signal b, int carryIn, String output) {
    Signal propagate = builder.xor(a, b);
    Signal generate = Signal.generate(a.width(), bit -> cheaper(builder, a.get(bit), b.get(bit)));
    if (output.equals("O")) {
      generate = generate.with(a.width() - 1, Signal.of(Net.ZERO));
    }
    int size = series.isUltraScale() ? 8 : 4;
    List<Signal> parts = new ArrayList<>();
    int carry = carryIn;
    for (int low = 0; low < a.width(); low += size) {
      int used = Math.min(size, a.width() - low);
      Instance cell =
          cell(
              propagate.slice(low, used).padded(size, Net.ZERO),
              generate.slice(low, used).padded(size, Net.ZERO),
              carry,
              low == 0);
      Signal outputs = builder.add(cell);
      parts.add(cell.driven(output, outputs).slice(0, used));
      carry = cell.driven("CO", outputs).top();
    }
    return Signal.concat(parts);
  }

  private Instance cell(Signal propagate, Signal generate, int carry, boolean isFirst) {
    List<Pin> pins = new ArrayList<>();
    if (series.isUltraScale()) {
      pins.add(Pin.input("CI", carry));
      pins.add(Pin.input("CI_TOP", Net.ZERO));
    } else {
      pins.add(Pin.input("CI", isFirst ? Net.ZERO : carry));
      pins.add(Pin.input("CYINIT", isFirst ? carry : Net.ZERO));
    }
    pins.add(Pin.input("DI", generate));
    pins.add(Pin.input("S", propagate));
    pins.add(Pin.output("CO", propagate.width()));
    pins.add(Pin.output("O", propagate.width()));
    return Instance.primitive("CARRY" + propagate.width(), Map.of(), pins);
  }

  /** {@code DI} counts only while the operands are equal, so it is the one that needs no LUT. */
  private static int cheaper(Builder builder, int a, int b) {
    return cost(builder, b) < cost(builder, a) ? b : a;
  }

  private static int cost(Builder builder, int net) {
    if (Net.isConstant(net)) {
      return 0;
    }
    Cell driver = builder.driver(net);
    if (driver == null || !driver.isCombinational()) {
      return 1;
    }
    // Other logic may well be wanted elsewhere too; an inverter is always absorbed there.
    return driver instanceof Cell.Not ? 3 : 2;
  }
}
