package weft.optimize.map;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import weft.device.Pads;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.OptimizeProblem;
import weft.optimize.PassContext;
import weft.optimize.structure.LowerTristates;

/** Gives each used port bit one pad, unless the design has put one there itself. */
public final class InsertPads {
  private final Netlist netlist;
  private final Pads pads;
  private final boolean plainPadsToo;
  private final PassContext context;
  private final Loads loads;
  private final Rewriter rewriter;
  private final Builder builder;

  /** The source nets on the package pins of instantiated pads. */
  private final IntSet padded = new IntOpenHashSet();

  private InsertPads(Netlist netlist, Pads pads, boolean plainPadsToo, PassContext context) {
    this.netlist = netlist;
    this.pads = pads;
    this.plainPadsToo = plainPadsToo;
    this.context = context;
    loads = new Loads(netlist);
    rewriter = new Rewriter(netlist);
    builder = rewriter.builder();
  }

  /**
   * Inserts the pads.
   *
   * @param plainPadsToo false to leave simple inputs and outputs for the placer
   */
  public static Netlist run(Netlist netlist, Pads pads, boolean plainPadsToo, PassContext context) {
    InsertPads pass = new InsertPads(netlist, pads, plainPadsToo, context);
    pass.findInstantiatedPads();
    pass.rewriter.copyCells((index, _) -> pass.replace(index));
    return pass.rewriter.finish(pass::withPads);
  }

  private void findInstantiatedPads() {
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Instance instance) {
        for (Instance.Pin pin : instance.pins()) {
          if (pin.direction() == Direction.INOUT || pads.isPackagePin(instance, pin.name())) {
            Signal nets =
                Signal.concat(pin.input(), instance.driven(pin.name(), netlist.output(index)));
            Arrays.stream(nets.toArray()).filter(net -> !Net.isConstant(net)).forEach(padded::add);
          }
        }
      }
    }
  }

  /** What logic reads from a port is settled with the port's pads, at the end. */
  private @Nullable Signal replace(int index) {
    Cell cell = netlist.cell(index);
    return cell instanceof Cell.Input ? builder.wire(cell.width()) : null;
  }

  private Port withPads(Port port) {
    if (port.origin().attributes().isOn("syn_pulldown", "xc_pulldown")) {
      String family = context.target().family();
      context
          .diagnostics()
          .report(OptimizeProblem.NO_SUCH_PULL, port.origin().span(), family, port.name());
    }
    Signal pins =
        port.direction().reads()
            ? builder.add(new Cell.Input(port.name(), port.width()), port.origin())
            : Signal.filled(port.width(), Net.X);
    int[] drive = new int[port.width()];
    int[] inside = new int[port.width()];
    for (int bit = 0; bit < port.width(); bit++) {
      Origin origin = port.origin().anonymous();
      builder.at(origin.withName(port.range().bitName(port.name(), bit) + "_pad"));
      Pads.Driven sides = pad(port, bit, pins.get(bit));
      drive[bit] = sides.pin();
      inside[bit] = sides.readBack();
    }
    if (port.direction().reads()) {
      builder.connect(rewriter.map(port.value()), Signal.of(inside));
    }
    return new Port(
        port.origin(),
        port.direction(),
        port.range(),
        port.signed(),
        port.direction().reads() ? pins : Signal.EMPTY,
        port.direction().drives() ? Signal.of(drive) : Signal.EMPTY);
  }

  private Pads.Driven pad(Port port, int bit, int pin) {
    int value = port.direction().reads() ? port.value().get(bit) : Net.X;
    int drive = port.direction().drives() ? port.drive().get(bit) : Net.Z;
    Pads.Driven bare = new Pads.Driven(rewriter.map(drive), pin);
    if (padded.contains(value) || padded.contains(drive)) {
      return bare;
    }
    boolean pullUp = port.origin().attributes().isOn("syn_pullup", "xc_pullup");
    boolean wantsPlainPad = plainPadsToo || pullUp || port.direction() == Direction.INOUT;
    if (drive == Net.Z) {
      boolean used = pin != Net.X && (loads.count(value) > 0 || pullUp);
      return used && wantsPlainPad
          ? new Pads.Driven(Net.Z, pads.input(builder, pin, pullUp))
          : bare;
    }
    if (netlist.driver(drive) instanceof Cell.Mux buffer && LowerTristates.isBuffer(buffer)) {
      int data = rewriter.map(buffer.ifTrue().get(netlist.bitOf(drive)));
      return pads.output(builder, pin, data, rewriter.map(buffer.select()), pullUp);
    }
    int data = drive == Net.X ? Net.ZERO : rewriter.map(drive);
    return wantsPlainPad
        ? pads.output(builder, pin, data, Net.ONE, pullUp)
        : new Pads.Driven(data, pin);
  }
}
