package weft.lint.hardware;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.Span;
import weft.device.Target;
import weft.elaborate.process.SourceMarks;
import weft.elaborate.process.SourceMarks.Role;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Cell;
import weft.netlist.Design;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Scope;
import weft.netlist.Signal;
import weft.optimize.structure.Flatten;

/** The flat, unoptimised netlist of one top, with what its source says of each register. */
public final class Hardware {
  private record Numbered(Scope scope, int number) {}

  private record Variable(ProcessInstance process, String name, boolean isLatch) {}

  /** The netlist with its controls still among its names. */
  private final Netlist marked;

  private final Netlist netlist;
  private final Target target;
  private final Map<Numbered, Control> controls = new LinkedHashMap<>();
  private final Map<ProcessInstance, List<Control>> controlsByProcess = new LinkedHashMap<>();
  private final List<Element> elements = new ArrayList<>();
  private final @Nullable Element[] elementsByCell;
  private final SignalNames names;
  private @Nullable BitGraph graph;

  private Hardware(Netlist marked, Target target) {
    this.marked = marked;
    this.target = target;
    List<NamedSignal> signals = new ArrayList<>();
    List<NamedSignal> controlNames = new ArrayList<>();
    for (NamedSignal name : marked.names()) {
      boolean isControl = name.origin().attributes().find(SourceMarks.ROLE) != null;
      (isControl ? controlNames : signals).add(name);
    }
    netlist = marked.withLabels(marked.header(), marked.ports(), signals);
    names = new SignalNames(netlist);
    controlNames.forEach(this::addControl);
    elementsByCell = new Element[netlist.cellCount()];
    addElements();
  }

  /** Flattens a design that was elaborated with {@code keepsSource}. */
  public static Hardware of(Design design, Target target, Diagnostics diagnostics) {
    return new Hardware(
        FlipFlopPrimitives.asRegisters(Flatten.run(design, diagnostics), target), target);
  }

  /** The same hardware with some nets held at constants, and folded accordingly. */
  public Hardware assuming(Int2IntMap constants) {
    Rewriter rewriter = new Rewriter(marked);
    constants.forEach(rewriter::substitute);
    rewriter.substitute(Net.Z, rewriter.builder().wire(1).only());
    return new Hardware(rewriter.run((_, _) -> null), target);
  }

  public Netlist netlist() {
    return netlist;
  }

  public Target target() {
    return target;
  }

  public SignalNames names() {
    return names;
  }

  public BitGraph graph() {
    if (graph == null) {
      graph = new BitGraph(netlist, target);
    }
    return graph;
  }

  public List<Element> elements() {
    return Collections.unmodifiableList(elements);
  }

  public List<Element> flipFlops() {
    return elements.stream().filter(element -> element.kind() == Element.Kind.FLIPFLOP).toList();
  }

  /** The element that drives a net, if one does. */
  public @Nullable Element elementAt(int net) {
    int cell = netlist.driverIndex(net);
    return cell == Netlist.NO_CELL ? null : elementsByCell[cell];
  }

  /** What the registers of a flip-flop take at an edge. */
  public Signal dataOf(Element flipFlop) {
    return Signal.concat(
        flipFlop
            .cells()
            .intStream()
            .mapToObj(cell -> ((Register) netlist.cell(cell)).data())
            .toList());
  }

  /**
   * Where a net comes from, with the name that it has there: the first assignment of a register or
   * latch, the declaration of a port or memory, or else the code that drives it.
   */
  public Origin placeOf(int net) {
    Element element = elementAt(net);
    if (element != null) {
      return new Origin(element.scope(), element.span(), element.name(), Attributes.NONE);
    }
    if (netlist.driver(net) instanceof Cell.Input(String port, _)) {
      return Objects.requireNonNull(netlist.port(port)).origin();
    }
    Origin origin = netlist.origin(netlist.driverIndex(net));
    return names.of(net).stream()
        .map(NamedSignal::origin)
        .filter(name -> name.scope() == origin.scope() && origin.name().isEmpty())
        .findFirst()
        .map(name -> origin.withName(name.name()))
        .orElse(origin);
  }

  public List<Control> controls() {
    return List.copyOf(controls.values());
  }

