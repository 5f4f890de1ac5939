package weft.logic;

import weft.base.Workers;
import weft.logic.graph.*;
import weft.logic.map.*;
import weft.logic.resub.*;
import weft.logic.rewrite.*;
import weft.logic.sweep.*;

/** Turns an and-inverter graph into look-up tables. */
public final class LogicSynthesis {
  private LogicSynthesis() {}

  /** Maps a graph; {@code watched} are literals to find again in the result where they survive. */
  public static LutNetwork run(
      Aig aig, LogicTiming timing, int[] watched, LogicOptions options, Workers workers) {
    Gates gates = Gates.of(aig, new Boundary(timing), watched);
    StructureLibrary library = new StructureLibrary();
    Objective objective = new Objective(timing, options);
    Luts luts = null, best = null;
    Choices choices = null;
    int[] known = null;
    for (char c : System.getProperty("s", "SwbtMRUwbtMR").toCharArray()) {
      long t0 = System.nanoTime();
      if (c == 'S') gates = Sweeping.run(gates, 100, Integer.getInteger("sst", 300)).gates();
      else if (c == 'U') { gates = Unmapping.run(luts, library); }
      else if (c == 'B') { luts = best; }
      else if (c == '-') { choices = null; }
      else if (c == 'M' || c == 'R') {
        if (c == 'M') {
          luts = new LutMapper(choices == null ? new Choices(gates) : choices, options, Integer.getInteger("cuts", 12)).map();
          choices = null;
        } else {
          int[] arrivals = objective.outputArrivals(luts);
          luts = Resubstitution.run(luts, options, objective.deadlines(arrivals, objective.period(arrivals)), Integer.getInteger("win", 40));
        }
        if (best == null || objective.cost(luts) <= objective.cost(best)) best = luts;
      } else {
        if (choices == null) { choices = new Choices(gates); known = choices.firstLiterals(); }
        Revision r = switch (c) {
          case 'w' -> Rewriting.run(gates, 4, library);
          case 'f' -> Rewriting.run(gates, 6, library);
          case 'b' -> Balancing.run(gates, options, false);
          case 't', 'T' -> Balancing.run(gates, options, true);
          default -> throw new Error();
        };
        int[] next = choices.add(known, r);
        if (c != 'T') { known = next; gates = r.gates(); }
      }
      if (Boolean.getBoolean("v")) System.err.println(c + " " + ("MR".indexOf(c) >= 0 ? luts.lutCount() + " luts, period " + objective.period(objective.outputArrivals(luts)) : gates.sort().length - gates.firstGate()) + " " + (System.nanoTime() - t0) / 1000000 + "ms");
    }
    return LutExport.export(best);
  }
}
