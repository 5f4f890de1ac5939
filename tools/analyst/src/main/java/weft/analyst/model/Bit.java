package weft.analyst.model;

import java.util.ArrayList;
import java.util.List;
import weft.netlist.Net;

/** One net of one level. A net that passes through several levels is another bit in each. */
public record Bit(Level level, int net) {
  public boolean isConstant() {
    return Net.isConstant(net);
  }

  /** Every pin on the net within its level. */
  public List<End> ends() {
    List<End> ends = new ArrayList<>();
    for (Sheet.Terminal terminal : level.sheet().terminals(net)) {
      ends.add(new End(level.item(terminal.part()), terminal.pin(), terminal.bit()));
    }
    return ends;
  }
}
