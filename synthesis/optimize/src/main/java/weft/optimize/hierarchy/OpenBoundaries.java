package weft.optimize.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Boundary;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.Loads;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Scope;
import weft.netlist.Signal;
import weft.netlist.Value;

/**
 * Takes the edges of kept levels out of a mapped netlist, so that pads, clock buffers and timing
 * see one design. What the writers need to put the levels back stays behind: each cell is marked as
 * placed in its level, and each port of a level is a name in it.
 */
public final class OpenBoundaries {
  private static final Attribute PLACED = new Attribute(Attributes.PLACED, Value.of(1), null);

  private record PortKey(Scope level, String name) {}

  private final Netlist netlist;

  /** For each cell, a scope within the level that its output is in. */
  private final @Nullable Scope[] homes;

  private OpenBoundaries(Netlist netlist) {
    this.netlist = netlist;
    homes = new Scope[netlist.cellCount()];
  }

  public static Netlist run(Netlist netlist) {
    boolean hasLevels = false;
    for (int index = 0; index < netlist.cellCount(); index++) {
      hasLevels |= netlist.origin(index).scope().keptLevel() != null;
    }
    if (!hasLevels) {
      return netlist;
    }
    OpenBoundaries pass = new OpenBoundaries(netlist);
    pass.findHomes();
    Netlist placed =
        netlist
            .withOrigins(pass::placed)
            .withLabels(netlist.header(), netlist.ports(), pass.namesWithPorts());
    return Rewriter.rewrite(placed, pass::open);
  }

  /** Mapping only guesses where a new cell comes from, but all that it reads is in one level. */
  private void findHomes() {
    IntArrayFIFOQueue settled = new IntArrayFIFOQueue();
    for (int index = 0; index < homes.length; index++) {
      Origin origin = netlist.origin(index);
      if (isEdge(index) || !origin.name().isEmpty()) {
        boolean leaves = isEdge(index) && Boundary.direction(origin) == Direction.OUTPUT;
        homes[index] = leaves ? origin.scope().parent() : origin.scope();
        settled.enqueue(index);
      }
    }
    Loads loads = new Loads(netlist);
    while (!settled.isEmpty()) {
      int driver = settled.dequeueInt();
      for (int net : netlist.output(driver).toArray()) {
        loads.forEachReader(
            net,
            reader -> {
              if (reader != Loads.PORT && homes[reader] == null) {
                homes[reader] = homes[driver];
                settled.enqueue(reader);
              }
            });
      }
    }
  }

  private boolean isEdge(int index) {
    return netlist.cell(index) instanceof Cell.Keep && Boundary.of(netlist.origin(index)) != null;
  }

  private Origin placed(int index) {
    Origin origin = netlist.origin(index);
    Scope home = homes[index];
    if (isEdge(index)) {
      return origin;
    }
    if (home != null && home.keptLevel() != origin.scope().keptLevel()) {
      origin = origin.within(home);
    }
    return marked(origin);
  }

  private static Origin marked(Origin origin) {
    return origin.withAttributes(origin.attributes().plus(PLACED));
  }

  private List<NamedSignal> namesWithPorts() {
    Map<PortKey, NamedSignal> ports = new LinkedHashMap<>();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (isEdge(index)) {
        addPorts(netlist.origin(index), netlist.output(index), ports);
      }
    }
    List<NamedSignal> names = new ArrayList<>();
    for (NamedSignal name : netlist.names()) {
      NamedSignal port = ports.remove(new PortKey(name.origin().scope(), name.origin().name()));
      names.add(port == null ? name : port.withOrigin(marked(name.origin())));
    }
    names.addAll(ports.values());
    return names;
  }

  private static void addPorts(Origin edge, Signal nets, Map<PortKey, NamedSignal> ports) {
    int offset = 0;
    for (Scope.Pin pin : Objects.requireNonNull(edge.scope().edge()).pins()) {
      if (pin.direction() == Boundary.direction(edge)) {
        Origin origin = marked(edge.anonymous().withName(pin.name()));
        NamedSignal port = new NamedSignal(origin, pin.range(), nets.slice(offset, pin.width()));
        ports.put(new PortKey(edge.scope(), pin.name()), port);
        offset += pin.width();
      }
    }
  }

  /**
   * A constant still stops at a fixed edge, so that the level is whole without its surroundings.
   */
  private @Nullable Signal open(int index, Rewriter rewriter) {
    if (!isEdge(index)) {
      return null;
    }
    boolean isFixed = Boundary.of(netlist.origin(index)) == Boundary.FIXED;
    return ((Cell.Keep) netlist.cell(index))
        .a()
        .map(
            net ->
                isFixed && Net.isKnown(net)
                    ? rewriter.builder().add(new Cell.Keep(Signal.of(net))).only()
                    : rewriter.map(net));
  }
}
