package weft.tests.random;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Language;
import weft.tests.harness.Outcome;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;
import weft.tests.random.Reducer.Failing;

/** Runs a range of seeds, and keeps a file for each that fails. */
public final class Campaign {
  private static final int SEEDS_PER_REPORT = 500;
  private static final int DEFAULT_REDUCTIONS = 3;

  private final Synthesizer synthesizer;
  private final Path folder;
  private final PrintStream log;
  private final int reductions;
  private @Nullable String family;
  private int failed;
  private int vacuous;
  private int unjudged;
  private boolean proves;
  private int undecided;

  /**
   * The counts of a run.
   *
   * @param vacuous matched, but on outputs that were mostly X or never moved
   * @param unjudged the simulator failed on the source, as Icarus does on a few legal designs
   * @param undecided matched, but could not be proved
   */
  public record Tally(int designs, int failed, int vacuous, int unjudged, int undecided) {}

  /** Only the first so many failures are reduced, as each takes seconds. */
  public Campaign(Synthesizer synthesizer, Path folder, PrintStream log, int reductions) {
    this.synthesizer = synthesizer;
    this.folder = folder;
    this.log = log;
    this.reductions = reductions;
  }

  /**
   * The arguments are a folder, the first seed, a count, and optionally a number of reductions and
   * a language.
   */
  public static void main(String[] words) {
    int reductions = words.length > 3 ? Integer.parseInt(words[3]) : DEFAULT_REDUCTIONS;
    Campaign campaign = new Campaign(Synthesizer::weft, Path.of(words[0]), System.out, reductions);
    campaign
        .onFamily(System.getProperty("campaign.family"))
        .proving(Boolean.getBoolean("campaign.prove"));
    Language language = words.length > 4 ? Language.valueOf(words[4]) : Language.VERILOG;
    Tally tally = campaign.run(language, Integer.parseInt(words[1]), Integer.parseInt(words[2]));
    System.out.println(tally);
    System.exit(tally.failed() == 0 ? 0 : 1);
  }

  /** Maps every design to one family, instead of to iCE40 and the plain families in turn. */
  public Campaign onFamily(@Nullable String name) {
    family = name;
    return this;
  }

  /** Also proves each netlist, which is then made for a random family with random options. */
  public Campaign proving(boolean isWanted) {
    proves = isWanted;
    return this;
  }

  private RandomDesign design(int seed, Language language) {
    RandomDesign design = RandomDesign.of(seed, language);
    design = proves ? design.proving(seed) : design;
    return family == null ? design : design.on(family);
  }

  public Tally run(Language language, int firstSeed, int count) {
    // Verilator takes seconds to start, so it gets more designs at a time.
    int batch = language == Language.SYSTEMVERILOG ? 100 : 25;
    Path work = folder.resolve("work" + firstSeed);
    for (int done = 0; done < count; done += batch) {
      if (done > 0 && done % SEEDS_PER_REPORT == 0) {
        log.println(new Tally(done, failed, vacuous, unjudged, undecided));
      }
      int seed = firstSeed + done;
      runBatch(Dice.times(Math.min(batch, count - done), i -> design(seed + i, language)), work);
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
        if (proves && result.outcome().hasProof("undecided")) {
          undecided++;
          report(result, "UNDECIDED");
        }
      } else if (result.outcome().verdict() == Outcome.Verdict.BAD_SOURCE) {
        unjudged++;
      } else {
        Failing kept =
            failed++ < reductions ? new Reducer(synthesizer, work).reduce(result) : result;
        report(kept, kept.outcome().verdict().name());
      }
    }
  }

  private void report(Failing failing, String verdict) {
    Trial trial = failing.design().trial();
    String heading = verdict + " with " + String.join(" ", trial.options());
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
