package weft.constraints.objects;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.netlist.Design;
import weft.netlist.Direction;
import weft.netlist.Netlist;
import weft.netlist.Port;

/** What a flat netlist no longer shows of its modules, by their names in the source. */
public final class ModuleHeaders {
  private final Map<String, Map<String, Direction>> ports = new HashMap<>();

  public ModuleHeaders(Design design) {
    for (Netlist module : design.modules().values()) {
      Map<String, Direction> directions =
          ports.computeIfAbsent(module.name(), _ -> new HashMap<>());
      for (Port port : module.ports()) {
        directions.put(port.name(), port.direction());
      }
    }
  }

  /** The direction of a module's port; null if the name is not that of a port. */
  @Nullable Direction direction(String module, String name) {
    return ports.getOrDefault(module, Map.of()).get(name);
  }
}
