package weft.analyst.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import weft.netlist.Cell;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Register;

/** The contents of one module: its ports, then its other parts, and the nets between them. */
public final class Sheet {
  /** One bit of a pin, by the positions of the part and the pin. */
  public record Terminal(int part, int pin, int bit) {}

  private final Origin header;
  private final List<Part> parts;
  private final SheetNames names;
  private final int netCount;
  private final BitSet clocks = new BitSet();
  private final BitSet resets = new BitSet();
  private final Map<String, Integer> ports = new HashMap<>();

  // Most sheets of a large design are never looked at.
  private final Lazy<List<List<Terminal>>> terminals = new Lazy<>(() -> indexTerminals(_ -> true));
  private final Lazy<List<List<Terminal>>> drivers =
      new Lazy<>(() -> indexTerminals(pin -> pin.direction().drives()));
  private final Lazy<Map<String, IntList>> partsByName = new Lazy<>(this::indexNames);

  Sheet(Origin header, List<Part> parts, List<NamedSignal> names, int netCount) {
    this.header = header;
    this.parts = parts;
    this.names = new SheetNames(names, netCount);
    this.netCount = netCount;
    for (Part part : parts) {
      if (part.isPort()) {
        ports.put(part.name(), ports.size());
      }
      for (Contact pin : part.pins()) {
        if ((pin.isClock() || pin.use() == Contact.Use.RESET)
            && pin.width() == 1
            && !pin.nets().isConstant()) {
          (pin.isClock() ? clocks : resets).set(pin.nets().only());
        }
      }
    }
  }

  public String name() {
    return header.name();
  }

  /** The module's name, place and attributes. */
  public Origin header() {
    return header;
  }

  public List<Part> parts() {
    return parts;
  }

  public Part part(int index) {
    return parts.get(index);
  }

  public SheetNames names() {
    return names;
  }

  public int portCount() {
    return ports.size();
  }

  /** The position of a port, or -1. */
  public int port(String name) {
    return ports.getOrDefault(name, -1);
  }

  /** Whether a net is a clock or reset here or further down. */
  public boolean isControl(int net) {
    return clocks.get(net) || resets.get(net);
  }

  /** The use of an instance's pin that leads to a net here. */
  Contact.Use useOf(int net) {
    return clocks.get(net)
        ? Contact.Use.INNER_CLOCK
        : resets.get(net) ? Contact.Use.RESET : Contact.Use.DATA;
  }

  /** Every pin on a net; none on a constant. */
  public List<Terminal> terminals(int net) {
    return terminals.get().get(net);
  }

  /** Those of the {@link #terminals} that can drive the net. */
  public List<Terminal> drivers(int net) {
    return drivers.get().get(net);
  }

  private List<List<Terminal>> indexTerminals(Predicate<Contact> isWanted) {
    List<List<Terminal>> index = new ArrayList<>(Collections.nCopies(netCount, List.of()));
    for (int part = 0; part < parts.size(); part++) {
      List<Contact> pins = parts.get(part).pins();
      for (int pin = 0; pin < pins.size(); pin++) {
        for (int bit = 0; bit < pins.get(pin).width(); bit++) {
          int net = pins.get(pin).nets().get(bit);
          if (!Net.isConstant(net) && isWanted.test(pins.get(pin))) {
            if (index.get(net).isEmpty()) {
              index.set(net, new ArrayList<>(2));
            }
            index.get(net).add(new Terminal(part, pin, bit));
          }
        }
      }
    }
    return index;
  }

  /**
   * The parts, other than ports, that answer to a name. A part also answers to its name in the
   * source, to that of each of its bits, and to any of these without indices.
   */
  public IntList partsNamed(String name) {
    return partsByName.get().getOrDefault(name, IntList.of());
  }

  private Map<String, IntList> indexNames() {
    Map<String, IntList> index = new HashMap<>();
    for (int position = portCount(); position < parts.size(); position++) {
      for (String alias : aliases(parts.get(position))) {
        index.computeIfAbsent(alias, _ -> new IntArrayList(1)).add(position);
      }
    }
    for (int position = portCount(); position < parts.size(); position++) {
      index.put(parts.get(position).name(), IntList.of(position));
    }
    return index;
  }

  private static Set<String> aliases(Part part) {
    Set<String> aliases = new HashSet<>();
    for (String name : List.of(part.name(), part.origin().name())) {
      aliases.add(name);
      aliases.add(Indices.stem(name));
    }
    aliases.addAll(bitNames(part));
    aliases.remove("");
    return aliases;
  }

  /** The name of each bit of a register that is not mapped; none for any other part. */
  public static List<String> bitNames(Part part) {
    return switch (part.cell()) {
      case Register register -> register.names();
      case Cell.Latch latch -> latch.names();
      case null, default -> List.of();
    };
  }
}
