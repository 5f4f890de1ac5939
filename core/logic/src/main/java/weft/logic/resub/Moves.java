package weft.logic.resub;

import static weft.logic.resub.SupportSearch.NONE;

import java.util.SplittableRandom;
import weft.logic.LogicOptions;
import weft.logic.truth.Truth;

/** The ways to rewire one LUT, from the most gainful down. Sets of divisors are bit sets. */
final class Moves {
  private static final int MOST_NEW_FANINS = 3;

  /** A change wakes this many of the nearest signals below it. */
  private static final int WOKEN_SOURCES = 12;

  /** A LUT with more readers than this is not expected to lose them all soon. */
  private static final int FEW_READERS = 3;

  private static final int UNFREEABLE = Integer.MAX_VALUE;

  private final LutEditor editor;
  private final int lutSize;
  private final int levelDelay;
  private final boolean[] asleep;
  private final SplittableRandom random;
  private final Window window;
  private final SupportSearch search;

  /** Clears {@code asleep} for the LUTs near each change. */
  Moves(
      LutEditor editor,
      LogicOptions options,
      int windowSize,
      boolean[] asleep,
      SplittableRandom random) {
    this.editor = editor;
    this.lutSize = options.lutSize();
    this.levelDelay = options.levelDelay();
    this.asleep = asleep;
    this.random = random;
    window = new Window(editor, windowSize);
    search = new SupportSearch(editor, window, random);
  }

  /** Saves what can be saved at a LUT, and then if asked makes one move that saves nothing. */
  void visit(int pivot, boolean wandering) {
    for (int saved = 0; saved < lutSize && editor.luts.faninCount(pivot) > 0; saved++) {
      window.build(pivot);
      search.reset();
      long timely = arrivingBy(editor.latestFanin(pivot));
      if (apply(search.find(0, timely, 1))) {
        return;
      }
      if (!freeLut(timely) && !dropWire()) {
        if (wandering) {
          wander(pivot);
        }
        return;
      }
    }
  }

  private boolean freeLut(long timely) {
    for (int fanin = 0; fanin < window.faninCount(0); fanin++) {
      if (readers(fanin) == 1 && apply(without(fanin, timely))) {
        return true;
      }
    }
    return false;
  }

  private boolean dropWire() {
    for (int fanin = 0; fanin < window.faninCount(0); fanin++) {
      if (apply(search.find(fanins() & ~(1L << fanin), 0, 0))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Moves a wire off a shared LUT. It does not move to a LUT that is nearer to being freed, and it
   * leaves a level of slack unused, so that wandering makes no new critical paths.
   */
  private void wander(int pivot) {
    int present = editor.arrival(pivot) - editor.luts.widthDelay(pivot);
    long early = arrivingBy(Math.max(present, editor.latestFanin(pivot)) - levelDelay);
    int count = window.faninCount(0);
    int first = random.nextInt(count);
    for (int i = 0; i < count; i++) {
      int fanin = (first + i) % count;
      int readers = readers(fanin);
      if (readers > 1
          && readers != UNFREEABLE
          && apply(without(fanin, readers == 2 ? early : early & shared()))) {
        return;
      }
    }
  }

  /** A support without one fanin that keeps all the others, or all but one. */
  private long without(int fanin, long allowed) {
    long kept = fanins() & ~(1L << fanin);
    long fresh = allowed & ~fanins();
    int room = Math.max(lutSize, window.faninCount(0)) - Long.bitCount(kept);
    long support = search.find(kept, fresh, Math.min(room, MOST_NEW_FANINS));
    for (long rest = kept; rest != 0 && support == NONE && room < MOST_NEW_FANINS; ) {
      support = search.find(kept & ~Long.lowestOneBit(rest), fresh, room + 1);
      rest &= rest - 1;
    }
    return support;
  }

  private long fanins() {
    return (1L << window.faninCount(0)) - 1;
  }

  private int readers(int divisor) {
    int node = window.divisorNode(divisor);
    return editor.isLut(node) && !editor.isOutput(node) ? editor.readerCount(node) : UNFREEABLE;
  }

  private long shared() {
    long shared = 0;
    for (int divisor = 0; divisor < window.divisorCount; divisor++) {
      shared |= readers(divisor) > 1 ? 1L << divisor : 0;
    }
    return shared;
  }

  private long arrivingBy(int time) {
    long timely = 0;
    for (int divisor = 0; divisor < window.divisorCount; divisor++) {
      timely |= editor.arrivalAtReaders(window.divisorNode(divisor)) <= time ? 1L << divisor : 0;
    }
    return timely;
  }

  private boolean apply(long support) {
    if (support == NONE) {
      return false;
    }
    unwatchChanged();
    wakeNeighbours();
    int[] fanins = new int[Long.bitCount(support)];
    long rest = support;
    for (int i = 0; i < fanins.length; i++, rest &= rest - 1) {
      fanins[i] = window.divisorNode(Long.numberOfTrailingZeros(rest));
    }
    long truth = Truth.compact(search.function(), fanins, fanins.length);
    editor.rewire(window.nodes[0], fanins, Integer.bitCount(Truth.support(truth)), truth);
    return true;
  }

  private void wakeNeighbours() {
    int nearest = Math.min(window.memberCount, window.affectedCount + WOKEN_SOURCES);
    for (int member = 0; member < nearest; member++) {
      asleep[window.nodes[member]] = false;
    }
    for (int fanin = 0; fanin < window.faninCount(0); fanin++) {
      int readers = readers(fanin);
      for (int i = 0; readers <= FEW_READERS && i < readers; i++) {
        asleep[editor.reader(window.divisorNode(fanin), i)] = false;
      }
    }
  }

  /** Roots keep their functions; the pivot and those between may not. */
  private void unwatchChanged() {
    boolean atStake = false;
    for (int member = 0; member < window.affectedCount; member++) {
      atStake |= !window.isRoot[member] && editor.isWatched(window.nodes[member]);
    }
    if (atStake && !search.isExact()) {
      for (int member = 0; member < window.affectedCount; member++) {
        if (!window.isRoot[member]) {
          editor.unwatch(window.nodes[member]);
        }
      }
    }
  }
}
