package weft.lint.net;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import weft.elaborate.process.SourceMarks.Role;
import weft.lint.clocks.Clocking;
import weft.lint.hardware.BitGraph;
import weft.lint.hardware.Control;
import weft.lint.hardware.Element;
import weft.lint.hardware.Hardware;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;

/** The rules about resets, as signals and as each register obeys them. */
final class ResetRules {
  private final Clocking clocking;
  private final Hardware hardware;
  private final Netlist netlist;
  private final Reporter reporter;

  ResetRules(Clocking clocking, Reporter reporter) {
    this.clocking = clocking;
    this.reporter = reporter;
    hardware = clocking.hardware();
    netlist = hardware.netlist();
  }

  void check() {
    reporter.when(this::checkAll, NetRule.of("reset"));
  }

  private void checkAll() {
    Set<Control> obeyed = new LinkedHashSet<>();
    for (Element element : hardware.flipFlops()) {
      obeyed.addAll(element.asynchronousResets());
      obeyed.addAll(element.synchronousResets());
      checkElement(element);
    }
    for (Control reset : hardware.controls(Role.ASYNCHRONOUS_RESET)) {
      if (reset.isContradicted()) {
        String edge =
            reset.isHigh() ? "rising edge, but tested for 0" : "falling edge, but tested for 1";
        reporter.add(NetRule.RESET_POLARITY, reset, "is listed with its " + edge);
      }
    }
    List<Control> uses =
        obeyed.stream()
            .filter(reset -> !reset.isContradicted() && !Net.isConstant(reset.net()))
            .toList();
    Reporter.grouped(uses, reset -> hardware.sourceOf(reset.net())).forEach(this::checkNet);
    reporter.when(this::checkRelease, NetRule.RESET_RELEASE);
  }

  private void checkNet(List<Control> uses) {
    List<Control> asynchronous =
        uses.stream().filter(use -> use.role() == Role.ASYNCHRONOUS_RESET).toList();
    List<Control> synchronous =
        uses.stream().filter(use -> use.role() == Role.SYNCHRONOUS_RESET).toList();
    int net = uses.getFirst().net();
    if (!asynchronous.isEmpty()) {
      for (Control use : Reporter.nearestTop(synchronous)) {
        reporter.add(
            reporter
                .at(
                    NetRule.RESET_MIXED,
                    use,
                    "is a synchronous reset here and an asynchronous one elsewhere")
                .relatedTo(asynchronous.getFirst().span(), "the asynchronous use"));
      }
      if (hardware.graph().startsOf(IntList.of(net)).size() > 1) {
        for (Control use : Reporter.nearestTop(asynchronous)) {
          reporter.add(
              reporter
                  .at(
                      NetRule.RESET_LOGIC,
                      use,
                      "is an asynchronous reset that logic makes of several signals")
                  .relatedTo(hardware.placeOf(hardware.sourceOf(net)).span(), "the logic"));
        }
      }
    }
    if (clocking.resets().isReset(net) || isUsedOnlyAsReset(uses)) {
      checkLevels(uses);
    }
  }

  /** An input that only ever makes registers take constants is a reset, whatever it is called. */
  private boolean isUsedOnlyAsReset(List<Control> uses) {
    int source = hardware.sourceOf(uses.getFirst().net());
    if (!(netlist.driver(source) instanceof Cell.Input(_, int width)) || width > 1) {
      return false;
    }
    BitGraph graph = hardware.graph();
    return IntStream.range(0, graph.fanoutCount(source))
        .mapToObj(i -> netlist.cell(graph.cellOf(graph.fanout(source, i))))
        .allMatch(
            reader ->
                reader instanceof Cell.Not
                    || (reader instanceof Cell.Mux mux
                        && (mux.ifTrue().isKnown() || mux.ifFalse().isKnown())));
  }

  private void checkLevels(List<Control> uses) {
    Reporter.Levels levels = Reporter.byLevel(uses, use -> hardware.sourceOf(use).isHigh());
    for (Control use : Reporter.nearestTop(levels.rarer())) {
      Control other = levels.usual().getFirst();
      reporter.add(
          reporter
              .at(
                  NetRule.RESET_BOTH_LEVELS,
                  use,
                  "resets some registers when it is high and others when it is low")
              .relatedTo(other.span(), "the other level"));
    }
  }

