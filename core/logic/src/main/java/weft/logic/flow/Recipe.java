package weft.logic.flow;

import java.util.ArrayList;
import java.util.List;
import weft.base.Workers;
import weft.logic.LogicOptions;
import weft.logic.graph.Choices;
import weft.logic.graph.Choices.Style;
import weft.logic.graph.Choices.Version;
import weft.logic.graph.Gates;
import weft.logic.graph.Revision;
import weft.logic.rewrite.Balancing;
import weft.logic.rewrite.MuxPacking;
import weft.logic.rewrite.Rewriting;
import weft.logic.rewrite.Sharing;
import weft.logic.rewrite.SopBalancing;
import weft.logic.rewrite.StructureLibrary;

/**
 * The restructurings of one piece. They form branches that all start from the same gates, because
 * each would undo the work of the others; every step of every branch becomes a choice.
 */
record Recipe(
    LogicOptions options, Plan plan, StructureLibrary library, Workers workers, boolean isHurried) {
  /** The longest first, so that threads end together. */
  private enum Branch {
    SMALL(Style.REWRITTEN),
    FAST(Style.REWRITTEN),
    XORS(Style.PACKED),
    SHORT_MULTIPLEXERS(Style.PACKED),
    LONG_MULTIPLEXERS(Style.PACKED);

    private final Style style;

    Branch(Style style) {
      this.style = style;
    }
  }

  Choices restructure(Gates gates) {
    List<Branch> branches = List.of(Branch.values());
    List<List<Revision>> results = workers.map(branches, branch -> steps(branch, gates));
    Choices choices = Choices.blank(gates);
    Version first = choices.begin(gates);
    for (Branch branch : branches) {
      Version version = first;
      for (Revision step : results.get(branch.ordinal())) {
        version = choices.add(version, step, branch.style);
      }
    }
    return choices;
  }

  private List<Revision> steps(Branch branch, Gates gates) {
    return switch (branch) {
      case SMALL -> shrink(gates);
      case FAST -> gates.boundary().hasTimedOutput() ? hasten(gates) : List.of();
      case XORS -> Sharing.ofXors(gates, options).map(List::of).orElse(List.of());
      case SHORT_MULTIPLEXERS -> List.of(MuxPacking.run(gates, options, 4));
      case LONG_MULTIPLEXERS -> List.of(MuxPacking.run(gates, options, 8));
    };
  }

  private List<Revision> shrink(Gates gates) {
    List<Revision> steps = new ArrayList<>();
    steps.add(Sharing.ofAnds(gates, options));
    for (int width : plan.rewriteWidths()) {
      steps.add(Rewriting.run(steps.getLast().gates(), width, library));
    }
    steps.add(Balancing.run(steps.getLast().gates(), options, false));
    return steps;
  }

  private List<Revision> hasten(Gates gates) {
    Revision balanced = Balancing.run(gates, options, true);
    Revision once = SopBalancing.run(balanced.gates(), options);
    return isHurried
        ? List.of(balanced, once, SopBalancing.run(once.gates(), options))
        : List.of(balanced, once);
  }
}
