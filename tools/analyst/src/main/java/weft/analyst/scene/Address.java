package weft.analyst.scene;

import java.util.List;
import java.util.stream.Stream;
import weft.analyst.model.Level;
import weft.analyst.model.View;

/**
 * A scene as a URL holds it.
 *
 * @param level the path of the level that the steps start from; empty for the top
 */
public record Address(View view, String level, List<Step> steps) {
  public static Address of(View view, String level) {
    return new Address(view, level, List.of());
  }

  public Address plus(Step step) {
    return new Address(view, level, Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  /** The address before all but so many steps. */
  public Address after(int count) {
    return new Address(view, level, List.copyOf(steps.subList(0, count)));
  }

  /** A whole level, with only the steps that last. */
  Address at(Level other) {
    return new Address(
        view, other.path(), steps.stream().filter(step -> step.verb().lasts()).toList());
  }
}
