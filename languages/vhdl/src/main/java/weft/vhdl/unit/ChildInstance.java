package weft.vhdl.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.base.Diagnostics;
import weft.base.Span;
import weft.base.Spelling;
import weft.elaborate.Boundary;
import weft.elaborate.CaseBlind;
import weft.elaborate.Child;
import weft.netlist.Builder;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Signal;
import weft.vhdl.run.Environment;
import weft.vhdl.run.Evaluator;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Packing;
import weft.vhdl.store.Reference;
import weft.vhdl.tree.DataObject;
import weft.vhdl.value.Datum;

/** One instance and its connections. Its cell is made last, as links may still add pins. */
final class ChildInstance implements EntityBody.Job {
  /** A pin, with the wires that it drives. */
  private record Connection(Instance.Pin pin, Signal output) {}

  private final Level level;
  private final Origin origin;
  private final Span site;
  private final Child child;

  /** From the unit's ports to their actuals. */
  private final PortMap map;

  /** From a component's ports to their actuals, if those ports are the actuals of {@link #map}. */
  private final @Nullable PortMap around;

  private final Map<String, DataObject> formalsByPin = new HashMap<>();
  private final Map<DataObject, Signal> outputs = new LinkedHashMap<>();
  private final Map<DataObject, Signal> inputs = new HashMap<>();
  private final List<Connection> links = new ArrayList<>(0);
  private @Nullable EntityBody body;

  ChildInstance(Level level, Origin origin, Child child, PortMap map, @Nullable PortMap around) {
    this.level = level;
    this.origin = child.origin(origin);
    this.site = Objects.requireNonNull(origin.span());
    this.child = child;
    this.map = map;
    this.around = around;
    Map<String, Boundary.Pin> pins = new LinkedHashMap<>();
    child.boundary().pins().forEach(pin -> pins.put(pin.name(), pin));
    map.formals().ports().forEach((port, layout) -> pair(port, layout, pins));
  }

  /** Records that the unit is an entity, which package signals and external names can reach. */
  ChildInstance of(EntityBody entity) {
    body = entity;
    return this;
  }

  @Nullable EntityBody body() {
    return body;
  }

  private void pair(DataObject port, Layout layout, Map<String, Boundary.Pin> pins) {
    Diagnostics diagnostics = level.body.context.diagnostics();
    boolean isConnected = map.isConnected(port);
    Boundary.Pin pin =
        pins.get(CaseBlind.match(Formals.nameOf(port), pins.keySet(), site, diagnostics));
    Direction direction = Formals.directionOf(port);
    if (layout.bits() == 0 || (!isConnected && (pin == null || pin.width() != layout.width()))) {
      return;
    }
    if (pin == null) {
      String help = Spelling.suggestion(port.name(), pins.keySet());
      diagnostics.report(
          UnitProblem.UNKNOWN_PORT.at(site, child.type(), port.name()).withHelp(help));
    } else if (pin.width() != layout.width()) {
      diagnostics.report(
          UnitProblem.WIDTH_MISMATCH, site, pin.name(), child.type(), pin.width(), layout.width());
    } else if (pin.direction() != direction
        && pin.direction() != Direction.INOUT
        && direction != Direction.INOUT) {
      diagnostics.report(UnitProblem.WRONG_DIRECTION, site, pin.name(), child.type());
    } else {
      formalsByPin.put(pin.name(), port);
      if (isConnected && pin.direction().drives() && direction.drives()) {
        outputs.put(port, level.body.builder().wire(pin.width()));
      }
    }
  }

  @Override
  public Runnable run() {
    return level.process(level.environment, site, this::connect)::build;
  }

  private void connect(Evaluator outer) {
    Map<DataObject, Datum> driven = new HashMap<>();
    outputs.forEach(
        (port, wires) -> driven.put(port, Packing.unpack(map.formals().layoutOf(port), wires)));
    Map<DataObject, Datum> read = map.inward(around == null ? outer : withInputsOf(around, outer));
    read.forEach(
        (port, value) ->
            inputs.put(port, outer.run().packing().pack(map.formals().layoutOf(port), value)));
    if (around == null) {
      map.outward(outer, driven);
    } else {
      driveThrough(around, outer, driven);
    }
  }

