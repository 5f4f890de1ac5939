package weft.analyst.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Signal;

/** The source's names for the nets of one sheet. */
public final class SheetNames {
  private final List<NamedSignal> all;
  private final Map<String, NamedSignal> byName = new HashMap<>();
  private final Map<Signal, NamedSignal> byNets = new HashMap<>();
  private final @Nullable NamedSignal[] owners;
  private final int[] positions;

  /** Of several names for the same nets the first is used. */
  SheetNames(List<NamedSignal> all, int netCount) {
    this.all = all;
    owners = new NamedSignal[netCount];
    positions = new int[netCount];
    for (NamedSignal name : all) {
      byName.putIfAbsent(name.origin().name(), name);
      byNets.putIfAbsent(name.signal(), name);
      for (int bit = 0; bit < name.signal().width(); bit++) {
        int net = name.signal().get(bit);
        if (!Net.isConstant(net) && owners[net] == null) {
          owners[net] = name;
          positions[net] = bit;
        }
      }
    }
  }

  public List<NamedSignal> all() {
    return all;
  }

  public @Nullable NamedSignal find(String name) {
    return byName.get(name);
  }

  public @Nullable NamedSignal ownerOf(int net) {
    return owners[net];
  }

  /** The name of nets that are all of one vector; otherwise null. */
  public @Nullable BusName of(Signal nets) {
    if (nets.isConstant()) {
      return null;
    }
    NamedSignal whole = byNets.get(nets);
    if (whole != null) {
      return BusName.of(
          whole.origin().name(), whole.range(), IntStream.range(0, nets.width()).toArray());
    }
    NamedSignal owner = owners[nets.get(0)];
    if (owner == null || !nets.all(net -> owners[net] == owner)) {
      return null;
    }
    return BusName.of(
        owner.origin().name(), owner.range(), nets.map(net -> positions[net]).toArray());
  }
}
