package weft.netlist.sim;

import java.util.random.RandomGenerator;
import weft.netlist.Net;
import weft.netlist.Signal;

/** Random constants that often hit the corners of arithmetic and comparisons. */
public final class RandomValues {
  private RandomValues() {}

  public static Signal of(RandomGenerator random, int width) {
    if (width <= 1) {
      return Signal.constant(width, random.nextInt(2));
    }
    int position = random.nextInt(width);
    return switch (random.nextInt(10)) {
      case 0 -> Signal.constant(width, random.nextInt(-1, 1));
      case 1, 2 -> Signal.constant(width, random.nextInt(-2, 8));
      case 3 -> Signal.generate(width, bit -> Net.of(bit == position));
      case 4 -> Signal.generate(width, bit -> Net.of(bit <= position));
      default -> Signal.generate(width, _ -> random.nextInt(2));
    };
  }
}
