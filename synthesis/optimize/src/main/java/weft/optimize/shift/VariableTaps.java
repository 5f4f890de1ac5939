package weft.optimize.shift;

import java.util.BitSet;
import java.util.List;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;

/**
 * Finds the multiplexers that choose among the stages of a chain, as {@code stages[select]} does.
 */
final class VariableTaps {
  /** A shifter with a wider amount is not looked into. */
  private static final int MOST_ADDRESS_BITS = 16;

  private final Netlist netlist;
  private final Loads loads;
  private final int shortest;
  private final BitSet preserved;
  private final Bundle.Sorter sorter = new Bundle.Sorter();

  private VariableTaps(Netlist netlist, int shortest) {
    this.netlist = netlist;
    this.shortest = shortest;
    loads = new Loads(netlist);
    preserved = Chain.preservedIn(netlist);
  }

  static List<Bundle> in(Netlist netlist, int shortest) {
    if (!netlist.has(Cell.Index.class) && !netlist.has(Cell.Shift.class)) {
      return List.of();
    }
    VariableTaps taps = new VariableTaps(netlist, shortest);
    for (int index = 0; index < netlist.cellCount(); index++) {
      switch (netlist.cell(index)) {
        case Cell.Index choice -> taps.lookInto(choice, netlist.firstNet(index));
        case Cell.Shift shift -> taps.lookInto(shift, netlist.firstNet(index));
        default -> {}
      }
    }
    return taps.sorter.bundles();
  }

  private void lookInto(Cell.Index cell, int firstOutput) {
    int reachable = 1 << Math.min(cell.index().width(), MOST_ADDRESS_BITS);
    int count = Math.min(cell.choices().size(), reachable);
    for (int bit = 0;
        bit < cell.width() && cell.choices().size() <= 1 << MOST_ADDRESS_BITS;
        bit++) {
      int column = bit;
      add(
          Signal.generate(count, i -> cell.choices().get(i).get(column)),
          cell.index(),
          firstOutput + bit);
    }
  }

  /** The low bits of a right shift are such choices, if they cannot run past the end. */
  private void lookInto(Cell.Shift cell, int firstOutput) {
    Signal amount = cell.amount();
    int zeros = amount.trailingZeros();
    if (cell.left() || zeros == amount.width() || amount.width() > MOST_ADDRESS_BITS) {
      return;
    }
    int step = 1 << zeros;
    for (int bit = step; bit < cell.width(); bit++) {
      if (loads.count(firstOutput + bit) > 0) {
        return;
      }
    }
    int reachable = 1 << (amount.width() - zeros);
    for (int bit = 0; bit < Math.min(step, cell.width()); bit++) {
      int column = bit;
      int count = Math.min(reachable, Math.ceilDiv(cell.width() - bit, step));
      if (count == reachable || cell.fill() == Net.X) {
        add(
            Signal.generate(count, i -> cell.value().get(column + i * step)),
            amount.from(zeros),
            firstOutput + bit);
      }
    }
  }

  private void add(Signal choices, Signal address, int output) {
    if (choices.width() < shortest || loads.count(output) == 0) {
      return;
    }
    if (isChain(choices)) {
      sorter.add(Chain.of(netlist, choices), address, false, output);
    } else if (isChain(choices.reversed())) {
      sorter.add(Chain.of(netlist, choices.reversed()), address, true, output);
    }
  }

  private boolean isChain(Signal stages) {
    for (int stage = 1; stage < stages.width(); stage++) {
      int before = stages.get(stage - 1);
      if (Net.isConstant(before) || Chain.previous(netlist, stages.get(stage)) != before) {
        return false;
      }
    }
    return stages.all(net -> !preserved.get(net));
  }
}
