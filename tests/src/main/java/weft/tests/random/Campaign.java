package weft.tests.random;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Language;
import weft.tests.harness.Outcome;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;
import weft.tests.random.Reducer.Failing;

/** Runs a range of seeds, and keeps a file for each that fails. */
public final class Campaign {
  private final Synthesizer synthesizer;
  private final Path folder;
  private final PrintStream log;
  private final int reductions;
  private int failed;
  private int vacuous;
  private int unjudged;
  private int undecided;

  /**
   * The counts of a run.
   *
   * @param vacuous matched, but on outputs that were mostly X or never moved
   * @param unjudged the simulator failed on the source, as Icarus does on a few legal designs
   * @param undecided matched, but could not be proved
   */
  public record Tally(int designs, int failed, int vacuous, int unjudged, int undecided) {
    static final Tally NONE = new Tally(0, 0, 0, 0, 0);

    Tally plus(Tally other) {
      return new Tally(
          designs + other.designs,
          failed + other.failed,
          vacuous + other.vacuous,
          unjudged + other.unjudged,
          undecided + other.undecided);
    }
  }

  /** Only the first so many failures are reduced, as each takes seconds. */
  public Campaign(Synthesizer synthesizer, Path folder, PrintStream log, int reductions) {
    this.synthesizer = synthesizer;
    this.folder = folder;
    this.log = log;
    this.reductions = reductions;
  }

  public Tally run(Subject subject, int firstSeed, int count) {
    Path work = folder.resolve("work" + firstSeed);
    for (int done = 0; done < count; done += subject.batch()) {
      int seed = firstSeed + done;
      int size = Math.min(subject.batch(), count - done);
      runBatch(Dice.times(size, i -> subject.design(seed + i)), work);
      delete(work);
    }
    return new Tally(count, failed, vacuous, unjudged, undecided);
  }

  private void runBatch(List<RandomDesign> designs, Path work) {
    List<Trial> trials = designs.stream().map(RandomDesign::trial).toList();
    List<Outcome> outcomes = Equivalence.run(trials, synthesizer, work);
    for (int i = 0; i < designs.size(); i++) {
      Failing result = new Failing(designs.get(i), outcomes.get(i));
      if (result.outcome().matches()) {
        vacuous += result.outcome().isVacuous() ? 1 : 0;
      } else if (result.outcome().verdict() == Outcome.Verdict.UNDECIDED) {
        undecided++;
        report(result);
      } else if (result.outcome().verdict() == Outcome.Verdict.BAD_SOURCE) {
        unjudged++;
      } else {
        report(failed++ < reductions ? new Reducer(synthesizer, work).reduce(result) : result);
      }
    }
  }

  private void report(Failing failing) {
    Trial trial = failing.design().trial();
    String heading = failing.outcome().verdict() + " with " + String.join(" ", trial.options());
    String mark = trial.language() == Language.VHDL ? "-- " : "// ";
    String comment = (heading + "\n" + failing.outcome().detail()).replaceAll("(?m)^", mark);
    Path file =
        Tools.write(
            folder.resolve(trial.top() + trial.language().extension()),
            comment + "\n" + trial.source());
    log.println(file + ": " + heading);
  }

  private static void delete(Path tree) {
    try (Stream<Path> paths = Files.walk(tree)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
