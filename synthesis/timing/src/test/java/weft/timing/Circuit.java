package weft.timing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import weft.device.DelayModel;
import weft.device.Family;
import weft.device.generic.GenericFamily;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Register;
import weft.netlist.Signal;

/** Builds a netlist of one-bit registers and LUTs on the clock port {@code clk}. */
final class Circuit {
  private static final Family FAMILY = new GenericFamily(4);

  /** A LUT with its wire takes 1000, a register 300 and no setup time. */
  static final DelayModel DELAYS = FAMILY.target(FAMILY.parts().getFirst()).delays();

  private final Builder builder = new Builder(named("top"));
  private final int clock = input("clk");
  private final Map<String, Signal> dataWires = new HashMap<>();

  int input(String name) {
    return builder.inputPort(named(name), Range.SCALAR).only();
  }

  void output(String name, int net) {
    builder.outputPort(named(name), Range.SCALAR, Signal.of(net));
  }

  /** The output of a register whose data {@link #feed} connects later, if ever. */
  int register(String name, boolean rising) {
    Signal data = builder.wire(1);
    dataWires.put(name, data);
    return builder
        .add(Register.plain(new Clock(clock, rising), data, Signal.of(Net.X), List.of(name)))
        .only();
  }

  void feed(String register, int net) {
    builder.connect(Objects.requireNonNull(dataWires.get(register)), Signal.of(net));
  }

  /** Feeds a new register from a new LUT, and returns the LUT's output. */
  int capture(String register, int... inputs) {
    int net = lut(inputs);
    register(register, true);
    feed(register, net);
    return net;
  }

  int lut(int... inputs) {
    return builder.add(new Cell.Lut(Signal.of(inputs), 0x6996)).only();
  }

  Netlist build() {
    return builder.build();
  }

  private static Origin named(String name) {
    return Origin.named(null, name, Attributes.NONE);
  }
}
