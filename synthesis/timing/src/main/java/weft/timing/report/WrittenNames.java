package weft.timing.report;

import org.jspecify.annotations.Nullable;

/** The names that the written netlist gives its instances and nets. */
public interface WrittenNames {
  /** The name of the instance at a cell index. */
  String instance(int cell);

  /** The name of a net; null if it is not written. */
  @Nullable String net(int net);
}
