package weft.lint.outline;

import org.jspecify.annotations.Nullable;

/** One step from an object to a part of it. */
public sealed interface Selector {

  /** A field, by the key of its name. */
  record Field(String key) implements Selector {}

  /** An element or slice whose indices are written as numbers. */
  record Indices(long low, long high) implements Selector {
    long count() {
      return high - low + 1;
    }
  }

  /** An element or slice that only elaboration can place. */
  record Unknown() implements Selector {}

  static Selector between(@Nullable Long first, @Nullable Long second) {
    return first == null || second == null
        ? new Unknown()
        : new Indices(Math.min(first, second), Math.max(first, second));
  }

  default boolean isApartFrom(Selector other) {
    return switch (this) {
      case Field(var key) -> other instanceof Field(var otherKey) && !key.equals(otherKey);
      case Indices(long low, long high) ->
          other instanceof Indices indices && (indices.high() < low || indices.low() > high);
      case Unknown _ -> false;
    };
  }
}
