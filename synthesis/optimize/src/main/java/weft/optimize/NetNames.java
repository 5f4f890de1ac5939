package weft.optimize;

import weft.netlist.Attributes;
import weft.netlist.NamedSignal;
import weft.netlist.Netlist;
import weft.netlist.Origin;

/** Finds the source's name for a net. */
public final class NetNames {
  private final Netlist netlist;
  private final NamedSignal[] owners;
  private final int[] bits;

  public NetNames(Netlist netlist) {
    this.netlist = netlist;
    owners = new NamedSignal[netlist.netCount()];
    bits = new int[netlist.netCount()];
    for (NamedSignal name : netlist.names()) {
      for (int bit = 0; bit < name.signal().width(); bit++) {
        owners[name.signal().get(bit)] = name;
        bits[name.signal().get(bit)] = bit;
      }
    }
  }

  /** The place of a net's driver, named after the net's bit if the source names it. */
  public Origin origin(int net) {
    Origin driver = netlist.origin(netlist.driverIndex(net));
    NamedSignal owner = owners[net];
    if (owner == null) {
      return driver.anonymous();
    }
    String name = owner.range().bitName(owner.origin().name(), bits[net]);
    return new Origin(owner.origin().scope(), driver.span(), name, Attributes.NONE);
  }
}
