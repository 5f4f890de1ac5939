package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;
import weft.optimize.gates.Columnwise;

/** Looks at word-level logic one output bit at a time. */
final class BitLogic {
  private BitLogic() {}

  /** The least cell that computes a net: one column of a gate or multiplexer, or its driver. */
  static Cell cellFor(Netlist netlist, int net) {
    Cell cell = netlist.cell(netlist.driverIndex(net));
    int bit = netlist.bitOf(net);
    return Columnwise.applies(cell)
        ? Columnwise.mapOperands(cell, operand -> operand.slice(bit, 1))
        : cell;
  }

  /** Builds the logic of one net again, on other inputs. */
  static int rebuild(Netlist netlist, int net, Builder builder, IntUnaryOperator input) {
    Signal output =
        builder.add(cellFor(netlist, net).map(input), netlist.origin(netlist.driverIndex(net)));
    return output.get(output.width() == 1 ? 0 : netlist.bitOf(net));
  }

  /** The outputs of a cell that can depend on one net that it reads. */
  static IntList affected(Netlist netlist, int index, int net) {
    Cell cell = netlist.cell(index);
    if (!Columnwise.applies(cell) || Columnwise.controls(cell).contains(net)) {
      return IntList.of(netlist.output(index).toArray());
    }
    IntLinkedOpenHashSet outputs = new IntLinkedOpenHashSet();
    for (Signal operand : Columnwise.operands(cell)) {
      for (int bit = 0; bit < operand.width(); bit++) {
        if (operand.get(bit) == net) {
          outputs.add(netlist.firstNet(index) + bit);
        }
      }
    }
    return new IntArrayList(outputs);
  }

  /** The cells that read a net, each once; {@link Loads#PORT} stands for the ports. */
  static IntList readers(Loads loads, int net) {
    IntLinkedOpenHashSet readers = new IntLinkedOpenHashSet();
    loads.forEachReader(net, readers::add);
    return new IntArrayList(readers);
  }

  /** A multiplexer with a select for each bit. Neighbours with one select share a cell. */
  static Signal mux(Builder builder, Signal selects, Signal ifTrue, Signal ifFalse) {
    List<Signal> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= selects.width(); end++) {
      if (end == selects.width() || selects.get(end) != selects.get(start)) {
        int length = end - start;
        runs.add(
            builder.mux(
                selects.get(start), ifTrue.slice(start, length), ifFalse.slice(start, length)));
        start = end;
      }
    }
    return Signal.concat(runs);
  }

  /** Whether an unsigned address has a value, which may be too large for it. */
  static int is(Builder builder, Signal address, int value) {
    int width = Math.max(address.width(), Signal.bitsToNumber(value + 1));
    return builder.equal(address.resized(width, false), Signal.constant(width, value));
  }

  /** Whether the constant bits of an unsigned address leave it free to have a value. */
  static boolean canBe(Signal address, int value) {
    for (int bit = 0; bit < Math.min(address.width(), Integer.SIZE); bit++) {
      if (address.get(bit) == Net.of((value >> bit & 1) == 0)) {
        return false;
      }
    }
    return Signal.bitsToNumber(value + 1) <= address.width();
  }

  /** How many of the lowest bits are constant. */
  static int constantLowBits(Signal address) {
    int count = 0;
    while (count < address.width() && Net.isKnown(address.get(count))) {
      count++;
    }
    return count;
  }
}
