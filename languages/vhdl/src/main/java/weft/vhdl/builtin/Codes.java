package weft.vhdl.builtin;

import java.util.Arrays;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.value.Logic;

/** Tests and mappings of the nine values. A net is always 0 or 1. */
final class Codes {
  private Codes() {}

  static boolean hasMetavalue(Signal codes) {
    for (int bit = 0; bit < codes.width(); bit++) {
      if (Logic.isMetavalue(codes.get(bit))) {
        return true;
      }
    }
    return false;
  }

  static int toX01(int code) {
    return code == Net.Z ? Net.X : Logic.net(code);
  }

  static int toUx01(int code) {
    return code == Logic.UNINITIALISED ? code : toX01(code);
  }

  static int to01(int code, int otherwise) {
    return Logic.isMetavalue(code) ? otherwise : Logic.net(code);
  }

  /** The complement of each element. */
  static Signal not(Builder builder, Signal codes) {
    if (!hasMetavalue(codes)) {
      return builder.not(Logic.nets(codes));
    }
    return codes.map(code -> Logic.isMetavalue(code) ? toUx01(code) : builder.not(Logic.net(code)));
  }

  static int not(Builder builder, int code) {
    return not(builder, Signal.of(code)).only();
  }

  /** Whether two vectors of one length are equal wherever neither has '-'; 'U' or 'X' if unsure. */
  static int match(Builder builder, Signal a, Signal b) {
    int[] compared = new int[a.width()];
    int count = 0;
    for (int bit = 0; bit < a.width(); bit++) {
      if (a.get(bit) != Logic.DONT_CARE && b.get(bit) != Logic.DONT_CARE) {
        compared[count++] = bit;
      }
    }
    int[] positions = Arrays.copyOf(compared, count);
    Signal left = a.pick(positions);
    Signal right = b.pick(positions);
    if (hasMetavalue(left) || hasMetavalue(right)) {
      return unknownFrom(Signal.concat(left, right));
    }
    return builder.equal(Logic.nets(left), Logic.nets(right));
  }

  /** The result of a gate that these inputs leave undecided. */
  static int unknownFrom(Signal inputs) {
    return inputs.contains(Logic.UNINITIALISED) ? Logic.UNINITIALISED : Net.X;
  }

  /** The value of a wire with these static drivers. */
  static int resolve(Signal drivers) {
    if (drivers.width() == 1) {
      return drivers.only();
    }
    if (drivers.contains(Logic.UNINITIALISED)) {
      return Logic.UNINITIALISED;
    }
    int strong =
        drivers.contains(Logic.DONT_CARE) ? Net.X : level(drivers, Net.ZERO, Net.ONE, Net.X);
    return strong != Net.Z
        ? strong
        : level(drivers, Logic.WEAK_ZERO, Logic.WEAK_ONE, Logic.WEAK_UNKNOWN);
  }

  /** What the drivers of one strength give; Z if there are none. */
  private static int level(Signal drivers, int zero, int one, int unknown) {
    if (drivers.contains(unknown) || (drivers.contains(zero) && drivers.contains(one))) {
      return unknown;
    }
    if (drivers.contains(zero)) {
      return zero;
    }
    return drivers.contains(one) ? one : Net.Z;
  }
}
