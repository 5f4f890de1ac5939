package weft.logic.resub;

import static weft.logic.resub.Window.STRIDE;

import java.util.SplittableRandom;
import weft.logic.RandomWords;
import weft.logic.truth.Truth;

/**
 * Values of a window's members under sample assignments of its leaves, 64 to a word. Most sets of
 * divisors fail on these, so that SAT is asked only about the likely ones.
 */
final class Patterns {
  private static final int MAX_WORDS = 12;
  private static final int RANDOM_WORDS = 2;

  private final Window window;
  private final SplittableRandom random;
  private final long[][] words = new long[MAX_WORDS][Window.CAPACITY];

  /** For each word, the patterns in which a root notices the pivot. */
  private final long[] cares = new long[MAX_WORDS];

  private final long[] flipped = new long[Window.CAPACITY];
  private final long[] cells = new long[Long.SIZE];
  private final int[] onePatterns = new int[Long.SIZE];
  private final int[] zeroPatterns = new int[Long.SIZE];
  private int wordCount;

  /** After {@link #separate}: the values of the divisors for which the pivot was 1, and 0. */
  long ones;

  long zeros;

  Patterns(Window window, SplittableRandom random) {
    this.random = random;
    this.window = window;
  }

  /** Starts over for a new window. */
  void reset() {
    wordCount = 0;
    while (wordCount < RANDOM_WORDS) {
      long[] word = words[wordCount];
      for (int member = 0; member < window.memberCount; member++) {
        if (window.isLeaf[member]) {
          word[member] = random.nextLong();
        }
      }
      simulate();
    }
  }

  boolean isFull() {
    return wordCount == MAX_WORDS;
  }

  /**
   * Adds the assignment that a solver found, and 63 of its neighbours: rare cases come in groups.
   */
  void addCounterexample(WindowSolver solver) {
    long[] word = words[wordCount];
    int leaves = 0;
    for (int member = 0; member < window.memberCount; member++) {
      if (window.isLeaf[member]) {
        long value = solver.value(member, random.nextBoolean()) ? -1L : 0;
        long noise = RandomWords.sparse(random, 3) & 0xFFFFFFFF00000000L;
        word[member] = value ^ noise ^ (2L << (leaves++ % 31));
      }
    }
    simulate();
  }

  private void simulate() {
    long[] word = words[wordCount];
    for (int i = 0; i < window.orderCount; i++) {
      int member = window.order[i];
      word[member] = window.function(member).evaluate(word, window.fanins, member * STRIDE);
    }
    cares[wordCount++] = window.isRoot[0] ? -1L : observed(word);
  }

  private long observed(long[] word) {
    System.arraycopy(word, 0, flipped, 0, window.memberCount);
    flipped[0] = ~word[0];
    long care = 0;
    for (int i = 0; i < window.orderCount; i++) {
      int member = window.order[i];
      if (member > 0 && member < window.affectedCount) {
        flipped[member] = window.function(member).evaluate(flipped, window.fanins, member * STRIDE);
        care |= window.isRoot[member] ? flipped[member] ^ word[member] : 0;
      }
    }
    return care;
  }

  /**
   * Tests whether a set of divisors determines the pivot. If two patterns show that it does not,
   * returns the divisors that tell them apart, none of which is in the set; otherwise returns -1.
   */
  long separate(long support) {
    ones = 0;
    zeros = 0;
    for (int index = wordCount - 1; index >= 0; index--) {
      long[] word = words[index];
      int cellCount = split(word, cares[index], support);
      for (int cell = 0; cell < cellCount; cell++) {
        long whereOne = cells[cell] & word[0];
        long whereZero = cells[cell] & ~word[0];
        if (whereOne != 0) {
          ones |= 1L << cell;
          onePatterns[cell] = index * Long.SIZE + Long.numberOfTrailingZeros(whereOne);
        }
        if (whereZero != 0) {
          zeros |= 1L << cell;
          zeroPatterns[cell] = index * Long.SIZE + Long.numberOfTrailingZeros(whereZero);
        }
      }
      if ((ones & zeros) != 0) {
        int cell = Long.numberOfTrailingZeros(ones & zeros);
        return difference(onePatterns[cell], zeroPatterns[cell]);
      }
    }
    ones = Truth.fill(ones, Long.bitCount(support));
    zeros = Truth.fill(zeros, Long.bitCount(support));
    return -1;
  }

  /** Sorts the patterns of a word into cells by the values of the divisors. */
  private int split(long[] word, long care, long support) {
    cells[0] = care;
    int count = 1;
    for (long rest = support; rest != 0; rest &= rest - 1) {
      long values = word[window.divisors[Long.numberOfTrailingZeros(rest)]];
      for (int cell = 0; cell < count; cell++) {
        cells[count + cell] = cells[cell] & values;
        cells[cell] &= ~values;
      }
      count *= 2;
    }
    return count;
  }

  private long difference(int first, int second) {
    long[] firstWord = words[first / Long.SIZE];
    long[] secondWord = words[second / Long.SIZE];
    long difference = 0;
    for (int divisor = 0; divisor < window.divisorCount; divisor++) {
      int member = window.divisors[divisor];
      difference |= ((firstWord[member] >>> first ^ secondWord[member] >>> second) & 1) << divisor;
    }
    return difference;
  }
}
