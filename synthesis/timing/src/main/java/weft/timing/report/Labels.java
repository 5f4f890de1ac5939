package weft.timing.report;

import java.util.Objects;
import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.timing.ClockEdge;
import weft.timing.Timer;
import weft.timing.graph.Site;

/** What reports call the vertices and clock edges of a mapped netlist. */
public record Labels(Timer timer, WrittenNames names) {
  private Netlist netlist() {
    return timer.graph().netlist();
  }

  /** The site of a vertex that is known to be a pin or port. */
  public Site site(int vertex) {
    return Objects.requireNonNull(timer.graph().site(vertex));
  }

  /** The instance or port bit. */
  public String owner(Site site) {
    return site.isPort() ? timer.graph().portName(site) : names.instance(site.cell());
  }

  /** The pin, with an index if it is a bus. */
  public String pin(Site site) {
    if (site.isPort()) {
      return timer.graph().portName(site);
    }
    Instance.Pin pin =
        netlist().cell(site.cell()) instanceof Instance instance ? instance.pin(site.pin()) : null;
    return pin != null && pin.width() > 1 ? site.pin() + "[" + site.bit() + "]" : site.pin();
  }

  String type(Site site) {
    return !site.isPort() && netlist().cell(site.cell()) instanceof Instance instance
        ? instance.type()
        : "Port";
  }

  /** The net that a pin drives or reads. */
  String net(int vertex) {
    int net = timer.graph().netAt(vertex);
    return Objects.requireNonNullElse(names.net(net), "-");
  }

  String edge(int edge) {
    if (!ClockEdge.exists(edge)) {
      return "no clock";
    }
    String clock = timer.network().clock(ClockEdge.clock(edge)).name();
    return clock + (ClockEdge.isRising(edge) ? " [rising]" : " [falling]");
  }
}
