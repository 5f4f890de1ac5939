package weft.optimize.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import weft.logic.Goal;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.sim.Refinement;
import weft.optimize.PassFixtures;
import weft.timing.Constraints;

class BalanceSumsTest {
  private final Builder builder = new Builder(named("sum"));

  private static Origin named(String name) {
    return Origin.named(null, name, Attributes.NONE);
  }

  @Test
  void eightTermsAreThreeAddersDeep() {
    Signal sum = Signal.constant(16, 0);
    for (int i = 0; i < 8; i++) {
      sum = builder.sum(sum, input("in" + i));
    }
    assertThat(PassFixtures.cells(balanced(sum), Cell.Add.class).stream().map(Cell::width))
        .containsExactlyInAnyOrder(9, 9, 9, 9, 10, 10, 11);
  }

  @Test
  void onlySumsOfSubtractedTermsAreInverted() {
    Signal sum = input("a");
    for (String name : List.of("b", "c", "d", "e")) {
      sum = builder.difference(sum, input(name));
    }
    Netlist tree = balanced(sum);
    assertThat(PassFixtures.cells(tree, Cell.Add.class)).hasSize(4);
    assertThat(PassFixtures.cells(tree, Cell.Not.class))
        .isNotEmpty()
        .allMatch(not -> tree.driver(not.a().get(0)) instanceof Cell.Add);
  }

  @Test
  void aCommonFactorIsMultipliedOnce() {
    Signal sum = Signal.constant(16, 0);
    for (int factor : new int[] {21, -21, 42, 21}) {
      Signal term = input("in" + builder.cellCount());
      sum = builder.sum(sum, builder.product(term, Signal.constant(16, factor)));
    }
    Netlist tree = balanced(sum);
    assertThat(PassFixtures.cells(tree, Cell.Multiply.class)).isEmpty();
    assertThat(PassFixtures.cells(tree, Cell.Add.class)).hasSize(3 + 2);
  }

  @Test
  void aLateTermEntersTheLastAdder() {
    Signal late = builder.product(input("a"), input("b"));
    Signal sum = late;
    for (String name : List.of("c", "d", "e")) {
      sum = builder.sum(sum, input(name));
    }
    Netlist tree = balanced(sum);
    Cell last = tree.driver(tree.ports().getLast().drive().get(0));
    assertThat(last).isInstanceOf(Cell.Add.class);
    assertThat(last.inputs()).anyMatch(input -> tree.driver(input.get(0)) instanceof Cell.Multiply);
  }

  private Signal input(String name) {
    return builder.inputPort(named(name), Range.ofWidth(8)).resized(16, true);
  }

  private Netlist balanced(Signal sum) {
    builder.outputPort(named("y"), Range.ofWidth(16), sum);
    Netlist chain = builder.build();
    Netlist tree = BalanceSums.run(chain, Constraints.none(), PassFixtures.context());
    Refinement.check(chain, tree, 1);
    return tree;
  }

  @Test
  void shiftedSignedScaledAndWrappingSumsKeepTheirValue() {
    int compared = 0;
    for (int seed = 0; seed < 1200; seed++) {
      Netlist before = randomSum(new SplittableRandom(seed));
      var context = PassFixtures.context(seed % 2 == 0 ? "ice40" : "lut4", Goal.BALANCED);
      compared +=
          Refinement.check(before, BalanceSums.run(before, Constraints.none(), context), seed);
    }
    assertThat(compared).isGreaterThan(100_000);
  }

  private static Netlist randomSum(SplittableRandom random) {
    Builder sums = new Builder(named("sum"));
    Signal sum = Signal.constant(8, random.nextBoolean() ? 0 : random.nextInt(200));
    for (int i = random.nextInt(3, 8); i > 0; i--) {
      int width = random.nextInt(4) == 0 ? random.nextInt(3, 14) : 12;
      Signal input = sums.inputPort(named("in" + i), Range.ofWidth(random.nextInt(1, 7)));
      Signal zeros = Signal.filled(random.nextInt(2) * random.nextInt(4), Net.ZERO);
      Signal term = Signal.concat(zeros, input).resized(width, random.nextBoolean());
      if (random.nextInt(3) == 0) {
        long factor = (long) random.nextInt(-7, 8) << random.nextInt(3);
        term = sums.product(term, Signal.constant(width, factor));
      }
      sum = sum.resized(width, random.nextBoolean());
      sum =
          switch (random.nextInt(8)) {
            case 0, 1 -> sums.difference(sum, term);
            case 2 -> sums.difference(term, sum);
            case 3 -> sums.sum(sum, sums.not(term));
            case 4 -> sums.add(new Cell.Add(sum, term, input.top()));
            default -> sums.sum(sum, term);
          };
    }
    sums.outputPort(named("y"), Range.ofWidth(sum.width()), sum);
    return sums.build();
  }
}
