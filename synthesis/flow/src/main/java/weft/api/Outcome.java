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
 */
public record Outcome(
    boolean succeeded,
    @Nullable String top,
    Map<String, Integer> cells,
    List<Clock> clocks,
    List<Message> messages,
    List<Path> files) {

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
        result.files());
  }

  private static Clock clock(ClockResult clock) {
    return new Clock(clock.name(), clock.periodNs(), clock.slackNs(), clock.fmaxMhz());
  }
}
