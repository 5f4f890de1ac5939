package weft.logic.flow;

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
import weft.logic.sweep.Sweeping;
import weft.logic.truth.Npn;
import weft.logic.truth.Truth;

/** The restructurings of one piece in one round. Every step is kept as a choice. */
final class Recipe {
  private final LogicOptions options;
  private final Plan plan;
  private final StructureLibrary library;
  private final Choices choices;
  private final boolean timed;
  private Version current;

  private Recipe(Gates gates, LogicOptions options, Plan plan, StructureLibrary library) {
    this.options = options;
    this.plan = plan;
    this.library = library;
    choices = Choices.blank(gates);
    current = choices.begin(gates);
    timed = gates.boundary().hasTimedOutput();
  }

  /**
   * Restructures the graph as it was written. Local rewriting and multiplexers wait for the next
   * round if there is one, because they find more once resubstitution has cleared redundancy away.
   */
  static Choices first(Gates gates, LogicOptions options, Plan plan, StructureLibrary library) {
    Recipe recipe = new Recipe(Sweeping.run(gates, plan.sweepSteps()), options, plan, library);
    if (plan.rounds() == 1) {
      recipe.offerMultiplexers();
    }
    recipe.share();
    recipe.apply(Balancing.run(recipe.gates(), options, recipe.timed));
    return recipe.choices;
  }

  /** Restructures the gates of an earlier mapping. */
  static Choices later(Gates gates, LogicOptions options, Plan plan, StructureLibrary library) {
    Recipe recipe = new Recipe(gates, options, plan, library);
    recipe.offerMultiplexers();
    recipe.shrink();
    if (recipe.timed) {
      recipe.hasten();
    }
    return recipe.choices;
  }

  private void offerMultiplexers() {
    offer(MuxPacking.run(gates(), options, 4));
    if (options.lutSize() < Truth.MAX_VARIABLES || plan.thorough()) {
      offer(MuxPacking.run(gates(), options, 8));
    }
  }

  private void share() {
    Sharing.ofXors(gates(), options).ifPresent(this::offer);
    apply(Sharing.ofAnds(gates(), options));
  }

  private void shrink() {
    if (plan.thorough()) {
      share();
      apply(Rewriting.run(gates(), Truth.MAX_VARIABLES, library));
    }
    apply(Rewriting.run(gates(), Npn.VARIABLES, library));
    apply(Balancing.run(gates(), options, false));
  }

  private void hasten() {
    apply(Balancing.run(gates(), options, true));
    apply(SopBalancing.run(gates(), options));
  }

  private Gates gates() {
    return current.gates();
  }

  /** Adds a structure that later steps do not build on, because they would undo it. */
  private void offer(Revision revision) {
    choices.add(current, revision, Style.PACKED);
  }

  private void apply(Revision revision) {
    current = choices.add(current, revision, Style.REWRITTEN);
  }
}
