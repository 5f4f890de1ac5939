package weft.lint.net;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weft.elaborate.process.SourceMarks;
import weft.lint.clocks.Clocking;
import weft.lint.hardware.BitGraph;
import weft.lint.hardware.Control;
import weft.lint.hardware.Element;
import weft.lint.hardware.Hardware;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Register;
import weft.optimize.gates.Columnwise;
import weft.optimize.structure.FloatingNets;

/** The rules about latches, arrays, and the depth and fanout of logic. */
final class StructureRules {
  /** Fewer words than this are flip-flops on any device. */
  private static final int FEWEST_RAM_WORDS = 4;

  private final Clocking clocking;
  private final Hardware hardware;
  private final Netlist netlist;
  private final Reporter reporter;

  StructureRules(Clocking clocking, Reporter reporter) {
    this.clocking = clocking;
    this.reporter = reporter;
    hardware = clocking.hardware();
    netlist = hardware.netlist();
  }

  void check() {
    for (Element element : hardware.elements()) {
      if (element.kind() == Element.Kind.LATCH && !element.isMarked(SourceMarks.MEANT)) {
        reporter.add(
            reporter
                .at(
                    NetRule.LATCH,
                    element,
                    "keeps its old value on some paths, which makes a latch")
                .relatedTo(element.process().span(), "in this process"));
      }
      if (element.isMarked(SourceMarks.ADDRESSED)) {
        checkArray(element);
      }
    }
    reporter.when(this::checkDepth, NetRule.LOGIC_DEPTH);
    reporter.when(this::checkFanout, NetRule.FANOUT);
    reporter.when(() -> netlist.ports().forEach(this::checkOutput), NetRule.OUTPUT_UNREGISTERED);
  }

  private void checkArray(Element array) {
    List<Control> resets =
        array.asynchronousResets().isEmpty()
            ? array.synchronousResets()
            : array.asynchronousResets();
    if (!resets.isEmpty()
        && array.cells().size() >= FEWEST_RAM_WORDS
        && array.cells().intStream().map(netlist::firstNet).allMatch(this::isReadOnlyByAddress)) {
      reporter.add(
          reporter
              .at(NetRule.RAM_RESET, array, "is reset as a whole, so it cannot be a RAM")
              .relatedTo(resets.getFirst().span(), "the reset"));
    }
  }

  /** A word that logic reads directly keeps its array out of a RAM, with or without a reset. */
  private boolean isReadOnlyByAddress(int bit) {
    BitGraph graph = hardware.graph();
    int[] readers =
        IntStream.range(0, graph.fanoutCount(bit))
            .map(i -> graph.fanout(bit, i))
            .filter(graph::isObserved)
            .toArray();
    return readers.length == graph.loads(bit)
        && Arrays.stream(readers).anyMatch(this::picksByAddress)
        && Arrays.stream(readers).allMatch(reader -> picksByAddress(reader) || holds(reader, bit));
  }

  private boolean picksByAddress(int node) {
    Cell cell = netlist.cell(hardware.graph().cellOf(node));
    return cell instanceof Cell.Index || cell instanceof Cell.Shift;
  }

  /** Whether a node leads a register bit back to its own data through multiplexers. */
  private boolean holds(int start, int bit) {
    BitGraph graph = hardware.graph();
    int data = ((Register) netlist.cell(netlist.driverIndex(bit))).data().get(netlist.bitOf(bit));
    IntSet seen = new IntOpenHashSet();
    IntArrayList pending = IntArrayList.of(start);
    while (!pending.isEmpty() && !seen.contains(data)) {
      int node = pending.popInt();
      if (Columnwise.chooses(netlist.cell(graph.cellOf(node))) && seen.add(node)) {
        IntStream.range(0, graph.fanoutCount(node))
            .forEach(i -> pending.push(graph.fanout(node, i)));
      }
    }
    return seen.contains(data);
  }

  private void checkDepth() {
    BitGraph graph = hardware.graph();
    int[] depths = new int[graph.nodeCount()];
    for (int node : graph.order()) {
      int cell = graph.cellOf(node);
      boolean isWire =
          netlist.cell(cell) instanceof Cell.Keep || netlist.cell(cell) instanceof Cell.Resolve;
      for (int i = 0; i < graph.faninCount(node); i++) {
        int fanin = graph.fanin(node, i);
        depths[node] =
            Math.max(depths[node], depths[fanin] + (isWire || graph.cellOf(fanin) == cell ? 0 : 1));
      }
    }
    long most = reporter.findings().number(NetRule.LOGIC_DEPTH, "MAX");
    for (Element element : hardware.flipFlops()) {
      int depth =
          Arrays.stream(hardware.dataOf(element).toArray()).map(net -> depths[net]).max().orElse(0);
      if (depth > most) {
        reporter.add(
            NetRule.LOGIC_DEPTH,
            element,
            "is behind " + depth + " operators in a row; the limit is " + most);
      }
    }
  }

  private void checkFanout() {
    long most = reporter.findings().number(NetRule.FANOUT, "MAX");
    BitGraph graph = hardware.graph();
    Map<Origin, Integer> crowded = new LinkedHashMap<>();
    for (int net = Net.FIRST_DRIVEN; net < netlist.netCount(); net++) {
      if (netlist.driver(net) != null
          && graph.loads(net) > most
          && !clocking.tree().pins().contains(net)) {
        crowded.merge(hardware.placeOf(net), graph.loads(net), Math::max);
      }
    }
    crowded.forEach(
        (origin, loads) ->
            reporter.add(NetRule.FANOUT, origin, "has " + loads + " loads; the limit is " + most));
  }

  private void checkOutput(Port port) {
    if (!port.drive().all(net -> isRegistered(net, new IntOpenHashSet()))) {
      reporter.add(
          NetRule.OUTPUT_UNREGISTERED, port.origin(), "does not come straight from a register");
    }
  }

  /** A tristate buffer is a part of the pad, and so no logic. */
  private boolean isRegistered(int net, IntSet seen) {
    Cell driver = netlist.driver(net);
    boolean isBuffer =
        driver instanceof Cell.Keep
            || driver instanceof Cell.Resolve
            || (driver instanceof Cell.Mux mux
                && (mux.ifTrue().contains(Net.Z) || mux.ifFalse().contains(Net.Z)));
    if (driver != null && isBuffer) {
      return seen.add(net)
          && FloatingNets.passedOn(driver).stream()
              .allMatch(operand -> isRegistered(operand.get(netlist.bitOf(net)), seen));
    }
    return driver == null || driver instanceof Register || driver instanceof Instance;
  }
}
