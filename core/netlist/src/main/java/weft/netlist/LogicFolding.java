package weft.netlist;

import static weft.netlist.Columns.NEEDED;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.List;
import weft.netlist.Cell.Bitwise;

/** Folds gates as they are built. */
final class LogicFolding {
  private final Builder builder;

  /** Both ways between each inverted net and its inverse, so that a net is inverted only once. */
  private final Int2IntOpenHashMap inverses = new Int2IntOpenHashMap();

  LogicFolding(Builder builder) {
    this.builder = builder;
    inverses.defaultReturnValue(NEEDED);
  }

  Signal not(Signal a) {
    return Columns.fold(
        List.of(a), column -> inverse(a.get(column)), rest -> inverters(rest.getFirst()));
  }

  private int inverse(int net) {
    return Net.isConstant(net) ? Net.of(Net.toBit(net).inverted()) : inverses.get(net);
  }

  private Signal inverters(Signal a) {
    Signal inverted = builder.append(new Cell.Not(a));
    for (int bit = 0; bit < a.width(); bit++) {
      inverses.putIfAbsent(a.get(bit), inverted.get(bit));
      inverses.put(inverted.get(bit), a.get(bit));
    }
    return inverted;
  }

  Signal bitwise(Bitwise cell) {
    Signal a = cell.a();
    Signal b = cell.b();
    if (cell.operator() == Bitwise.Operator.XOR) {
      invertOpposite(a, b);
      invertOpposite(b, a);
    }
    return Columns.fold(
        List.of(a, b),
        column -> gate(cell.operator(), a.get(column), b.get(column)),
        rest -> {
          int first = rest.get(0).get(0) <= rest.get(1).get(0) ? 0 : 1;
          return builder.share(new Bitwise(cell.operator(), rest.get(first), rest.get(1 - first)));
        });
  }

  /** Makes, as one cell, the inverters that an XOR with constant ones comes down to. */
  private void invertOpposite(Signal ones, Signal other) {
    if (ones.contains(Net.ONE)) {
      not(Signal.generate(ones.width(), i -> ones.get(i) == Net.ONE ? other.get(i) : Net.ZERO));
    }
  }

  private int gate(Bitwise.Operator operator, int a, int b) {
    int low = Math.min(a, b);
    int high = Math.max(a, b);
    return switch (operator) {
      case AND -> absorbing(Net.ZERO, low, high);
      case OR -> absorbing(Net.ONE, low, high);
      case XOR -> xor(low, high);
    };
  }

  /** AND or OR, told apart by the constant that decides the result alone. */
  private int absorbing(int dominant, int low, int high) {
    if (low == dominant || high == dominant) {
      return dominant;
    }
    if (Net.isUnknown(high)) {
      return Net.X;
    }
    if (Net.isKnown(low) || low == high) {
      return high;
    }
    if (Net.isUnknown(low)) {
      // Taken as 0, which is how a simulator's "if" comes out.
      return dominant == Net.ZERO ? Net.ZERO : high;
    }
    return inverse(low) == high ? dominant : NEEDED;
  }

  private int xor(int low, int high) {
    if (Net.isUnknown(low) || Net.isUnknown(high)) {
      return Net.X;
    }
    if (Net.isKnown(low)) {
      return low == Net.ZERO ? high : inverse(high);
    }
    if (low == high) {
      return Net.ZERO;
    }
    return inverse(low) == high ? Net.ONE : NEEDED;
  }

  int parity(Signal a) {
    IntLinkedOpenHashSet odd = new IntLinkedOpenHashSet();
    boolean inverted = false;
    for (int bit = 0; bit < a.width(); bit++) {
      int net = a.get(bit);
      if (Net.isUnknown(net)) {
        return Net.X;
      }
      if (Net.isKnown(net)) {
        inverted ^= net == Net.ONE;
      } else if (!odd.add(net)) {
        odd.remove(net);
      }
    }
    int parity =
        switch (odd.size()) {
          case 0 -> Net.ZERO;
          case 1 -> odd.firstInt();
          default -> builder.share(new Cell.Parity(Signal.of(odd.toIntArray()))).only();
        };
    return inverted ? builder.not(parity) : parity;
  }
}
