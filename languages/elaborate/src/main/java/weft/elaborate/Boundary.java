package weft.elaborate;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.netlist.Attributes;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Range;
import weft.netlist.Value;

/**
 * A body as an instance in any language sees it.
 *
 * @param pins its ports in order; the leftmost bit of each is the most significant
 * @param parameters the settled values, in order, of those that are numbers or strings
 * @param attributes those of the unit, which the instance of a black box has to carry
 */
public record Boundary(
    Instance.Kind kind, List<Pin> pins, Map<String, Value> parameters, Attributes attributes) {
  /**
   * One port.
   *
   * @param width 0 for a null array, which has no port in the netlist
   * @param fallback what an input reads if the instance leaves it out; null if it has no default
   */
  public record Pin(
      String name,
      Direction direction,
      int width,
      Range range,
      boolean signed,
      @Nullable Bits fallback) {}
}
