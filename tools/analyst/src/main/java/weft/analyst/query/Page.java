package weft.analyst.query;

import java.util.List;
import java.util.function.Function;

/** A stretch of a long list. */
public record Page<T>(int total, int offset, List<T> entries) {
  public static final int SIZE = 200;

  public static <S, T> Page<T> of(List<S> all, int offset, Function<S, T> describe) {
    int first = Math.clamp(offset, 0, all.size());
    return new Page<>(
        all.size(),
        first,
        all.subList(first, Math.min(all.size(), first + SIZE)).stream().map(describe).toList());
  }
}
