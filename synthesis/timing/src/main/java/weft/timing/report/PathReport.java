package weft.timing.report;

import java.util.List;
import java.util.Locale;
import weft.netlist.Instance;
import weft.timing.Deadline;
import weft.timing.PathException;
import weft.timing.Requirement;
import weft.timing.Timer;
import weft.timing.Timer.Step;
import weft.timing.graph.Site;
import weft.timing.graph.TimingGraph;

/** Describes the slowest path to one deadline, pin by pin. */
final class PathReport {
  private final Timer timer;
  private final Labels labels;
  private final Deadline deadline;
  private final List<Step> pins;
  private final StringBuilder out = new StringBuilder();

  private PathReport(Labels labels, Deadline deadline) {
    this.labels = labels;
    this.deadline = deadline;
    timer = labels.timer();
    pins = timer.path(deadline).stream().filter(step -> isWritten(timer.graph(), step)).toList();
  }

  static String of(Labels labels, Deadline deadline, int number) {
    PathReport report = new PathReport(labels, deadline);
    report.out.append("Path information for path number ").append(number).append(":\n");
    report.writeSums();
    report.writeEnds();
    return report.out.append('\n').append(report.pinTable()).toString();
  }

  private static boolean isWritten(TimingGraph graph, Step step) {
    Site site = graph.site(step.vertex());
    return site != null && (site.isPort() || graph.netlist().cell(site.cell()) instanceof Instance);
  }

  private void writeSums() {
    Requirement requirement = deadline.requirement();
    line("  Requested Period:", Units.nanoseconds(requirement.available()));
    line("- Setup time:", Units.nanoseconds(deadline.end().delay()));
    if (requirement.margin() != 0) {
      line("- Clock margin:", Units.nanoseconds(requirement.margin()));
    }
    line("= Required time:", Units.nanoseconds(deadline.required()));
    out.append('\n');
    line("- Propagation time:", Units.nanoseconds(timer.arrival(deadline)));
    long slack = timer.slack(deadline);
    line(slack < 0 ? "= Slack (critical) :" : "= Slack (non-critical) :", Units.nanoseconds(slack));
    out.append('\n');
  }

  private void writeEnds() {
    Requirement requirement = deadline.requirement();
    long levels = pins.stream().skip(1).filter(step -> labels.site(step.vertex()).drives()).count();
    line("Number of logic level(s):", Long.toString(levels));
    line("Starting point:", point(pins.getFirst()));
    line("Ending point:", point(pins.getLast()));
    line("Launched by:", labels.edge(requirement.launch()));
    line("Captured by:", labels.edge(requirement.capture()));
    PathException exception = requirement.exception();
    if (exception != null) {
      line("Exception:", requirement.isMaxDelay() ? "max delay" : "multicycle path");
    }
  }

  private String point(Step step) {
    Site site = labels.site(step.vertex());
    return labels.owner(site) + " / " + labels.pin(site);
  }

  private void line(String label, String value) {
    out.append(String.format(Locale.ROOT, "    %-30s %s\n", label, value));
  }

  private Table pinTable() {
    Table table = new Table("Instance / Net", "Type", "Pin", "Dir", "Delay", "Arrival", "Fanout");
    long before = 0;
    for (Step step : pins) {
      Site site = labels.site(step.vertex());
      String delay = Units.nanoseconds(step.arrival() - before);
      if (!site.drives()) {
        String fanout = Integer.toString(timer.graph().fanout(timer.graph().netAt(step.vertex())));
        table.add(labels.net(step.vertex()), "Net", "-", "-", delay, "-", fanout);
      }
      table.add(
          labels.owner(site),
          labels.type(site),
          labels.pin(site),
          site.drives() == site.isPort() ? "In" : "Out",
          site.drives() ? delay : "-",
          Units.nanoseconds(step.arrival()),
          "-");
      before = step.arrival();
    }
    return table;
  }
}
