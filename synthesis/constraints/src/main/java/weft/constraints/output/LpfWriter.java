package weft.constraints.output;

import static weft.constraints.output.LpfText.quoted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import weft.attributes.Forwarded;
import weft.base.Diagnostics;
import weft.constraints.ReadConstraints;
import weft.device.Target;
import weft.netlist.Attribute;
import weft.netlist.Port;
import weft.timing.Check;
import weft.timing.ClockReference;
import weft.timing.Edges;
import weft.timing.Point;
import weft.timing.PortDelay;
import weft.timing.Timer;
import weft.timing.report.Labels;

/** Writes the constraints and the pins' properties as preferences for Diamond. */
public final class LpfWriter {
  private static final List<String> BUFFER_SETTINGS =
      List.of(
          "IO_TYPE",
          "PULLMODE",
          "DRIVE",
          "SLEWRATE",
          "OPENDRAIN",
          "CLAMP",
          "HYSTERESIS",
          "DIFFRESISTOR",
          "DIFFDRIVE",
          "TERMINATION");

  private final Labels labels;
  private final LpfText text;
  private final LpfClocks clocks;

  /** A port bit's delays against one clock, which share a preference. */
  private record Budget(Point.PortBit port, boolean input, String clock) {}

  private LpfWriter(Labels labels, Diagnostics diagnostics) {
    this.labels = labels;
    text = new LpfText(diagnostics);
    clocks = new LpfClocks(labels, text);
  }

  public static String write(
      ReadConstraints read, Labels labels, Target target, Diagnostics diagnostics) {
    LpfWriter writer = new LpfWriter(labels, diagnostics);
    writer.clocks.write();
    Attribute forwards = read.netlist().header().attributes().find("syn_forward_io_constraints");
    if (forwards == null || forwards.isOn()) {
      writer.writePortDelays();
    }
    new LpfExceptions(labels, writer.clocks, writer.text, target).write(read.statements());
    labels.timer().graph().netlist().ports().forEach(writer::writePins);
    return writer.text.toString();
  }

  private void writePortDelays() {
    Map<Budget, Long> latest = new LinkedHashMap<>();
    Map<Budget, Long> earliest = new HashMap<>();
    for (PortDelay delay : labels.timer().constraints().portDelays()) {
      ClockReference reference = delay.reference();
      String clock = reference == null ? null : clocks.reference(reference.clock());
      if (reference == null || clock == null || reference.edges() == Edges.FALL) {
        text.leaveOut(null, "port delays that are not from the rising edge of a clock on the chip");
        continue;
      }
      Budget budget = new Budget(delay.port(), delay.input(), clock);
      if (delay.check().coversSetup()) {
        latest.merge(budget, delay.delay(), Math::max);
      }
      if (delay.check() == Check.HOLD) {
        earliest.merge(budget, delay.delay(), Math::min);
      }
    }
    if (!latest.keySet().containsAll(earliest.keySet())) {
      text.leaveOut(null, "port delays that have a minimum and no maximum");
    }
    latest.forEach((budget, delay) -> writePortDelay(budget, delay, earliest.get(budget)));
  }

  private void writePortDelay(Budget budget, long latest, @Nullable Long earliest) {
    Timer timer = labels.timer();
    for (int vertex : timer.points().outlets(budget.port()).toIntArray()) {
      String port = "PORT " + quoted(labels.owner(labels.site(vertex)));
      String delay = LpfText.nanoseconds(latest);
      if (!budget.input()) {
        String hold = earliest == null ? "" : "MIN " + LpfText.nanoseconds(-earliest);
        text.preference("CLOCK_TO_OUT", port, "OUTPUT_DELAY", delay, hold, budget.clock());
      } else if (timer.network().clocksAt(vertex).isEmpty()) {
        String hold = earliest == null ? "" : "HOLD " + LpfText.nanoseconds(earliest);
        text.preference("INPUT_SETUP", port, "INPUT_DELAY", delay, hold, budget.clock());
      }
    }
  }

  private void writePins(Port port) {
    for (int bit = port.width() - 1; bit >= 0; bit--) {
      Map<String, String> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      properties.putAll(Forwarded.of(port, bit));
      String name = quoted(port.range().bitName(port.name(), bit));
      String site = properties.get("LOC");
      if (site != null) {
        text.preference("LOCATE COMP", name, "SITE", quoted(site));
      }
      List<String> settings = new ArrayList<>();
      for (String setting : BUFFER_SETTINGS) {
        String value = properties.get(setting);
        if (value != null) {
          settings.add(LpfText.setting(setting, value));
        }
      }
      if (!settings.isEmpty()) {
        text.preference("IOBUF PORT", name, String.join(" ", settings));
      }
    }
  }
}
