package weft.optimize.gates;

import java.util.function.IntBinaryOperator;
import weft.logic.Aig;

/** Balanced trees of two-input gates. */
public final class Trees {
  private Trees() {}

  public static int all(Aig aig, int... literals) {
    return reduce(literals, Aig.TRUE, aig::and);
  }

  public static int any(Aig aig, int... literals) {
    return reduce(literals, Aig.FALSE, aig::or);
  }

  /** Pairs neighbours, then neighbouring pairs, which suits LUTs of four inputs. */
  public static int reduce(int[] operands, int neutral, IntBinaryOperator gate) {
    if (operands.length == 0) {
      return neutral;
    }
    int[] level = operands.clone();
    for (int count = level.length; count > 1; count = (count + 1) / 2) {
      for (int i = 0; i < count; i += 2) {
        level[i / 2] = i + 1 < count ? gate.applyAsInt(level[i], level[i + 1]) : level[i];
      }
    }
    return level[0];
  }
}
