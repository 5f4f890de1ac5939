package weft.optimize.fsm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.gates.Columnwise;

/** How the design uses the state, followed through the multiplexers that pass it on. */
final class StateReaders {
  private final Netlist netlist;
  private final StateBits bits;
  private final IntSet reached = new IntOpenHashSet();
  private final IntArrayList pending = new IntArrayList();
  private final IntSet comparisons = new IntLinkedOpenHashSet();
  private boolean usesAsData;

  StateReaders(Netlist netlist, Loads loads, StateBits bits) {
    this.netlist = netlist;
    this.bits = bits;
    IntArrayList.wrap(bits.nets().toArray()).forEach(this::reach);
    while (!pending.isEmpty()) {
      int net = pending.popInt();
      IntSet readers = new IntLinkedOpenHashSet();
      loads.forEachReader(net, readers::add);
      readers.forEach(reader -> usesAsData |= !follow(net, reader));
    }
  }

  /** The cells that compare the present or the next state with a constant. */
  IntSet comparisons() {
    return comparisons;
  }

  /** Whether anything else sees the codes. */
  boolean usesAsData() {
    return usesAsData;
  }

  private void reach(int net) {
    if (reached.add(net)) {
      pending.add(net);
    }
  }

  private boolean follow(int net, int reader) {
    Cell cell = reader == Loads.PORT ? null : netlist.cell(reader);
    if (cell instanceof Cell.Equal equal && equal.b().isKnown()) {
      comparisons.add(reader);
      return true;
    }
    if (cell instanceof Register register) {
      return reader == bits.cell() && isOnlyNextState(register, net);
    }
    if (!(cell instanceof Cell.Mux || cell instanceof Cell.Select)
        || Columnwise.controls(cell).contains(net)) {
      return false;
    }
    for (Signal operand : Columnwise.operands(cell)) {
      for (int column = 0; column < operand.width(); column++) {
        if (operand.get(column) == net) {
          reach(netlist.firstNet(reader) + column);
        }
      }
    }
    return true;
  }

  private boolean isOnlyNextState(Register register, int net) {
    for (int bit = 0; bit < register.width(); bit++) {
      if (register.data().get(bit) == net && Arrays.binarySearch(bits.positions(), bit) < 0) {
        return false;
      }
    }
    return !register.controls().contains(net);
  }
}
