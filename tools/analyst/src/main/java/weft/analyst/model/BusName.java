package weft.analyst.model;

import java.util.Arrays;
import weft.netlist.Range;

/**
 * A name for some bits.
 *
 * @param indices the declared index of each bit; none for a scalar
 */
public record BusName(String stem, int[] indices) {
  public static BusName of(String stem, Range range, int[] positions) {
    return new BusName(
        stem, range.scalar() ? new int[0] : Arrays.stream(positions).map(range::index).toArray());
  }

  public BusName pick(int[] positions) {
    return indices.length == 0
        ? this
        : new BusName(stem, Arrays.stream(positions).map(bit -> indices[bit]).toArray());
  }

  public BusName withPrefix(String prefix) {
    return new BusName(prefix + stem, indices);
  }

  /** The indices in brackets; empty for a scalar. */
  public String suffix() {
    return indices.length == 0 ? "" : Indices.text(indices);
  }

  public String text() {
    return stem + suffix();
  }
}
