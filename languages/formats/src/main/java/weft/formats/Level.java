package weft.formats;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.formats.Wiring.Component;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Scope;

/** The top, or one instance of a kept module, with the part of the flat design that it holds. */
final class Level {
  /** Null for the top. */
  final @Nullable Scope scope;

  final @Nullable Level parent;
  final List<Level> children = new ArrayList<>();
  final List<Component> components = new ArrayList<>();
  final List<NamedSignal> signals = new ArrayList<>();

  /** The wires of the flat design that are on something inside and on something outside. */
  final IntSet crossing = new IntLinkedOpenHashSet();

  private final int depth;
  private final Int2IntMap ownWires = new Int2IntOpenHashMap();
  private int wireCount;
  private @Nullable ModuleNames names;
  private String instanceName = "";

  /** The top, which numbers wires as the flat design does. */
  Level(int flatWireCount) {
    scope = null;
    parent = null;
    depth = 0;
    wireCount = flatWireCount;
  }

  Level(Scope scope, Level parent) {
    this.scope = scope;
    this.parent = parent;
    depth = parent.depth + 1;
    wireCount = Net.FIRST_DRIVEN;
  }

  /** The lowest level that holds both this one and another. */
  Level commonWith(Level other) {
    Level one = this;
    Level two = other;
    while (one != two) {
      if (one.depth >= two.depth) {
        one = Objects.requireNonNull(one.parent);
      } else {
        two = Objects.requireNonNull(two.parent);
      }
    }
    return one;
  }

  boolean holds(@Nullable Level other) {
    return other != null && commonWith(other) == this;
  }

  /** This level's number for a wire of the flat design. */
  int wire(int flat) {
    if (parent == null || Net.isConstant(flat)) {
      return flat;
    }
    return ownWires.computeIfAbsent(flat, _ -> newWire());
  }

  /** The same, or X if nothing in this level is on the wire. */
  int existingWire(int flat) {
    return parent == null || Net.isConstant(flat) ? flat : ownWires.getOrDefault(flat, Net.X);
  }

  int newWire() {
    return wireCount++;
  }

  int wireCount() {
    return wireCount;
  }

  ModuleNames names() {
    return Objects.requireNonNull(names);
  }

  /** Settles the names. The instances of the children are the last components, in their order. */
  void name(ModuleNames settled) {
    names = settled;
    for (int child = 0; child < children.size(); child++) {
      children.get(child).instanceName = settled.component(components.size() + child);
    }
  }

  /** What stands before a name within this level in a path from the top. */
  String prefix(char separator) {
    return parent == null ? "" : parent.prefix(separator) + instanceName + separator;
  }
}
