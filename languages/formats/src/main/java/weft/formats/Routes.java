package weft.formats;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weft.formats.Wiring.Component;
import weft.formats.Wiring.Connection;
import weft.formats.Wiring.Terminal;
import weft.netlist.Attributes;
import weft.netlist.Boundary;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Scope;
import weft.netlist.Signal;

/**
 * Puts each component of a flat design in its level, and finds the edges that each wire crosses.
 */
final class Routes {
  private interface Visitor {
    void visit(int wire, Direction direction);
  }

  private final Level top;

  /** For each wire, the lowest level that holds all that is on it. */
  private final @Nullable Level[] homes;

  private final @Nullable Level[] drivers;
  private final boolean[] twoWay;

  /** For the output of a buffer that was inserted after mapping, the buffer's input. */
  private final Int2IntMap buffered = new Int2IntOpenHashMap();

  /** The wires that are a constant in the level of their driver. */
  private final Int2IntMap ties = new Int2IntOpenHashMap();

  Routes(Netlist netlist, Wiring flat, Level top, Function<Scope, Level> levelOf) {
    this.top = top;
    homes = new Level[flat.wireCount()];
    drivers = new Level[flat.wireCount()];
    twoWay = new boolean[flat.wireCount()];
    flat.terminals().forEach(this::addPort);
    addTies(netlist, levelOf);
    List<Component> inserted = new ArrayList<>();
    List<Level> levels = new ArrayList<>();
    for (Component component : flat.components()) {
      if (component.origin().attributes().isOn(Attributes.PLACED)) {
        place(component, levelOf.apply(component.origin().scope()));
      } else {
        inserted.add(component);
      }
    }
    inserted.forEach(component -> levels.add(levelAround(component)));
    for (int index = 0; index < inserted.size(); index++) {
      place(inserted.get(index), levels.get(index));
      noteIfBuffer(inserted.get(index));
    }
    markCrossings(top);
    for (int wire : ties.keySet()) {
      cross(wire, Objects.requireNonNull(drivers[wire]));
    }
  }

  private void addPort(Terminal port) {
    for (int wire : port.wires().toArray()) {
      homes[wire] = top;
      drivers[wire] = port.direction().reads() ? top : drivers[wire];
      twoWay[wire] |= port.direction() == Direction.INOUT;
    }
  }

  private void addTies(Netlist netlist, Function<Scope, Level> levelOf) {
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (Joiner.isTie(netlist, cell)) {
        Level inside = levelOf.apply(netlist.origin(cell).scope());
        boolean enters = Boundary.direction(netlist.origin(cell)) == Direction.INPUT;
        Level source = enters ? Objects.requireNonNull(inside.parent) : inside;
        int wire = netlist.firstNet(cell);
        ties.put(wire, ((Cell.Keep) netlist.cell(cell)).a().only());
        drivers[wire] = source;
        touch(wire, source);
      }
    }
  }

  private void place(Component component, Level level) {
    level.components.add(component);
    forEachWire(
        component,
        (wire, direction) -> {
          touch(wire, level);
          if (direction.drives()) {
            twoWay[wire] |= direction == Direction.INOUT;
            drivers[wire] = level;
          }
        });
  }

  private void touch(int wire, Level level) {
    Level home = homes[wire];
    homes[wire] = home == null ? level : home.commonWith(level);
  }

  /** A pad, buffer or the like goes where all that it is joined to can reach it. */
  private Level levelAround(Component component) {
    List<Level> neighbours = new ArrayList<>();
    forEachWire(
        component,
        (wire, direction) -> {
          Level neighbour = direction.drives() ? homes[wire] : drivers[wire];
          neighbours.add(neighbour == null ? top : neighbour);
        });
    return neighbours.stream().reduce(Level::commonWith).orElse(top);
  }

  private void noteIfBuffer(Component component) {
    List<Integer> inputs = new ArrayList<>();
    List<Integer> outputs = new ArrayList<>();
    forEachWire(component, (wire, direction) -> (direction.drives() ? outputs : inputs).add(wire));
    if (inputs.size() == 1 && outputs.size() == 1) {
      buffered.put(outputs.getFirst().intValue(), inputs.getFirst().intValue());
    }
  }

  private void markCrossings(Level level) {
    for (Component component : level.components) {
      forEachWire(component, (wire, _) -> cross(wire, level));
    }
    level.children.forEach(this::markCrossings);
  }

  private void cross(int wire, Level from) {
    Level level = from;
    while (level != homes[wire] && level.crossing.add(wire)) {
      level = Objects.requireNonNull(level.parent);
    }
  }

  private static void forEachWire(Component component, Visitor visitor) {
    for (Connection connection : component.connections()) {
      Signal wires = connection.wires();
      for (int bit = 0; bit < wires.width(); bit++) {
        if (!Net.isConstant(wires.get(bit))) {
          visitor.visit(wires.get(bit), connection.direction());
        }
      }
    }
  }

  @Nullable Level home(int wire) {
    return Net.isConstant(wire) ? null : homes[wire];
  }

  boolean isDriven(int wire) {
    return drivers[wire] != null;
  }

  /** The direction of a port of a level that is to carry a wire. */
  Direction direction(int wire, Level level) {
    if (twoWay[wire]) {
      return Direction.INOUT;
    }
    return level.holds(drivers[wire]) ? Direction.OUTPUT : Direction.INPUT;
  }

  /** The wire that another is a buffered copy of; X if there is none. */
  int sourceOf(int wire) {
    return buffered.getOrDefault(wire, Net.X);
  }

  /** A wire of the flat design as a level sees it: the wire itself, or the constant that it is. */
  int seenFrom(Level level, int wire) {
    return !Net.isConstant(wire) && drivers[wire] == level ? ties.getOrDefault(wire, wire) : wire;
  }
}
