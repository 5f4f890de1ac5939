package weft.analyst.model;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * Finds what a name without wildcards stands for. The letter before the colon says what kind: an
 * instance, a pin, a net or a port. A name with none is tried as each in turn.
 */
final class Lookup {
  private static final String KINDS = "iptn";

  private final Circuit circuit;
  private final Map<String, Integer> writtenCells = new HashMap<>();
  private final Map<String, Integer> writtenNets = new HashMap<>();

  Lookup(Circuit circuit) {
    this.circuit = circuit;
  }

  List<Target> find(String name) {
    boolean hasKind = name.length() > 2 && name.charAt(1) == ':';
    String path = hasKind ? name.substring(2) : name;
    for (String spelling : new LinkedHashSet<>(List.of(path, path.replaceAll("\\\\(.)", "$1")))) {
      for (char kind : (hasKind ? name.substring(0, 1) : KINDS).toCharArray()) {
        List<Target> found = below(circuit.top(), kind, spelling);
        found = found.isEmpty() ? asWritten(kind, spelling) : found;
        if (!found.isEmpty()) {
          return found;
        }
      }
    }
    return List.of();
  }

  /** A dot may part two levels or belong to a name, so each is tried. */
  private List<Target> below(Level level, char kind, String path) {
    List<Target> found = local(level, kind, path);
    for (int dot = path.indexOf('.');
        found.isEmpty() && dot >= 0;
        dot = path.indexOf('.', dot + 1)) {
      IntList parts = level.sheet().partsNamed(path.substring(0, dot));
      Level inside = parts.size() == 1 ? level.item(parts.getInt(0)).inside() : null;
      found = inside == null ? found : below(inside, kind, path.substring(dot + 1));
    }
    return found;
  }

  private List<Target> local(Level level, char kind, String name) {
    return switch (kind) {
      case 'i' -> List.copyOf(items(level, name));
      case 't' -> List.copyOf(pins(level, name));
      case 'p' -> port(level, name);
      case 'n' -> nets(level, name);
      default -> List.of();
    };
  }

  /** A range, as in {@code q[7:0]} or {@code lane[3:0].fifo}, stands for each of its indices. */
  private static List<Item> items(Level level, String name) {
    IntSet parts = new IntLinkedOpenHashSet(level.sheet().partsNamed(name));
    Indices.Split split = parts.isEmpty() ? Indices.split(name) : null;
    if (split != null) {
      for (int index : split.indices()) {
        parts.addAll(level.sheet().partsNamed(split.before() + "[" + index + "]" + split.after()));
      }
    }
    return parts.intStream().mapToObj(level::item).toList();
  }

  private List<Target.PinBits> pins(Level level, String name) {
    List<Target.PinBits> found = new ArrayList<>();
    for (int dot = name.indexOf('.');
        found.isEmpty() && dot >= 0;
        dot = name.indexOf('.', dot + 1)) {
      String owner = name.substring(0, dot);
      for (Item item : items(level, owner)) {
        Target.PinBits pin = pin(item, name.substring(dot + 1));
        if (pin != null) {
          found.add(ofRegisterBit(pin, owner));
        }
      }
    }
    return found;
  }

  /** A data pin of {@code count[3]} is one bit of that of the whole register. */
  private static Target.PinBits ofRegisterBit(Target.PinBits pin, String owner) {
    List<String> bits = Sheet.bitNames(pin.item().part());
    boolean isOneBit = bits.contains(owner) && pin.bits().length == bits.size();
    return isOneBit
        ? new Target.PinBits(pin.item(), pin.pin(), new int[] {bits.indexOf(owner)})
        : pin;
  }

  private static Target.@Nullable PinBits pin(Item item, String name) {
    int whole = item.part().pinIndex(name);
    if (whole >= 0) {
      return Target.PinBits.whole(item, whole);
    }
    Indices.Split split = Indices.split(name);
    int pin = split == null || !split.after().isEmpty() ? -1 : item.part().pinIndex(split.before());
    if (split == null || pin < 0) {
      return null;
    }
    int[] bits = Indices.positions(item.part().pins().get(pin).range(), split.indices());
    return bits.length == 0 ? null : new Target.PinBits(item, pin, bits);
  }

