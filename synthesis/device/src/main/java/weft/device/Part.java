package weft.device;

import java.util.Map;

/** A device of a family, with its capacities. */
public record Part(String name, Map<Resource, Integer> capacities) {
  /** The capacity of what a part has no stated limit on. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public int capacity(Resource resource) {
    return capacities.getOrDefault(resource, UNLIMITED);
  }
}
