package weft.prove.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import weft.logic.Aig;
import weft.netlist.Cell;
import weft.prove.logic.Arithmetic;
import weft.prove.logic.Gates;
import weft.prove.logic.Trit;

/**
 * Multipliers and dividers as functions of which little is known: equal operands give equal
 * results. Only small ones are spelt out, since SAT cannot tell large ones apart in reasonable
 * time.
 */
final class Operators {
  private static final int MOST_SPELT_BITS = 12;
  private static final int MOST_COMPARED = 12;

  private record Kind(boolean multiplies, boolean signed, boolean remainder) {}

  private record Application(Kind kind, Trit[] a, Trit[] b, Trit[] result) {}

  /** The operands of a product up to one bit, by the result of the bit below. */
  private record Prefix(Trit below, int a, int b) {}

  private final Gates gates;
  private final List<Application> applications = new ArrayList<>();
  private final Map<Prefix, Trit> productBits = new HashMap<>();

  Operators(Gates gates) {
    this.gates = gates;
  }

  /**
   * The result of a cell.
   *
   * @param mayRepeat it may be another's result under some conditions, which is then worth saying
   */
  Trit[] apply(Cell cell, Trit[] a, Trit[] b, boolean mayRepeat) {
    Kind kind =
        cell instanceof Cell.Divide divide
            ? new Kind(false, divide.signed(), divide.remainder())
            : new Kind(true, false, false);
    if (variables(a) + variables(b) <= MOST_SPELT_BITS) {
      Arithmetic arithmetic = new Arithmetic(gates);
      return kind.multiplies()
          ? arithmetic.product(a, b)
          : arithmetic.divide(a, b, kind.signed(), kind.remainder());
    }
    int knownBits = productBits.size();
    Trit[] result = kind.multiplies() ? product(a, b) : quotient(kind, a, b);
    boolean isNew = !kind.multiplies() || productBits.size() > knownBits;
    if (mayRepeat && isNew) {
      for (Application other :
          applications.subList(
              Math.max(0, applications.size() - MOST_COMPARED), applications.size())) {
        result = other.kind().equals(kind) ? asRepeatOf(other, a, b, result) : result;
      }
    } else if (isNew) {
      applications.add(new Application(kind, a, b, result));
    }
    return result;
  }

  private static long variables(Trit[] word) {
    return Arrays.stream(word)
        .mapToInt(bit -> Aig.node(bit.value()))
        .filter(node -> node != 0)
        .distinct()
        .count();
  }

  private Trit[] product(Trit[] a, Trit[] b) {
    Trit[] result = new Trit[a.length];
    boolean swaps = Arrays.compare(Trit.values(a), Trit.values(b)) > 0;
    for (int bit = 0; bit < result.length; bit++) {
      Prefix prefix =
          new Prefix(
              bit == 0 ? Trit.X : result[bit - 1],
              (swaps ? b : a)[bit].value(),
              (swaps ? a : b)[bit].value());
      result[bit] = productBits.computeIfAbsent(prefix, _ -> gates.fresh());
    }
    return result;
  }

  private Trit[] quotient(Kind kind, Trit[] a, Trit[] b) {
    for (Application other : applications) {
      if (other.kind().equals(kind) && Arrays.equals(other.a(), a) && Arrays.equals(other.b(), b)) {
        return other.result();
      }
    }
    return Stream.generate(gates::fresh).limit(a.length).toArray(Trit[]::new);
  }

  private Trit[] asRepeatOf(Application other, Trit[] a, Trit[] b, Trit[] otherwise) {
    int width = Math.min(a.length, other.a().length);
    if (!other.kind().multiplies() && a.length != other.a().length) {
      return otherwise;
    }
    Trit same = gates.and(equal(a, other.a(), width), equal(b, other.b(), width));
    if (other.kind().multiplies()) {
      same = gates.or(same, gates.and(equal(a, other.b(), width), equal(b, other.a(), width)));
    }
    Trit[] result = otherwise.clone();
    for (int bit = 0; bit < width; bit++) {
      result[bit] = gates.mux(Trit.of(gates.isOne(same)), other.result()[bit], otherwise[bit]);
    }
    return result;
  }

  private Trit equal(Trit[] a, Trit[] b, int width) {
    return gates.equal(Arrays.copyOf(a, width), Arrays.copyOf(b, width));
  }
}
