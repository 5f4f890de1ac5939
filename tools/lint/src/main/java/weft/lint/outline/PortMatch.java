package weft.lint.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Pairs the connections of one instance with the ports of its unit. */
final class PortMatch {
  private final Map<String, @Nullable Symbol> ports;
  private final List<String> names;
  private final Map<String, String> namesByFoldedName = new HashMap<>();
  private final Set<String> mentioned = new HashSet<>();
  private final Set<String> connected = new HashSet<>();

  /** Takes no ports for a unit that no file declares. */
  PortMatch(Map<String, @Nullable Symbol> ports) {
    this.ports = ports;
    this.names = List.copyOf(ports.keySet());
    names.forEach(name -> namesByFoldedName.put(name.toLowerCase(Locale.ROOT), name));
  }

  /** Takes one connection, and returns what the instance does with its actual. */
  Use.Role connect(@Nullable String formal, int position, boolean hasActual) {
    String name = formal == null ? nameAt(position) : spelling(formal);
    mentioned.add(name);
    if (hasActual) {
      connected.add(name);
    }
    Symbol port = ports.get(name);
    if (port != null && port.kind() == Symbol.Kind.INPUT) {
      return Use.Role.READ;
    }
    return port != null && port.kind() == Symbol.Kind.OUTPUT ? Use.Role.DRIVEN : Use.Role.PASSED;
  }

  boolean has(String formal) {
    return ports.isEmpty() || ports.containsKey(spelling(formal));
  }

  private String nameAt(int position) {
    return position < names.size() ? names.get(position) : "";
  }

  private String spelling(String formal) {
    return ports.containsKey(formal)
        ? formal
        : namesByFoldedName.getOrDefault(formal.toLowerCase(Locale.ROOT), formal);
  }

  List<String> unmentioned() {
    return names.stream().filter(name -> !mentioned.contains(name)).toList();
  }

  boolean isComplete() {
    return connected.containsAll(names) && connected.containsAll(mentioned);
  }

  List<String> openInputs() {
    List<String> open = new ArrayList<>(0);
    ports.forEach(
        (name, port) -> {
          if (port != null
              && port.kind() == Symbol.Kind.INPUT
              && !port.is(Symbol.Trait.HAS_VALUE)
              && !connected.contains(name)) {
            open.add(name);
          }
        });
    return open;
  }
}
