package weft.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.formats.Wiring.Component;
import weft.formats.Wiring.Connection;
import weft.formats.Wiring.Terminal;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Scope;
import weft.netlist.Signal;

/**
 * The name of every instance and net of one module, the same in each file written of it.
 *
 * <p>Names are printable ASCII without blanks, and no two are equal, even between a net and an
 * instance. Ports come first, then the source's nets, then named instances:
 *
 * <pre>
 * cpu.count[3]            a net of the source
 * cpu.count_reg[3]        the flip-flop of the same name
 * clk_c                   the inner side of the pad of port clk
 * cpu.count_3_lut4_1      a LUT that drives or feeds cpu.count[3]
 * cpu.count_3_lut4_1_o    the net on its pin O
 * </pre>
 */
final class ModuleNames {
  /** Longer names lose their start. EDIF and several vendor tools stop at 255 characters. */
  private static final int MAX_LENGTH = 200;

  /** A net or vector of the source. Bits that are on no pin and no port are X. */
  record Alias(String name, Origin origin, Range range, Signal wires) {}

  /** The port bit that a wire is named after. */
  record Home(Terminal port, int bit) {}

  private final Wiring wiring;
  private final Namespace names = Namespace.exact();
  private final Set<String> vectors = new HashSet<>();
  private final List<Alias> aliases = new ArrayList<>();
  private final boolean[] connected;
  private final @Nullable String[] wireNames;
  private final @Nullable Home[] homes;
  private final @Nullable String[] innerNames;
  private final @Nullable String[] componentNames;

  ModuleNames(Wiring wiring) {
    this.wiring = wiring;
    this.connected = new boolean[wiring.wireCount()];
    this.wireNames = new String[wiring.wireCount()];
    this.homes = new Home[wiring.wireCount()];
    this.innerNames = new String[wiring.wireCount()];
    this.componentNames = new String[wiring.components().size()];
    findConnectedWires();
    namePorts();
    nameSourceNets();
    nameComponents();
    nameOtherWires();
  }

  Wiring wiring() {
    return wiring;
  }

  List<Alias> aliases() {
    return aliases;
  }

  String component(int index) {
    return Objects.requireNonNull(componentNames[index]);
  }

  /** Whether a wire is on a pin or a port, and not a constant. */
  boolean isConnected(int wire) {
    return connected[wire] && !Net.isConstant(wire);
  }

  String wire(int wire) {
    return Objects.requireNonNull(wireNames[wire]);
  }

  @Nullable Home home(int wire) {
    return homes[wire];
  }

  /** A second name for a port's wire, for formats that keep it apart from the port. */
  String innerName(int wire) {
    return Objects.requireNonNull(innerNames[wire]);
  }

  private void findConnectedWires() {
    for (Component component : wiring.components()) {
      for (Connection connection : component.connections()) {
        markConnected(connection.wires());
      }
    }
    for (Terminal terminal : wiring.terminals()) {
      markConnected(terminal.wires());
    }
  }

  private void markConnected(Signal wires) {
    for (int bit = 0; bit < wires.width(); bit++) {
      connected[wires.get(bit)] = true;
    }
  }

  private void namePorts() {
    for (Terminal port : wiring.terminals()) {
      names.tryClaim(port.name());
      for (int bit = 0; bit < port.width(); bit++) {
        names.tryClaim(port.range().bitName(port.name(), bit));
      }
    }
    // A wire on several ports is named after the one that the others copy.
    settle(Direction.INPUT, true);
    settle(Direction.INOUT, true);
    settle(Direction.INOUT, false);
    settle(Direction.OUTPUT, false);
  }

  private void settle(Direction direction, boolean source) {
    for (Terminal port : wiring.terminals()) {
      for (int bit = 0; port.direction() == direction && bit < port.width(); bit++) {
        int wire = port.wires().get(bit);
        if (isUnnamed(wire) && port.sources().get(bit) == source) {
          homes[wire] = new Home(port, bit);
          wireNames[wire] = port.range().bitName(port.name(), bit);
        }
      }
    }
  }

  private void nameSourceNets() {
    Map<String, Signal> portWires = new HashMap<>();
    wiring.terminals().forEach(terminal -> portWires.put(terminal.name(), terminal.wires()));
    List<NamedSignal> signals = new ArrayList<>(wiring.signals());
    signals.sort(Comparator.comparingInt(signal -> rank(signal.origin())));
    for (NamedSignal signal : signals) {
      Signal wires = signal.signal().map(this::connectedWire);
      String path = signal.origin().path();
      Signal port = portWires.get(path);
      boolean vanished = wires.isConstant() && !signal.origin().attributes().keepsNet();
      if (!vanished && (port == null || hasUnnamed(wires))) {
        String name = names.claim(printable(port == null ? path : path + "_c"));
        addAlias(new Alias(name, signal.origin(), signal.range(), wires));
      }
    }
  }

