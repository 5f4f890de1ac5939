package weft.netlist.sim;

import org.jspecify.annotations.Nullable;
import weft.netlist.Instance;
import weft.netlist.Netlist;

/** Gives behaviour to primitives and black boxes. */
@FunctionalInterface
public interface PrimitiveModels {
  PrimitiveModels NONE = _ -> null;

  /** A netlist whose ports are named as the pins, or null if the outputs are to be X. */
  @Nullable Netlist modelOf(Instance instance);
}
