package weft.logic.rewrite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weft.logic.Aig;
import weft.logic.cut.Cuts;
import weft.logic.graph.Boundary;

/**
 * Builds a wide AND or XOR in the shape of the LUTs that will cover it, by packing its operands
 * into LUTs as into bins (Francis, Rose and Vranesic, "Chortle-crf", 1991, and "Technology mapping
 * of lookup table-based FPGAs for performance", 1991).
 */
final class TreePacker {
  /** An operand, or several joined, that fits one LUT reading these nodes from this time on. */
  private record Bin(int literal, int[] leaves, int time) implements Comparable<Bin> {
    @Override
    public int compareTo(Bin other) {
      if (leaves.length != other.leaves.length) {
        return other.leaves.length - leaves.length;
      }
      return time != other.time ? Integer.compare(time, other.time) : literal - other.literal;
    }
  }

  private final Draft draft;
  private final int lutSize;
  private final int levelDelay;

  /** Whether late operands go last, at a cost in area. */
  private final boolean timed;

  private final List<Bin> bins = new ArrayList<>();
  private boolean isXor;

  TreePacker(Draft draft, int lutSize, int levelDelay, boolean timed) {
    this.draft = draft;
    this.lutSize = lutSize;
    this.levelDelay = levelDelay;
    this.timed = timed;
  }

  /** Adds an operand; one that nothing else reads may share a LUT with the tree. */
  void add(int literal, boolean absorbable) {
    Cuts cuts = draft.cuts;
    int node = Aig.node(literal);
    if (!absorbable || !draft.aig.isAnd(node)) {
      bins.add(new Bin(literal, new int[] {node}, cuts.fastest()[node]));
      return;
    }
    int best = cuts.first(node);
    for (int cut = best + 1; cut < cuts.end(node); cut++) {
      best = isBetter(cut, best) ? cut : best;
    }
    int[] leaves = new int[cuts.size(best)];
    for (int i = 0; i < leaves.length; i++) {
      leaves[i] = cuts.leaf(best, i);
    }
    bins.add(new Bin(literal, leaves, cuts.arrival(best, cuts.fastest()) - cuts.delay(best)));
  }

  private boolean isBetter(int cut, int other) {
    Cuts cuts = draft.cuts;
    int later = cuts.arrival(cut, cuts.fastest()) - cuts.arrival(other, cuts.fastest());
    if (timed && later != 0) {
      return later < 0;
    }
    return cuts.flow(cut, cuts.flows()) < cuts.flow(other, cuts.flows());
  }

  /** Returns the AND or XOR of the operands added since the last call; an XOR may have none. */
  int build(boolean xor) {
    isXor = xor;
    while (bins.size() > 1) {
      List<Bin> packed = pack(takeEarliest());
      if (bins.isEmpty() && packed.size() == 1) {
        return packed.getFirst().literal;
      }
      int next = earliest();
      for (int i = 0; i < packed.size(); i++) {
        Bin bin = packed.get(i);
        boolean closes = timed || i == 0 || bin.leaves.length == lutSize;
        bins.add(closes ? close(bin, packed.size() == 1 ? next : bin.time + levelDelay) : bin);
      }
    }
    return bins.isEmpty() ? Aig.FALSE : bins.removeLast().literal;
  }

  private int earliest() {
    int earliest = Integer.MAX_VALUE;
    for (Bin bin : bins) {
      earliest = Math.min(earliest, bin.time);
    }
    return earliest;
  }

  /** Removes the operands that are ready within half a level of the first; untimed, all. */
  private List<Bin> takeEarliest() {
    int limit = timed ? earliest() + levelDelay / 2 : Integer.MAX_VALUE;
    List<Bin> taken = new ArrayList<>();
    int kept = 0;
    for (int i = 0; i < bins.size(); i++) {
      if (bins.get(i).time <= limit) {
        taken.add(bins.get(i));
      } else {
        bins.set(kept++, bins.get(i));
      }
    }
    bins.subList(kept, bins.size()).clear();
    return taken;
  }

  /** First fit, widest first; the result is widest first too. */
  private List<Bin> pack(List<Bin> operands) {
    operands.sort(null);
    List<Bin> packed = new ArrayList<>();
    for (Bin operand : operands) {
      int place = 0;
      while (place < packed.size() && union(packed.get(place), operand).length > lutSize) {
        place++;
      }
      if (place == packed.size()) {
        packed.add(operand);
      } else {
        packed.set(place, join(packed.get(place), operand));
      }
    }
    packed.sort(null);
    return packed;
  }

  private Bin join(Bin a, Bin b) {
    int literal = isXor ? draft.aig.xor(a.literal, b.literal) : draft.aig.and(a.literal, b.literal);
    return new Bin(literal, union(a, b), Math.max(a.time, b.time));
  }

  /**
   * Makes a bin one signal. One that is a single signal already just waits until the given time.
   */
  private Bin close(Bin bin, int otherwise) {
    int time = bin.leaves.length <= 1 ? otherwise : Boundary.after(bin.time, levelDelay);
    return new Bin(bin.literal, new int[] {Aig.node(bin.literal)}, time);
  }

  private static int[] union(Bin a, Bin b) {
    int[] leaves = Arrays.copyOf(a.leaves, a.leaves.length + b.leaves.length);
    int count = a.leaves.length;
    for (int leaf : b.leaves) {
      int index = 0;
      while (index < a.leaves.length && leaves[index] != leaf) {
        index++;
      }
      if (index == a.leaves.length) {
        leaves[count++] = leaf;
      }
    }
    return count == leaves.length ? leaves : Arrays.copyOf(leaves, count);
  }
}
