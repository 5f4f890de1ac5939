package weft.device.lattice;

import weft.device.FlipFlops;
import weft.device.lattice.FlipFlopCell.Control;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Register;
import weft.netlist.Signal;

/** {@code TRELLIS_FF}, whose pins can invert, or on Nexus the four {@code FD1P3} cells. */
record LatticeFlipFlops(Slice slice) implements FlipFlops {
  @Override
  public boolean resetNeedsEnable() {
    return false;
  }

  @Override
  public StartValue startValue() {
    return StartValue.AS_RESET;
  }

  @Override
  public int smallestControlSet() {
    return 2;
  }

  @Override
  public Instance primitive(Builder builder, Register bit) {
    boolean isAsynchronous = bit.load().exists();
    int force = isAsynchronous ? bit.load().active() : bit.reset().active();
    Signal forced = isAsynchronous ? bit.load().value() : bit.reset().value();
    FlipFlopCell cell =
        new FlipFlopCell(
            new Control(bit.clock().net(), !bit.clock().rising()),
            bit.data().only(),
            behindInverter(builder, bit.enable()),
            behindInverter(builder, force),
            (force == Net.ZERO ? bit.init() : forced).only() == Net.ONE,
            isAsynchronous);
    return slice.isTrellis() ? cell.trellis() : cell.vendors(slice, builder::not);
  }

  private static Control behindInverter(Builder builder, int net) {
    return builder.driver(net) instanceof Cell.Not(Signal upright)
        ? new Control(upright.get(builder.bitOf(net)), true)
        : Control.of(net);
  }

  @Override
  public boolean isAsynchronous(Instance primitive, String pin) {
    return (pin.equals("LSR") || pin.equals("CD") || pin.equals("PD"))
        && FlipFlopCell.isFlipFlop(primitive.type())
        && FlipFlopCell.of(primitive).isAsynchronous();
  }
}
