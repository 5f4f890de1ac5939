package weft.lint.net;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import weft.base.Span;
import weft.lint.config.Comments;
import weft.lint.hardware.BitGraph;
import weft.lint.hardware.Hardware;
import weft.netlist.Origin;

/** Names and places as findings give them. */
final class Places {
  private Places() {}

  /** The place of a net, named after the signal that it flows into if it has no name itself. */
  static Origin namedDriverOf(int net, Hardware hardware) {
    Origin origin = hardware.placeOf(net);
    BitGraph graph = hardware.graph();
    String name = origin.name();
    IntSet seen = new IntOpenHashSet();
    for (int node = net; name.isEmpty() && graph.fanoutCount(node) > 0 && seen.add(node); ) {
      node = graph.fanout(node, 0);
      name = graph.isNet(node) ? hardware.placeOf(node).name() : "";
    }
    return origin.withName(withoutIndex(name));
  }

  /** The name of a variable, given that of a word or bit of it. */
  static String withoutIndex(String name) {
    return name.replaceFirst("(\\[-?\\d+\\])+$", "");
  }

  static boolean isVhdl(Span span) {
    return Comments.isVhdl(span.file());
  }
}
