package weft.constraints.objects;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Design;
import weft.netlist.Direction;
import weft.netlist.Netlist;
import weft.netlist.Port;

/** What a flat netlist no longer shows of its modules, by their names in the source. */
public final class ModuleHeaders {
  private final Map<String, Map<String, Direction>> ports = new HashMap<>();
  private final Map<String, @Nullable Span> spans = new HashMap<>();

  public ModuleHeaders(Design design) {
    spans.put(design.top().name(), design.top().header().span());
    for (Netlist module : design.modules().values()) {
      spans.put(module.name(), module.header().span());
      Map<String, Direction> directions =
          ports.computeIfAbsent(module.name(), _ -> new HashMap<>());
      for (Port port : module.ports()) {
        directions.put(port.name(), port.direction());
      }
    }
  }

  /** Where a module is defined; null for a primitive or black box. */
  @Nullable Span span(String module) {
    return spans.get(module);
  }

  /** The direction of a module's port; null if the name is not that of a port. */
  @Nullable Direction direction(String module, String name) {
    return ports.getOrDefault(module, Map.of()).get(name);
  }
}
