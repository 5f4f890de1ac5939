package weft.logic.rewrite;

import static weft.logic.LogicTiming.NEVER;

import java.util.Arrays;
import weft.logic.Aig;
import weft.logic.Fabric;
import weft.logic.cut.Cuts;
import weft.logic.graph.Gates;
import weft.logic.graph.Revision;

/**
 * A new graph being made from an old one, node by node, with cuts for its gates so that a pass can
 * judge area and delay in LUTs.
 */
final class Draft {
  final Gates source;
  final Aig aig;
  final Cuts cuts;

  /** The source's nodes, nearest to the inputs first, so that more of what can be shared exists. */
  final int[] order;

  /** For each node of the source, how many read it. */
  final int[] fanouts;

  private final Gates gates;
  private final int[] literals;
  private final int[] sourceArrivals;
  private int firstWithoutCuts;

  Draft(Gates source, int cutWidth, int cutLimit, int levelDelay) {
    this.source = source;
    gates = Gates.blank(source);
    aig = gates.aig();
    cuts = new Cuts(source.nodeCount(), cutLimit, Fabric.uniform(cutWidth, levelDelay));
    order = source.sortByLevel();
    fanouts = source.countReferences(order);
    literals = source.newMap();
    sourceArrivals = new int[literals.length];
    Arrays.fill(sourceArrivals, NEVER);
    firstWithoutCuts = source.firstGate();
  }

  /** What a literal of the source has become. */
  int literal(int sourceLiteral) {
    return Aig.translate(literals, sourceLiteral);
  }

  /** Takes an input in its turn, when the drivers of its arcs are done. */
  void addInput(int node) {
    sourceArrivals[node] = source.boundary().arrival(node - 1, source.outputs(), sourceArrivals);
    cuts.addInput(node, sourceArrivals[node]);
  }

  /** Adds a gate of the source as it is. */
  int copy(int node) {
    return gates.copyGate(source.aig(), node, literals);
  }

  /** Records what a gate of the source has become. */
  void define(int node, int literal) {
    literals[node] = literal;
    updateCuts(fanouts[node]);
    sourceArrivals[node] = cuts.fastest()[Aig.node(literal)];
  }

  /** Finds cuts for the new gates. The newest will have this many readers, the others one. */
  void updateCuts(int readers) {
    for (; firstWithoutCuts < aig.nodeCount(); firstWithoutCuts++) {
      int node = firstWithoutCuts;
      cuts.open(node);
      cuts.merge(aig.fanin0(node), aig.fanin1(node), 0);
      cuts.close(node, node == aig.nodeCount() - 1 ? readers : 1);
    }
  }

  int[] leafLiterals(int cut) {
    int[] leaves = new int[cuts.size(cut)];
    for (int i = 0; i < leaves.length; i++) {
      leaves[i] = Aig.literal(cuts.leaf(cut, i));
    }
    return leaves;
  }

  Revision finish() {
    return Revision.of(source, gates, literals);
  }
}
