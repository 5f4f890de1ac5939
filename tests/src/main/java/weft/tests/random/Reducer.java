package weft.tests.random;

import java.nio.file.Path;
import java.util.List;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Outcome;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Trial;

/** Shrinks a failing design for as long as it fails in the same way. */
record Reducer(Synthesizer synthesizer, Path folder) {
  private static final int BATCH = 6;

  /** A failing design and how it fails. */
  record Failing(RandomDesign design, Outcome outcome) {}

  Failing reduce(Failing start) {
    Failing smallest = start;
    // Steps that have not helped seldom help later, so the search does not go back to them.
    int tried = 0;
    List<Reducible> candidates = start.design().text().simplifications();
    while (tried < candidates.size()) {
      List<Reducible> batch = candidates.subList(tried, Math.min(tried + BATCH, candidates.size()));
      List<RandomDesign> designs = batch.stream().map(start.design()::withText).toList();
      List<Trial> trials = Dice.times(batch.size(), i -> designs.get(i).trial("variant" + i));
      List<Outcome> outcomes = Equivalence.run(trials, synthesizer, folder);
      int index =
          outcomes.stream().map(Outcome::verdict).toList().indexOf(start.outcome().verdict());
      if (index < 0) {
        tried += batch.size();
      } else {
        smallest = new Failing(designs.get(index), outcomes.get(index));
        candidates = smallest.design().text().simplifications();
        tried = Math.max(0, tried + index - BATCH / 2);
      }
    }
    return smallest;
  }
}
