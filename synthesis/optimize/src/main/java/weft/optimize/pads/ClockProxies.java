package weft.optimize.pads;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import weft.device.DelayModel;
import weft.device.Resource;
import weft.device.Target;
import weft.netlist.Attribute;
import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.timing.ClockDefinition;
import weft.timing.ClockNetwork;
import weft.timing.ClockRule;
import weft.timing.Constraints;
import weft.timing.Derivation;
import weft.timing.Point;
import weft.timing.PointIndex;
import weft.timing.TimedClock;
import weft.timing.graph.TimingGraph;

/**
 * Declares, behind each clock multiplexer with {@code syn_clock_gmux_proxy}, one generated clock
 * for each clock that reaches it. They are never there together, so no path between them is timed.
 */
public final class ClockProxies {
  private static final String ATTRIBUTE = "syn_clock_gmux_proxy";

  private ClockProxies() {}

  /** The constraints with the proxies of a mapped netlist. */
  public static Constraints added(Constraints constraints, Netlist netlist, Target target) {
    int[] buffers =
        IntStream.range(0, netlist.cellCount())
            .filter(cell -> asksForProxies(netlist, cell, target))
            .toArray();
    if (buffers.length == 0) {
      return constraints;
    }
    DelayModel delays = target.delays();
    ClockNetwork network =
        ClockNetwork.of(new PointIndex(new TimingGraph(netlist, delays)), constraints, delays);
    List<ClockDefinition> clocks = new ArrayList<>(constraints.clocks());
    List<ClockRule> rules = new ArrayList<>(constraints.clockRules());
    for (int cell : buffers) {
      List<ClockDefinition> proxies = proxies(netlist, cell, network);
      if (proxies.size() > 1) {
        clocks.addAll(proxies);
        rules.replaceAll(rule -> withProxies(rule, proxies));
        List<List<String>> groups = proxies.stream().map(proxy -> List.of(proxy.name())).toList();
        rules.add(new ClockRule.Groups(netlist.origin(cell).path(), "asynchronous", groups, false));
      }
    }
    return new Constraints(
        constraints.globalPeriod(),
        constraints.timesBarePorts(),
        clocks,
        rules,
        constraints.portDelays(),
        constraints.registerDelays(),
        constraints.exceptions());
  }

  private static boolean asksForProxies(Netlist netlist, int cell, Target target) {
    if (!(netlist.cell(cell) instanceof Instance instance)
        || instance.width() != 1
        || target.resource(instance.type()) != Resource.CLOCK_BUFFER) {
      return false;
    }
    Attribute request = netlist.origin(cell).inherited(ATTRIBUTE);
    return request != null && request.isOn();
  }

  /** One for each clock that passes the cell; a clock that is declared there has replaced them. */
  private static List<ClockDefinition> proxies(Netlist netlist, int cell, ClockNetwork network) {
    String path = netlist.origin(cell).path();
    Point output =
        new Point.PinBit(path, ((Instance) netlist.cell(cell)).drivingPin(0).pin().name(), 0);
    List<ClockDefinition> proxies = new ArrayList<>();
    for (int index : network.clocksAt(netlist.firstNet(cell))) {
      TimedClock master = network.clock(index);
      if (master.type() != TimedClock.Type.INFERRED
          && !master.sources().contains(netlist.firstNet(cell))) {
        var shape = new ClockDefinition.Generated(master.name(), new Derivation.Ratio(1, 1, 0, 0));
        proxies.add(
            new ClockDefinition(
                master.shortName() + "_at_" + path, List.of(output), shape, master.group()));
      }
    }
    return proxies;
  }

  /** A proxy is in every group that its master is in. */
  private static ClockRule withProxies(ClockRule rule, List<ClockDefinition> proxies) {
    if (!(rule instanceof ClockRule.Groups stated)) {
      return rule;
    }
    List<List<String>> groups =
        stated.groups().stream().map(group -> withProxies(group, proxies)).toList();
    return new ClockRule.Groups(stated.name(), stated.kind(), groups, stated.derive());
  }

  private static List<String> withProxies(List<String> group, List<ClockDefinition> proxies) {
    List<String> all = new ArrayList<>(group);
    for (ClockDefinition proxy : proxies) {
      if (proxy.shape() instanceof ClockDefinition.Generated link
          && group.contains(link.master())) {
        all.add(proxy.name());
      }
    }
    return all;
  }
}
