package weft.elaborate;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.Span;

/** Names across the language boundary: an exact match wins, then the only one in another case. */
public final class CaseBlind {
  private CaseBlind() {}

  /**
   * The declared name that a written one stands for; null if there is none.
   *
   * @throws Abandoned after reporting that there are several
   */
  public static @Nullable String match(
      String written, Collection<String> declared, Span site, Diagnostics diagnostics) {
    if (declared.contains(written)) {
      return written;
    }
    List<String> candidates =
        declared.stream().filter(written::equalsIgnoreCase).distinct().toList();
    if (candidates.size() > 1) {
      diagnostics.report(
          HierarchyProblem.AMBIGUOUS_CASE, site, written, candidates.get(0), candidates.get(1));
      throw new Abandoned();
    }
    return candidates.isEmpty() ? null : candidates.getFirst();
  }
}
