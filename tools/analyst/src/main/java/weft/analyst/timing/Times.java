package weft.analyst.timing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import weft.analyst.model.Bit;
import weft.analyst.model.Circuit;
import weft.analyst.model.End;
import weft.analyst.model.Item;
import weft.analyst.model.MappedSheets;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;
import weft.timing.Timer;
import weft.timing.graph.Site;

/** The analysis of the mapped netlist, by the items and pins of the technology view. */
public record Times(Circuit circuit, MappedSheets mapped, Timer timer) {
  static final double PICOSECONDS = 1000;

  /** Null for a time that is {@link Timer#UNTIMED}. */
  public static @Nullable Double nanoseconds(long picoseconds) {
    return picoseconds == Timer.UNTIMED ? null : picoseconds / PICOSECONDS;
  }

  /** The pin or port of a vertex; null if it is not in the written netlist. */
  @Nullable End endAt(int vertex) {
    Site site = timer.graph().site(vertex);
    if (site == null) {
      return null;
    }
    if (site.isPort()) {
      return new End(circuit.top().item(circuit.top().sheet().port(site.pin())), 0, site.bit());
    }
    Item item = mapped.itemOf(site.cell());
    return item == null ? null : new End(item, item.part().pinIndex(site.pin()), site.bit());
  }

  /** When the last output of a cell settles. */
  long arrival(Item item) {
    int cell = mapped.cellOf(item);
    Signal outputs = cell == Netlist.NO_CELL ? Signal.EMPTY : mapped.netlist().output(cell);
    return Arrays.stream(outputs.toArray()).mapToLong(timer::arrival).max().orElse(0);
  }

  public long slack(Bit bit) {
    int net = mapped.netOf(bit);
    return Net.isConstant(net) ? Timer.UNTIMED : timer.slack(net);
  }
}
