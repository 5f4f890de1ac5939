package weft.logic.rewrite;

import static weft.logic.LogicTiming.NEVER;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import weft.logic.Aig;
import weft.logic.LogicOptions;
import weft.logic.cut.Cuts;
import weft.logic.graph.Boundary;
import weft.logic.graph.Gates;
import weft.logic.graph.Revision;
import weft.logic.truth.Isop;
import weft.logic.truth.Truth;

/**
 * Speeds up late gates by rebuilding a cut of each as a sum of products in which the latest signals
 * pass the fewest gates (Mishchenko et al., "Delay optimization using SOP balancing", 2011).
 *
 * <p>Only gates on paths that miss their target are touched, and cuts are taken in the graph being
 * built, so that gains add up along a chain. The area spent is the mapper's to accept or refuse.
 */
public final class SopBalancing {
  private static final int CUT_LIMIT = 8;
  private static final int MAX_CUBES = 8;

  private final Draft draft;
  private final Aig aig;
  private final int gateDelay;
  private final Long2ObjectOpenHashMap<int[]> covers = new Long2ObjectOpenHashMap<>();

  /** For each node of the new graph. */
  private final IntArrayList arrivals = new IntArrayList();

  /** Operands waiting to be joined: an arrival time in the high half, a literal in the low. */
  private final long[] factors = new long[Truth.MAX_VARIABLES];

  private final long[] terms = new long[MAX_CUBES];

  private SopBalancing(Gates source, LogicOptions options) {
    draft = new Draft(source, Truth.MAX_VARIABLES, CUT_LIMIT, options.levelDelay());
    aig = draft.aig;
    gateDelay = options.gateDelay();
    arrivals.size(source.firstGate());
    arrivals.set(0, NEVER);
  }

  public static Revision run(Gates source, LogicOptions options) {
    return new SopBalancing(source, options).balance();
  }

  private Revision balance() {
    Gates source = draft.source;
    int[] times = source.arrivals(draft.order, gateDelay);
    int[] targets = source.boundary().timing().outputRequired();
    int[] required = source.requiredTimes(draft.order, gateDelay, targets);
    for (int node : draft.order) {
      if (node < source.firstGate()) {
        draft.addInput(node);
        arrivals.set(node, source.arrival(node, times, gateDelay));
      } else {
        int copy = draft.copy(node);
        boolean late = times[node] > required[node] && aig.isAnd(Aig.node(copy));
        draft.define(node, late ? hasten(Aig.node(copy), draft.fanouts[node]) ^ (copy & 1) : copy);
      }
      times[node] = arrival(draft.literal(Aig.literal(node)));
    }
    return draft.finish();
  }

  /** Returns a literal equal to a gate, and earlier if a cut allows. */
  private int hasten(int gate, int readers) {
    draft.updateCuts(readers);
    Cuts cuts = draft.cuts;
    int earliest = arrival(Aig.literal(gate));
    int fewest = 0;
    int best = -1;
    for (int form = 2 * cuts.first(gate); form < 2 * cuts.end(gate); form++) {
      int[] cover = cover(form);
      if (cuts.size(form / 2) > 2 && cover.length <= MAX_CUBES) {
        int time = (int) (sum(cover, form / 2, false) >> 32);
        if (time < earliest || (time == earliest && Isop.literalCount(cover) < fewest)) {
          earliest = time;
          fewest = Isop.literalCount(cover);
          best = form;
        }
      }
    }
    return best < 0 ? Aig.literal(gate) : (int) sum(cover(best), best / 2, true) ^ (~best & 1);
  }

  /** A form is twice a cut, plus one for the complement of its function. */
  private int[] cover(int form) {
    long truth = Truth.withPolarityOf(draft.cuts.truth(form / 2), form);
    int[] cover = covers.get(truth);
    if (cover == null) {
      cover = Isop.cover(truth);
      covers.put(truth, cover);
    }
    return cover;
  }

  /** The complement of a cover as an operand; its literal is only valid if the gates are built. */
  private long sum(int[] cover, int cut, boolean building) {
    for (int i = 0; i < cover.length; i++) {
      int count = 0;
      for (int rest = cover[i]; rest != 0; rest &= rest - 1) {
        int variable = Integer.numberOfTrailingZeros(rest);
        int literal = Aig.literal(draft.cuts.leaf(cut, variable >> 1)) ^ (variable & 1);
        factors[count++] = (long) arrival(literal) << 32 | literal;
      }
      terms[i] = product(factors, count, building) ^ 1;
    }
    return product(terms, cover.length, building);
  }

  /** Joins the two earliest operands until one is left. */
  private long product(long[] operands, int count, boolean building) {
    for (int first = 0; first < count - 1; first++) {
      Arrays.sort(operands, first, count);
      int time = Boundary.after((int) (operands[first + 1] >> 32), gateDelay);
      int literal = building ? aig.and((int) operands[first], (int) operands[first + 1]) : 0;
      operands[first + 1] = (long) time << 32 | literal;
    }
    return operands[count - 1];
  }

  private int arrival(int literal) {
    for (int node = arrivals.size(); node <= Aig.node(literal); node++) {
      int first = arrivals.getInt(Aig.node(aig.fanin0(node)));
      int second = arrivals.getInt(Aig.node(aig.fanin1(node)));
      arrivals.add(Boundary.after(Math.max(first, second), gateDelay));
    }
    return arrivals.getInt(Aig.node(literal));
  }
}
