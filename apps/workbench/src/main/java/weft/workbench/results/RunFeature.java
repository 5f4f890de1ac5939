package weft.workbench.results;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import weft.workbench.Subject;
import weft.workbench.server.Feature;
import weft.workbench.server.Refusal;
import weft.workbench.server.Routes;

/** The summary and the log of the run that is shown. */
public final class RunFeature implements Feature {
  /**
   * The log, taken apart.
   *
   * @param added the log lines of the messages that the run before did not have
   * @param hasPrevious whether that run is known
   */
  private record ParsedLog(
      String file,
      List<RunLog.Message> messages,
      List<RunLog.Heading> outline,
      List<RunLog.TimingPath> paths,
      List<Integer> added,
      boolean hasPrevious) {}

  private final Subject subject;
  private final Runs runs;

  public RunFeature(Subject subject, Runs runs) {
    this.subject = subject;
    this.runs = runs;
  }

  @Override
  public String name() {
    return "run";
  }

  @Override
  public void register(Routes routes) {
    routes.get("summary", _ -> RunSummary.of(run()));
    routes.get("log", _ -> log(run()));
  }

  private Runs.Run run() {
    return subject
        .results()
        .flatMap(runs::in)
        .orElseThrow(() -> Refusal.notFound("nothing has run yet"));
  }

  private static ParsedLog log(Runs.Run run) {
    RunLog log = run.log();
    RunLog before = run.previous() != null ? run.previous() : log;
    Set<String> old =
        before.messages().stream().map(RunLog.Message::identity).collect(Collectors.toSet());
    List<Integer> added =
        log.messages().stream()
            .filter(message -> !old.contains(message.identity()))
            .map(RunLog.Message::logLine)
            .toList();
    return new ParsedLog(
        run.logFile().toString(), log.messages(), log.outline(), log.paths(), added, before != log);
  }
}
