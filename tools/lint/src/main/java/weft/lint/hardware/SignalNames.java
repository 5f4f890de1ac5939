package weft.lint.hardware;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Scope;
import weft.netlist.Signal;
import weft.timing.graph.Buckets;

/** Every name that the source has for each net of a flat netlist. */
public final class SignalNames {
  private final Netlist netlist;

  /** For each bit of each name, the number of the name. */
  private final IntArrayList owners = new IntArrayList();

  private final Buckets bitsByNet;

  /** A clock has a name in every instance, so its names are sorted by level once. */
  private final Int2ObjectMap<Map<Scope, List<NamedSignal>>> byLevel =
      new Int2ObjectOpenHashMap<>();

  SignalNames(Netlist netlist) {
    this.netlist = netlist;
    IntArrayList nets = new IntArrayList();
    for (int number = 0; number < netlist.names().size(); number++) {
      Signal signal = netlist.names().get(number).signal();
      for (int bit = 0; bit < signal.width(); bit++) {
        if (!Net.isConstant(signal.get(bit))) {
          nets.add(signal.get(bit));
          owners.add(number);
        }
      }
    }
    bitsByNet = new Buckets(nets.elements(), nets.size(), netlist.netCount());
  }

  /** The signals that hold a net; none for a constant. */
  public List<NamedSignal> of(int net) {
    List<NamedSignal> found = new ArrayList<>(bitsByNet.size(net));
    for (int i = 0; i < bitsByNet.size(net); i++) {
      found.add(netlist.names().get(owners.getInt(bitsByNet.get(net, i))));
    }
    return found;
  }

  /** The signals of one instance that hold a net. */
  public List<NamedSignal> within(Scope scope, int net) {
    return byLevel
        .computeIfAbsent(
            net,
            _ -> of(net).stream().collect(Collectors.groupingBy(signal -> signal.origin().scope())))
        .getOrDefault(scope, List.of());
  }

  /** The signal nearest the top that holds a net, and of those the one that its driver names. */
  public @Nullable NamedSignal outermost(int net) {
    return of(net).stream()
        .min(
            Comparator.<NamedSignal>comparingInt(name -> depth(name.origin().scope()))
                .thenComparing(name -> !isNamedByDriver(name, net)))
        .orElse(null);
  }

  private boolean isNamedByDriver(NamedSignal name, int net) {
    return netlist.origin(netlist.driverIndex(net)).name().equals(name.origin().name());
  }

  /** The name that a stretch of source has for a net; empty if it has none. */
  String writtenAt(Span span, Scope scope, int net) {
    List<String> words = List.of(span.text().split("\\W+", -1));
    String name = "";
    for (NamedSignal signal : within(scope, net)) {
      name = signal.origin().name();
      if (words.stream().anyMatch(ownName(signal)::equalsIgnoreCase)) {
        break;
      }
    }
    return name;
  }

  /** The number of levels between the top and a level. */
  public static int depth(Scope scope) {
    int depth = 0;
    for (Scope level = scope.parent(); level != null; level = level.parent()) {
      depth++;
    }
    return depth;
  }

  /** A signal's name without the generate blocks and processes around it. */
  public static String ownName(NamedSignal signal) {
    String name = signal.origin().name();
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** The path of a net's outermost name below the top, or of its driver if it has none. */
  public String pathOf(int net) {
    NamedSignal signal = outermost(net);
    if (signal == null) {
      Origin driver = netlist.origin(netlist.driverIndex(net));
      return driver.name().isEmpty() ? driver.scope().qualify("logic_" + net) : driver.path();
    }
    int bit = IntList.of(signal.signal().toArray()).indexOf(net);
    return signal.range().bitName(signal.origin().path(), bit);
  }
}
