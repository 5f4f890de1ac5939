package weft.optimize.blocks;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import org.jspecify.annotations.Nullable;
import weft.netlist.Attribute;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Netlist;

/** Finds one attribute on whichever of a net's names has it. */
public final class NetAttributes {
  private final Netlist netlist;
  private final String attribute;
  private final Int2ObjectMap<NamedSignal> owners = new Int2ObjectLinkedOpenHashMap<>();

  public NetAttributes(Netlist netlist, String attribute) {
    this.netlist = netlist;
    this.attribute = attribute;
    for (NamedSignal name : netlist.names()) {
      if (name.origin().attributes().find(attribute) != null) {
        for (int net : name.signal().toArray()) {
          if (!Net.isConstant(net)) {
            owners.put(net, name);
          }
        }
      }
    }
  }

  public @Nullable Attribute of(int net) {
    NamedSignal owner = owners.get(net);
    return owner == null ? null : owner.origin().attributes().find(attribute);
  }

  /** The same, unless the name is that of a top-level port, which speaks only for itself. */
  public @Nullable Attribute besidePorts(int net) {
    NamedSignal owner = owners.get(net);
    return owner == null || netlist.port(owner.origin().path()) != null ? null : of(net);
  }

  /** The nets that have the attribute, each with the name that carries it. */
  public Int2ObjectMap<NamedSignal> owners() {
    return owners;
  }
}
