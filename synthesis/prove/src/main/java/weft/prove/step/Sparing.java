package weft.prove.step;

import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.netlist.sim.PrimitiveModels;

/** Which instances that both sides of a step have stay closed, as that makes for less to prove. */
public enum Sparing {
  ALL,
  /** Those that hold state, in their model or by reading their own output. */
  STATE,
  /** RAMs and multipliers. */
  BLOCKS;

  boolean spares(Netlist netlist, int cell, PrimitiveModels models) {
    Netlist model =
        this != ALL && netlist.cell(cell) instanceof Instance instance
            ? models.modelOf(instance)
            : null;
    if (model == null || model.has(Memory.class) || model.has(Cell.Multiply.class)) {
      return true;
    }
    Signal output = netlist.output(cell);
    return this == STATE
        && (model.has(Register.class)
            || model.has(Cell.Latch.class)
            || !Signal.concat(netlist.cell(cell).inputs()).all(net -> !output.contains(net)));
  }
}
