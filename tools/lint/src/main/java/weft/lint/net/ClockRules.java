package weft.lint.net;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import weft.elaborate.process.SourceMarks.Role;
import weft.lint.clocks.ClockTree.Route;
import weft.lint.clocks.Clocking;
import weft.lint.hardware.Control;
import weft.lint.hardware.Element;
import weft.lint.hardware.Hardware;
import weft.lint.rule.Hit;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Signal;

/** The rules about where clocks come from and how processes use them. */
final class ClockRules {
  private final Clocking clocking;
  private final Hardware hardware;
  private final Netlist netlist;
  private final Reporter reporter;
  private final List<Control> clocks;

  ClockRules(Clocking clocking, Reporter reporter) {
    this.clocking = clocking;
    this.reporter = reporter;
    hardware = clocking.hardware();
    netlist = hardware.netlist();
    clocks = hardware.controls(Role.CLOCK);
  }

  void check() {
    reporter.when(this::checkAll, NetRule.of("clock"));
  }

  private void checkAll() {
    Reporter.grouped(clocks, Control::process).forEach(this::checkProcess);
    for (Control clock : clocks) {
      if (!clock.isHigh()) {
        reporter.add(NetRule.CLOCK_FALLING, clock, "is used at its falling edge");
      }
      if (Net.isKnown(clock.net())) {
        reporter.add(NetRule.CLOCK_CONSTANT, clock, "is a clock that never toggles");
      }
    }
    List<Control> toggling =
        clocks.stream().filter(clock -> !Net.isConstant(routeOf(clock).source())).toList();
    for (List<Control> uses : Reporter.grouped(toggling, clock -> hardware.sourceOf(clock.net()))) {
      Reporter.nearestTop(uses).forEach(this::checkRoute);
    }
    Reporter.grouped(toggling, clock -> routeOf(clock).source()).forEach(this::checkEdges);
    reporter.when(this::checkUseAsData, NetRule.CLOCK_AS_DATA);
  }

  private Route routeOf(Control clock) {
    return clocking.tree().routeTo(clock.net());
  }

  private void checkProcess(List<Control> own) {
    List<Control> ordered =
        own.stream().sorted(Comparator.comparingInt(clock -> clock.span().start())).toList();
    Control first = ordered.getFirst();
    ordered.stream()
        .filter(clock -> !hardware.sourceOf(clock).equals(hardware.sourceOf(first)))
        .findFirst()
        .ifPresent(
            second ->
                reporter.add(
                    reporter
                        .at(
                            NetRule.CLOCK_MULTIPLE,
                            second,
                            hardware.sourceOf(second.net()) == hardware.sourceOf(first.net())
                                ? "clocks one process with both of its edges"
                                : "is a second clock in one process")
                        .relatedTo(first.span(), "the first clock")));
  }

  private void checkRoute(Control clock) {
    Route route = routeOf(clock);
    if (route.isGated()) {
      report(NetRule.CLOCK_GATED, clock, route.gate(), "a gate");
    }
    if (route.isMuxed()) {
      report(NetRule.CLOCK_MUXED, clock, route.mux(), "a multiplexer");
    }
    if (netlist.driver(route.source()) instanceof Register) {
      report(NetRule.CLOCK_DERIVED, clock, route.source(), "a register");
    }
  }

  private void report(NetRule rule, Control clock, int node, String what) {
    int net = hardware.graph().isNet(node) ? node : netlist.firstNet(hardware.graph().cellOf(node));
    reporter.add(
        reporter
            .at(rule, clock, "is a clock that comes from " + what)
            .relatedTo(hardware.placeOf(net).span(), "it is made here"));
  }

  private void checkEdges(List<Control> uses) {
    Reporter.Levels edges =
        Reporter.byLevel(uses, clock -> clock.isHigh() != routeOf(clock).isInverted());
    for (Control clock : edges.rarer()) {
      Control other = edges.usual().getFirst();
      reporter.add(
          reporter
              .at(NetRule.CLOCK_BOTH_EDGES, clock, "is a clock of which both edges are used")
              .relatedTo(other.span(), "the other edge"));
    }
  }

  /** A divider reads its own output, so a register is data even where it is also a clock. */
  private void checkUseAsData() {
    IntSet sources = new IntLinkedOpenHashSet();
    for (int pin : clocking.tree().pins()) {
      int source = clocking.tree().routeTo(pin).source();
      if (!Net.isConstant(source) && !(netlist.driver(source) instanceof Register)) {
        sources.add(source);
      }
    }
    BitSet reached = hardware.graph().spread(new IntArrayList(sources));
    for (Element element : hardware.flipFlops()) {
      Signal data = hardware.dataOf(element);
      if (!data.all(net -> !reached.get(net))) {
        Hit hit = reporter.at(NetRule.CLOCK_AS_DATA, element, "takes a clock as its data");
        Optional<Origin> clock =
            hardware
                .graph()
                .startsOf(IntList.of(data.toArray()))
                .intStream()
                .filter(sources::contains)
                .mapToObj(net -> hardware.placeOf(net))
                .findFirst();
        reporter.add(
            clock
                .map(origin -> hit.relatedTo(origin.span(), "the clock '" + origin.name() + "'"))
                .orElse(hit));
      }
    }
  }
}
