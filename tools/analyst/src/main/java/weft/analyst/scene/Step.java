package weft.analyst.scene;

import java.util.List;
import weft.analyst.model.BadRequest;

/**
 * One command with its operands.
 *
 * @param command the word of a {@link Verb}
 * @param across tracing crosses the hierarchy
 * @param value what else the command takes, such as a number of levels; may be empty
 */
public record Step(String command, List<String> objects, boolean across, String value) {
  public Verb verb() {
    return Verb.named(command);
  }

  /** The value as a number that is not negative. */
  public double number(double fallback) {
    if (!value.matches("\\d{1,9}(\\.\\d*)?|\\.\\d+|")) {
      throw new BadRequest("'" + command + "' takes a number, not '" + value + "'");
    }
    return value.isEmpty() ? fallback : Double.parseDouble(value);
  }
}
