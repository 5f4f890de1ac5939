package weft.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BiFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import weft.logic.Goal;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.sim.RandomNetlist;
import weft.netlist.sim.Refinement;
import weft.optimize.arithmetic.BalanceSums;
import weft.optimize.arithmetic.LowerProducts;
import weft.optimize.arithmetic.ShareComparisons;
import weft.optimize.arithmetic.ShareOperators;
import weft.optimize.map.MapLogic;
import weft.optimize.mux.ExtractControls;
import weft.optimize.mux.SimplifyCases;
import weft.optimize.simplify.RegisterInduction;
import weft.optimize.simplify.SimplifyRegisters;
import weft.optimize.simplify.TrimUnreadBits;
import weft.optimize.structure.LowerTristates;
import weft.timing.Constraints;

/** Each pass must leave random netlists doing what they did. */
class RandomPassesTest {
  private static final int CASES = Integer.getInteger("weft.cases", 200);

  enum Pass {
    TRIM,
    SIMPLIFY_REGISTERS,
    INDUCTION,
    CASE_STATEMENTS,
    CONTROLS,
    SHARE,
    SUMS,
    PRODUCTS,
    MAP_LOGIC
  }

  private static BiFunction<Netlist, PassContext, Netlist> implementation(Pass pass) {
    return switch (pass) {
      case TRIM -> (n, c) -> TrimUnreadBits.run(n, c.findings());
      case SIMPLIFY_REGISTERS -> (n, c) -> SimplifyRegisters.run(n, c.findings()).orElse(n);
      case INDUCTION -> (n, c) -> RegisterInduction.run(n, c.findings()).orElse(n);
      case CASE_STATEMENTS -> (n, _) -> SimplifyCases.makeTables(SimplifyCases.dropPriority(n));
      case CONTROLS -> (n, c) -> ExtractControls.run(n, c.target().flipFlops());
      case SHARE -> (n, c) -> ShareComparisons.run(ShareOperators.run(n, Constraints.none(), c));
      case SUMS -> (n, c) -> BalanceSums.run(n, Constraints.none(), c);
      case PRODUCTS -> (n, c) -> LowerProducts.run(n, Constraints.none(), c);
      case MAP_LOGIC -> (n, c) -> MapLogic.run(n, Constraints.none(), c);
    };
  }

  @ParameterizedTest
  @EnumSource
  void refinesRandomNetlists(Pass pass) {
    long compared = 0;
    for (int seed = 0; seed < CASES; seed++) {
      String family = seed % 2 == 0 ? "ice40" : "lut6";
      PassContext context = PassFixtures.context(family, Goal.values()[seed % 3]);
      Netlist random =
          RandomNetlist.generate(
              seed,
              3 + seed % 20,
              2 + seed % 11,
              RandomNetlist.Feature.REGISTERS,
              RandomNetlist.Feature.UNKNOWNS);
      Netlist before = Rewriter.refold(LowerTristates.run(random, context));
      compared += Refinement.check(before, implementation(pass).apply(before, context), seed);
    }
    assertThat(compared).isGreaterThan(500L * CASES);
  }
}
