package weft.constraints;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weft.attributes.AttributeLog;
import weft.base.Diagnostics;
import weft.constraints.objects.DesignObject;
import weft.constraints.objects.DesignObject.BlockPin;
import weft.device.Resource;
import weft.device.Target;
import weft.netlist.Attribute;
import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.timing.ClockDefinition;
import weft.timing.ClockRule;
import weft.timing.Constraints;
import weft.timing.Derivation;
import weft.timing.Point;
import weft.timing.TimedClock;

/**
 * Obeys {@code syn_clock_gmux_proxy}. Each clock that enters an instantiated clock multiplexer gets
 * a generated clock at its output, and these are unrelated to one another.
 */
public final class ProxyClocks {
  private static final String ATTRIBUTE = "syn_clock_gmux_proxy";
  private static final String RULE_PREFIX = "proxies_";

  private final Operands operands;
  private final Draft draft;

  private ProxyClocks(Operands operands, Draft draft) {
    this.operands = operands;
    this.draft = draft;
  }

  /** Adds the clocks, once all files are read. */
  static void add(Operands operands, Draft draft, Target target) {
    Netlist netlist = operands.catalogue().netlist();
    List<Integer> buffers = new ArrayList<>();
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.cell(cell) instanceof Instance instance
          && instance.kind() == Instance.Kind.PRIMITIVE
          && target.resource(instance.type()) == Resource.CLOCK_BUFFER) {
        buffers.add(cell);
      }
    }
    Set<String> asked = buffers.isEmpty() ? Set.of() : pathsThatAsk(draft.marks().apply());
    for (int cell : buffers) {
      if (asked.contains(netlist.origin(cell).path())) {
        new ProxyClocks(operands, draft)
            .addAt(cell, (Instance) netlist.cell(cell), netlist.origin(cell).path());
      }
    }
  }

  private static Set<String> pathsThatAsk(Netlist marked) {
    Set<String> paths = new HashSet<>();
    for (int cell = 0; cell < marked.cellCount(); cell++) {
      Origin origin = marked.origin(cell);
      Attribute request =
          marked.cell(cell) instanceof Instance ? origin.inherited(ATTRIBUTE) : null;
      if (request != null && request.isOn()) {
        paths.add(origin.path());
      }
    }
    return paths;
  }

  private void addAt(int cell, Instance multiplexer, String path) {
    List<DesignObject> outputs = new ArrayList<>();
    Set<String> entering = new LinkedHashSet<>();
    Set<String> leaving = new LinkedHashSet<>();
    for (int pin = 0; pin < multiplexer.pins().size(); pin++) {
      BlockPin bit = new BlockPin(cell, pin, 0);
      boolean drives = multiplexer.pins().get(pin).direction().drives();
      for (TimedClock clock : operands.clocksOn(bit)) {
        (drives ? leaving : entering).add(clock.shortName());
      }
      if (drives) {
        outputs.add(bit);
      }
    }
    // A clock that is declared at the output, or a constant select, leaves nothing to choose.
    entering.retainAll(leaving);
    if (entering.size() > 1) {
      declare(List.copyOf(entering), operands.keepSources(outputs), path.replaceAll("\\W", "_"));
    }
  }

  private void declare(List<String> masters, List<Point> output, String stem) {
    List<List<String>> groups = new ArrayList<>();
    for (String master : masters) {
      String name = stem + "_" + master;
      var shape = new ClockDefinition.Generated(master, new Derivation.Ratio(1, 1, 0, 0));
      draft.put(new ClockDefinition(name, output, shape, ClockDefinition.DEFAULT_GROUP));
      draft.joinGroupsOf(master, name);
      groups.add(List.of(name));
    }
    draft.add(new ClockRule.Groups(RULE_PREFIX + stem, "asynchronous", groups, true));
  }

  /** Warns of each request in a netlist with resolved attributes if no clock came of any. */
  public static void reportIfNone(
      Netlist resolved, Constraints constraints, AttributeLog log, Diagnostics diagnostics) {
    for (ClockRule rule : constraints.clockRules()) {
      if (rule instanceof ClockRule.Groups groups && groups.name().startsWith(RULE_PREFIX)) {
        return;
      }
    }
    resolved.forEachOrigin(
        origin -> {
          Attribute request = origin.attributes().find(ATTRIBUTE);
          if (request != null && request.isOn()) {
            String reason = "no instantiated clock multiplexer chooses between declared clocks";
            diagnostics.report(log.unmet(request, origin.path(), reason));
          }
        });
  }
}
