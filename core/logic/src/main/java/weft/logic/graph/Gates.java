package weft.logic.graph;

import weft.logic.Aig;

/** Logic as an and-inverter graph whose inputs come first. It may hold gates that nothing reads. */
public final class Gates extends Network {
  private final Aig aig;

  /** Makes a network with inputs only. */
  public Gates(Boundary boundary, int watchedCount, int expectedNodes) {
    super(boundary, watchedCount);
    aig = new Aig(expectedNodes);
    for (int input = 0; input < boundary.inputCount(); input++) {
      aig.addInput();
    }
  }

  /** Makes a network with only the inputs of another. */
  public static Gates blank(Network like) {
    return new Gates(like.boundary(), like.watched().length, like.nodeCount());
  }

  /** Copies a caller's graph. */
  public static Gates of(Aig source, Boundary boundary, int[] watched) {
    Gates gates = new Gates(boundary, watched.length, source.nodeCount());
    int[] literals = new int[source.nodeCount()];
    for (int node = 1; node < literals.length; node++) {
      literals[node] =
          source.isAnd(node)
              ? gates.copyGate(source, node, literals)
              : gates.aig.input(source.inputIndex(node));
    }
    int[] outputs = new int[source.outputCount()];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = source.output(i);
    }
    gates.connect(outputs, watched, literals);
    return gates;
  }

  /** Adds a gate of another graph, whose fanins have their literals here. */
  public int copyGate(Aig source, int node, int[] literals) {
    aig.setTag(source.tag(node));
    return aig.and(
        Aig.translate(literals, source.fanin0(node)), Aig.translate(literals, source.fanin1(node)));
  }

  public Aig aig() {
    return aig;
  }

  @Override
  public int nodeCount() {
    return aig.nodeCount();
  }

  @Override
  public int faninCount(int node) {
    return 2;
  }

  @Override
  public int faninNode(int node, int index) {
    return Aig.node(index == 0 ? aig.fanin0(node) : aig.fanin1(node));
  }

  @Override
  public int loadDelay(int node) {
    return 0;
  }

  @Override
  public int widthDelay(int node) {
    return 0;
  }
}
