package weft.logic;

import java.util.Arrays;
import weft.logic.graph.Luts;
import weft.logic.graph.Network;
import weft.logic.truth.Truth;

/**
 * Turns a tidy network, whose outputs may be complemented, into one in which they are not. Each LUT
 * takes the polarity that an output wants, or failing that a watched signal; where outputs want
 * both it is made twice.
 */
final class LutExport {
  private static final int ABSENT = -1;

  private final Luts luts;

  /** For each literal, its node in the result. */
  private final int[] exported;

  private final boolean[] wanted;
  private final int[][] fanins;
  private final long[] truths;
  private final int[] tags;
  private int lutCount;

  private LutExport(Luts luts) {
    this.luts = luts;
    exported = new int[2 * luts.nodeCount()];
    wanted = new boolean[exported.length];
    int capacity = luts.lutCount() + luts.outputs().length;
    fanins = new int[capacity][];
    truths = new long[capacity];
    tags = new int[capacity];
  }

  static LutNetwork export(Luts luts) {
    return new LutExport(luts).run();
  }

  private LutNetwork run() {
    choosePolarities();
    Arrays.fill(exported, ABSENT);
    exported[Aig.FALSE] = 0;
    exported[Aig.TRUE] = 1;
    for (int node = 1; node < luts.firstGate(); node++) {
      exportInput(node);
    }
    for (int node = luts.firstGate(); node < luts.nodeCount(); node++) {
      int literal = Aig.literal(node);
      if (wanted[literal] || !wanted[Aig.not(literal)]) {
        exportLut(literal);
      }
      if (wanted[Aig.not(literal)]) {
        exportLut(Aig.not(literal));
      }
    }
    return new LutNetwork(
        luts.boundary().inputCount(),
        Arrays.copyOf(fanins, lutCount),
        Arrays.copyOf(truths, lutCount),
        Arrays.copyOf(tags, lutCount),
        nodesOf(luts.outputs()),
        nodesOf(luts.watched()));
  }

  private void choosePolarities() {
    for (int output : luts.outputs()) {
      wanted[output] = true;
    }
    for (int literal : luts.watched()) {
      if (Aig.node(literal) >= luts.firstGate() && !wanted[Aig.not(literal)]) {
        wanted[literal] = true;
      }
    }
  }

  private void exportInput(int node) {
    int literal = Aig.literal(node);
    exported[literal] = LutNetwork.FIRST_INPUT + node - 1;
    if (wanted[Aig.not(literal)]) {
      int[] source = {exported[literal]};
      exported[Aig.not(literal)] = emit(source, ~Truth.variable(0), luts.tag(node));
    }
  }

  private void exportLut(int literal) {
    int node = Aig.node(literal);
    long truth = Truth.withPolarityOf(luts.truth(node), literal);
    int[] sources = new int[luts.faninCount(node)];
    for (int i = 0; i < sources.length; i++) {
      int fanin = Aig.literal(luts.faninNode(node, i));
      if (exported[fanin] == ABSENT) {
        fanin = Aig.not(fanin);
        truth = Truth.flip(truth, i);
      }
      sources[i] = exported[fanin];
    }
    exported[literal] = emit(sources, truth, luts.tag(node));
  }

  private int emit(int[] sources, long truth, int tag) {
    fanins[lutCount] = sources;
    truths[lutCount] = Truth.trim(truth, sources.length);
    tags[lutCount] = tag;
    return LutNetwork.FIRST_INPUT + luts.boundary().inputCount() + lutCount++;
  }

  private int[] nodesOf(int[] literals) {
    int[] nodes = new int[literals.length];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = literals[i] == Network.LOST ? ABSENT : exported[literals[i]];
    }
    return nodes;
  }
}
