package weft.constraints.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import weft.base.Diagnostics;
import weft.timing.ClockNetwork;
import weft.timing.TimedClock;
import weft.timing.graph.TimingGraph;
import weft.timing.report.Units;
import weft.timing.report.WrittenNames;

/** The goal of each clock net, in the forms that nextpnr reads. */
public final class PlacerGoals {
  private static final String HEADER = "# Written by Weft\n";

  private final SortedMap<String, Double> periods = new TreeMap<>();

  /**
   * Takes the tightest clock of each net that is on a clock pin, as nextpnr does not trace them.
   */
  public void add(TimingGraph graph, ClockNetwork network, WrittenNames names) {
    for (int pin : graph.clockPins().toIntArray()) {
      String net = names.net(graph.netAt(pin));
      for (int index : network.clocksAt(pin).toIntArray()) {
        TimedClock clock = network.clock(index);
        if (net != null && clock.hasGoal()) {
          periods.merge(net, clock.period(), Math::min);
        }
      }
    }
  }

  /** A script for {@code --pre-pack}. */
  public String asPython() {
    StringBuilder out = new StringBuilder(HEADER);
    periods.forEach(
        (net, period) -> {
          String quoted = net.replace("\\", "\\\\").replace("\"", "\\\"");
          out.append("ctx.addClock(\"")
              .append(quoted)
              .append("\", ")
              .append(megahertz(period))
              .append(")\n");
        });
    return out.toString();
  }

  /** Lines to add to a file of pin constraints, for a build of nextpnr without Python. */
  public String asPcf() {
    StringBuilder out = new StringBuilder(HEADER);
    periods.forEach(
        (net, period) ->
            out.append("set_frequency ")
                .append(net)
                .append(' ')
                .append(megahertz(period))
                .append('\n'));
    return out.toString();
  }

  /** Preferences for the option {@code --lpf} of nextpnr for ECP5 and MachXO2. */
  public String asLpf(Diagnostics diagnostics) {
    LpfText text = new LpfText(diagnostics);
    periods.forEach(
        (net, period) ->
            text.preference("FREQUENCY NET", LpfText.quoted(net), LpfText.megahertz(period)));
    return text.toString();
  }

  /** Lines to add to the file that nextpnr for Nexus reads with {@code --pdc}. */
  public String asPdc() {
    StringBuilder out = new StringBuilder(HEADER);
    periods.forEach(
        (net, period) ->
            out.append("create_clock -period ")
                .append(Units.nanoseconds(period.doubleValue()))
                .append(' ')
                .append(SdcObjects.query("get_nets", List.of(net)))
                .append('\n'));
    return out.toString();
  }

  private static String megahertz(double period) {
    return BigDecimal.valueOf(1e6 / period)
        .setScale(6, RoundingMode.CEILING)
        .stripTrailingZeros()
        .toPlainString();
  }
}
