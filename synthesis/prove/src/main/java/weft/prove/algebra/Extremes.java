package weft.prove.algebra;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import weft.logic.Aig;
import weft.logic.RandomWords;

/**
 * Patterns that put operands at the ends of their ranges. Only those tell the upper bits of a
 * product apart, and neither chance nor a solver comes upon them soon.
 */
public final class Extremes {
  private final Aig aig;
  private final List<IntList> operands;

  public Extremes(Words words) {
    aig = words.aig();
    boolean multiplies = words.hasProduct();
    operands =
        words.all().stream()
            .map(Words.Word::operation)
            .filter(operation -> multiplies && operation.kind() != Words.Kind.BUS)
            .flatMap(operation -> List.of(operation.a(), operation.b()).stream())
            .distinct()
            .toList();
  }

  public boolean isEmpty() {
    return operands.isEmpty();
  }

  /**
   * Overwrites most of 64 patterns for those inputs of the graph that are bits of operands.
   *
   * @param source the literal from which a literal takes its value
   */
  public void imposeOn(long[] inputs, IntUnaryOperator source, SplittableRandom random) {
    for (IntList bits : operands) {
      Numeral operand =
          Numeral.shortest(Words.word(bits.size(), place -> source.applyAsInt(bits.getInt(place))));
      long lanes = ~RandomWords.sparse(random, 3);
      long body = random.nextLong();
      long top = body ^ ~RandomWords.sparse(random, 2);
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
