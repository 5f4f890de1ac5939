package weft.lint.clocks;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.lint.hardware.BitGraph;
import weft.lint.hardware.Hardware;

/**
 * Finds the paths from a register that one asynchronous reset clears to a register that another
 * does. Resets that come out of reset synchronisers are asserted with the resets that go in.
 */
public final class ResetDomains {
  /** Two register bits with only logic between them. */
  public record ResetCrossing(int source, int destination) {}

  private final Hardware hardware;
  private final Stages stages;
  private final BitSet synchronizers;
  private final Int2ObjectMap<IntSet> causes = new Int2ObjectOpenHashMap<>();

  public ResetDomains(Clocking clocking) {
    hardware = clocking.hardware();
    stages = clocking.stages();
    synchronizers = stages.resetSynchronizers();
  }

  public List<ResetCrossing> crossings() {
    Map<IntSet, IntList> bitsByCauses = new LinkedHashMap<>();
    for (int bit : stages.bits()) {
      if (!causesOf(bit).isEmpty()) {
        bitsByCauses.computeIfAbsent(causesOf(bit), _ -> new IntArrayList()).add(bit);
      }
    }
    List<ResetCrossing> crossings = new ArrayList<>();
    if (bitsByCauses.size() > 1) {
      bitsByCauses.forEach((resets, bits) -> search(resets, bits, crossings));
    }
    return crossings;
  }

  private void search(IntSet resets, IntList bits, List<ResetCrossing> crossings) {
    BitGraph graph = hardware.graph();
    Int2IntMap sources = new Int2IntOpenHashMap();
    bits.forEach(bit -> sources.put(bit, bit));
    IntArrayList pending = new IntArrayList(bits);
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      int source = sources.get(node);
      for (int i = 0; i < graph.fanoutCount(node); i++) {
        if (!sources.containsKey(graph.fanout(node, i))) {
          sources.put(graph.fanout(node, i), source);
          pending.push(graph.fanout(node, i));
        }
      }
      stages.forEachTaker(
          node,
          bit -> {
            if (!causesOf(bit).isEmpty()
                && !causesOf(bit).containsAll(resets)
                && !isSynchronizer(bit)) {
              crossings.add(new ResetCrossing(source, bit));
            }
          });
    }
  }

  private boolean isSynchronizer(int bit) {
    return stages.next(bit) != Stages.NONE
        && hardware.graph().isStart(stages.feedOf(bit).net())
        && !stages.feedOf(stages.next(bit)).isShared();
  }

  /** The ports and registers that can assert a bit's asynchronous reset. */
  private IntSet causesOf(int bit) {
    int reset = stages.registerOf(bit).load().active();
    IntSet found = causes.get(reset);
    if (found == null) {
      found = new IntOpenHashSet();
      causes.put(reset, found);
      for (int start : hardware.graph().startsOf(IntList.of(reset))) {
        found.addAll(
            synchronizers.get(start) ? new IntOpenHashSet(causesOf(start)) : IntSet.of(start));
      }
    }
    return found;
  }
}
