package weft.logic.rewrite;

import weft.logic.graph.Gates;
import weft.logic.graph.Luts;

/** Turns LUTs back into gates, so that what resubstitution found can be mapped again. */
public final class Unmapping {
  private Unmapping() {}

  public static Gates run(Luts luts, StructureLibrary library) {
    Gates gates = Gates.blank(luts);
    int[] literals = luts.newMap();
    for (int node = luts.firstGate(); node < luts.nodeCount(); node++) {
      int[] fanins = new int[luts.faninCount(node)];
      for (int i = 0; i < fanins.length; i++) {
        fanins[i] = literals[luts.faninNode(node, i)];
      }
      gates.aig().setTag(luts.tag(node));
      literals[node] = library.structures(luts.truth(node))[0].build(gates.aig(), fanins);
    }
    gates.connect(luts.outputs(), luts.watched(), literals);
    return gates;
  }
}
