package weft.logic.resub;

import weft.logic.LogicOptions;
import weft.logic.graph.Luts;
import weft.logic.sat.SatSolver;
import weft.logic.truth.Truth;

/**
 * Rewires each LUT to read other signals nearby, so that LUTs that only it needed fall away
 * (Mishchenko et al., "Scalable don't-care-based logic optimization and resynthesis", 2011).
 *
 * <p>Unlike the paper it simulates before it asks SAT, may exchange two fanins at once, and also
 * moves wires from LUTs with few readers to those with many, which frees the former later.
 */
public final class Resubstitution {
  private static final int MAX_NEW_FANINS = Integer.getInteger("mnf", 3);
  private static final int FEW_READERS = Integer.getInteger("few", 3);
  private static final int MOVE = Integer.getInteger("move", 1);

  private final int lutSize;
  private final LutEditor editor;
  private final Window window;
  private final SupportSearch search;

  private Resubstitution(Luts luts, LogicOptions options, int windowSize) {
    lutSize = options.lutSize();
    editor = new LutEditor(luts, options.levelDelay());
    window = new Window(editor, windowSize);
    search = new SupportSearch(editor, window, new SatSolver());
  }

  /** Sweeps once over a copy of a network; no output ends later than its deadline or than before. */
  public static Luts run(Luts luts, LogicOptions options, int windowSize) {
    return new Resubstitution(luts, options, windowSize).sweep();
  }

  private Luts sweep() {
    for (int node : editor.order()) {
      if (editor.isLut(node) && !editor.isSettled(node)) {
        for (int tries = 0; tries < lutSize && improve(node); tries++) {}
      }
      editor.settle(node);
    }
    return editor.finish();
  }

  /** Returns whether a LUT or a wire was saved. */
  private boolean improve(int pivot) {
    int faninCount = editor.luts.faninCount(pivot);
    if (faninCount == 0) {
      return false;
    }
    window.build(pivot);
    search.reset();
    long timely = timelyDivisors(pivot);
    long fanins = (1L << faninCount) - 1;
    if (apply(search.find(0, timely, 1)) ) {
      return false;
    }
    for (int fanin = 0; fanin < faninCount; fanin++) {
      if (readers(fanin) == 1 && apply(replace(fanins, fanin, timely))) {
        return true;
      }
    }
    for (int fanin = 0; fanin < faninCount; fanin++) {
      if (apply(search.find(fanins & ~(1L << fanin), 0, 0))) {
        return true;
      }
    }
    if (MOVE >= 1) {
    for (int fanin = 0; fanin < faninCount; fanin++) {
      if (readers(fanin) > 1 && readers(fanin) <= FEW_READERS) {
        long popular = timely & (fanins | withReaders(readers(fanin) - (MOVE >= 2 ? 1 : 0)));
        if (apply(MOVE >= 3 ? replace(fanins, fanin, timely) : search.find(fanins & ~(1L << fanin), popular & ~(1L << fanin), 1))) {
          return false;
        }
      }
    }
    }
    return false;
  }

  /** A support without one fanin that keeps all the others, or all but one. */
  private long replace(long fanins, int fanin, long timely) {
    long kept = fanins & ~(1L << fanin);
    long allowed = timely & ~fanins;
    int room = lutSize - Long.bitCount(kept);
    long support = search.find(kept, allowed, Math.min(room, MAX_NEW_FANINS));
    for (long rest = kept; rest != 0 && room < MAX_NEW_FANINS; rest &= rest - 1) {
      if (support == SupportSearch.NONE) {
        support = search.find(kept & ~Long.lowestOneBit(rest), allowed, room + 1);
      }
    }
    return support;
  }

  /** The readers of a divisor; inputs and outputs, which cannot be freed, count as many. */
  private int readers(int divisor) {
    int node = window.nodes[window.divisors[divisor]];
    return editor.isLut(node) && !editor.isOutput(node)
        ? editor.readerCount(node)
        : Integer.MAX_VALUE;
  }

  private long withReaders(int least) {
    long result = 0;
    for (int divisor = 0; divisor < window.divisorCount; divisor++) {
      result |= readers(divisor) >= least ? 1L << divisor : 0;
    }
    return result;
  }

  private long timelyDivisors(int pivot) {
    int latest = editor.latestFanin(pivot);
    long timely = 0;
    for (int divisor = 0; divisor < window.divisorCount; divisor++) {
      if (editor.arrival(window.nodes[window.divisors[divisor]]) <= latest) {
        timely |= 1L << divisor;
      }
    }
    return timely;
  }

  private boolean apply(long support) {
    if (support == SupportSearch.NONE) {
      return false;
    }
    unwatchChanged();
    int[] fanins = new int[Long.bitCount(support)];
    long rest = support;
    for (int i = 0; i < fanins.length; i++, rest &= rest - 1) {
      fanins[i] = window.nodes[window.divisors[Long.numberOfTrailingZeros(rest)]];
    }
    long truth = Truth.compact(search.function(), fanins, fanins.length);
    editor.rewire(window.nodes[0], fanins, Integer.bitCount(Truth.support(truth)), truth);
    return true;
  }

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
