package weft.optimize.structure;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import weft.base.Diagnostic;
import weft.netlist.Cell;
import weft.netlist.Cell.Resolve.Driver;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Signal;
import weft.optimize.OptimizeProblem;
import weft.optimize.PassContext;

/** Decides which of a net's drivers may share it, and reports those that may not. */
final class DriverRules {
  private final Netlist netlist;
  private final FloatingNets floating;
  private final PassContext context;
  private final IntSet reported = new IntOpenHashSet();

  DriverRules(Netlist netlist, FloatingNets floating, PassContext context) {
    this.netlist = netlist;
    this.floating = floating;
    this.context = context;
  }

  /** The nets to combine for one bit of a bus. */
  Signal effectiveDrivers(int index, Cell.Resolve bus, int bit) {
    List<Driver> logic = new ArrayList<>();
    List<Driver> pins = new ArrayList<>();
    for (Driver driver : bus.drivers()) {
      int net = driver.value().get(bit);
      if (net != Net.Z) {
        (isInoutPin(net) ? pins : logic).add(new Driver(Signal.of(net), driver.span()));
      }
    }
    List<Driver> alwaysOn = logic.stream().filter(d -> !floating.floats(d.value().only())).toList();
    if (bus.wiring() == Cell.Resolve.Wiring.TRISTATE && alwaysOn.size() > 1) {
      return conflict(index, alwaysOn);
    }
    if (!pins.isEmpty() && alwaysOn.size() < logic.size()) {
      report(
          index, OptimizeProblem.PIN_ON_TRISTATE_BUS, List.of(logic.getFirst(), pins.getFirst()));
    }
    // Every inout pin reads the net, which makes it one wire with whichever driver is named here.
    List<Driver> effective = logic.isEmpty() && !pins.isEmpty() ? pins.subList(0, 1) : logic;
    return Signal.concat(effective.stream().map(Driver::value).toList());
  }

  private boolean isInoutPin(int net) {
    return switch (netlist.driver(net)) {
      case Instance instance ->
          instance.drivingPin(netlist.bitOf(net)).pin().direction() == Direction.INOUT;
      case Cell.Resolve inner -> {
        int bit = netlist.bitOf(net);
        Signal nets =
            Signal.generate(inner.drivers().size(), i -> inner.drivers().get(i).value().get(bit));
        yield !nets.isAll(Net.Z) && nets.all(n -> n == Net.Z || (n != net && isInoutPin(n)));
      }
      case null, default -> false;
    };
  }

  private Signal conflict(int index, List<Driver> drivers) {
    List<Signal> constants =
        drivers.stream().map(Driver::value).filter(Signal::isKnown).distinct().toList();
    if (context.options().constantDriverWins() && constants.size() == 1) {
      report(index, OptimizeProblem.CONSTANT_WINS, drivers);
      return constants.getFirst();
    }
    report(index, OptimizeProblem.MULTIPLE_DRIVERS, drivers);
    return drivers.getFirst().value();
  }

  private void report(int index, OptimizeProblem problem, List<Driver> drivers) {
    if (reported.add(index)) {
      Origin origin = netlist.origin(index);
      Driver second = drivers.get(1);
      Diagnostic message =
          problem.at(second.span() != null ? second.span() : origin.span(), origin.path());
      context.diagnostics().report(message.withRemark(drivers.getFirst().span(), "another driver"));
    }
  }
}
