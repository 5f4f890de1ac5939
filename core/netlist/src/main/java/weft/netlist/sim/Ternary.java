package weft.netlist.sim;

import weft.netlist.Net;
import weft.netlist.Signal;

/** Gates on constant nets. Z reads as X, except where a choice passes it on. */
final class Ternary {
  private Ternary() {}

  static int level(int a) {
    return a == Net.Z ? Net.X : a;
  }

  static int not(int a) {
    return Net.isKnown(a) ? a ^ 1 : Net.X;
  }

  static int and(int a, int b) {
    if (a == Net.ZERO || b == Net.ZERO) {
      return Net.ZERO;
    }
    return a == Net.ONE && b == Net.ONE ? Net.ONE : Net.X;
  }

  static int or(int a, int b) {
    return not(and(not(a), not(b)));
  }

  static int xor(int a, int b) {
    return Net.isKnown(a) && Net.isKnown(b) ? a ^ b : Net.X;
  }

  static int majority(int a, int b, int c) {
    return or(and(a, b), and(c, or(a, b)));
  }

  /** Under an unknown select, what the two sides have in common. */
  static int choose(int select, int ifTrue, int ifFalse) {
    if (Net.isKnown(select)) {
      return select == Net.ONE ? ifTrue : ifFalse;
    }
    return ifTrue == ifFalse ? ifTrue : Net.X;
  }

  static Signal choose(int select, Signal ifTrue, Signal ifFalse) {
    if (Net.isKnown(select)) {
      return select == Net.ONE ? ifTrue : ifFalse;
    }
    return Signal.generate(ifTrue.width(), i -> choose(select, ifTrue.get(i), ifFalse.get(i)));
  }

  static int equal(Signal a, Signal b) {
    int equal = Net.ONE;
    for (int bit = 0; bit < a.width(); bit++) {
      equal = and(equal, not(xor(a.get(bit), b.get(bit))));
    }
    return equal;
  }

  /** Whether an unsigned address of any width is the given number. */
  static int numbers(Signal address, int number) {
    int width = Math.max(address.width(), Integer.SIZE);
    return equal(address.resized(width, false), Signal.constant(width, number));
  }

  static Signal unknown(int width) {
    return Signal.filled(width, Net.X);
  }
}