  private static Evaluator withInputsOf(PortMap component, Evaluator outer) {
    Formals formals = component.formals();
    Environment inside = new Environment(formals.inside().environment());
    component
        .inward(outer)
        .forEach(
            (port, value) -> inside.bind(port, Reference.constant(formals.layoutOf(port), value)));
    return outer.in(inside);
  }

  private void driveThrough(PortMap component, Evaluator outer, Map<DataObject, Datum> driven) {
    Formals formals = component.formals();
    Environment inside = new Environment(formals.inside().environment());
    Map<DataObject, Reference> ports = new LinkedHashMap<>();
    formals
        .ports()
        .forEach(
            (port, layout) -> {
              if (Formals.directionOf(port).drives()) {
                ports.put(
                    port,
                    Reference.local(
                        outer.run().state().currentFrame(), layout, idle(formals, port)));
              }
            });
    ports.forEach(inside::bind);
    map.outward(outer.in(inside), driven);
    Map<DataObject, Datum> values = new HashMap<>();
    ports.forEach((port, variable) -> values.put(port, variable.read(outer.run())));
    component.outward(outer, values);
  }

  /** What a port of a component drives if the unit bound to it does not. */
  private static Datum idle(Formals formals, DataObject port) {
    Layout layout = formals.layoutOf(port);
    if (Formals.directionOf(port) == Direction.INOUT) {
      return Packing.unpack(layout, Signal.filled(layout.width(), Net.Z));
    }
    return Objects.requireNonNullElse(formals.defaultOf(port), layout.initial());
  }

  /** Adds a pin for a port that the source does not declare. */
  void addInput(String pin, Signal value) {
    links.add(new Connection(Instance.Pin.input(pin, value), Signal.EMPTY));
  }

  /** As {@link #addInput}; gives the wires that the pin drives. */
  Signal addOutput(String pin, int width) {
    for (Connection link : links) {
      if (link.pin().name().equals(pin)) {
        return link.output();
      }
    }
    links.add(new Connection(Instance.Pin.output(pin, width), level.body.builder().wire(width)));
    return links.getLast().output();
  }

  void seal() {
    List<Connection> all = new ArrayList<>();
    for (Boundary.Pin pin : child.boundary().pins()) {
      Connection connection = pin.width() == 0 ? null : connectionOf(pin);
      if (connection != null) {
        all.add(connection);
      }
    }
    all.addAll(links);
    Builder builder = level.body.builder();
    Signal driven = builder.add(child.instance(all.stream().map(Connection::pin).toList()), origin);
    builder.connect(Signal.concat(all.stream().map(Connection::output).toList()), driven);
  }

  private @Nullable Connection connectionOf(Boundary.Pin pin) {
    DataObject port = formalsByPin.get(pin.name());
    Signal input = inputs.get(port);
    Signal output = outputs.get(port);
    if (pin.direction() == Direction.INPUT) {
      input = input == null ? openInput(pin) : input;
      return input == null
          ? null
          : new Connection(Instance.Pin.input(pin.name(), input), Signal.EMPTY);
    }
    if (output == null && (input == null || pin.direction() == Direction.OUTPUT)) {
      return null;
    }
    output = output == null ? level.body.builder().wire(pin.width()) : output;
    return new Connection(
        pin.direction() == Direction.OUTPUT
            ? Instance.Pin.output(pin.name(), pin.width())
            : Instance.Pin.inout(pin.name(), input == null ? output : input),
        output);
  }

  private @Nullable Signal openInput(Boundary.Pin pin) {
    Bits fallback = pin.fallback();
    if (fallback != null) {
      return Signal.of(fallback);
    }
    if (child.boundary().kind() != Instance.Kind.MODULE) {
      return null;
    }
    level.body.context.diagnostics().report(UnitProblem.OPEN_INPUT, site, pin.name(), child.type());
    return Signal.filled(pin.width(), Net.ZERO);
  }
}
