package weft.optimize.structure;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import weft.netlist.Cell;
import weft.netlist.CellOrder;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Register;
import weft.netlist.Signal;

/**
 * A hash of the logic behind each net. It depends on the order of the ports and on the structure,
 * but on no name and on no cell's or net's number.
 */
final class Fingerprints {
  /** Nets that differ only behind more ranks of registers than this look alike. */
  private static final int RANKS = 4;

  private final Netlist netlist;
  private final long[] ofNets;

  Fingerprints(Netlist netlist) {
    this.netlist = netlist;
    ofNets = new long[netlist.netCount()];
    long serial = 0;
    for (int net = 0; net < Net.FIRST_DRIVEN; net++) {
      ofNets[net] = combine(++serial, 0);
    }
    for (Port port : netlist.ports()) {
      for (int net : port.value().toArray()) {
        ofNets[net] = Net.isConstant(net) ? ofNets[net] : combine(++serial, 0);
      }
    }
    int[] order = CellOrder.of(netlist);
    for (int rank = 0; rank < RANKS; rank++) {
      refine(order);
    }
  }

  private long of(Signal signal) {
    long hash = signal.width();
    for (int bit = 0; bit < signal.width(); bit++) {
      hash = combine(hash, ofNets[signal.get(bit)]);
    }
    return hash;
  }

  /** The cells that hold state change together, at the end, so that their order has no effect. */
  private void refine(int[] order) {
    long[] ofCells = new long[order.length];
    for (int index : order) {
      Cell cell = netlist.cell(index);
      if (cell instanceof Cell.Not(Signal a)) {
        // Which inverters share a cell depends on which was built first.
        for (int bit = 0; bit < a.width(); bit++) {
          ofNets[netlist.firstNet(index) + bit] = combine(-1, ofNets[a.get(bit)]);
        }
      } else if (CellOrder.isOrdered(cell)) {
        define(index, of(cell));
      } else {
        ofCells[index] = of(cell);
      }
    }
    for (int index : order) {
      Cell cell = netlist.cell(index);
      if (!CellOrder.isOrdered(cell) && !(cell instanceof Cell.Input)) {
        define(index, ofCells[index]);
      }
    }
  }

  private void define(int index, long hash) {
    for (int bit = 0, width = netlist.cell(index).width(); bit < width; bit++) {
      ofNets[netlist.firstNet(index) + bit] = combine(hash, bit);
    }
  }

  /** The inputs of a cell. Those that the builder sorts by number are sorted by fingerprint. */
  List<Signal> operands(Cell cell) {
    return switch (cell) {
      case Cell.Bitwise(_, Signal a, Signal b) -> sorted(a, b);
      case Cell.Multiply(Signal a, Signal b) -> sorted(a, b);
      case Cell.Add(Signal a, Signal b, int carry) -> {
        List<Signal> terms = sorted(a, b);
        yield List.of(terms.get(0), terms.get(1), Signal.of(carry));
      }
      case Cell.Equal(Signal a, Signal b) -> {
        Signal first = Signal.generate(a.width(), bit -> earlier(a.get(bit), b.get(bit)));
        yield List.of(
            first, Signal.generate(a.width(), bit -> a.get(bit) ^ b.get(bit) ^ first.get(bit)));
      }
      default -> cell.inputs();
    };
  }

  private List<Signal> sorted(Signal a, Signal b) {
    return of(a) <= of(b) ? List.of(a, b) : List.of(b, a);
  }

  private int earlier(int net, int other) {
    return ofNets[net] <= ofNets[other] ? net : other;
  }

  long of(Cell cell) {
    long hash =
        switch (cell) {
          case Cell.Bitwise gate -> gate.operator().ordinal();
          case Register register -> of(register.init());
          default -> cell.getClass().getName().hashCode();
        };
    for (Signal operand : operands(cell)) {
      hash = combine(hash, of(operand));
    }
    return hash;
  }

  private static long combine(long hash, long value) {
    return HashCommon.murmurHash3(HashCommon.mix(hash) + value + 1);
  }
}
