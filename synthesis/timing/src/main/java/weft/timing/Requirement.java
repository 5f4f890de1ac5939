package weft.timing;

import org.jspecify.annotations.Nullable;

/**
 * The time that a class of paths has.
 *
 * @param owner the clock that the paths are reported under
 * @param available the distance between the edges, after exceptions; 0 if not timed
 * @param margin what clock latency, uncertainty and route delay take from that
 * @param hasGoal false if the time comes from a clock that the user gave no period
 * @param exception the one that decided
 */
public record Requirement(
    Status status,
    int launch,
    int capture,
    int owner,
    long available,
    long margin,
    boolean hasGoal,
    @Nullable PathException exception) {

  /** Whether the paths are timed, or why not. */
  public enum Status {
    TIMED,
    FALSE_PATH,
    UNRELATED,
    UNCONSTRAINED
  }

  public boolean isTimed() {
    return status == Status.TIMED;
  }

  public boolean isMaxDelay() {
    return exception != null && exception.effect() instanceof PathException.MaxDelay;
  }
}
