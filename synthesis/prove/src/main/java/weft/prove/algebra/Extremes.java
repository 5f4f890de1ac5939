package weft.prove.algebra;

import java.util.List;
import java.util.SplittableRandom;
import weft.logic.Aig;

/**
 * Patterns that put operands at the ends of their ranges. Only those tell the upper bits of a
 * product apart, and neither chance nor a solver comes upon them soon.
 */
public final class Extremes {
  private final Aig aig;
  private final List<Numeral> operands;

  public Extremes(Words words) {
    aig = words.aig();
    boolean multiplies =
        words.all().stream().anyMatch(word -> word.operation().kind() == Words.Kind.PRODUCT);
    operands =
        words.all().stream()
            .map(Words.Word::operation)
            .filter(operation -> multiplies && operation.kind() != Words.Kind.BUS)
            .flatMap(operation -> List.of(operation.a(), operation.b()).stream())
            .map(Numeral::shortest)
            .distinct()
            .toList();
  }

  public boolean isEmpty() {
    return operands.isEmpty();
  }

  /** Overwrites most of 64 patterns for those inputs of the graph that are bits of operands. */
  public void imposeOn(long[] inputs, SplittableRandom random) {
    for (Numeral operand : operands) {
      long lanes = ~(random.nextLong() & random.nextLong() & random.nextLong());
      long body = random.nextLong();
      long top = body ^ (random.nextLong() | random.nextLong());
      for (int place = 0; place < operand.width(); place++) {
        int bit = operand.bit(place);
        if (aig.isInput(Aig.node(bit))) {
          long value = (place == operand.width() - 1 ? top : body) ^ -(long) (bit & 1);
          int input = aig.inputIndex(Aig.node(bit));
          inputs[input] = (inputs[input] & ~lanes) | (value & lanes);
        }
      }
    }
  }
}
