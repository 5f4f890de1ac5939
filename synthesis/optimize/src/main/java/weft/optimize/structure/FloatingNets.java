package weft.optimize.structure;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.List;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.gates.Columnwise;

/** Finds the nets that can be Z. */
public final class FloatingNets {
  private final Netlist netlist;
  private final boolean[] floats;

  public FloatingNets(Netlist netlist) {
    this.netlist = netlist;
    floats = new boolean[netlist.netCount()];
    floats[Net.Z] = true;
    IntArrayFIFOQueue changed = new IntArrayFIFOQueue();
    boolean[] queued = new boolean[netlist.cellCount()];
    for (int index = 0; index < netlist.cellCount(); index++) {
      changed.enqueue(index);
      queued[index] = true;
    }
    Loads loads = new Loads(netlist);
    while (!changed.isEmpty()) {
      int index = changed.dequeueInt();
      queued[index] = false;
      List<Signal> passed = passedOn(netlist.cell(index));
      for (int bit = 0; !passed.isEmpty() && bit < netlist.cell(index).width(); bit++) {
        int net = netlist.firstNet(index) + bit;
        if (!floats[net] && columnFloats(netlist.cell(index), passed, bit)) {
          floats[net] = true;
          loads.forEachReader(
              net,
              reader -> {
                if (reader != Loads.PORT && !queued[reader]) {
                  queued[reader] = true;
                  changed.enqueue(reader);
                }
              });
        }
      }
    }
  }

  /** The operands whose Z can come out of a cell. */
  public static List<Signal> passedOn(Cell cell) {
    return switch (cell) {
      case Cell.Resolve _, Cell.Keep _ -> cell.inputs();
      case Cell.Latch latch -> List.of(latch.data(), latch.init());
      case Register register ->
          List.of(
              register.data(), register.reset().value(), register.load().value(), register.init());
      default -> Columnwise.chooses(cell) ? Columnwise.operands(cell) : List.of();
    };
  }

  private boolean columnFloats(Cell cell, List<Signal> passed, int bit) {
    int floating = 0;
    for (Signal operand : passed) {
      floating += floats[operand.get(bit)] ? 1 : 0;
    }
    return cell instanceof Cell.Resolve ? floating == passed.size() : floating > 0;
  }

  public boolean floats(int net) {
    return floats[net];
  }

  boolean anyOutputFloats(int index) {
    return !netlist.output(index).all(net -> !floats[net]);
  }
}
