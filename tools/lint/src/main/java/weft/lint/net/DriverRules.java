package weft.lint.net;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.lint.hardware.Element;
import weft.lint.hardware.Hardware;
import weft.lint.hardware.SignalNames;
import weft.lint.rule.Hit;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Scope;
import weft.optimize.gates.Columnwise;
import weft.optimize.structure.FloatingNets;

/** The rules about what drives a net: conflicts, tristates and loops. */
final class DriverRules {
  /** Where a unit has an undriven net, which is Z too, only the text tells a tristate driver. */
  private static final Pattern HIGH_IMPEDANCE =
      Pattern.compile("(?i)'s?[bodh]?\\s*[0-9a-fx_]*[z?]|\"[01_]*z|hi(gh)?_?z");

  private static final int MOST_LOOP_MEMBERS = 8;

  private final Hardware hardware;
  private final Netlist netlist;
  private final Reporter reporter;

  DriverRules(Hardware hardware, Reporter reporter) {
    this.hardware = hardware;
    this.reporter = reporter;
    netlist = hardware.netlist();
  }

  void check() {
    reporter.when(this::checkDrivers, NetRule.MULTI_DRIVEN, NetRule.INTERNAL_TRISTATE);
    reporter.when(() -> hardware.graph().loops().forEach(this::reportLoop), NetRule.COMB_LOOP);
  }

  private void checkDrivers() {
    Set<Scope> withUndriven =
        netlist.names().stream()
            .filter(name -> name.signal().contains(Net.Z))
            .map(name -> name.origin().scope())
            .collect(Collectors.toSet());
    IntList buffers =
        IntArrayList.toList(
            IntStream.range(0, netlist.cellCount())
                .filter(cell -> isTristateDriver(cell, withUndriven)));
    if (buffers.isEmpty() && !netlist.has(Cell.Resolve.class)) {
      return;
    }
    FloatingNets floating = new FloatingNets(netlist);
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.cell(cell) instanceof Cell.Resolve bus
          && bus.wiring() == Cell.Resolve.Wiring.TRISTATE) {
        checkBus(cell, bus, floating);
      }
    }
    BitSet onPads = reachingPads();
    for (int cell : buffers) {
      Arrays.stream(netlist.output(cell).toArray())
          .filter(net -> floating.floats(net) && !onPads.get(net))
          .findFirst()
          .ifPresent(
              net ->
                  reporter.add(
                      NetRule.INTERNAL_TRISTATE,
                      Places.namedDriverOf(net, hardware),
                      "is driven to Z, but is no port of the top"));
    }
  }

  private void checkBus(int cell, Cell.Resolve bus, FloatingNets floating) {
    for (int bit = 0; bit < bus.width(); bit++) {
      List<@Nullable Span> places = new ArrayList<>();
      for (Cell.Resolve.Driver driver : bus.drivers()) {
        int net = driver.value().get(bit);
        if (isAlwaysOn(net, floating)) {
          places.add(placeOf(driver, net));
        }
      }
      if (places.size() > 1) {
        places.sort(Comparator.comparingInt(place -> place == null ? 0 : place.start()));
        Origin origin = netlist.origin(cell);
        Span second = places.get(1) == null ? origin.span() : places.get(1);
        reporter.add(
            reporter
                .at(
                    NetRule.MULTI_DRIVEN,
                    origin.scope(),
                    second,
                    Places.withoutIndex(origin.name()),
                    "has more than one driver")
                .relatedTo(places.getFirst(), "another driver"));
        return;
      }
    }
  }

  private @Nullable Span placeOf(Cell.Resolve.Driver driver, int net) {
    Element element = hardware.elementAt(net);
    return element != null && element.process().span().equals(driver.span())
        ? element.span()
        : driver.span();
  }

  /** Nothing is known of a black box's pins, and a primitive's inout pin can let go. */
  private boolean isAlwaysOn(int net, FloatingNets floating) {
    if (netlist.driver(net) instanceof Instance instance) {
      return instance.kind() == Instance.Kind.PRIMITIVE
          && instance.drivingPin(netlist.bitOf(net)).pin().direction() == Direction.OUTPUT;
    }
    if (netlist.driver(net) instanceof Cell.Resolve inner) {
      int bit = netlist.bitOf(net);
      return inner.inputs().stream()
          .map(input -> input.get(bit))
          .anyMatch(
              driver ->
                  !(netlist.driver(driver) instanceof Cell.Resolve)
                      && isAlwaysOn(driver, floating));
    }
    return net != Net.X && !floating.floats(net);
  }

  private boolean isTristateDriver(int index, Set<Scope> withUndriven) {
    Cell cell = netlist.cell(index);
    Span span = netlist.origin(index).span();
    return Columnwise.chooses(cell)
        && Columnwise.operands(cell).stream().anyMatch(operand -> operand.contains(Net.Z))
        && span != null
        && (!withUndriven.contains(netlist.origin(index).scope())
            || HIGH_IMPEDANCE.matcher(span.text()).find());
  }

  /** The nets whose Z gets to a port of the top, or to the inout pin of a pad or black box. */
  private BitSet reachingPads() {
    IntArrayList pending = new IntArrayList();
    netlist.ports().forEach(port -> pending.addAll(IntList.of(port.drive().toArray())));
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.cell(cell) instanceof Instance instance) {
        instance.pins().stream()
            .filter(pin -> pin.direction() == Direction.INOUT)
            .forEach(pin -> pending.addAll(IntList.of(pin.input().toArray())));
      }
    }
    BitSet reached = new BitSet();
    while (!pending.isEmpty()) {
      int net = pending.popInt();
      Cell driver = netlist.driver(net);
      if (driver != null && !reached.get(net)) {
        reached.set(net);
        FloatingNets.passedOn(driver)
            .forEach(operand -> pending.push(operand.get(netlist.bitOf(net))));
      }
    }
    return reached;
  }

  /** A loop is reported at its first named signal in the unit nearest the top. */
  private void reportLoop(IntList nodes) {
    Comparator<Origin> order =
        Comparator.<Origin, Boolean>comparing(origin -> origin.name().isEmpty())
            .thenComparingInt(origin -> SignalNames.depth(origin.scope()))
            .thenComparingInt(
                origin -> origin.span() == null ? Integer.MAX_VALUE : origin.span().start());
    List<Origin> members =
        nodes
            .intStream()
            .filter(hardware.graph()::isNet)
            .mapToObj(net -> hardware.placeOf(net))
            .map(origin -> origin.withName(Places.withoutIndex(origin.name())))
            .distinct()
            .sorted(order)
            .toList();
    Hit hit =
        reporter.at(NetRule.COMB_LOOP, members.getFirst(), "depends on itself through logic alone");
    for (Origin member : members.subList(1, Math.min(members.size(), MOST_LOOP_MEMBERS))) {
      hit =
          member.name().isEmpty()
              ? hit
              : hit.relatedTo(member.span(), "through '" + member.name() + "'");
    }
    reporter.add(hit);
  }
}
