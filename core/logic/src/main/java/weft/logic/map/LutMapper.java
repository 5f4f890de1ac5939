package weft.logic.map;

import weft.logic.Aig;
import weft.logic.LogicOptions;
import weft.logic.cut.Cuts;
import weft.logic.graph.Choices;
import weft.logic.graph.Gates;
import weft.logic.graph.Luts;

/** Maps gates with choices to LUTs: finds the cuts, settles on a period and recovers area. */
public final class LutMapper {
  private static final int PERIODS_TRIED = 6;

  static final double MUL = Integer.getInteger("mul", 80) / 100.0;
  private final Choices choices;
  private final Gates gates;
  private final int[] order;
  private final LogicOptions options;
  private final Objective objective;
  private final int cutLimit;

  /**
   * Closes the choices; {@code cutLimit} is the number of cuts kept for each node, at least two.
   */
  public LutMapper(Choices choices, LogicOptions options, int cutLimit) {
    this.choices = choices;
    this.order = choices.close();
    this.gates = choices.gates();
    this.options = options;
    this.objective = new Objective(gates.boundary().timing(), options);
    this.cutLimit = cutLimit;
  }

  public Luts map() {
    double[] readers = readers(0, Choices.STYLES);
    Cuts cuts = enumerate(readers);
    Cover cover = bestCover(cuts, readers);
    for (int i = Integer.getInteger("reenum", 0); i > 0; i--) {
      cuts = enumerate(cover.readers());
      cover = bestCover(cuts, cover.readers());
    }
    for (char c : System.getProperty("styles", "").toCharArray()) {
      Cover other = cover(cuts, cover.deadlines(), readers(c - '0', c - '0' + 1));
      Cover child = new Cover(cover, Crossover.cuts(cuts, cover, other, gates.nodeCount()));
      child.recoverExactly(0);
      if (Boolean.getBoolean("v")) System.err.println(c + " " + cover.lutCount() + " " + other.lutCount() + " " + child.lutCount());
      cover = child.lutCount() <= cover.lutCount() ? child : cover;
    }
    for (int n = Integer.getInteger("exact", 2), i = n - 1; i >= 0; i--) {
      cover.recoverExactly(i == 0 ? 0 : Integer.getInteger("n0", 0) + Integer.getInteger("noise", 0) * i / n);
    }
    return cover.toLuts();
  }

  private double[] readers(int firstStyle, int endStyle) {
    double[] readers = new double[gates.nodeCount()];
    for (int node : order) {
      readers[node] = 1;
      for (int style = firstStyle; style < endStyle; style++) {
        readers[node] = Math.max(readers[node], MUL * choices.fanout(node, style));
      }
    }
    return readers;
  }

  private Cuts enumerate(double[] readers) {
    Cuts cuts = new Cuts(gates.nodeCount(), options.lutSize(), cutLimit, options.levelDelay());
    for (int node : order) {
      if (node < gates.firstGate()) {
        cuts.addInput(node, gates.boundary().arrival(node - 1, gates.outputs(), cuts.fastest()));
      } else {
        enumerate(cuts, node, readers[node]);
      }
    }
    return cuts;
  }

  private void enumerate(Cuts cuts, int node, double readers) {
    Aig aig = gates.aig();
    cuts.open(node);
    for (int gate = node; gate != 0; gate = choices.nextMember(gate)) {
      cuts.merge(
          choices.resolve(aig.fanin0(gate)),
          choices.resolve(aig.fanin1(gate)),
          choices.resolve(Aig.literal(gate)));
    }
    cuts.close(node, readers);
  }

  /** Lengthens the period from the shortest for as long as the area saved is worth it. */
  private Cover bestCover(Cuts cuts, double[] readers) {
    int[] fastest = Objective.atOutputs(gates.outputs(), cuts.fastest());
    Cover best = cover(cuts, objective.deadlines(fastest, 0), readers);
    int pressing = objective.pressingArrival(fastest);
    int step = Math.max(options.levelDelay(), pressing / 12);
    for (int tried = 1; pressing > 0 && tried < PERIODS_TRIED; tried++) {
      Cover slower = cover(cuts, objective.deadlines(fastest, tried * step), readers);
      if (cost(slower) >= cost(best)) {
        break;
      }
      best = slower;
    }
    return best;
  }

  private Cover cover(Cuts cuts, int[] deadlines, double[] readers) {
    Cover cover = new Cover(gates, order, cuts, deadlines, readers);
    for (int i = Integer.getInteger("flow", 3); i > 0; i--) {
      cover.recoverByFlow();
    }
    cover.recoverExactly(0);
    return cover;
  }

  private double cost(Cover cover) {
    return objective.cost(cover.lutCount(), Objective.atOutputs(gates.outputs(), cover.arrivals()));
  }
}
