package weft.constraints;

import java.util.List;
import java.util.Optional;
import weft.base.Diagnostics;
import weft.constraints.objects.Catalogue;
import weft.constraints.objects.Clocking;
import weft.constraints.objects.ModuleHeaders;
import weft.constraints.query.Queries;
import weft.tcl.Command;
import weft.tcl.Interpreter;
import weft.timing.ClockDefinition;
import weft.timing.ClockNetwork;
import weft.timing.PointIndex;
import weft.timing.Timer;
import weft.timing.report.Labels;

/** A mapped and timed design, for the query commands to work on after a run. */
public final class DesignQueries {
  /** The commands that only a constraint file has. */
  private static final String CONSTRAINT_COMMANDS =
      "create_(generated_)?clock|(define|set)_clock(_.*)?|(define|set)_(reg_)?(in|out)put_delay"
          + "|(define|set)_(false|multicycle)_path|(set_(max|min|datapathonly)|define_path)_delay"
          + "|reset_path|define_(global_)?attribute|define_io_standard|read_sdc";

  private record Analysed(Timer analysis) implements Clocking {
    @Override
    public List<String> declaredNames() {
      return analysis.constraints().clocks().stream().map(ClockDefinition::name).toList();
    }

    @Override
    public PointIndex points() {
      return analysis.points();
    }

    @Override
    public ClockNetwork network() {
      return analysis.network();
    }

    @Override
    public Optional<Timer> timer() {
      return Optional.of(analysis);
    }
  }

  private final Labels labels;
  private final ModuleHeaders headers;
  private final String report;

  public DesignQueries(Labels labels, ModuleHeaders headers, String report) {
    this.labels = labels;
    this.headers = headers;
    this.report = report;
  }

  /** Whether a command is a constraint, and so belongs in a constraint file. */
  public static boolean isConstraint(String command) {
    return command.matches(CONSTRAINT_COMMANDS);
  }

  /** Defines the queries, the commands on collections and {@code report_timing}. */
  public void defineIn(Interpreter tcl, Diagnostics diagnostics) {
    Timer timer = labels.timer();
    Catalogue catalogue = new Catalogue(timer.graph().netlist(), headers, labels.names()::instance);
    Queries.of(
            catalogue,
            new Analysed(timer),
            timer::graph,
            (_, warning) -> diagnostics.report(warning))
        .defineIn(tcl);
    tcl.define(
        Command.named("report_timing", "Returns the timing report of the last run")
            .returns(_ -> report.strip()));
  }
}
