package weft.logic.rewrite;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import weft.logic.Aig;
import weft.logic.cut.Cuts;
import weft.logic.graph.Gates;
import weft.logic.graph.Revision;

/**
 * Replaces the cone of each cut by the structure that needs the fewest new gates (Mishchenko,
 * Chatterjee and Brayton, "DAG-aware AIG rewriting", 2006). With cuts of more than four leaves the
 * structure is factored on the spot, which is that paper's refactoring.
 *
 * <p>The paper edits in place. This builds a new graph and counts references, so a replaced cone
 * simply goes unread. Depth is ignored: the old structure stays a choice.
 */
public final class Rewriting {
  private static final int CUT_LIMIT = 6;
  private static final int NEW = -1;

  /** No cone of a cut is searched deeper, which bounds the time spent on one. */
  private static final int CONE_DEPTH = 12;

  private final Draft draft;
  private final Aig aig;
  private final Cuts cuts;
  private final StructureLibrary library;

  /** Readers in the new graph, and those still to be copied from the old. */
  private int[] references;

  private final IntArrayList pending = new IntArrayList();
  private final IntArrayList released = new IntArrayList();
  private int[] literals = new int[0];

  private Rewriting(Gates source, int cutWidth, StructureLibrary library) {
    draft = new Draft(source, cutWidth, CUT_LIMIT, 1);
    aig = draft.aig;
    cuts = draft.cuts;
    this.library = library;
    references = new int[source.nodeCount()];
  }

  public static Revision run(Gates source, int cutWidth, StructureLibrary library) {
    Rewriting pass = new Rewriting(source, cutWidth, library);
    for (int node : pass.draft.order) {
      if (node < source.firstGate()) {
        pass.draft.addInput(node);
        pass.references[node] = pass.draft.fanouts[node];
      } else {
        pass.rewrite(node);
      }
    }
    return pass.draft.finish();
  }

  private void rewrite(int node) {
    int readers = draft.fanouts[node];
    int literal = draft.copy(node);
    adjust(literal, readers);
    adjust(draft.literal(draft.source.aig().fanin0(node)), -1);
    adjust(draft.literal(draft.source.aig().fanin1(node)), -1);
    int root = Aig.node(literal);
    if (aig.isAnd(root) && references[root] == readers) {
      draft.updateCuts(readers);
      int better = improve(root) ^ (literal & 1);
      adjust(better, readers);
      adjust(literal, -readers);
      literal = better;
    }
    draft.define(node, literal);
  }

  /** Returns a literal equal to the root. */
  private int improve(int root) {
    // A structure that gains nothing is taken too, as one more choice for the mapper.
    int bestGain = -1;
    int bestCut = NEW;
    Structure best = null;
    for (int cut = cuts.first(root); cut < cuts.end(root); cut++) {
      int freed = releaseCone(root, cut);
      if (freed > 1 || cuts.size(cut) != 2) {
        for (Structure structure : library.structures(cuts.truth(cut))) {
          int gain = freed - addedGates(structure, cut, root, freed - bestGain);
          if (gain > bestGain) {
            bestGain = gain;
            bestCut = cut;
            best = structure;
          }
        }
      }
      while (!released.isEmpty()) {
        references[released.popInt()]++;
      }
    }
    return best == null ? Aig.literal(root) : best.build(aig, draft.leafLiterals(bestCut));
  }

  /** Takes away the references of the gates that only the root needs, and counts those gates. */
  private int releaseCone(int root, int cut) {
    for (int i = 0; i < cuts.size(cut); i++) {
      references[cuts.leaf(cut, i)]++;
    }
    int freed = release(root, CONE_DEPTH);
    for (int i = 0; i < cuts.size(cut); i++) {
      references[cuts.leaf(cut, i)]--;
    }
    return freed;
  }

  private int release(int gate, int depth) {
    int freed = 1;
    for (int i = 0; i < 2; i++) {
      int fanin = Aig.node(i == 0 ? aig.fanin0(gate) : aig.fanin1(gate));
      released.add(fanin);
      if (--references[fanin] == 0 && aig.isAnd(fanin) && depth > 0) {
        freed += release(fanin, depth - 1);
      }
    }
    return freed;
  }

  /** The gates that a structure would add or keep alive, up to a bound. */
  private int addedGates(Structure structure, int cut, int root, int bound) {
    int[] fanins = structure.fanins();
    if (literals.length < Structure.FIRST_GATE + fanins.length) {
      literals = new int[Structure.FIRST_GATE + fanins.length];
    }
    for (int i = 0; i < cuts.size(cut); i++) {
      literals[i + 1] = Aig.literal(cuts.leaf(cut, i));
    }
    int added = 0;
    for (int gate = 0; 2 * gate < fanins.length && added < bound; gate++) {
      int first = Aig.translate(literals, fanins[2 * gate]);
      int second = Aig.translate(literals, fanins[2 * gate + 1]);
      int found = first < 0 || second < 0 ? NEW : aig.find(first, second);
      if (Aig.node(found) == root) {
        return bound;
      }
      added += found == NEW || (references[Aig.node(found)] == 0 && found > Aig.TRUE) ? 1 : 0;
      literals[Structure.FIRST_GATE + gate] = found;
    }
    return added;
  }

  /** Changes the references of a literal's node, and of its fanins as it comes alive or dies. */
  private void adjust(int literal, int change) {
    if (references.length < aig.nodeCount()) {
      references = Arrays.copyOf(references, 2 * aig.nodeCount());
    }
    step(Aig.node(literal), change);
    while (!pending.isEmpty()) {
      int gate = pending.popInt();
      step(Aig.node(aig.fanin0(gate)), Integer.signum(change));
      step(Aig.node(aig.fanin1(gate)), Integer.signum(change));
    }
  }

  private void step(int node, int change) {
    references[node] += change;
    if (references[node] == Math.max(change, 0) && aig.isAnd(node)) {
      pending.add(node);
    }
  }
}
