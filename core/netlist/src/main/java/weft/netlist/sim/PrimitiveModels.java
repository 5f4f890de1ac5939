package weft.netlist.sim;

import org.jspecify.annotations.Nullable;
import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.netlist.Origin;

/** Gives behaviour to primitives and black boxes. */
@FunctionalInterface
public interface PrimitiveModels {
  PrimitiveModels NONE = _ -> null;

  /** A netlist whose ports are named as the pins, or null if the outputs are to be X. */
  @Nullable Netlist modelOf(Instance instance);

  /** The model that also gives X for a read of a word that the same clock edge writes. */
  default @Nullable Netlist strictModelOf(Instance instance, Origin origin) {
    return modelOf(instance);
  }

  /** The same models, of which none is strict. */
  default PrimitiveModels lenient() {
    return instance -> modelOf(instance);
  }
}
