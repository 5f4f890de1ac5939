package weft.netlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/**
 * Folds a cell whose output bit i depends only on bit i of each operand, and on shared controls.
 */
final class Columns {
  /** What a rule gives for a column that needs the cell. */
  static final int NEEDED = -1;

  private Columns() {}

  /**
   * Builds the cell for just the columns that the rule cannot answer. A column equal to the one
   * before it shares its net, so that a sign extension stays visible.
   */
  static Signal fold(
      List<Signal> operands, IntUnaryOperator rule, Function<List<Signal>, Signal> cell) {
    int width = operands.getFirst().width();
    int[] result = new int[width];
    int[] needed = new int[width];
    int count = 0;
    for (int column = 0; column < width; column++) {
      result[column] = rule.applyAsInt(column);
      if (result[column] == NEEDED) {
        if (count == 0 || !same(operands, needed[count - 1], column)) {
          needed[count++] = column;
        }
        result[column] = ~(count - 1);
      }
    }
    if (count == width && width > 0) {
      return cell.apply(operands);
    }
    if (count > 0) {
      Signal built = cell.apply(pick(operands, Arrays.copyOf(needed, count)));
      for (int column = 0; column < width; column++) {
        result[column] = result[column] < 0 ? built.get(~result[column]) : result[column];
      }
    }
    return Signal.of(result);
  }

  /** The one net, X aside, that all operands have in a column; else {@link #NEEDED}. */
  static int common(List<Signal> operands, int column) {
    int common = Net.X;
    for (Signal operand : operands) {
      int net = operand.get(column);
      if (net != Net.X && net != common) {
        if (common != Net.X) {
          return NEEDED;
        }
        common = net;
      }
    }
    return common;
  }

  private static List<Signal> pick(List<Signal> operands, int[] columns) {
    List<Signal> picked = new ArrayList<>(operands.size());
    for (Signal operand : operands) {
      picked.add(operand.pick(columns));
    }
    return picked;
  }

  private static boolean same(List<Signal> operands, int column, int other) {
    for (Signal operand : operands) {
      if (operand.get(column) != operand.get(other)) {
        return false;
      }
    }
    return true;
  }
}
