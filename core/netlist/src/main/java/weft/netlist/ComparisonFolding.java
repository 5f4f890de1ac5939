package weft.netlist;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import weft.netlist.Cell.Equal;
import weft.netlist.Cell.Less;

/** Folds comparisons as they are built, dropping the bits that cannot decide them. */
final class ComparisonFolding {
  private final Builder builder;

  ComparisonFolding(Builder builder) {
    this.builder = builder;
  }

  /** In the cell that remains, a constant bit is always in the second operand. */
  int equal(Equal cell) {
    IntArrayList left = new IntArrayList();
    IntArrayList right = new IntArrayList();
    boolean unknown = false;
    for (int bit = 0; bit < cell.a().width(); bit++) {
      int a = cell.a().get(bit);
      int b = cell.b().get(bit);
      int high = Math.max(a, b);
      int low = Math.min(a, b);
      if (Net.isUnknown(a) || Net.isUnknown(b)) {
        unknown = true;
      } else if (Net.isKnown(high) && low != high) {
        return Net.ZERO;
      } else if (low != high && !endsWith(left, right, high, low)) {
        left.add(high);
        right.add(low);
      }
    }
    if (unknown) {
      // Simulation gives 0 or X here, never 1.
      return left.isEmpty() ? Net.X : Net.ZERO;
    }
    if (left.isEmpty()) {
      return Net.ONE;
    }
    if (left.size() == 1 && Net.isKnown(right.getInt(0))) {
      return right.getInt(0) == Net.ONE ? left.getInt(0) : builder.not(left.getInt(0));
    }
    Equal trimmed = new Equal(Signal.of(left.toIntArray()), Signal.of(right.toIntArray()));
    return builder.share(trimmed).only();
  }

  private static boolean endsWith(IntArrayList left, IntArrayList right, int a, int b) {
    return !left.isEmpty() && left.topInt() == a && right.topInt() == b;
  }

  int less(Less cell) {
    if (cell.a().isEmpty()) {
      return Net.ZERO;
    }
    if (cell.a().isKnown() && cell.b().isKnown()) {
      boolean signed = cell.signed();
      return Net.of(cell.a().toNumber(signed).compareTo(cell.b().toNumber(signed)) < 0);
    }
    Signal a = cell.a().unknownAsZero();
    Signal b = cell.b().unknownAsZero();
    if (!cell.signed()) {
      return unsignedLess(a, b);
    }
    int width = Math.max(a.signedWidth(), b.signedWidth());
    a = a.slice(0, width);
    b = b.slice(0, width);
    if (Net.isKnown(a.top()) || Net.isKnown(b.top()) || a.top() == b.top()) {
      // Exchanging the sign bits turns a signed comparison into an unsigned one.
      return unsignedLess(
          a.with(width - 1, Signal.of(b.top())), b.with(width - 1, Signal.of(a.top())));
    }
    return builder.share(new Less(a, b, true)).only();
  }

  private int unsignedLess(Signal a, Signal b) {
    IntArrayList left = new IntArrayList();
    IntArrayList right = new IntArrayList();
    // Whether the bits below those listed make a less than b, when those listed are equal.
    boolean lessOnTie = false;
    for (int bit = 0; bit < a.width(); bit++) {
      int x = a.get(bit);
      int y = b.get(bit);
      if (x == y || endsWith(left, right, x, y)) {
        continue;
      }
      if (Net.isKnown(x) && Net.isKnown(y)) {
        left.clear();
        right.clear();
        lessOnTie = y == Net.ONE;
        continue;
      }
      boolean cannotOverturn =
          lessOnTie ? x == Net.ZERO || y == Net.ONE : x == Net.ONE || y == Net.ZERO;
      if (!left.isEmpty() || !cannotOverturn) {
        left.add(x);
        right.add(y);
      }
    }
    Signal x = Signal.of(left.toIntArray());
    Signal y = Signal.of(right.toIntArray());
    return lessOnTie ? builder.not(strictlyLess(y, x)) : strictlyLess(x, y);
  }

  private int strictlyLess(Signal a, Signal b) {
    return switch (a.width()) {
      case 0 -> Net.ZERO;
      case 1 -> builder.and(builder.not(a.only()), b.only());
      default -> builder.share(new Less(a, b, false)).only();
    };
  }
}
