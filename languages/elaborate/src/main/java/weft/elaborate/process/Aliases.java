package weft.elaborate.process;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.List;
import weft.netlist.Cell;
import weft.netlist.Connectivity;
import weft.netlist.Net;
import weft.netlist.Signal;

/** Sees through the wires of a module that are only copies or inverses of other nets. */
public final class Aliases {
  /** Ends the search in a ring of wires. */
  private static final int MAX_HOPS = 16;

  /** What a net comes down to. */
  record Source(int net, boolean isInverted) {}

  private final Connectivity logic;
  private final Int2IntOpenHashMap copies = new Int2IntOpenHashMap();

  /** Takes the nets and variables that have one driver so far, a continuous one. */
  public Aliases(Connectivity logic, List<Storage> all) {
    this.logic = logic;
    for (Storage storage : all) {
      if (storage.drivers().size() == 1 && storage.forces().isEmpty()) {
        add(storage, storage.drivers().getFirst());
      }
    }
  }

  private void add(Storage storage, Driver driver) {
    for (int i = 0;
        driver.source().kind() == Driver.Kind.CONTINUOUS && i < driver.bits().length;
        i++) {
      if (!storage.isOnPort(driver.bits()[i]) && driver.values().get(i) != Net.Z) {
        copies.put(storage.net(driver.bits()[i]), driver.values().get(i));
      }
    }
  }

  Source sourceOf(int net) {
    int source = net;
    boolean isInverted = false;
    for (int hop = 0; hop < MAX_HOPS; hop++) {
      if (logic.driver(source) instanceof Cell.Not(Signal operand)) {
        source = operand.get(logic.bitOf(source));
        isInverted = !isInverted;
      } else if (copies.containsKey(source)) {
        source = copies.get(source);
      } else {
        break;
      }
    }
    return new Source(source, isInverted);
  }
}