  /** Kept nets have the first claim to a wire, then those nearest the top. */
  private static int rank(Origin origin) {
    int depth = 0;
    for (Scope level = origin.scope(); level != null; level = level.parent()) {
      depth++;
    }
    return origin.attributes().keepsNet() ? 0 : depth;
  }

  private int connectedWire(int wire) {
    return Net.isKnown(wire) || isConnected(wire) ? wire : Net.X;
  }

  private boolean hasUnnamed(Signal wires) {
    return !wires.all(wire -> !isUnnamed(wire));
  }

  private boolean isUnnamed(int wire) {
    return isConnected(wire) && wireNames[wire] == null;
  }

  private void addAlias(Alias alias) {
    aliases.add(alias);
    boolean scalar = alias.range().scalar();
    if (!scalar) {
      vectors.add(alias.name());
    }
    for (int bit = 0; bit < alias.wires().width(); bit++) {
      int wire = alias.wires().get(bit);
      if (isUnnamed(wire)) {
        String name = alias.range().bitName(alias.name(), bit);
        wireNames[wire] = scalar ? name : names.claim(name);
      }
    }
  }

  private void nameComponents() {
    List<Component> components = wiring.components();
    for (int index = 0; index < components.size(); index++) {
      Origin origin = components.get(index).origin();
      String own = origin.name().isEmpty() ? null : printable(origin.path());
      if (own != null && !isVectorBit(own) && names.tryClaim(own)) {
        componentNames[index] = own;
      }
    }
    NameStems stems = new NameStems(wiring, wireNames);
    for (int index = 0; index < components.size(); index++) {
      Component component = components.get(index);
      if (componentNames[index] == null) {
        componentNames[index] = names.claim(derivedName(component, printable(stems.of(index))));
      }
    }
  }

  private boolean isVectorBit(String name) {
    return vectors.contains(name.substring(0, indexStart(name)));
  }

  private static String derivedName(Component component, String stem) {
    if (component.instance().kind() == Instance.Kind.MODULE) {
      return stem + "_inst";
    }
    if (!component.origin().name().isEmpty()) {
      int index = indexStart(stem);
      return stem.substring(0, index) + "_reg" + stem.substring(index);
    }
    return withoutBrackets(stem) + "_" + shortType(component.type());
  }

  /** Where the last index of a name begins, or its length if it does not end in one. */
  private static int indexStart(String name) {
    int bracket = name.endsWith("]") ? name.lastIndexOf('[') : -1;
    return bracket < 0 ? name.length() : bracket;
  }

  /** A type without its vendor's prefix: {@code SB_LUT4} gives {@code lut4}. */
  private static String shortType(String type) {
    String word = type.substring(type.indexOf('_') + 1).replace("_", "");
    return printable(word.toLowerCase(Locale.ROOT));
  }

  private void nameOtherWires() {
    List<Component> components = wiring.components();
    for (int index = 0; index < components.size(); index++) {
      for (Connection connection : components.get(index).connections()) {
        if (connection.direction().drives()) {
          nameAfterPin(component(index), connection);
        }
      }
    }
    for (int wire = 0; wire < wiring.wireCount(); wire++) {
      if (isUnnamed(wire)) {
        wireNames[wire] = names.claim("undriven");
      } else if (homes[wire] != null) {
        innerNames[wire] = names.claim(withoutBrackets(printable(wire(wire))) + "_net");
      }
    }
  }

  private void nameAfterPin(String instance, Connection connection) {
    Signal wires = connection.wires();
    for (int bit = 0; bit < wires.width(); bit++) {
      if (isUnnamed(wires.get(bit))) {
        String name = instance + "_" + connection.pin().toLowerCase(Locale.ROOT);
        String indexed = wires.width() == 1 ? name : name + "_" + bit;
        wireNames[wires.get(bit)] = names.claim(withoutBrackets(printable(indexed)));
      }
    }
  }

  private static String withoutBrackets(String name) {
    return name.replace('[', '_').replace("]", "");
  }

  private static String printable(String name) {
    return Ascii.visible(name.substring(Math.max(0, name.length() - MAX_LENGTH)));
  }
}
