package weft.constraints;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.constraints.Marks.Cut;
import weft.constraints.Marks.Reach;
import weft.constraints.objects.Catalogue;
import weft.constraints.objects.DesignObject;
import weft.constraints.objects.DesignObject.Block;
import weft.constraints.objects.DesignObject.Definition;
import weft.constraints.objects.DesignObject.RegisterBit;
import weft.netlist.Attributes;
import weft.netlist.Boundary;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.NamedSignal;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Scope;
import weft.netlist.Signal;

/** Copies a netlist with the changes that {@link Marks} has collected. */
final class Marker {
  private final Netlist source;
  private final Map<DesignObject, Attributes> added;
  private final List<Cut> cuts;
  private final Origin header;
  private final Builder builder;
  private final Rewriter rewriter;
  private final Map<Scope, Scope> scopes = new HashMap<>();
  private final Int2ObjectMap<List<Cut>> cutsByNet = new Int2ObjectOpenHashMap<>();
  private final Map<Cut, Signal> keeps = new HashMap<>();

  Marker(Catalogue catalogue, Map<DesignObject, Attributes> added, List<Cut> cuts) {
    this.added = added;
    this.cuts = cuts;
    source = catalogue.netlist();
    header = plus(source.header(), addedTo(new Definition(source.name())));
    builder = new Builder(header);
    rewriter = new Rewriter(source, builder, this::relocate);
    cuts.sort(Comparator.comparing(Cut::reach).thenComparingInt(Marker::distanceFromDriver));
    for (Cut cut : cuts) {
      cutsByNet.computeIfAbsent(cut.net(), _ -> new ArrayList<>()).add(cut);
    }
  }

  /** A signal first leaves levels, from the deepest up, and then enters others. */
  private static int distanceFromDriver(Cut cut) {
    int depth = cut.origin().scope().qualify("").length();
    return cut.reach() == Reach.INSIDE_LEVEL ? depth : -depth;
  }

  Netlist run() {
    rewriter.copyCells((index, _) -> copy(index));
    for (int index = 0; index < source.ports().size(); index++) {
      Port port = source.ports().get(index);
      Origin origin = plus(port.origin(), addedTo(new DesignObject.PortBit(index, 0)));
      Signal drive =
          port.drive()
              .map(net -> port.direction().reads() ? rewriter.map(net) : read(net, Scope.ROOT));
      builder.port(
          new Port(
              origin,
              port.direction(),
              port.range(),
              port.signed(),
              rewriter.map(port.value()),
              drive));
    }
    for (int index = 0; index < source.names().size(); index++) {
      NamedSignal name = source.names().get(index);
      Origin origin = plus(relocate(name.origin()), addedTo(new DesignObject.NetBit(index, 0)));
      builder.name(
          new NamedSignal(
              origin, name.range(), name.signal().map(net -> read(net, name.origin().scope()))));
    }
    cuts.forEach(cut -> keep(cut, rewriter.map(cut.net())));
    return builder.build();
  }

  private Signal copy(int index) {
    Scope scope = readingLevel(source.origin(index));
    Cell cell = source.cell(index).map(net -> read(net, scope));
    Origin origin = builder.currentOrigin();
    if (cell instanceof Register || cell instanceof Cell.Latch) {
      return copyByAttributes(index, cell, origin);
    }
    if (cell instanceof Instance instance) {
      origin = plus(origin, addedTo(new Definition(instance.type())).ofModule());
    }
    return builder.add(cell, plus(origin, addedTo(new Block(index))));
  }

  /** What leaves a kept level through its edge is read outside. */
  private static Scope readingLevel(Origin cell) {
    Scope parent = cell.scope().parent();
    boolean leaves = Boundary.of(cell) != null && Boundary.direction(cell) == Direction.OUTPUT;
    return leaves && parent != null ? parent : cell.scope();
  }

  /** Splits a register or latch whose bits get different attributes. */
  private Signal copyByAttributes(int index, Cell cell, Origin origin) {
    Map<Attributes, IntArrayList> groups = new LinkedHashMap<>();
    for (int bit = 0; bit < cell.width(); bit++) {
      groups
          .computeIfAbsent(addedTo(new RegisterBit(index, bit)), _ -> new IntArrayList())
          .add(bit);
    }
    int[] outputs = new int[cell.width()];
    groups.forEach(
        (attributes, bits) -> {
          Signal part = builder.add(pick(cell, bits.toIntArray()), plus(origin, attributes));
          for (int i = 0; i < bits.size(); i++) {
            outputs[bits.getInt(i)] = part.get(i);
          }
        });
    return Signal.of(outputs);
  }

  private static Cell pick(Cell cell, int[] bits) {
    if (cell instanceof Cell.Latch(int enable, Signal data, Signal init, List<String> names)) {
      List<String> picked = IntArrayList.wrap(bits).intStream().mapToObj(names::get).toList();
      return new Cell.Latch(enable, data.pick(bits), init.pick(bits), picked);
    }
    return ((Register) cell).pick(bits);
  }

  /** The new net that a reader at some level gets for a source net. */
  private int read(int net, Scope reader) {
    int mapped = rewriter.map(net);
    for (Cut cut : cutsByNet.getOrDefault(net, List.of())) {
      boolean isInside = Catalogue.isWithin(reader, cut.origin().scope());
      if (cut.reach() == Reach.ALL || isInside == (cut.reach() == Reach.INSIDE_LEVEL)) {
        mapped = keep(cut, mapped);
      }
    }
    return mapped;
  }

  private int keep(Cut cut, int input) {
    return keeps
        .computeIfAbsent(
            cut, _ -> builder.add(new Cell.Keep(Signal.of(input)), relocate(cut.origin())))
        .only();
  }

  private Attributes addedTo(DesignObject object) {
    return added.getOrDefault(object, Attributes.NONE);
  }

  private static Origin plus(Origin origin, Attributes later) {
    return later.all().isEmpty() ? origin : origin.withAttributes(origin.attributes().plus(later));
  }

  private Origin relocate(Origin origin) {
    return origin.within(relocate(origin.scope()));
  }

  private Scope relocate(Scope scope) {
    Scope parent = scope.parent();
    Scope known = scopes.get(parent == null ? Scope.ROOT : scope);
    if (known == null) {
      known =
          parent == null ? Scope.top(header) : scope.movedTo(relocate(parent), attributesOf(scope));
      scopes.put(parent == null ? Scope.ROOT : scope, known);
    }
    return known;
  }

  /** What is set on a module beats its own source, but not the source of an instance of it. */
  private Attributes attributesOf(Scope scope) {
    return scope
        .attributes()
        .plus(addedTo(new Definition(scope.module())).ofModule())
        .plus(addedTo(new DesignObject.Level(scope)));
  }
}
