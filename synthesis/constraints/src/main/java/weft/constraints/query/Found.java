package weft.constraints.query;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weft.constraints.objects.DesignObject;

/**
 * An ordered set of objects.
 *
 * @param oneByOne each was named by itself, not as part of a bus or by a pattern
 */
public record Found(List<DesignObject> objects, boolean oneByOne) {
  static Found of(List<DesignObject> objects) {
    return new Found(objects, false);
  }

  public static Found union(List<Found> parts) {
    Set<DesignObject> all = new LinkedHashSet<>();
    parts.forEach(part -> all.addAll(part.objects()));
    return new Found(
        List.copyOf(all), parts.stream().allMatch(part -> part.oneByOne() || part.isEmpty()));
  }

  public boolean isEmpty() {
    return objects.isEmpty();
  }
}
