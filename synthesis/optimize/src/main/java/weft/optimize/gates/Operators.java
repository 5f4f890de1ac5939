package weft.optimize.gates;

import java.util.Arrays;
import weft.logic.Aig;
import weft.logic.Goal;

/** Adders, comparators and shifters in gates. Operands are literals, least significant first. */
record Operators(Aig aig, Goal goal) {
  /** Up to this width a ripple adder is about as shallow as a tree, once in LUTs. */
  private static final int WIDEST_RIPPLE = 6;

  int[] sum(int[] a, int[] b, int carryIn) {
    int[] carries =
        goal == Goal.AREA || a.length <= WIDEST_RIPPLE
            ? rippleCarries(a, b, carryIn)
            : prefixCarries(a, b, carryIn);
    int[] sum = new int[a.length];
    Arrays.setAll(sum, bit -> aig.xor(aig.xor(a[bit], b[bit]), carries[bit]));
    return sum;
  }

  /** The carry into each bit. */
  private int[] rippleCarries(int[] a, int[] b, int carryIn) {
    int[] carries = new int[a.length];
    carries[0] = carryIn;
    for (int bit = 0; bit + 1 < a.length; bit++) {
      int passed = aig.and(aig.xor(a[bit], b[bit]), carries[bit]);
      carries[bit + 1] = aig.or(aig.and(a[bit], b[bit]), passed);
    }
    return carries;
  }

  /** Sklansky's tree for speed; otherwise Brent and Kung's, which is twice as deep but linear. */
  private int[] prefixCarries(int[] a, int[] b, int carryIn) {
    int width = a.length;
    int[] generate = new int[width];
    int[] propagate = new int[width];
    Arrays.setAll(generate, i -> i == 0 ? carryIn : aig.and(a[i - 1], b[i - 1]));
    Arrays.setAll(propagate, i -> i == 0 ? Aig.FALSE : aig.xor(a[i - 1], b[i - 1]));
    for (int span = 1; span < width; span *= 2) {
      for (int i = span; i < width; i++) {
        boolean joins = goal == Goal.SPEED ? (i & span) != 0 : (i + 1) % (2 * span) == 0;
        if (joins) {
          join(generate, propagate, i, (i & -span) - 1);
        }
      }
    }
    for (int span = Integer.highestOneBit(width); goal != Goal.SPEED && span > 0; span /= 2) {
      for (int i = 3 * span - 1; i < width; i += 2 * span) {
        join(generate, propagate, i, i - span);
      }
    }
    return generate;
  }

  private void join(int[] generate, int[] propagate, int high, int low) {
    generate[high] = aig.or(generate[high], aig.and(propagate[high], generate[low]));
    propagate[high] = aig.and(propagate[high], propagate[low]);
  }

  int equal(int[] a, int[] b) {
    int[] same = new int[a.length];
    Arrays.setAll(same, bit -> Aig.not(aig.xor(a[bit], b[bit])));
    return Trees.all(aig, same);
  }

  int parity(int[] a) {
    return Trees.reduce(a, Aig.FALSE, aig::xor);
  }

  int less(int[] a, int[] b, boolean signed) {
    int width = a.length;
    int[] below = new int[width];
    int[] notAbove = new int[width];
    for (int bit = 0; bit < width; bit++) {
      boolean swapped = signed && bit == width - 1;
      int x = swapped ? b[bit] : a[bit];
      int y = swapped ? a[bit] : b[bit];
      below[bit] = aig.and(Aig.not(x), y);
      notAbove[bit] = aig.or(Aig.not(x), y);
    }
    if (goal == Goal.AREA || width <= WIDEST_RIPPLE) {
      for (int bit = 1; bit < width; bit++) {
        join(below, notAbove, bit, bit - 1);
      }
      return below[width - 1];
    }
    for (int span = 1; span < width; span *= 2) {
      for (int high = width - 1; high - span >= 0; high -= 2 * span) {
        join(below, notAbove, high, high - span);
      }
    }
    return below[width - 1];
  }

  int[] shift(boolean left, int[] value, int[] amount, int fill) {
    int width = value.length;
    int stages = 0;
    while (stages < amount.length && 1L << stages < width) {
      stages++;
    }
    int[] current = value;
    // Long moves come first in a right shift, so that a narrow use of it drops most of the stages.
    for (int step = 0; step < stages; step++) {
      int stage = left ? step : stages - 1 - step;
      int[] before = current;
      current = new int[width];
      for (int bit = 0; bit < width; bit++) {
        int from = left ? bit - (1 << stage) : bit + (1 << stage);
        int moved = from >= 0 && from < width ? before[from] : fill;
        current[bit] = aig.mux(amount[stage], moved, before[bit]);
      }
    }
    int tooFar = Trees.any(aig, Arrays.copyOfRange(amount, stages, amount.length));
    return Arrays.stream(current).map(bit -> aig.mux(tooFar, fill, bit)).toArray();
  }
}
