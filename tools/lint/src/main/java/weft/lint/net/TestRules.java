package weft.lint.net;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import weft.device.Resource;
import weft.elaborate.process.SourceMarks.Role;
import weft.lint.clocks.Clocking;
import weft.lint.hardware.BitGraph;
import weft.lint.hardware.Control;
import weft.lint.hardware.Element;
import weft.lint.hardware.Hardware;
import weft.logic.Aig;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Signal;
import weft.optimize.Conditions;

/** The rules of design for test, which look at the design with its test-mode inputs held. */
final class TestRules {
  private final Hardware hardware;
  private final Netlist netlist;
  private final Reporter reporter;

  TestRules(Clocking clocking, Reporter reporter) {
    this.reporter = reporter;
    Hardware functional = clocking.hardware();
    hardware =
        withSettledLatches(
            assuming(functional, clocking.declarations().testLevels(functional.netlist())));
    netlist = hardware.netlist();
  }

  private static Hardware assuming(Hardware hardware, Int2IntMap constants) {
    return constants.isEmpty() ? hardware : hardware.assuming(constants);
  }

  /** Test mode opens a clock gate by way of its latch. */
  private static Hardware withSettledLatches(Hardware hardware) {
    Int2IntMap settled = new Int2IntLinkedOpenHashMap();
    Netlist netlist = hardware.netlist();
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.cell(cell) instanceof Cell.Latch latch && latch.data().isKnown()) {
        for (int bit = 0; bit < latch.width(); bit++) {
          settled.put(netlist.firstNet(cell) + bit, latch.data().get(bit));
        }
      }
    }
    return assuming(hardware, settled);
  }

  void check() {
    checkControls(Role.CLOCK, NetRule.DFT_CLOCK, "is a clock that no port controls in test mode");
    checkControls(
        Role.ASYNCHRONOUS_RESET,
        NetRule.DFT_RESET,
        "is an asynchronous reset that no port controls in test mode");
    for (Element element : hardware.elements()) {
      if (element
          .cells()
          .intStream()
          .anyMatch(
              cell ->
                  netlist.cell(cell) instanceof Cell.Latch latch && latch.enable() != Net.ONE)) {
        reporter.add(NetRule.DFT_LATCH, element, "is a latch that is not transparent in test mode");
      }
    }
    reporter.when(this::checkBuses, NetRule.DFT_TRISTATE);
    reporter.when(this::checkBypasses, NetRule.DFT_RAM);
    reporter.when(this::checkObserved, NetRule.DFT_OBSERVE);
  }

  private void checkControls(Role role, NetRule rule, String message) {
    List<Control> uncontrolled =
        hardware.controls(role).stream().filter(control -> !isControlled(control)).toList();
    for (List<Control> uses :
        Reporter.grouped(uncontrolled, control -> hardware.sourceOf(control.net()))) {
      Reporter.nearestTop(uses).forEach(use -> reporter.add(rule, use, message));
    }
  }

  /** A reset may also be held off. */
  private boolean isControlled(Control control) {
    if (Net.isConstant(control.net())) {
      return control.net() != Net.of(control.isHigh()) && control.role() != Role.CLOCK;
    }
    BitGraph graph = hardware.graph();
    IntSet seen = new IntOpenHashSet();
    int node = control.net();
    while (graph.faninCount(node) == 1 && seen.add(node)) {
      node = graph.fanin(node, 0);
    }
    return netlist.cell(graph.cellOf(node)) instanceof Cell.Input;
  }

  private void checkBuses() {
    Conditions conditions = new Conditions(netlist);
    BitSet looped = hardware.graph().behindLoops();
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.cell(cell) instanceof Cell.Resolve bus
          && bus.wiring() == Cell.Resolve.Wiring.TRISTATE) {
        int first = netlist.firstNet(cell);
        if (IntStream.range(0, bus.width())
            .anyMatch(bit -> !looped.get(first + bit) && mayContend(bus, bit, conditions))) {
          Origin origin = netlist.origin(cell);
          reporter.add(
              NetRule.DFT_TRISTATE,
              origin.withName(Places.withoutIndex(origin.name())),
              "has drivers that can be on at once in test mode");
        }
      }
    }
  }

  private boolean mayContend(Cell.Resolve bus, int bit, Conditions conditions) {
    int[] enables =
        bus.inputs().stream().mapToInt(driver -> enableOf(driver.get(bit), conditions)).toArray();
    if (Arrays.stream(enables).allMatch(enable -> enable == Aig.TRUE || enable == Aig.FALSE)) {
      // No driver is a tristate one, so a conflict is for multi-driven to report.
      return false;
    }
    int earlier = Aig.FALSE;
    for (int enable : enables) {
      if (!conditions.impossible(earlier, enable)) {
        return true;
      }
      earlier = conditions.aig().or(earlier, enable);
    }
    return false;
  }

  /** The condition under which a net is not Z. An instance is taken to let go. */
  private int enableOf(int net, Conditions conditions) {
    Aig aig = conditions.aig();
    return switch (netlist.driver(net)) {
      case Cell.Mux(int select, Signal ifTrue, Signal ifFalse) ->
          aig.mux(
              conditions.literal(select),
              enableOf(ifTrue.get(netlist.bitOf(net)), conditions),
              enableOf(ifFalse.get(netlist.bitOf(net)), conditions));
      case Cell.Select select -> {
        int enable = enableOf(select.fallback().get(netlist.bitOf(net)), conditions);
        for (int i = select.choices().size() - 1; i >= 0; i--) {
          enable =
              aig.mux(
                  conditions.literal(select.conditions().get(i)),
                  enableOf(select.choices().get(i).get(netlist.bitOf(net)), conditions),
                  enable);
        }
        yield enable;
      }
      case Cell.Resolve inner ->
          inner.inputs().stream()
              .mapToInt(input -> enableOf(input.get(netlist.bitOf(net)), conditions))
              .reduce(Aig.FALSE, aig::or);
      case Instance _ -> Aig.FALSE;
      case null -> Net.isUnknown(net) ? Aig.FALSE : Aig.TRUE;
      default -> Aig.TRUE;
    };
  }

  /** A bypass leaves a RAM's output with no way to a port, whatever registers follow it. */
  private void checkBypasses() {
    BitSet needed = cellsBehindPorts();
    for (int cell = needed.nextSetBit(0); cell >= 0; cell = needed.nextSetBit(cell + 1)) {
      if (netlist.cell(cell) instanceof Memory memory && !memory.writes().isEmpty()) {
        reporter.add(
            NetRule.DFT_RAM, netlist.origin(cell), "is a RAM that is not bypassed in test mode");
      } else if (netlist.cell(cell) instanceof Instance box
          && (box.kind() == Instance.Kind.BLACK_BOX || isRam(box))) {
        reporter.add(
            NetRule.DFT_RAM,
            netlist.origin(cell),
            "is an instance of '" + box.type() + "' that is not bypassed in test mode");
      }
    }
  }

  private boolean isRam(Instance primitive) {
    return List.of(Resource.BLOCK_RAM, Resource.LARGE_RAM, Resource.LUT_RAM)
        .contains(hardware.target().resource(primitive.type()));
  }

  private BitSet cellsBehindPorts() {
    BitSet reached = new BitSet();
    Deque<Signal> pending = new ArrayDeque<>(netlist.ports().stream().map(Port::drive).toList());
    while (!pending.isEmpty()) {
      for (int net : pending.pop().toArray()) {
        int cell = netlist.driverIndex(net);
        if (cell != Netlist.NO_CELL && !reached.get(cell)) {
          reached.set(cell);
          pending.addAll(netlist.cell(cell).inputs());
        }
      }
    }
    return reached;
  }

  /** Of a stretch of such logic, only the signal at its end is reported. */
  private void checkObserved() {
    IntSet controls = IntOpenHashSet.toSet(hardware.controls().stream().mapToInt(Control::net));
    BitGraph graph = hardware.graph();
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      int first = netlist.firstNet(cell);
      if (netlist.cell(cell).isCombinational()
          && netlist.cell(cell).width() > 0
          && netlist.output(cell).all(net -> !graph.isObserved(net) && isLastOfItsLogic(net))
          && !hardware.names().of(first).isEmpty()
          && !controls.contains(first)) {
        reporter.add(
            NetRule.DFT_OBSERVE,
            hardware.placeOf(first),
            "is logic that reaches no register and no port");
      }
    }
  }

  private boolean isLastOfItsLogic(int net) {
    BitGraph graph = hardware.graph();
    return IntStream.range(0, graph.fanoutCount(net))
        .allMatch(i -> graph.cellOf(graph.fanout(net, i)) == graph.cellOf(net));
  }
}