  private void checkElement(Element element) {
    List<Control> ofProcess = hardware.controlsOf(element.process(), Role.ASYNCHRONOUS_RESET);
    List<Register> registers =
        element.cells().intStream().mapToObj(cell -> (Register) netlist.cell(cell)).toList();
    if (reporter.findings().isSelected(NetRule.RESET_MISSING)
        && element.asynchronousResets().isEmpty()
        && element.synchronousResets().isEmpty()
        && registers.stream()
            .anyMatch(register -> !register.init().isKnown() && !isResetInLogic(register))) {
      reporter.add(NetRule.RESET_MISSING, element, "has neither a reset nor an initial value");
    }
    if (!ofProcess.isEmpty() && ofProcess.stream().noneMatch(Control::isContradicted)) {
      List<Control> active =
          ofProcess.stream().filter(reset -> !Net.isConstant(reset.net())).toList();
      checkPartial(element, registers, active);
      checkLoads(element, registers, active);
    }
  }

  /** As where the next value is computed in another process, or by a conditional expression. */
  private boolean isResetInLogic(Register register) {
    return register
        .data()
        .all(
            net ->
                netlist.driver(net) instanceof Cell.Mux mux
                    && (Net.isKnown(mux.ifTrue().get(netlist.bitOf(net)))
                        || Net.isKnown(mux.ifFalse().get(netlist.bitOf(net))))
                    && clocking.resets().isReset(mux.select()));
  }

  /** A reset that VHDL states after the edge leaves the other registers alone, and is sound. */
  private void checkPartial(Element element, List<Register> registers, List<Control> resets) {
    Control clock = element.clock();
    boolean isTestedFirst =
        resets.stream()
            .anyMatch(
                reset ->
                    clock == null
                        || reset.span().start() < clock.span().start()
                        || isListed(reset));
    if (!resets.isEmpty()
        && isTestedFirst
        && registers.stream().anyMatch(register -> !register.load().exists())) {
      reporter.add(
          reporter
              .at(
                  NetRule.RESET_PARTIAL,
                  element,
                  "is left out of the asynchronous reset of its process")
              .relatedTo(resets.getFirst().span(), "the reset"));
    }
  }

  private static boolean isListed(Control reset) {
    return !Places.isVhdl(reset.span());
  }

  private void checkLoads(Element element, List<Register> registers, List<Control> resets) {
    IntSet controls =
        IntOpenHashSet.toSet(resets.stream().mapToInt(reset -> hardware.sourceOf(reset.net())));
    IntArrayList varying = new IntArrayList();
    for (Register register : registers) {
      if (register.load().exists() && !register.load().value().isConstant()) {
        Arrays.stream(register.load().value().toArray())
            .filter(net -> !Net.isConstant(net))
            .forEach(varying::add);
      }
    }
    List<Control> own = element.asynchronousResets().stream().filter(resets::contains).toList();
    if (!followsFrom(varying, controls)) {
      reporter.add(
          NetRule.RESET_NONCONST,
          element,
          "is loaded asynchronously with a value that is not constant");
    } else if (!varying.isEmpty()) {
      reporter.add(
          NetRule.RESET_SET_BOTH,
          element,
          "has both an asynchronous set and an asynchronous reset");
    } else if (own.size() > 1
        && registers.stream().anyMatch(register -> joinsSignals(register.load().active()))) {
      reporter.add(
          NetRule.RESET_LOGIC,
          own.get(1),
          "is joined by a gate with the asynchronous reset '" + own.getFirst().name() + "'");
    }
  }

  private boolean joinsSignals(int net) {
    return hardware.graph().startsOf(IntList.of(net)).size() > 1;
  }

  /** Whether some nodes are functions of certain nets alone. */
  private boolean followsFrom(IntList nodes, IntSet nets) {
    BitGraph graph = hardware.graph();
    IntSet seen = new IntOpenHashSet(nets);
    IntArrayList pending = new IntArrayList(nodes);
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      if (seen.add(node)) {
        if (graph.isStart(node)) {
          return false;
        }
        IntStream.range(0, graph.faninCount(node)).forEach(i -> pending.push(graph.fanin(node, i)));
      }
    }
    return true;
  }

  private void checkRelease() {
    BitSet synchronizers = clocking.stages().resetSynchronizers();
    IntList inputs = new IntArrayList();
    netlist.ports().forEach(port -> inputs.addAll(IntList.of(port.value().toArray())));
    BitSet fromPorts = hardware.graph().spread(inputs);
    Set<Control> unsynchronized = new LinkedHashSet<>();
    for (Element element : hardware.flipFlops()) {
      if (!element.outputs().all(synchronizers::get)) {
        element.asynchronousResets().stream()
            .filter(reset -> fromPorts.get(reset.net()))
            .forEach(unsynchronized::add);
      }
    }
    for (List<Control> uses :
        Reporter.grouped(List.copyOf(unsynchronized), reset -> hardware.sourceOf(reset.net()))) {
      Reporter.nearestTop(uses)
          .forEach(
              use ->
                  reporter.add(
                      NetRule.RESET_RELEASE,
                      use,
                      "comes from a port, and its release is not synchronised"));
    }
  }
}