  private static List<Target> port(Level level, String name) {
    Sheet sheet = level.sheet();
    if (sheet.port(name) >= 0) {
      return List.of(level.item(sheet.port(name)));
    }
    int port = sheet.port(Indices.stem(name));
    Target.PinBits bits = port < 0 ? null : pin(level.item(port), name);
    return bits == null ? List.of() : List.of(bits);
  }

  /** A net that the source does not name goes by the pin or port that drives it. */
  private List<Target> nets(Level level, String name) {
    Signal nets = named(level.sheet().names(), name);
    if (nets.isEmpty()) {
      List<Target> pins = port(level, name);
      pins = pins.isEmpty() ? List.copyOf(pins(level, name)) : pins;
      nets = Signal.concat(pins.stream().map(Lookup::netsOn).toList());
    }
    return nets.isEmpty() ? List.of() : List.of(new Target.NetBits(level, name, nets));
  }

  private static Signal netsOn(Target pin) {
    return (pin instanceof Item port ? Target.PinBits.whole(port, 0) : (Target.PinBits) pin).nets();
  }

  private static Signal named(SheetNames names, String name) {
    NamedSignal whole = names.find(name);
    if (whole != null) {
      return whole.signal();
    }
    Indices.Split split = Indices.split(name);
    NamedSignal vector =
        split == null || !split.after().isEmpty() ? null : names.find(split.before());
    return split == null || vector == null
        ? Signal.EMPTY
        : vector.signal().pick(Indices.positions(vector.range(), split.indices()));
  }

  /** A written name need not start with the path of the level that its object is in. */
  private List<Target> asWritten(char kind, String name) {
    MappedSheets mapped = circuit.mapped();
    if (mapped == null) {
      return List.of();
    }
    indexWrittenNames(mapped);
    int separator = Math.max(name.lastIndexOf('.'), name.lastIndexOf('/'));
    Target found = null;
    if (kind == 'i' && writtenCells.containsKey(name)) {
      found = mapped.itemOf(writtenCells.get(name));
    } else if (kind == 't' && separator > 0) {
      Integer cell = writtenCells.get(name.substring(0, separator));
      Item owner = cell == null ? null : mapped.itemOf(cell);
      found = owner == null ? null : pin(owner, name.substring(separator + 1));
    } else if (kind == 'n') {
      found = writtenNet(mapped, name);
    }
    return found == null ? List.of() : List.of(found);
  }

  /** The drawing of a level puts the level's path before the written name of a net there. */
  private @Nullable Target writtenNet(MappedSheets mapped, String name) {
    String rest = name;
    while (!writtenNets.containsKey(rest)
        && rest.indexOf('.') >= 0
        && circuit.level(name.substring(0, name.length() - rest.length() + rest.indexOf('.')))
            != null) {
      rest = rest.substring(rest.indexOf('.') + 1);
    }
    Bit bit =
        writtenNets.containsKey(rest) ? mapped.bitOf(writtenNets.get(rest), circuit::level) : null;
    if (bit == null) {
      return null;
    }
    Signal nets = Signal.of(bit.net());
    return new Target.NetBits(
        bit.level(), Objects.requireNonNull(circuit.nameOf(bit.level(), nets)).text(), nets);
  }

  private synchronized void indexWrittenNames(MappedSheets mapped) {
    if (!writtenCells.isEmpty() || !writtenNets.isEmpty()) {
      return;
    }
    for (int cell = 0; cell < mapped.netlist().cellCount(); cell++) {
      if (mapped.itemOf(cell) != null) {
        writtenCells.put(mapped.written().instance(cell), cell);
      }
    }
    for (int net = Net.FIRST_DRIVEN; net < mapped.netlist().netCount(); net++) {
      String name = mapped.written().net(net);
      if (name != null && mapped.wireOf(net) == net) {
        writtenNets.putIfAbsent(name, net);
      }
    }
  }
}
