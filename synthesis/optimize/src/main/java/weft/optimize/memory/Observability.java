package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weft.logic.Aig;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.Conditions;
import weft.optimize.gates.Columnwise;

/**
 * When the value of a net matters: a condition that is false only while every path from the net is
 * shut by a multiplexer or a register's controls. Selects and controls always count as observed, so
 * the conditions of different nets can be used together.
 */
final class Observability {

  /** A wider index is rare, and its decoder would cost more than it could prove. */
  private static final int MOST_INDEXED_CHOICES = 16;

  private final Netlist netlist;
  private final Loads loads;
  private final Conditions conditions;
  private final Aig aig;
  private final int deepest;
  private final Int2IntMap known = new Int2IntOpenHashMap();
  private final Map<Integer, int[]> chosenByCell = new HashMap<>();

  /** Looks through at most {@code deepest} cells; whatever gets further counts as observed. */
  Observability(Netlist netlist, Loads loads, Conditions conditions, int deepest) {
    this.deepest = deepest;
    this.netlist = netlist;
    this.loads = loads;
    this.conditions = conditions;
    aig = conditions.aig();
  }

  /** The literal that is true whenever any of the nets matters. */
  int of(IntList nets) {
    int any = Aig.FALSE;
    for (int net : nets) {
      any = aig.or(any, of(net, 0));
    }
    return any;
  }

  private int of(int net, int depth) {
    if (depth >= deepest) {
      return Aig.TRUE;
    }
    if (!known.containsKey(net)) {
      int any = Aig.FALSE;
      for (int reader : BitLogic.readers(loads, net)) {
        any =
            any == Aig.TRUE || reader == Loads.PORT
                ? Aig.TRUE
                : aig.or(any, through(reader, net, depth));
      }
      known.put(net, any);
    }
    return known.get(net);
  }

  private int through(int index, int net, int depth) {
    Cell cell = netlist.cell(index);
    if (cell instanceof Register register) {
      return atRegister(register, net);
    }
    if (!Columnwise.applies(cell) || Columnwise.controls(cell).contains(net)) {
      return Aig.TRUE;
    }
    int any = Aig.FALSE;
    List<Signal> operands = Columnwise.operands(cell);
    int[] chosen = chosenByCell.computeIfAbsent(index, _ -> chosen(cell, operands.size()));
    for (int output : BitLogic.affected(netlist, index, net)) {
      int passes = Aig.FALSE;
      for (int i = 0; i < operands.size(); i++) {
        if (operands.get(i).get(netlist.bitOf(output)) == net) {
          passes = aig.or(passes, chosen[i]);
        }
      }
      any = aig.or(any, aig.and(passes, of(output, depth + 1)));
    }
    return any;
  }

  private int atRegister(Register register, int net) {
    if (register.controls().contains(net) || register.load().value().contains(net)) {
      return Aig.TRUE;
    }
    return aig.and(
        conditions.literal(register.enable()),
        Aig.not(conditions.literal(register.reset().active())));
  }

  /** For each operand, when it can reach the output. */
  private int[] chosen(Cell cell, int count) {
    int[] chosen = new int[count];
    Arrays.fill(chosen, Aig.TRUE);
    Signal controls = Columnwise.controls(cell);
    if (cell instanceof Cell.Mux || cell instanceof Cell.Select) {
      boolean exclusive = cell instanceof Cell.Select select && select.exclusive();
      int noneYet = Aig.TRUE;
      for (int i = 0; i < controls.width(); i++) {
        int condition = conditions.literal(controls.get(i));
        chosen[i] = exclusive ? condition : aig.and(noneYet, condition);
        noneYet = aig.and(noneYet, Aig.not(condition));
      }
      chosen[count - 1] = noneYet;
    } else if (cell instanceof Cell.Index && count <= MOST_INDEXED_CHOICES) {
      Literals literals = new Literals(conditions);
      Arrays.setAll(chosen, i -> literals.equal(controls, Signal.constant(Integer.SIZE, i)));
    }
    return chosen;
  }
}
