package weft.base;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the real name that a misspelt one was meant to be. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 200;

  private Spelling() {}

  /** The help text "did you mean ...?", or null if no candidate is near. */
  public static @Nullable String suggestion(String typed, Iterable<String> candidates) {
    String nearest = nearest(typed, candidates);
    return nearest == null ? null : "did you mean '" + nearest + "'?";
  }

  /** The candidate fewest edits away, ignoring case, if at most a third of the name differs. */
  public static @Nullable String nearest(String typed, Iterable<String> candidates) {
    if (typed.length() > LONGEST_COMPARED) {
      return null;
    }
    String wanted = typed.toLowerCase(Locale.ROOT);
    String best = null;
    int bestDistance = (typed.length() + 1) / 3 + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - typed.length()) <= bestDistance) {
        int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
        boolean winsTie = distance == bestDistance && best != null && candidate.compareTo(best) < 0;
        if (distance < bestDistance || winsTie) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return best;
  }

  /** The number of edits between two words, ignoring case. */
  public static int edits(String a, String b) {
    return distance(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
  }

  /** Edits between two words, where swapping two neighbours counts as one. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
