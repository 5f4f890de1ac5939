package weft.logic.sat;

import java.util.Arrays;

/**
 * The clauses of a solver in one array, and for each literal the clauses that watch it. A clause is
 * the index of its header: its length, then its glue (zero unless learnt), then its literals, of
 * which the first two are watched. The solver's inner loop reads the arrays directly.
 */
final class Clauses {
  static final int HEADER = 2;

  /** Learnt clauses that span at most this many decision levels are never dropped. */
  private static final int PRECIOUS_GLUE = 2;

  private static final int HIGHEST_GLUE = 63;

  int[] arena = new int[1024];

  /** Pairs of a clause and one of its literals; while that is true the clause need not be read. */
  int[][] watches = new int[0][];

  int[] watchSizes = new int[0];

  private int end;
  private int droppable;

  void grow(int literalCapacity) {
    int old = watches.length;
    watches = Arrays.copyOf(watches, literalCapacity);
    Arrays.fill(watches, old, literalCapacity, new int[0]);
    watchSizes = Arrays.copyOf(watchSizes, literalCapacity);
  }

  void clear(int literalCount) {
    Arrays.fill(watchSizes, 0, literalCount, 0);
    end = 0;
    droppable = 0;
  }

  int droppableCount() {
    return droppable;
  }

  /** Stores and watches a clause of at least two literals. */
  int add(int[] literals, int length, int glue) {
    if (end + HEADER + length > arena.length) {
      arena = Arrays.copyOf(arena, 2 * (end + HEADER + length));
    }
    int clause = end;
    arena[clause] = length;
    arena[clause + 1] = Math.min(glue, HIGHEST_GLUE);
    System.arraycopy(literals, 0, arena, clause + HEADER, length);
    attach(clause);
    return clause;
  }

  void watch(int literal, int clause, int blocker) {
    int size = watchSizes[literal];
    if (size == watches[literal].length) {
      watches[literal] = Arrays.copyOf(watches[literal], Math.max(8, 2 * size));
    }
    watches[literal][size] = clause;
    watches[literal][size + 1] = blocker;
    watchSizes[literal] = size + 2;
  }

  /** Drops the learnt half with the highest glue, oldest first. This moves every clause. */
  void reduce(int literalCount) {
    int[] toDrop = dropCountsByGlue();
    int oldEnd = end;
    clear(literalCount);
    int clause = 0;
    while (clause < oldEnd) {
      int words = HEADER + arena[clause];
      if (toDrop[arena[clause + 1]]-- <= 0) {
        System.arraycopy(arena, clause, arena, end, words);
        attach(end);
      }
      clause += words;
    }
  }

  private int[] dropCountsByGlue() {
    int[] counts = new int[HIGHEST_GLUE + 1];
    for (int clause = 0; clause < end; clause += HEADER + arena[clause]) {
      counts[arena[clause + 1]]++;
    }
    int left = droppable / 2;
    for (int glue = HIGHEST_GLUE; glue >= 0; glue--) {
      counts[glue] = Math.min(counts[glue], left);
      left -= counts[glue];
    }
    return counts;
  }

  private void attach(int clause) {
    watch(arena[clause + HEADER], clause, arena[clause + HEADER + 1]);
    watch(arena[clause + HEADER + 1], clause, arena[clause + HEADER]);
    end = clause + HEADER + arena[clause];
    if (arena[clause + 1] > PRECIOUS_GLUE) {
      droppable++;
    }
  }
}
