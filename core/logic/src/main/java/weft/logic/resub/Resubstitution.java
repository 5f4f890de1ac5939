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
  private static final int FEW_READERS = Integer.getInteger("few", 100);
  private static final int MOVE = Integer.getInteger("move", 4);
  private static final int WAKE = Integer.getInteger("wake", 12);
  private static final int CALM = Integer.getInteger("calm", 1);

  private final int lutSize;
  private final int levelDelay;
  private final LutEditor editor;
  private final Window window;
  private final SupportSearch search;
  private final java.util.SplittableRandom random;
  private final boolean[] asleep;
  private final boolean wandering;
  static int visits;
  static final int POP = Integer.getInteger("pop", 2);

  private Resubstitution(Luts luts, LogicOptions options, boolean[] asleep, int left, it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap<LutFunction> functions, SatSolver solver) {
    lutSize = options.lutSize();
    levelDelay = options.levelDelay();
    random = new java.util.SplittableRandom(left);
    wandering = left > 1 || Boolean.getBoolean("lastw");
    this.asleep = asleep;
    editor = new LutEditor(luts, options.levelDelay(), functions);
    window = new Window(editor, Integer.getInteger("win", 30));
    search = new SupportSearch(editor, window, solver, random);
  }

  /** Sweeps over a network; no output ends later than its required time or than before. */
  public static Luts run(Luts start, LogicOptions options, int sweeps) {
    Luts luts = start;
    boolean[] asleep = new boolean[luts.nodeCount()];
    var functions = new it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap<LutFunction>();
    SatSolver solver = new SatSolver();
    for (int left = sweeps; left > 0; left--) {
      int[] map = luts.newMap();
      luts = new Resubstitution(luts, options, asleep, left, functions, solver).sweep(map);
      boolean[] next = new boolean[luts.nodeCount()];
      for (int node = 0; node < map.length; node++) {
        if (map[node] >= 0) next[map[node] >> 1] = asleep[node];
      }
      asleep = next;
      if (Boolean.getBoolean("v")) { System.err.print(visits + ":" + luts.lutCount() + " "); visits = 0; }
    }
    return luts;
  }

  private Luts sweep(int[] map) {
    for (int node : editor.order()) {
      if (editor.isLut(node) && !editor.isSettled(node) && !asleep[node]) {
        asleep[node] = true;
        visits++;
        for (int tries = 0; tries < lutSize && improve(node); tries++) {}
      }
      editor.settle(node);
    }
    return editor.finish(map);
  }

  /** Returns whether a LUT or a wire was saved. */
  private boolean improve(int pivot) {
    int faninCount = editor.luts.faninCount(pivot);
    if (faninCount == 0) {
      return false;
    }
    window.build(pivot);
    search.reset();
    long timely = timelyDivisors(editor.latestFanin(pivot));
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
    if (CALM > 0) timely &= timelyDivisors(Math.max(editor.arrival(pivot), editor.latestFanin(pivot)) - levelDelay);
    if (!wandering) return false;
    int offset = random.nextInt(faninCount);
    for (int pass = MOVE >= 5 ? 0 : 1; pass < 2; pass++)
    for (int i = 0; i < faninCount; i++) {
      int fanin = (i + offset) % faninCount;
      if (readers(fanin) > 1 && (pass == 0 ? readers(fanin) <= 2 : Math.min(1000, readers(fanin)) <= FEW_READERS && (MOVE < 5 || readers(fanin) > 2))) {
        long allowed = timely;
        if (MOVE == 4) allowed &= withReaders(Math.min(readers(fanin) - 1, POP));
        if (apply(MOVE != 2 ? replace(fanins, fanin, allowed) : search.find(fanins & ~(1L << fanin), allowed & ~fanins, Math.min(2, lutSize + 1 - faninCount)))) {
          return false;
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

  private long timelyDivisors(int latest) {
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
    for (int member = 0; member < Math.min(window.memberCount, window.affectedCount + WAKE); member++) {
      asleep[window.nodes[member]] = false;
    }
    for (int i = 0; i < window.faninCount(0); i++) {
      int fanin = window.nodes[window.divisors[i]];
      for (int j = 0; editor.readerCount(fanin) <= 3 && j < editor.readerCount(fanin); j++) asleep[editor.reader(fanin, j)] = false;
    }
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
