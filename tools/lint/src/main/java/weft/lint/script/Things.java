package weft.lint.script;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntRBTreeSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.lint.clocks.Clocking;
import weft.lint.hardware.BitGraph;
import weft.lint.hardware.Element;
import weft.lint.hardware.Hardware;
import weft.lint.hardware.SignalNames;
import weft.netlist.Attributes;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Signal;

/** The cells, nets and ports of one top as Tcl rules see them, and their handles. */
final class Things {
  private final Clocking clocking;
  private final Hardware hardware;
  private final Netlist netlist;
  private final List<Thing> cells = new ArrayList<>();
  private final List<Thing> ports = new ArrayList<>();

  /** A net that has several names goes by the one nearest the top. */
  private final Map<Signal, Thing> namedNets = new LinkedHashMap<>();

  private final Map<Signal, Thing> otherNets = new HashMap<>();
  private final Map<String, Thing> byHandle = new HashMap<>();
  private final IdentityHashMap<Thing, String> handles = new IdentityHashMap<>();

  /** The things at which paths start and end, and by the nets that they drive and read. */
  private final List<Thing> terminals = new ArrayList<>();

  private final Int2ObjectMap<IntList> drivers = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<IntList> readers = new Int2ObjectOpenHashMap<>();

  Things(Clocking clocking) {
    this.clocking = clocking;
    hardware = clocking.hardware();
    netlist = hardware.netlist();
    hardware.elements().forEach(this::addElement);
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      addCell(cell);
    }
    for (Port port : netlist.ports()) {
      ports.add(
          terminal(
              new Thing(Thing.Kind.PORT, port.origin(), port.width(), port.drive(), port.value())));
    }
    netlist.names().stream()
        .filter(name -> !name.signal().isConstant())
        .sorted(Comparator.comparingInt(name -> SignalNames.depth(name.origin().scope())))
        .forEach(name -> namedNets.putIfAbsent(name.signal(), net(name.origin(), name.signal())));
  }

  private void addElement(Element element) {
    Thing.Kind kind = element.kind() == Element.Kind.FLIPFLOP ? Thing.Kind.FF : Thing.Kind.LATCH;
    Origin origin = new Origin(element.scope(), element.span(), element.name(), Attributes.NONE);
    Signal inputs =
        kind == Thing.Kind.FF
            ? hardware.dataOf(element)
            : Signal.concat(
                element
                    .cells()
                    .intStream()
                    .mapToObj(cell -> Signal.concat(netlist.cell(cell).inputs()))
                    .toList());
    cells.add(
        terminal(new Thing(kind, origin, element.outputs().width(), inputs, element.outputs())));
  }

  private void addCell(int index) {
    Cell cell = netlist.cell(index);
    Origin origin = netlist.origin(index);
    Signal outputs = netlist.output(index);
    if (cell instanceof Memory memory) {
      List<Signal> inputs =
          memory.writes().stream()
              .map(write -> Signal.concat(write.address(), write.data(), write.enables()))
              .toList();
      cells.add(
          terminal(
              new Thing(
                  Thing.Kind.RAM, origin, memory.wordWidth(), Signal.concat(inputs), outputs)));
    } else if (cell instanceof Instance) {
      cells.add(
          terminal(
              new Thing(
                  Thing.Kind.BLACKBOX,
                  origin,
                  cell.width(),
                  Signal.concat(cell.inputs()),
                  outputs)));
    } else if (cell.isCombinational() && !(cell instanceof Cell.Keep) && !outputs.isEmpty()) {
      cells.add(
          new Thing(
              Thing.Kind.LOGIC,
              hardware.placeOf(outputs.get(0)),
              cell.width(),
              Signal.concat(cell.inputs()),
              outputs));
    }
  }

  private Thing terminal(Thing thing) {
    index(thing.outputs(), drivers);
    index(thing.inputs(), readers);
    terminals.add(thing);
    return thing;
  }

  private void index(Signal nets, Int2ObjectMap<IntList> into) {
    for (int net : nets.toArray()) {
      if (!Net.isConstant(net)) {
        into.computeIfAbsent(net, _ -> new IntArrayList(1)).add(terminals.size());
      }
    }
  }

  private static Thing net(Origin origin, Signal nets) {
    return new Thing(Thing.Kind.NET, origin, nets.width(), nets, nets);
  }

  Clocking clocking() {
    return clocking;
  }

  List<Thing> cells() {
    return cells;
  }

  List<Thing> nets() {
    return List.copyOf(namedNets.values());
  }

  List<Thing> ports() {
    return ports;
  }

  /** Empty for anything but a port. */
  String directionOf(Thing thing) {
    if (thing.kind() != Thing.Kind.PORT) {
      return "";
    }
    return thing.inputs().isEmpty() ? "in" : thing.outputs().isEmpty() ? "out" : "inout";
  }

  String handleOf(Thing thing) {
    String handle = handles.get(thing);
    if (handle == null) {
      handle = thing.kind().word() + ":" + handles.size();
      handles.put(thing, handle);
      byHandle.put(handle, thing);
    }
    return handle;
  }

  /** The handle of the net that is some bits; empty if there are none, or only constants. */
  String handleOfNet(Signal nets) {
    if (nets.isConstant()) {
      return "";
    }
    return handleOf(
        namedNets.containsKey(nets)
            ? namedNets.get(nets)
            : otherNets.computeIfAbsent(nets, this::partOrUnnamed));
  }

  private Thing partOrUnnamed(Signal nets) {
    int first =
        Arrays.stream(nets.toArray()).filter(net -> !Net.isConstant(net)).findFirst().orElseThrow();
    NamedSignal whole = nets.width() == 1 ? hardware.names().outermost(first) : null;
    if (whole == null) {
      return net(hardware.placeOf(first).anonymous(), nets);
    }
    int bit = IntList.of(whole.signal().toArray()).indexOf(first);
    return net(whole.origin().withName(whole.range().bitName(whole.origin().name(), bit)), nets);
  }

  @Nullable Thing find(String handle) {
    return byHandle.get(handle);
  }

  List<Thing> fanin(Thing thing) {
    return reached(thing.inputs(), drivers, false);
  }

  List<Thing> fanout(Thing thing) {
    return reached(thing.outputs(), readers, true);
  }

  /** The search keeps to a set, so that its time follows what it reaches and not the design. */
  private List<Thing> reached(Signal start, Int2ObjectMap<IntList> ends, boolean forwards) {
    BitGraph graph = hardware.graph();
    IntSet seen = new IntOpenHashSet();
    IntSortedSet found = new IntRBTreeSet();
    IntArrayList pending = new IntArrayList(start.toArray());
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      if (seen.add(node)) {
        found.addAll(ends.getOrDefault(node, IntList.of()));
        for (int i = (forwards ? graph.fanoutCount(node) : graph.faninCount(node)) - 1;
            i >= 0;
            i--) {
          pending.push(forwards ? graph.fanout(node, i) : graph.fanin(node, i));
        }
      }
    }
    return found.intStream().mapToObj(terminals::get).toList();
  }
}
