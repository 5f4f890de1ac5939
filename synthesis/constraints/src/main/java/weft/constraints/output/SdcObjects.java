package weft.constraints.output;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weft.netlist.Cell;
import weft.tcl.TclText;
import weft.timing.Point;
import weft.timing.graph.Site;
import weft.timing.graph.TimingGraph;
import weft.timing.report.Labels;

/** Gathers places of the mapped netlist, and writes them as the queries of standard SDC. */
final class SdcObjects {
  private final Labels labels;
  private final TimingGraph graph;
  private final Map<String, Set<String>> namesByQuery = new LinkedHashMap<>();

  SdcObjects(Labels labels) {
    this.labels = labels;
    graph = labels.timer().graph();
  }

  /** A query for some names. */
  static String query(String command, Collection<String> names) {
    List<String> patterns =
        names.stream().map(name -> name.replaceAll("[*?\\\\]", "\\\\$0")).toList();
    boolean arePlain = patterns.stream().allMatch(name -> name.matches("[^\\s{}\"\\\\]+"));
    return "["
        + command
        + " "
        + (arePlain
            ? "{" + String.join(" ", patterns) + "}"
            : "[list " + TclText.list(patterns) + "]")
        + "]";
  }

  /** Adds a point where paths start or end. */
  void addEnd(Point point) {
    IntList vertices = labels.timer().points().all(point);
    if (point instanceof Point.Whole) {
      vertices.intStream().forEach(vertex -> add("get_cells", labels.owner(labels.site(vertex))));
    } else {
      addVertices(vertices);
    }
  }

  /** Adds pins, ports and kept nets. */
  SdcObjects addVertices(IntList vertices) {
    for (int vertex : vertices.toIntArray()) {
      Site site = labels.site(vertex);
      if (site.isPort()) {
        add("get_ports", labels.owner(site));
      } else if (graph.netlist().cell(site.cell()) instanceof Cell.Keep) {
        addKept(vertex);
      } else {
        add("get_pins", labels.owner(site) + "/" + labels.pin(site));
      }
    }
    return this;
  }

  /** A kept net is one wire with its source, so the name serves only if it has all the loads. */
  private void addKept(int net) {
    IntList loads = labels.timer().points().loadsBehind(net);
    String name = labels.names().net(net);
    if (name != null && loads.size() == graph.fanout(net)) {
      add("get_nets", name);
    } else {
      addVertices(loads);
    }
  }

  private void add(String query, String name) {
    namesByQuery.computeIfAbsent(query, _ -> new LinkedHashSet<>()).add(name);
  }

  boolean isEmpty() {
    return namesByQuery.isEmpty();
  }

  @Override
  public String toString() {
    List<String> queries = new ArrayList<>();
    namesByQuery.forEach((command, names) -> queries.add(query(command, names)));
    return queries.size() == 1 ? queries.getFirst() : "[list " + String.join(" ", queries) + "]";
  }
}
