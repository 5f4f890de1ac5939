package weft.optimize.pads;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import weft.device.Pads;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Connectivity;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.PassContext;

/** Sends the clock on a port with {@code syn_useoddr} through a double data rate register. */
final class ForwardClocks {
  private ForwardClocks() {}

  static Netlist run(Netlist netlist, Pads pads, PassContext context) {
    List<PortBit> asked =
        PortBit.allOf(netlist).stream().filter(bit -> bit.isOn("syn_useoddr")).toList();
    if (asked.isEmpty()) {
      return netlist;
    }
    PadPlan plan = new PadPlan(netlist, pads, context);
    Rewriter rewriter = new Rewriter(netlist);
    Builder builder = rewriter.builder();
    Drives drives = new Drives(rewriter);
    for (PortBit bit : asked) {
      PortBit.Drive drive = bit.drive(netlist);
      Optional<String> obstacle = obstacle(bit, drive, netlist, pads, plan);
      if (obstacle.isPresent()) {
        context.unmet(
            Objects.requireNonNull(bit.inherited("syn_useoddr")), bit.name(), obstacle.get());
        continue;
      }
      builder.at(bit.origin("_oddr"));
      Clock clock = clock(netlist, drive.data()).map(rewriter::map);
      int copy = pads.clockForwarder().orElseThrow().build(builder, clock);
      builder.at(bit.port().origin().anonymous());
      drives.set(bit, builder.mux(rewriter.map(drive.enable()), copy, Net.Z));
      context
          .diagnostics()
          .report(PadProblem.FORWARDED_CLOCK, bit.port().origin().span(), bit.name());
    }
    return drives.finish((_, _) -> null);
  }

  private static Optional<String> obstacle(
      PortBit bit, PortBit.Drive drive, Netlist netlist, Pads pads, PadPlan plan) {
    if (pads.clockForwarder().isEmpty()) {
      return Optional.of("the family has no such register that Weft infers");
    }
    if (Net.isConstant(drive.data())) {
      return Optional.of("no clock drives it");
    }
    boolean isInstantiated =
        plan.existingPad(bit) != Connectivity.NO_CELL
            || (netlist.driver(drive.data()) instanceof Instance driver
                && pads.clockForwarder().get().isOne(driver));
    return isInstantiated ? Optional.of("an instantiated I/O cell drives it") : Optional.empty();
  }

  private static Clock clock(Netlist netlist, int net) {
    return netlist.driver(net) instanceof Cell.Not(Signal inputs)
        ? new Clock(inputs.get(netlist.bitOf(net)), false)
        : new Clock(net, true);
  }
}
