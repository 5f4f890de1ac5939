package weft.timing;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.netlist.NamedSignal;
import weft.netlist.Netlist;
import weft.netlist.Scope;
import weft.timing.graph.Site;
import weft.timing.graph.TimingGraph;

/**
 * Names the clocks that no constraint names, as {@code top|port} or {@code module|net_..._clock}.
 */
record ClockNames(TimingGraph graph) {
  /** The name of the port bit at a vertex, or null if there is none. */
  @Nullable String portAt(int vertex) {
    Site site = graph.site(vertex);
    return site != null && site.isPort() ? graph.portName(site) : null;
  }

  String ofPort(String port) {
    return graph.netlist().name() + "|" + port;
  }

  String ofNet(int net, String type) {
    Netlist netlist = graph.netlist();
    Site site = Objects.requireNonNull(graph.site(net));
    Scope scope = netlist.origin(site.cell()).scope();
    String module = scope.parent() == null ? netlist.name() : scope.module();
    return module + "|" + netName(net, site, scope) + "_" + type + "_clock";
  }

  /** A register's own name comes first, because synthesis keeps it. */
  private String netName(int net, Site site, Scope scope) {
    String cell = graph.localName(site);
    if (site.pin().equals("Q") && !cell.isEmpty()) {
      return cell;
    }
    for (NamedSignal name : graph.netlist().names()) {
      for (int bit = 0; name.origin().scope().equals(scope) && bit < name.signal().width(); bit++) {
        if (name.signal().get(bit) == net) {
          return name.range().bitName(name.origin().name(), bit);
        }
      }
    }
    return cell.isEmpty() ? "gated" : cell + "_" + site.pin();
  }
}
