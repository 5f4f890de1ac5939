package weft.prove.frame;

import java.util.function.IntFunction;
import weft.logic.Aig;
import weft.prove.logic.Gates;
import weft.prove.logic.Trit;

/** The conditions of a {@code Select}, decoded once for all its bits. */
final class Selection {
  private final Gates gates;
  private final Trit[] conditions;

  /** When each choice, and last the fallback, is the result. */
  private final int[] taken;

  private final int isDefined;
  private final boolean conditionsAreKnown;

  Selection(Gates gates, Trit[] conditions, boolean exclusive) {
    this.gates = gates;
    this.conditions = conditions;
    Aig aig = gates.aig();
    conditionsAreKnown = gates.allKnown(conditions) == Aig.TRUE;
    taken = new int[conditions.length + 1];
    int earlier = Aig.FALSE;
    int clash = Aig.FALSE;
    for (int i = 0; i < conditions.length; i++) {
      int mayHold = Aig.not(gates.isZero(conditions[i]));
      taken[i] = exclusive ? mayHold : aig.and(mayHold, Aig.not(earlier));
      clash = exclusive ? aig.or(clash, aig.and(mayHold, earlier)) : clash;
      earlier = aig.or(earlier, mayHold);
    }
    taken[conditions.length] = Aig.not(earlier);
    isDefined = Aig.not(clash);
  }

  Trit choose(IntFunction<Trit> choice) {
    return gates.onlyWhile(isDefined, conditionsAreKnown ? andOr(choice) : chain(choice));
  }

  private Trit andOr(IntFunction<Trit> choice) {
    Aig aig = gates.aig();
    int value = Aig.FALSE;
    int unknown = Aig.FALSE;
    int floats = Aig.FALSE;
    for (int i = 0; i < taken.length; i++) {
      Trit option = taken[i] == Aig.FALSE ? Trit.ZERO : choice.apply(i);
      value = aig.or(value, aig.and(taken[i], option.value()));
      unknown = aig.or(unknown, aig.and(taken[i], Aig.not(option.known())));
      floats = aig.or(floats, aig.and(taken[i], option.floats()));
    }
    return new Trit(value, Aig.not(unknown), floats);
  }

  private Trit chain(IntFunction<Trit> choice) {
    Trit result = choice.apply(conditions.length);
    for (int i = conditions.length - 1; i >= 0; i--) {
      result = gates.mux(conditions[i], choice.apply(i), result);
    }
    return result;
  }
}
