package weft.lint.clocks;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.lint.hardware.BitGraph;
import weft.lint.hardware.Element;
import weft.lint.hardware.Hardware;
import weft.netlist.Port;

/**
 * Finds where two registers of one domain meet again after each has passed a synchroniser of its
 * own. The search passes logic and further plain stages, and ends at any other register.
 */
public final class Reconvergence {
  /**
   * A meeting of two synchronised registers.
   *
   * @param bit the register bit that takes the result, or {@link Stages#NONE} if only a port does
   */
  public record Meeting(Crossing first, Crossing second, int bit) {}

  private final Hardware hardware;
  private final BitGraph graph;
  private final Stages stages;
  private final BitSet outputs;

  /** For each node, up to two of the crossings that reach it, from different registers. */
  private final Int2ObjectMap<List<Crossing>> arrivals = new Int2ObjectOpenHashMap<>();

  private final IntArrayList changed = new IntArrayList();
  private final List<Meeting> meetings = new ArrayList<>();

  private Reconvergence(Clocking clocking, BitSet outputs) {
    this.outputs = outputs;
    hardware = clocking.hardware();
    graph = hardware.graph();
    stages = clocking.stages();
  }

  /** The meetings behind some synchronisers. Resets are no data, and are left out. */
  public static List<Meeting> behind(List<Crossing> synchronizers, Clocking clocking) {
    Map<List<Integer>, List<Crossing>> byDomains = new LinkedHashMap<>();
    for (Crossing crossing : synchronizers) {
      if (!clocking.stages().carriesReset(crossing.destination())
          && !clocking.resets().isReset(crossing.source())) {
        List<Integer> domains =
            List.of(clocking.domains().of(crossing.source()), crossing.domain());
        byDomains.computeIfAbsent(domains, _ -> new ArrayList<>()).add(crossing);
      }
    }
    BitSet outputs = new BitSet();
    for (Port port : clocking.hardware().netlist().ports()) {
      Arrays.stream(port.drive().toArray()).forEach(outputs::set);
    }
    return byDomains.values().stream()
        .filter(group -> group.size() > 1)
        .flatMap(group -> new Reconvergence(clocking, outputs).search(group).stream())
        .toList();
  }

  private List<Meeting> search(List<Crossing> crossings) {
    crossings.forEach(crossing -> arrive(stages.next(crossing.destination()), List.of(crossing)));
    while (!changed.isEmpty()) {
      int node = changed.popInt();
      List<Crossing> here = List.copyOf(arrivals.get(node));
      for (int i = 0; i < graph.fanoutCount(node); i++) {
        arrive(graph.fanout(node, i), here);
      }
      stages.forEachTaker(node, bit -> take(bit, here));
      if (outputs.get(node)) {
        meet(here, Stages.NONE);
      }
    }
    return meetings;
  }

  private void take(int bit, List<Crossing> crossings) {
    if (crossings.size() == 1 && graph.isStart(stages.feedOf(bit).net())) {
      arrive(bit, crossings);
    }
    meet(crossings, bit);
  }

  private void meet(List<Crossing> crossings, int bit) {
    if (crossings.size() > 1) {
      meetings.add(new Meeting(crossings.getFirst(), crossings.getLast(), bit));
    }
  }

  private void arrive(int node, List<Crossing> crossings) {
    List<Crossing> known = arrivals.computeIfAbsent(node, _ -> new ArrayList<>(2));
    for (Crossing crossing : crossings) {
      if (known.isEmpty()
          || (known.size() == 1
              && !Objects.equals(registerOf(known.getFirst()), registerOf(crossing)))) {
        known.add(crossing);
        changed.push(node);
      }
    }
  }

  private @Nullable Element registerOf(Crossing crossing) {
    return hardware.elementAt(crossing.source());
  }
}
