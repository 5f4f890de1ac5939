package weft.constraints.output;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.constraints.ReadConstraints;
import weft.constraints.Statement;
import weft.timing.Anchor;
import weft.timing.ClockEdge;
import weft.timing.Deadline;
import weft.timing.Requirement;
import weft.timing.Timer;
import weft.timing.graph.Site;
import weft.timing.report.ClockPairs;

/** Says which constraints apply, which do not and why, and what is left unconstrained. */
public final class CheckReport {
  private final StringBuilder out = new StringBuilder();

  private CheckReport() {}

  public static String of(ReadConstraints read, Timer timer, ClockPairs pairs) {
    CheckReport report = new CheckReport();
    List<Statement> flawed =
        read.statements().stream().filter(each -> !each.issues().isEmpty()).toList();
    int issues = flawed.stream().mapToInt(each -> each.issues().size()).sum();
    report.out.append("Constraint check of ").append(read.netlist().name()).append("\n\n");
    report.out.append("Found ").append(issues).append(" issues in ").append(flawed.size());
    report.out.append(" out of ").append(read.statements().size()).append(" constraints\n");
    report.section("Clock Relationships", pairs.table(false).toString().lines().toList());
    report.section("Unconstrained Start/End Points", unconstrained(timer));
    report.section("Inapplicable constraints", described(flawed, false));
    report.section("Applicable constraints with issues", described(flawed, true));
    report.section("Constraints with matching wildcard expressions", expansions(read));
    return report.out.toString();
  }

  private void section(String heading, List<String> lines) {
    out.append('\n').append(heading).append('\n').repeat('*', heading.length()).append("\n\n");
    (lines.isEmpty() ? List.of("(none)") : lines).forEach(line -> out.append(line).append('\n'));
  }

  /** Ports with no delay and pins with no arc, where no exception says what is meant either. */
  private static List<String> unconstrained(Timer timer) {
    BitSet settled = new BitSet();
    for (Deadline deadline : timer.deadlines()) {
      if (deadline.requirement().status() != Requirement.Status.UNCONSTRAINED) {
        settled.set(deadline.end().vertex());
      }
    }
    timer.startsOfConstrainedPaths().forEach(start -> settled.set(start.vertex()));
    TreeSet<String> names = new TreeSet<>();
    for (List<Anchor> anchors : List.of(timer.starts(), timer.ends())) {
      for (Anchor anchor : anchors) {
        int vertex = anchor.vertex();
        Site site =
            ClockEdge.exists(anchor.edge()) || settled.get(vertex)
                ? null
                : timer.graph().site(vertex);
        if (site != null && timer.network().clocksAt(vertex).isEmpty()) {
          names.add(
              site.isPort()
                  ? "p:" + timer.graph().portName(site)
                  : "t:" + timer.graph().cellName(site) + "." + site.pin());
        }
      }
    }
    return List.copyOf(names);
  }

  private static List<String> described(List<Statement> statements, boolean applied) {
    List<String> lines = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement.isApplied() == applied) {
        lines.add(place(statement.span()) + statement.text());
        statement.issues().forEach(issue -> lines.add("    " + issue));
      }
    }
    return lines;
  }

  private static List<String> expansions(ReadConstraints read) {
    List<String> lines = new ArrayList<>();
    for (ReadConstraints.Expansion expansion : read.expansions()) {
      lines.add(place(expansion.span()) + expansion.pattern() + " matches " + expansion.count());
      expansion.names().forEach(name -> lines.add("    " + name));
      if (expansion.names().size() < expansion.count()) {
        lines.add("    and " + (expansion.count() - expansion.names().size()) + " more");
      }
    }
    return lines;
  }

  private static String place(@Nullable Span span) {
    return span == null ? "" : span.file().name() + ":" + span.line() + ": ";
  }
}
