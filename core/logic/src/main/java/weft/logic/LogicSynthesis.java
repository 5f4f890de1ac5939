package weft.logic;

import weft.base.Workers;
import weft.logic.graph.Boundary;
import weft.logic.graph.Gates;
import weft.logic.graph.Luts;
import weft.logic.truth.Truth;

/** Turns an and-inverter graph into look-up tables. */
public final class LogicSynthesis {
  private LogicSynthesis() {}

  /** Maps a graph; {@code watched} are literals to find again in the result where they survive. */
  public static LutNetwork run(
      Aig aig, LogicTiming timing, int[] watched, LogicOptions options, Workers workers) {
    Gates gates = Gates.of(aig, new Boundary(timing), watched);
    Luts luts = new Luts(gates.boundary(), watched.length);
    int[] literals = gates.newMap();
    for (int node : gates.sort()) {
      if (node >= gates.firstGate()) {
        int[] fanins = {
          Aig.translate(literals, gates.aig().fanin0(node)),
          Aig.translate(literals, gates.aig().fanin1(node))
        };
        long and = Truth.variable(0) & Truth.variable(1);
        literals[node] = luts.add(fanins, 2, and, gates.aig().tag(node));
      }
    }
    luts.connect(gates.outputs(), gates.watched(), literals);
    return LutExport.export(luts.tidy());
  }
}
