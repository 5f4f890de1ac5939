package weft.formats;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import weft.formats.Wiring.Connection;
import weft.formats.Wiring.Terminal;
import weft.netlist.Attributes;
import weft.netlist.Direction;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Scope;
import weft.netlist.Signal;

/**
 * The ports of a kept level, seen from both sides. They are those of the source, and one more for
 * each wire that crosses the edge elsewhere, such as the enable of a tristate output.
 */
final class LevelPorts {
  private final Level level;
  private final Level outer;
  private final Scope scope;
  private final Routes routes;
  private final List<Terminal> terminals = new ArrayList<>();
  private final List<Connection> connections = new ArrayList<>();

  /** The crossing wires that no port carries yet. */
  private final IntSet waiting;

  /** The wires that some port carries. */
  private final IntSet carried = new IntLinkedOpenHashSet();

  /** For a wire, a buffered copy of it that enters the level. */
  private final Int2IntMap copies = new Int2IntOpenHashMap();

  LevelPorts(Level level, Routes routes) {
    this.level = level;
    this.outer = Objects.requireNonNull(level.parent);
    this.scope = Objects.requireNonNull(level.scope);
    this.routes = routes;
    waiting = new IntLinkedOpenHashSet(level.crossing);
    for (int wire : waiting) {
      if (routes.direction(wire, level) == Direction.INPUT) {
        copies.putIfAbsent(routes.sourceOf(wire), wire);
      }
    }
    copies.remove(Net.X);
    Map<String, NamedSignal> named = new HashMap<>();
    for (NamedSignal signal : level.signals) {
      if (signal.origin().scope() == scope) {
        named.put(signal.origin().name(), signal);
      }
    }
    Namespace names = Namespace.ignoringCase();
    for (Scope.Pin pin : Objects.requireNonNull(scope.edge()).pins()) {
      names.tryClaim(pin.name());
      NamedSignal signal = named.get(pin.name());
      Origin origin = Origin.named(scope.span(), pin.name(), Attributes.NONE);
      Signal wires = Signal.filled(pin.width(), Net.X);
      if (signal != null && signal.signal().width() == pin.width()) {
        origin = signal.origin().within(Scope.ROOT);
        wires = signal.signal();
      }
      add(origin, pin, wires);
    }
    for (int wire : waiting.toIntArray()) {
      Direction direction = routes.direction(wire, level);
      String name = names.claim(direction == Direction.OUTPUT ? "added_out" : "added_in");
      Scope.Pin pin = new Scope.Pin(name, direction, Range.SCALAR, false, 1);
      add(Origin.named(scope.span(), name, Attributes.NONE), pin, Signal.of(wire));
    }
  }

  List<Terminal> terminals() {
    return terminals;
  }

  /** The pins of the level's instance, on the wires of the level above. */
  List<Connection> connections() {
    return connections;
  }

  private void add(Origin origin, Scope.Pin pin, Signal wires) {
    int[] inside = new int[pin.width()];
    int[] outside = new int[pin.width()];
    BitSet sources = new BitSet();
    for (int bit = 0; bit < pin.width(); bit++) {
      int wire = wires.get(bit);
      if (pin.direction().reads() && !level.crossing.contains(wire)) {
        wire = copies.getOrDefault(wire, wire);
      }
      if (carries(pin.direction(), wire)) {
        waiting.remove(wire);
        carried.add(wire);
        inside[bit] = level.wire(routes.seenFrom(level, wire));
        outside[bit] = outer.wire(routes.seenFrom(outer, wire));
      } else if (pin.direction() == Direction.OUTPUT) {
        inside[bit] = valueFor(level, wire);
        outside[bit] = outer.newWire();
      } else {
        inside[bit] = level.newWire();
        outside[bit] = pin.direction() == Direction.INPUT ? valueFor(outer, wire) : outer.newWire();
      }
      sources.set(bit, pin.direction().reads());
    }
    if (pin.width() > 0) {
      terminals.add(
          new Terminal(
              origin, pin.direction(), pin.range(), pin.signed(), Signal.of(inside), sources));
      connections.add(new Connection(pin.name(), pin.direction(), Signal.of(outside)));
    }
  }

  /** Whether a port bit is to be the way of a wire into or out of the level. */
  private boolean carries(Direction port, int wire) {
    if (Net.isConstant(wire) || carried.contains(wire) || !routes.isDriven(wire)) {
      return waiting.contains(wire);
    }
    Direction needed = routes.direction(wire, level);
    if (needed == Direction.INOUT) {
      return waiting.contains(wire);
    }
    return needed == port
        || (port == Direction.INOUT && needed == Direction.INPUT && waiting.contains(wire));
  }

  /** What a port bit that nothing needs is connected to on the side that drives it. */
  private int valueFor(Level side, int wire) {
    if (Net.isConstant(wire) || !routes.isDriven(wire)) {
      return wire == Net.ONE ? Net.ONE : Net.ZERO;
    }
    return side.wire(routes.seenFrom(side, wire));
  }
}
