package weft.netlist;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The edge of a level of hierarchy that is kept.
 *
 * <p>In a flat netlist the inputs of such a level pass through one {@link Cell.Keep} and its
 * outputs through another. Their origins are {@link #mark marked}, so a pass respects the edge
 * without knowing of it.
 */
public enum Boundary {
  /** Only constants cross. */
  HARD,
  /** Nothing crosses. */
  FIXED;

  private static final String MARK = Attribute.PRIVATE + "boundary";
  private static final String DIRECTION = Attribute.PRIVATE + "direction";

  /** The kind of edge that a cell stands on; null for an ordinary cell. */
  public static @Nullable Boundary of(Origin origin) {
    Attribute mark = origin.attributes().find(MARK);
    return mark == null ? null : valueOf(mark.value().asText());
  }

  /** The direction of the ports that a marked cell stands for. */
  public static Direction direction(Origin marked) {
    Attribute direction = marked.attributes().find(DIRECTION);
    if (direction == null) {
      throw new IllegalArgumentException("not on a boundary: " + marked.path());
    }
    return Direction.valueOf(direction.keyword().toUpperCase(Locale.ROOT));
  }

  /** Makes an origin within a level stand for the level's ports of one direction. */
  public Origin mark(Origin origin, Direction direction) {
    return origin.withAttributes(
        origin
            .attributes()
            .plus(new Attribute(MARK, Value.of(name()), null))
            .plus(new Attribute(DIRECTION, Value.of(direction.name()), null)));
  }
}
