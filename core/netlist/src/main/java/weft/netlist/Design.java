package weft.netlist;

import java.util.Map;

/**
 * A hierarchy of modules, one for each distinct set of parameters.
 *
 * @param modules by the type that {@link Instance.Kind#MODULE} instances name, in a stable order
 * @param header how the source of a VHDL top declares it
 */
public record Design(Netlist top, Map<String, Netlist> modules, EntityHeader header) {
  public Design(Netlist top, Map<String, Netlist> modules) {
    this(top, modules, EntityHeader.NONE);
  }

  /** The module that an instance of kind {@code MODULE} stands for. */
  public Netlist moduleOf(Instance instance) {
    Netlist module = modules.get(instance.type());
    if (module == null) {
      throw new IllegalArgumentException("no module " + instance.type());
    }
    return module;
  }
}