  public List<Control> controls(Role role) {
    return controls.values().stream().filter(control -> control.role() == role).toList();
  }

  public List<Control> controlsOf(ProcessInstance process, Role role) {
    return controlsByProcess.getOrDefault(process, List.of()).stream()
        .filter(control -> control.role() == role)
        .toList();
  }

  /** A net and its level, followed back through inverters and kept wires. */
  public NetLevel sourceOf(int net, boolean isHigh) {
    int source = net;
    boolean level = isHigh;
    // The bound ends a ring of inverters.
    for (int steps = 0; steps < netlist.cellCount(); steps++) {
      Cell driver = netlist.driver(source);
      if (driver instanceof Cell.Not(Signal a)) {
        source = a.get(netlist.bitOf(source));
        level = !level;
      } else if (driver instanceof Cell.Keep(Signal a)) {
        source = a.get(netlist.bitOf(source));
      } else {
        break;
      }
    }
    return new NetLevel(source, level);
  }

  /** A net, followed back through inverters and kept wires. */
  public int sourceOf(int net) {
    return sourceOf(net, true).net();
  }

  public NetLevel sourceOf(Control control) {
    return sourceOf(control.net(), control.isHigh());
  }

  private void addControl(NamedSignal signal) {
    Origin origin = signal.origin();
    Attributes marks = origin.attributes();
    Span span = Objects.requireNonNull(origin.span());
    int net = signal.signal().only();
    Control control =
        new Control(
            Role.valueOf(mark(origin, SourceMarks.ROLE).value().asText()),
            origin.name().isEmpty() ? names.writtenAt(span, origin.scope(), net) : origin.name(),
            span,
            processOf(origin),
            net,
            !marks.isOn(SourceMarks.LOW),
            marks.isOn(SourceMarks.CONTRADICTED));
    controls.put(new Numbered(origin.scope(), mark(origin, SourceMarks.CONTROL).number()), control);
    controlsByProcess.computeIfAbsent(control.process(), _ -> new ArrayList<>()).add(control);
  }

  private static Attribute mark(Origin origin, String name) {
    return Objects.requireNonNull(origin.attributes().find(name));
  }

  private static ProcessInstance processOf(Origin origin) {
    Attribute process = origin.attributes().find(SourceMarks.PROCESS);
    return process == null
        ? new ProcessInstance(origin.scope(), Objects.requireNonNull(origin.span()), 0)
        : new ProcessInstance(
            origin.scope(), Objects.requireNonNull(process.span()), process.number());
  }

  private void addElements() {
    Map<Variable, IntList> cellsByVariable = new LinkedHashMap<>();
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      Origin origin = netlist.origin(cell);
      Attribute variable = origin.attributes().find(SourceMarks.VARIABLE);
      if (variable != null && origin.span() != null) {
        boolean isLatch = netlist.cell(cell) instanceof Cell.Latch;
        Variable key = new Variable(processOf(origin), variable.value().asText(), isLatch);
        cellsByVariable.computeIfAbsent(key, _ -> new IntArrayList(1)).add(cell);
      }
    }
    cellsByVariable.forEach(
        (variable, cells) -> {
          List<Control> obeyed = obeyedBy(cells.getInt(0), variable.process());
          Element element = new Element(netlist, cells, variable.process(), obeyed);
          elements.add(element);
          cells.forEach(cell -> elementsByCell[cell] = element);
        });
  }

  private List<Control> obeyedBy(int cell, ProcessInstance process) {
    if (!(netlist.cell(cell) instanceof Register register)) {
      return List.of();
    }
    NetLevel edge = sourceOf(register.clock().net(), register.clock().rising());
    List<Control> obeyed = new ArrayList<>();
    for (Control clock : controlsOf(process, Role.CLOCK)) {
      if (obeyed.isEmpty() && sourceOf(clock).equals(edge)) {
        obeyed.add(clock);
      }
    }
    for (Attribute mark : netlist.origin(cell).attributes().all()) {
      if (mark.name().equals(SourceMarks.CONTROL)) {
        // A reset that nothing drives has lost its name.
        Optional.ofNullable(controls.get(new Numbered(process.scope(), mark.number())))
            .ifPresent(obeyed::add);
      }
    }
    return obeyed;
  }
}
