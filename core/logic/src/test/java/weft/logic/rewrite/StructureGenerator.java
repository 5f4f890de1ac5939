package weft.logic.rewrite;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import weft.logic.Aig;
import weft.logic.truth.Npn;
import weft.logic.truth.Truth;

/**
 * Prints the resource of {@link StructureLibrary}. It finds the shortest formula of every function
 * of four variables, in which an AND costs one gate and an XOR three, and then lists for each class
 * the formulas that are at most one gate longer.
 */
public final class StructureGenerator {
  private static final int ALL_ONES = 0xFFFF;
  private static final int XOR_COST = 3;
  private static final int KEPT_FOR_A_CLASS = 15;
  private static final int KEPT_FOR_A_PART = 3;

  /** Draws itself in a sketch and returns its literal. */
  private interface Formula extends ToIntFunction<Aig> {}

  private final int[] costs = new int[ALL_ONES + 1];
  private final List<IntArrayList> functionsByCost = new ArrayList<>();
  private final Map<Integer, List<Formula>> parts = new HashMap<>();
  private int found;

  private StructureGenerator() {
    Arrays.fill(costs, Integer.MAX_VALUE);
    costs[0] = 0;
    costs[ALL_ONES] = 0;
    found = 2;
    functionsByCost.add(new IntArrayList());
    for (int variable = 0; variable < Npn.VARIABLES; variable++) {
      int truth = (int) Truth.variable(variable) & ALL_ONES;
      int literal = Structure.variable(variable);
      reach(truth, 0);
      parts.put(truth, List.of(_ -> literal));
      parts.put(truth ^ ALL_ONES, List.of(_ -> Aig.not(literal)));
    }
    for (int cost = 1; found <= ALL_ONES; cost++) {
      functionsByCost.add(new IntArrayList());
      combine(cost, false);
      combine(cost, true);
    }
  }

  public static void main(String[] args) {
    System.out.print(generate());
  }

  static String generate() {
    StructureGenerator generator = new StructureGenerator();
    StringBuilder text = new StringBuilder();
    for (int truth = 0; truth <= ALL_ONES / 2; truth++) {
      long filled = Truth.fill(truth, Npn.VARIABLES);
      if (Integer.bitCount(Truth.support(filled)) > 2 && Npn.of(filled).representative() == truth) {
        text.append(Integer.toHexString(truth)).append(' ');
        text.append(String.join(" ", generator.words(truth))).append('\n');
      }
    }
    return text.toString();
  }

  private void combine(int cost, boolean xor) {
    int budget = cost - (xor ? XOR_COST : 1);
    for (int small = 0; 2 * small <= budget; small++) {
      int[] others = functionsByCost.get(budget - small).toIntArray();
      for (int left : functionsByCost.get(small).toIntArray()) {
        for (int right : others) {
          reach(xor ? left ^ right : left & right, cost);
        }
      }
    }
  }

  private void reach(int truth, int cost) {
    if (costs[truth] == Integer.MAX_VALUE) {
      costs[truth] = cost;
      costs[truth ^ ALL_ONES] = cost;
      functionsByCost.get(cost).add(truth);
      functionsByCost.get(cost).add(truth ^ ALL_ONES);
      found += 2;
    }
  }

  private List<String> words(int truth) {
    Set<String> words = new LinkedHashSet<>();
    for (Formula formula : formulas(truth, costs[truth] + 1)) {
      Aig sketch = Structure.sketch();
      Structure structure = Structure.of(sketch, formula.applyAsInt(sketch));
      StringBuilder word = new StringBuilder();
      for (int literal : structure.fanins()) {
        word.append((char) (StructureLibrary.LITERAL_ZERO + literal));
      }
      words.add(
          word.append((char) (StructureLibrary.LITERAL_ZERO + structure.output())).toString());
    }
    List<String> sorted = words.stream().sorted(Comparator.comparingInt(String::length)).toList();
    int longest = sorted.getFirst().length() + 2;
    return sorted.stream().filter(w -> w.length() <= longest).limit(KEPT_FOR_A_CLASS).toList();
  }

  /** The formulas within a budget whose two operands are shortest formulas of simpler functions. */
  private List<Formula> formulas(int truth, int budget) {
    List<Formula> formulas = new ArrayList<>();
    for (int small = 0; 2 * small < budget; small++) {
      for (int left : functionsByCost.get(small).toIntArray()) {
        int right = left ^ truth;
        if ((left & 1) == 0 && isSplit(truth, left, right, budget - XOR_COST)) {
          addAll(formulas, left, right, true, 0);
        }
        addProducts(formulas, truth, left, budget, 0);
        addProducts(formulas, truth ^ ALL_ONES, left, budget, 1);
      }
    }
    return formulas;
  }

  private void addProducts(List<Formula> formulas, int truth, int left, int budget, int polarity) {
    int limit = (truth & ~left) == 0 ? Math.min(budget - costs[left], costs[truth]) : 0;
    for (int large = costs[left]; large < limit; large++) {
      for (int right : functionsByCost.get(large).toIntArray()) {
        if ((left & right) == truth && isSplit(truth, left, right, budget - 1)) {
          addAll(formulas, left, right, false, polarity);
        }
      }
    }
  }

  private boolean isSplit(int truth, int left, int right, int budget) {
    boolean ordered = costs[left] < costs[right] || (costs[left] == costs[right] && left < right);
    return ordered && costs[right] < costs[truth] && costs[left] + costs[right] <= budget;
  }

  private void addAll(List<Formula> formulas, int left, int right, boolean xor, int polarity) {
    for (Formula first : part(left)) {
      for (Formula second : part(right)) {
        formulas.add(
            aig -> {
              int a = first.applyAsInt(aig);
              int b = second.applyAsInt(aig);
              return (xor ? aig.xor(a, b) : aig.and(a, b)) ^ polarity;
            });
      }
    }
  }

  private List<Formula> part(int truth) {
    if (!parts.containsKey(truth)) {
      parts.put(truth, formulas(truth, costs[truth]).stream().limit(KEPT_FOR_A_PART).toList());
    }
    return parts.get(truth);
  }
}
