package weft.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.flow.Result;
import weft.flow.report.ClockResult;
import weft.flow.report.Mapping;

/**
 * How a job ended.
 *
 * @param top null if the job did not get as far as choosing one
 * @param cells the number of each primitive and black box, by type; empty unless netlists were
 *     written
 * @param files everything written, the log and {@code report.json} included
 * @param proof {@code proved}, {@code refuted} or {@code undecided}; null if none was tried
 */
public record Outcome(
    boolean succeeded,
    @Nullable String top,
    Map<String, Integer> cells,
    List<Clock> clocks,
    List<Message> messages,
    List<Path> files,
    @Nullable String proof) {

  /** An outcome with no proof. */
  public Outcome(
      boolean succeeded,
      @Nullable String top,
      Map<String, Integer> cells,
      List<Clock> clocks,
      List<Message> messages,
      List<Path> files) {
    this(succeeded, top, cells, clocks, messages, files, null);
  }

  /** The estimated timing of one clock. Slack and frequency are null if it launches no path. */
  public record Clock(
      String name, @Nullable Double periodNs, @Nullable Double slackNs, @Nullable Double fmaxMhz) {}

  static Outcome of(Result result) {
    Mapping mapping = result.mapping();
    return new Outcome(
        result.succeeded(),
        result.top(),
        mapping == null ? Map.of() : mapping.usage().cells(),
        mapping == null ? List.of() : mapping.clocks().stream().map(Outcome::clock).toList(),
        result.messages().stream().map(Message::of).toList(),
        result.files(),
        result.proof() == null ? null : result.proof().verdict().word());
  }

  private static Clock clock(ClockResult clock) {
    return new Clock(clock.name(), clock.periodNs(), clock.slackNs(), clock.fmaxMhz());
  }
}
