package weft.prove.refute;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.netlist.Direction;
import weft.netlist.Origin;
import weft.netlist.Range;

/**
 * A run from power-up that a simulator has confirmed. Its last sample shows the difference.
 *
 * @param clocks the names of the ports that hold a clock
 * @param output the terminal that differs
 * @param bit which of its bits does, from 0
 */
public record Counterexample(
    List<Terminal> terminals, Set<String> clocks, List<Sample> samples, Terminal output, int bit) {
  /**
   * A port or, as a black box may do anything, a pin of one. The box's outputs are inputs here.
   *
   * @param box the instance in the netlist; null for a port
   */
  public record Terminal(String name, Direction direction, Range range, @Nullable Origin box) {
    /** The name among all terminals. */
    public String path() {
      return box == null ? name : box.path() + "." + name;
    }
  }

  /**
   * The values by {@link Terminal#path}, once one change of the inputs has taken effect.
   *
   * @param cycle counted from 0; the data changes, and then the clocks pulse one after the other
   * @param applied on inputs and inouts, from outside
   * @param expected on outputs and inouts of the source
   * @param found on those of the netlist
   */
  public record Sample(
      int cycle, Map<String, Bits> applied, Map<String, Bits> expected, Map<String, Bits> found) {}

  public int cycle() {
    return samples.getLast().cycle();
  }

  public String bitName() {
    return output.range().bitName(output.path(), bit);
  }

  public char expected() {
    return symbol(samples.getLast().expected());
  }

  public char found() {
    return symbol(samples.getLast().found());
  }

  private char symbol(Map<String, Bits> values) {
    return Objects.requireNonNull(values.get(output.path())).get(bit).symbol();
  }

  /** The difference in the user's words. */
  public String describe() {
    return (output.box() == null ? "output " : "pin ")
        + bitName()
        + " is "
        + found()
        + " in cycle "
        + cycle()
        + ", where the source gives "
        + expected();
  }
}
