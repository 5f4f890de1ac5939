package weft.timing;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.timing.graph.Site;
import weft.timing.graph.TimingGraph;

/** Finds the vertices of a graph that a {@link Point} means. A point that is gone has none. */
public final class PointIndex {
  private final TimingGraph graph;
  private final Map<String, IntArrayList> ports = new HashMap<>();
  private final Map<String, IntArrayList> cells = new HashMap<>();
  private final Map<String, IntArrayList> keptNets = new HashMap<>();
  private final BitSet clockPins = new BitSet();
  private final Int2ObjectMap<IntList> keptLoads = new Int2ObjectOpenHashMap<>();
  private boolean isFilled;

  public PointIndex(TimingGraph graph) {
    this.graph = graph;
  }

  public TimingGraph graph() {
    return graph;
  }

  /** Most runs name no point, so the names are gathered on first use. */
  private void fill() {
    isFilled = true;
    graph.clockPins().intStream().forEach(clockPins::set);
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      Site site = graph.site(vertex);
      if (site == null) {
        continue;
      }
      if (!graph.isNet(vertex)) {
        addToKeptNets(vertex);
      }
      if (site.isPort()) {
        add(ports, site.pin() + '\n' + site.bit(), vertex);
      } else if (graph.netlist().cell(site.cell()) instanceof Cell.Keep) {
        add(keptNets, graph.cellName(site) + '\n' + site.bit(), vertex);
      } else {
        addToCell(site, vertex);
      }
    }
  }

  private void addToKeptNets(int load) {
    int net = graph.netAt(load);
    while (graph.netlist().driver(net) instanceof Cell.Keep) {
      keptLoads.computeIfAbsent(net, _ -> new IntArrayList()).add(load);
      net = graph.faninCount(net) == 0 ? Net.X : graph.source(graph.fanin(net, 0));
    }
  }

  private void addToCell(Site site, int vertex) {
    String name = graph.localName(site).isEmpty() ? "" : graph.cellName(site);
    if (!name.isEmpty()) {
      add(cells, name, vertex);
    }
    Attribute alias =
        graph
            .netlist()
            .origin(site.cell())
            .attributes()
            .find(Attributes.CONSTRAINED_MEMORY, Attributes.COPY_OF);
    if (alias != null && !alias.value().asText().equals(name)) {
      add(cells, alias.value().asText(), vertex);
    }
  }

  private static void add(Map<String, IntArrayList> index, String name, int vertex) {
    index.computeIfAbsent(name, _ -> new IntArrayList(2)).add(vertex);
  }

  /** Every vertex of a point. */
  public IntList all(Point point) {
    if (!isFilled) {
      fill();
    }
    return switch (point) {
      case Point.PortBit(String port, int bit) -> find(ports, port + '\n' + bit);
      case Point.KeptBit(String net, int bit) -> find(keptNets, net + '\n' + bit);
      case Point.Whole(String cell) -> find(cells, cell);
      case Point.ClockOf(String cell) ->
          IntArrayList.toList(find(cells, cell).intStream().filter(clockPins::get));
      case Point.DataOf(String cell) ->
          IntArrayList.toList(
              find(cells, cell).intStream().filter(v -> !graph.isNet(v) && !clockPins.get(v)));
      case Point.PinBit(String cell, String pin, int bit) ->
          where(find(cells, cell), site -> site.pin().equals(pin) && site.bit() == bit);
    };
  }

  /** The pins and ports that read a kept net, also by way of other kept nets. */
  public IntList loadsBehind(int keptNet) {
    if (!isFilled) {
      fill();
    }
    return keptLoads.getOrDefault(keptNet, IntList.of());
  }

  /** Where a signal leaves a point: the outputs of a cell, the input side of an inout port. */
  public IntList outlets(Point point) {
    IntList all = all(point);
    IntList driving = where(all, Site::drives);
    return driving.isEmpty() ? all : driving;
  }

  private static IntList find(Map<String, IntArrayList> index, String name) {
    IntList found = index.get(name);
    return found == null ? IntList.of() : found;
  }

  private IntList where(IntList vertices, Predicate<Site> wanted) {
    IntArrayList chosen = new IntArrayList();
    for (int i = 0; i < vertices.size(); i++) {
      Site site = graph.site(vertices.getInt(i));
      if (site != null && wanted.test(site)) {
        chosen.add(vertices.getInt(i));
      }
    }
    return chosen;
  }
}
