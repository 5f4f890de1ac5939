package weft.logic;

import weft.base.Workers;
import weft.logic.graph.Boundary;
import weft.logic.graph.Choices;
import weft.logic.graph.Gates;
import weft.logic.map.LutMapper;

/** Turns an and-inverter graph into look-up tables. */
public final class LogicSynthesis {
  private LogicSynthesis() {}

  /** Maps a graph; {@code watched} are literals to find again in the result where they survive. */
  public static LutNetwork run(
      Aig aig, LogicTiming timing, int[] watched, LogicOptions options, Workers workers) {
    Gates gates = Gates.of(aig, new Boundary(timing), watched);
    return LutExport.export(new LutMapper(new Choices(gates), options, 12).map());
  }
}
