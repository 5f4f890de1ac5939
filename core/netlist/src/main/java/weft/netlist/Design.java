package weft.netlist;

import java.util.Map;

/**
 * A hierarchy of modules, one for each distinct set of parameters.
 *
 * @param modules by the type that {@link Instance.Kind#MODULE} instances name, in a stable order
 */
public record Design(Netlist top, Map<String, Netlist> modules) {
  /** The module that an instance of kind {@code MODULE} stands for. */
  public Netlist moduleOf(Instance instance) {
    Netlist module = modules.get(instance.type());
    if (module == null) {
      throw new IllegalArgumentException("no module " + instance.type());
    }
    return module;
  }
}
