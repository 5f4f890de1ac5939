package weft.lint.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.elaborate.process.SourceMarks;
import weft.lint.design.Top;
import weft.lint.hardware.Control;
import weft.lint.hardware.Element;
import weft.lint.hardware.Hardware;
import weft.netlist.Netlist;

/** Puts inferred hardware into the processes that describe it: one node for all its instances. */
final class HardwareNodes {
  private record Key(NodeKind kind, Span span, String name, boolean isHigh) {}

  private final Node source;
  private final Resolution resolution;
  private final Map<Key, Node> nodes = new HashMap<>();
  private final UnitIndex units;

  HardwareNodes(Node source, Resolution resolution) {
    this.source = source;
    this.resolution = resolution;
    this.units = new UnitIndex(source);
  }

  void add(Top top, Hardware hardware) {
    Map<Control, Node> controls = new HashMap<>();
    for (Control control : hardware.controls()) {
      Node process = resolution.processAt(control.process().span());
      if (process != null) {
        Node node = controlNode(control, process);
        node.addInstance(top.path(control.scope()));
        controls.put(control, node);
      }
    }
    for (Element element : hardware.elements()) {
      Node process = resolution.processAt(element.process().span());
      if (process != null) {
        elementNode(element, process, controls).addInstance(top.path(element.scope()));
      }
    }
    addDesign(top, hardware, controls);
  }

  private Node controlNode(Control control, Node process) {
    NodeKind kind =
        switch (control.role()) {
          case CLOCK -> NodeKind.CLOCK;
          case ASYNCHRONOUS_RESET -> NodeKind.ASYNCHRONOUS_RESET;
          case SYNCHRONOUS_RESET -> NodeKind.SYNCHRONOUS_RESET;
        };
    return nodes.computeIfAbsent(
        new Key(kind, control.span(), simple(control.name()), control.isHigh()),
        _ ->
            process
                .add(kind, control.span())
                .named(simple(control.name()), control.span())
                .put(Property.EDGE, control.isHigh() ? Word.RISING : Word.FALLING)
                .put(Property.EXPRESSION, expressionAt(control.span(), process)));
  }

  /** The name as it is declared, so that the copies of a generate loop are one node. */
  private static String simple(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static @Nullable Node expressionAt(Span span, Node process) {
    return process.inside(NodeKind.EXPRESSION).stream()
        .filter(node -> node.span().equals(span))
        .findFirst()
        .orElse(null);
  }

  private Node elementNode(Element element, Node process, Map<Control, Node> controls) {
    NodeKind kind = element.kind() == Element.Kind.LATCH ? NodeKind.LATCH : NodeKind.FLIPFLOP;
    Key key = new Key(kind, element.span(), simple(element.name()), true);
    Node node = nodes.get(key);
    if (node == null) {
      node = process.add(kind, element.span()).named(simple(element.name()), element.span());
      nodes.put(key, node);
      node.put(Property.CLOCK, element.clock() == null ? null : controls.get(element.clock()));
      for (Control reset : element.asynchronousResets()) {
        node.put(Property.ASYNCHRONOUS_RESET, controls.get(reset));
      }
      for (Control reset : element.synchronousResets()) {
        node.put(Property.SYNCHRONOUS_RESET, controls.get(reset));
      }
    }
    return node;
  }

  private void addDesign(Top top, Hardware hardware, Map<Control, Node> controls) {
    Set<Node> members = new LinkedHashSet<>(units.describing(top.design().top()));
    top.design().modules().values().forEach(module -> members.addAll(units.describing(module)));
    Span header = top.design().top().header().span();
    if (members.isEmpty() || header == null) {
      return;
    }
    List<Node> own = units.describing(top.design().top());
    Node design =
        source
            .add(NodeKind.DESIGN, own.isEmpty() ? header : own.getFirst().span())
            .named(top.name(), header);
    design.children().addAll(members);
    Set<Node> mixed = new LinkedHashSet<>();
    clocksOfRarerEdge(hardware).stream()
        .map(controls::get)
        .filter(Objects::nonNull)
        .forEach(mixed::add);
    mixed.forEach(clock -> design.put(Property.MIXED_CLOCK, clock));
  }

  /** Each edge expression counts once, however often its unit is instantiated. */
  private static List<Control> clocksOfRarerEdge(Hardware hardware) {
    List<Control> clocks = hardware.controls(SourceMarks.Role.CLOCK);
    long rising = clocks.stream().filter(Control::isHigh).map(Control::span).distinct().count();
    long falling =
        clocks.stream().filter(clock -> !clock.isHigh()).map(Control::span).distinct().count();
    return clocks.stream().filter(clock -> clock.isHigh() == (rising < falling)).toList();
  }

  /** The units of the source, by the place that a netlist gives for its header. */
  private static final class UnitIndex {
    private final Map<Span, Node> byName = new HashMap<>();
    private final Map<String, List<Node>> architectures = new HashMap<>();

    UnitIndex(Node source) {
      for (Node unit : source.inside(NodeKind.DESIGN_UNIT)) {
        byName.put(Objects.requireNonNull(unit.first(Property.IDENTIFIER)).span(), unit);
        Node entity = unit.first(Property.MODULE_IDENTIFIER);
        if (entity != null && unit.is(NodeKind.ARCHITECTURE_BODY)) {
          architectures
              .computeIfAbsent(entity.name().toLowerCase(Locale.ROOT), _ -> new ArrayList<>())
              .add(unit);
        }
      }
    }

    /** A module, or an entity and its architectures; nothing if it is in the other language. */
    List<Node> describing(Netlist module) {
      Node unit = byName.get(module.header().span());
      if (unit == null) {
        return List.of();
      }
      List<Node> all = new ArrayList<>(List.of(unit));
      all.addAll(architectures.getOrDefault(unit.name().toLowerCase(Locale.ROOT), List.of()));
      return all;
    }
  }
}
