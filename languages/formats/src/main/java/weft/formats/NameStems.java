package weft.formats;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.formats.Wiring.Component;
import weft.formats.Wiring.Connection;
import weft.netlist.Connectivity;
import weft.netlist.Net;

/**
 * Finds for each component a name of the source to be called after: its own, that of a wire that it
 * drives, or that of the nearest thing that it feeds. Stems are passed on unchanged, so names do
 * not grow with the depth of the logic.
 */
final class NameStems {
  private final List<Component> components;
  private final @Nullable String[] wireNames;
  private final @Nullable String[] stems;
  private final int[] drivers;

  /** Finds the stems from the names that wires have so far. */
  NameStems(Wiring wiring, @Nullable String[] wireNames) {
    this.components = wiring.components();
    this.wireNames = wireNames;
    this.stems = new String[components.size()];
    this.drivers = new int[wiring.wireCount()];
    Arrays.fill(drivers, Connectivity.NO_CELL);
    for (int index = 0; index < components.size(); index++) {
      stems[index] = ownStem(components.get(index));
      noteOutputs(index);
    }
    for (int index = 0; index < components.size(); index++) {
      if (stems[index] == null) {
        stems[index] = stemOfOnlyInput(components.get(index));
      }
    }
    spreadBackward();
  }

  String of(int component) {
    String stem = stems[component];
    return stem != null ? stem : components.get(component).origin().scope().qualify("unread");
  }

  private @Nullable String ownStem(Component component) {
    if (!component.origin().name().isEmpty()) {
      return component.origin().path();
    }
    for (Connection connection : component.connections()) {
      for (int bit = 0;
          connection.direction().drives() && bit < connection.wires().width();
          bit++) {
        String name = wireNames[connection.wires().get(bit)];
        if (name != null) {
          return name;
        }
      }
    }
    return null;
  }

  private void noteOutputs(int index) {
    for (Connection connection : components.get(index).connections()) {
      for (int bit = 0;
          connection.direction().drives() && bit < connection.wires().width();
          bit++) {
        if (!Net.isConstant(connection.wires().get(bit))) {
          drivers[connection.wires().get(bit)] = index;
        }
      }
    }
  }

  /** A buffer or inverter is better known by what it reads than by one of its many loads. */
  private @Nullable String stemOfOnlyInput(Component component) {
    int only = Net.X;
    for (Connection connection : component.connections()) {
      if (connection.direction().reads() && !connection.wires().isConstant()) {
        if (only != Net.X || connection.wires().width() > 1) {
          return null;
        }
        only = connection.wires().only();
      }
    }
    boolean hasDriver = drivers[only] != Connectivity.NO_CELL;
    return wireNames[only] == null && hasDriver ? stems[drivers[only]] : wireNames[only];
  }

  private void spreadBackward() {
    int[] queue = new int[components.size()];
    int queued = 0;
    for (int index = 0; index < components.size(); index++) {
      if (stems[index] != null) {
        queue[queued++] = index;
      }
    }
    for (int next = 0; next < queued; next++) {
      for (Connection connection : components.get(queue[next]).connections()) {
        for (int bit = 0; bit < connection.wires().width(); bit++) {
          int driver = drivers[connection.wires().get(bit)];
          if (driver != Connectivity.NO_CELL && stems[driver] == null) {
            stems[driver] = stems[queue[next]];
            queue[queued++] = driver;
          }
        }
      }
    }
  }
}
