package weft.logic.rewrite;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import weft.logic.Aig;
import weft.logic.truth.Truth;

/**
 * A few gates over up to six variables, not yet part of any graph. Node 0 is the constant, the
 * variables follow, and then the gates.
 *
 * @param fanins two literals for each gate
 */
record Structure(int[] fanins, int output) {
  static final int FIRST_GATE = Truth.MAX_VARIABLES + 1;

  static int variable(int index) {
    return Aig.literal(index + 1);
  }

  /** A graph to draw a structure in. */
  static Aig sketch() {
    Aig aig = new Aig(16);
    for (int i = 0; i < Truth.MAX_VARIABLES; i++) {
      aig.addInput();
    }
    return aig;
  }

  /** The gates of a sketch that a literal needs. */
  static Structure of(Aig sketch, int root) {
    IntArrayList fanins = new IntArrayList();
    int output = collect(sketch, root, new int[sketch.nodeCount()], fanins);
    return new Structure(fanins.toIntArray(), output);
  }

  private static int collect(Aig sketch, int literal, int[] literals, IntArrayList fanins) {
    int node = Aig.node(literal);
    if (node < FIRST_GATE) {
      return literal;
    }
    if (literals[node] == 0) {
      int first = collect(sketch, sketch.fanin0(node), literals, fanins);
      int second = collect(sketch, sketch.fanin1(node), literals, fanins);
      literals[node] = Aig.literal(FIRST_GATE + fanins.size() / 2);
      fanins.add(first);
      fanins.add(second);
    }
    return Aig.translate(literals, literal);
  }

  int gateCount() {
    return fanins.length / 2;
  }

  /** Adds the gates to a graph, given the literals of the variables, and returns the output. */
  int build(Aig aig, int[] variables) {
    int[] literals = new int[FIRST_GATE + gateCount()];
    System.arraycopy(variables, 0, literals, 1, variables.length);
    for (int gate = 0; gate < gateCount(); gate++) {
      int first = Aig.translate(literals, fanins[2 * gate]);
      literals[FIRST_GATE + gate] = aig.and(first, Aig.translate(literals, fanins[2 * gate + 1]));
    }
    return Aig.translate(literals, output);
  }
}
