package weft.logic.resub;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.SplittableRandom;
import weft.logic.Aig;
import weft.logic.LogicOptions;
import weft.logic.graph.Luts;
import weft.logic.graph.Network;

/**
 * Rewires LUTs to read other signals nearby, so that the LUTs that only they needed fall away
 * (Mishchenko et al., "Scalable don't-care-based logic optimization and resynthesis", 2011).
 *
 * <p>Unlike the paper it simulates before it asks SAT, may exchange two fanins at once, and sweeps
 * again and again with moves that save nothing, which on control logic more than doubles the gain.
 * Later sweeps visit only the LUTs near a change.
 */
public final class Resubstitution {
  /**
   * How hard to try.
   *
   * @param windowSize about how many signals around a LUT are looked at, at most 100
   * @param patience how many wandering sweeps in a row may gain little before the last sweep
   */
  public record Limits(int windowSize, int patience) {}

  /** A sweep gains little if it saves less than one LUT in this many. */
  private static final int LITTLE = 300;

  private final LogicOptions options;
  private final int windowSize;
  private final Long2ObjectOpenHashMap<LutFunction> functions = new Long2ObjectOpenHashMap<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private Luts luts;
  private boolean[] asleep;

  private Resubstitution(Luts luts, LogicOptions options, int windowSize) {
    this.luts = luts;
    this.options = options;
    this.windowSize = windowSize;
    asleep = new boolean[luts.nodeCount()];
  }

  /** Uses up a network. No output ends later than both its required time and its old arrival. */
  public static Luts run(Luts luts, LogicOptions options, Limits limits) {
    Resubstitution pass = new Resubstitution(luts, options, limits.windowSize());
    int fruitless = limits.patience() == 0 ? 0 : -1;
    while (fruitless < limits.patience()) {
      int before = pass.luts.lutCount();
      pass.sweep(true);
      fruitless = (before - pass.luts.lutCount()) * LITTLE > before ? 0 : fruitless + 1;
    }
    pass.sweep(false);
    return pass.luts;
  }

  private void sweep(boolean wandering) {
    LutEditor editor = new LutEditor(luts, options.levelDelay(), functions);
    Moves moves = new Moves(editor, options, windowSize, asleep, random);
    for (int node : editor.order()) {
      if (editor.isLut(node) && !editor.isSettled(node) && !asleep[node]) {
        asleep[node] = true;
        moves.visit(node, wandering);
      }
      editor.settle(node);
    }
    int[] literals = luts.newMap();
    luts = editor.finish(literals);
    boolean[] stillAsleep = new boolean[luts.nodeCount()];
    for (int node = 0; node < literals.length; node++) {
      if (literals[node] != Network.LOST) {
        stillAsleep[Aig.node(literals[node])] = asleep[node];
      }
    }
    asleep = stillAsleep;
  }
}
