package weft.optimize.pads;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.HashMap;
import java.util.Map;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/** New drives for some port bits, in the nets of a netlist that is being rewritten. */
final class Drives {
  private final Rewriter rewriter;
  private final Map<String, Int2IntMap> byPort = new HashMap<>();

  Drives(Rewriter rewriter) {
    this.rewriter = rewriter;
  }

  void set(PortBit bit, int net) {
    byPort.computeIfAbsent(bit.port().name(), _ -> new Int2IntOpenHashMap()).put(bit.bit(), net);
  }

  /** Copies the cells by a rule, and the ports with their new drives. */
  Netlist finish(Rewriter.Rule rule) {
    rewriter.copyCells(rule);
    return rewriter.finish(this::remake);
  }

  private Port remake(Port port) {
    Port mapped = port.map(rewriter::map);
    Int2IntMap changed = byPort.get(port.name());
    if (changed == null || !port.direction().drives()) {
      return mapped;
    }
    return mapped.withDrive(
        Signal.generate(port.width(), bit -> changed.getOrDefault(bit, mapped.drive().get(bit))));
  }
}
