package weft.attributes;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Cell;
import weft.netlist.Memory;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Range;
import weft.netlist.Register;
import weft.netlist.Signal;

/**
 * Joins the parts of each signal that has attributes. To the user {@code output reg q} is one
 * object, which the netlist has as a port, a named net and a register.
 */
final class Signals {
  /** A style may stand on the register after a read and a few multiplexers. */
  private static final int MOST_CELLS_AFTER_READ = 4;

  private static final class Parts {
    private final Set<ObjectKind> kinds = EnumSet.noneOf(ObjectKind.class);
    private final Set<Attribute> ofWires = new LinkedHashSet<>();
    private final Set<Attribute> ofRegisters = new LinkedHashSet<>();
    private Range range = Range.SCALAR;
  }

  private final Netlist netlist;
  private final Map<String, Parts> byPath = new HashMap<>();

  Signals(Netlist netlist) {
    this.netlist = netlist;
    netlist.ports().forEach(port -> enter(port.origin(), false));
    netlist.names().forEach(name -> enter(name.origin(), false));
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (isStorage(netlist.cell(index))) {
        enter(netlist.origin(index), true);
      }
    }
    if (!byPath.isEmpty()) {
      findKinds();
    }
  }

  static boolean isStorage(Cell cell) {
    return cell instanceof Register || cell instanceof Cell.Latch || cell instanceof Memory;
  }

  private void enter(Origin origin, boolean isStorage) {
    if (!origin.attributes().isEmpty() && !origin.name().isEmpty()) {
      Parts parts = byPath.computeIfAbsent(origin.path(), _ -> new Parts());
      (isStorage ? parts.ofRegisters : parts.ofWires).addAll(origin.attributes().all());
    }
  }

  private void findKinds() {
    for (NamedSignal name : netlist.names()) {
      Parts parts = byPath.get(name.origin().path());
      if (parts != null) {
        addNet(parts, name);
      }
    }
    for (Port port : netlist.ports()) {
      Parts parts = byPath.get(port.name());
      if (parts != null) {
        addPort(parts, port.range(), port.direction().drives());
      }
    }
    for (int index = 0; index < netlist.cellCount(); index++) {
      Cell cell = netlist.cell(index);
      Parts parts = isStorage(cell) ? byPath.get(netlist.origin(index).path()) : null;
      if (parts != null) {
        parts.kinds.add(cell instanceof Memory ? ObjectKind.MEMORY : ObjectKind.REGISTER);
        if (cell instanceof Register register && comesFromTable(register.data(), 1)) {
          parts.kinds.add(ObjectKind.MEMORY);
        }
      }
    }
  }

  private void addNet(Parts parts, NamedSignal name) {
    parts.kinds.add(ObjectKind.NET);
    if (name.origin().name().endsWith("]") || comesFromTable(name.signal(), 0)) {
      parts.kinds.add(ObjectKind.MEMORY);
    }
    if (isProbed(parts)) {
      addPort(parts, name.range(), true);
    }
  }

  private static void addPort(Parts parts, Range range, boolean drives) {
    parts.range = range;
    parts.kinds.add(ObjectKind.PORT);
    parts.kinds.add(ObjectKind.NET);
    if (drives) {
      parts.kinds.add(ObjectKind.OUTPUT);
    }
  }

  private static boolean isProbed(Parts parts) {
    return all(parts.ofWires, parts.ofRegisters).isOn("syn_probe");
  }

  private boolean comesFromTable(Signal signal, int depth) {
    int net = signal.isEmpty() ? Net.X : signal.get(0);
    if (depth > MOST_CELLS_AFTER_READ || Net.isConstant(net)) {
      return false;
    }
    return switch (netlist.driver(net)) {
      case Cell.MemoryRead _, Cell.Index _ -> true;
      case Cell.Select select ->
          select.choices().stream().allMatch(Signal::isConstant)
              || comesFromTable(select.choices().getLast(), depth + 1);
      case Cell.Mux mux ->
          comesFromTable(mux.ifTrue(), depth + 1) || comesFromTable(mux.ifFalse(), depth + 1);
      case Cell.Keep keep -> comesFromTable(keep.a(), depth + 1);
      case null, default -> false;
    };
  }

  boolean hasAttributes(Origin origin) {
    return !byPath.isEmpty() && !origin.name().isEmpty() && byPath.containsKey(origin.path());
  }

  /** Whether a net is to become a port, and so keeps what is meant for pads. */
  boolean isProbed(Origin origin) {
    return isProbed(partsOf(origin));
  }

  /** The signal that a part belongs to. The words of an array are reported as one object. */
  Subject subject(Origin origin) {
    Parts parts = partsOf(origin);
    String path = origin.path();
    while (path.endsWith("]") && path.lastIndexOf('[') > 0) {
      path = path.substring(0, path.lastIndexOf('['));
    }
    return new Subject(path, parts.kinds, parts.range);
  }

  /**
   * What bears on one part: the attributes of the other parts, and then its own. A constraint may
   * give the bits of a register different ones, so those of other registers are left out for one.
   */
  Attributes bearingOn(Origin origin, boolean isStorage) {
    Parts parts = partsOf(origin);
    Set<Attribute> others = new LinkedHashSet<>(parts.ofWires);
    if (!isStorage) {
      others.addAll(parts.ofRegisters);
    }
    others.removeIf(other -> other.name().startsWith(Attribute.PRIVATE));
    origin.attributes().all().forEach(others::remove);
    return new Attributes(List.copyOf(others)).plus(origin.attributes());
  }

  private Parts partsOf(Origin origin) {
    return Objects.requireNonNull(byPath.get(origin.path()));
  }

  private static Attributes all(Set<Attribute> first, Set<Attribute> second) {
    return new Attributes(List.copyOf(first)).plus(new Attributes(List.copyOf(second)));
  }
}
