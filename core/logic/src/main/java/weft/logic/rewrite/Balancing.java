package weft.logic.rewrite;

import weft.logic.Aig;
import weft.logic.LogicOptions;
import weft.logic.graph.Gates;
import weft.logic.graph.Revision;

/** Rebuilds each tree of ANDs or XORs for the fewest LUTs, or for the earliest arrival. */
public final class Balancing {
  private static final int CUT_LIMIT = 3;

  private Balancing() {}

  public static Revision run(Gates source, LogicOptions options, boolean timed) {
    Draft draft = new Draft(source, options.lutSize(), CUT_LIMIT, options.levelDelay());
    Trees trees = new Trees(source, draft.order, draft.fanouts);
    TreePacker packer = new TreePacker(draft, options.lutSize(), options.levelDelay(), timed);
    for (int node : draft.order) {
      if (node < source.firstGate()) {
        draft.addInput(node);
      } else if (trees.isRoot(node)) {
        boolean isXor = trees.isXor(node);
        for (int operand : trees.operands(node)) {
          boolean unshared = draft.fanouts[Aig.node(operand)] == (isXor ? 2 : 1);
          packer.add(draft.literal(operand), unshared);
        }
        draft.aig.setTag(source.aig().tag(node));
        draft.define(node, packer.build(isXor));
      }
    }
    return draft.finish();
  }
}
