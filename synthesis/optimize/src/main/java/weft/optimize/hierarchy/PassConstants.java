package weft.optimize.hierarchy;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import weft.netlist.Boundary;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/** Lets constants cross the edges of hard levels. */
public final class PassConstants {
  /** Each round follows constants across one more edge. */
  private static final int MOST_ROUNDS = 32;

  private PassConstants() {}

  public static Netlist run(Netlist start) {
    Netlist netlist = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Int2IntMap constants = waitingConstants(netlist);
      if (constants.isEmpty()) {
        break;
      }
      Rewriter rewriter = new Rewriter(netlist);
      constants.forEach(rewriter::substitute);
      netlist = rewriter.run((_, _) -> null);
    }
    return netlist;
  }

  /** The nets behind an edge that are still read although a constant is before it. */
  private static Int2IntMap waitingConstants(Netlist netlist) {
    Int2IntMap constants = new Int2IntLinkedOpenHashMap();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Cell.Keep(Signal before)
          && Boundary.of(netlist.origin(index)) == Boundary.HARD) {
        for (int bit = 0; bit < before.width(); bit++) {
          if (Net.isConstant(before.get(bit))) {
            constants.put(netlist.firstNet(index) + bit, before.get(bit));
          }
        }
      }
    }
    if (!constants.isEmpty()) {
      Loads loads = new Loads(netlist);
      constants.keySet().removeIf((int net) -> loads.count(net) == 0);
    }
    return constants;
  }
}
