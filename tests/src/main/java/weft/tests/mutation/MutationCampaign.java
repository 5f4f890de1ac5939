package weft.tests.mutation;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.tests.harness.Tools;

/** Gives seeded mutants to {@code weft prove}, with their hints, and has ABC check the verdicts. */
public final class MutationCampaign {
  /** A refutation is already confirmed by a simulator, so ABC gets only so many of each design. */
  private static final int REFUTATIONS_JUDGED = 1;

  private static final int DRAWS_FOR_EACH = 10;

  /**
   * What became of one mutant.
   *
   * @param proof the prover's verdict
   * @param ruling null if ABC was not asked
   */
  public record Finding(
      Path netlist, Mutation mutation, String proof, AbcJudge.@Nullable Ruling ruling) {
    public boolean isWrong() {
      return (proof.equals("proved") && ruling == AbcJudge.Ruling.DIFFERENT)
          || (proof.equals("refuted") && ruling == AbcJudge.Ruling.SAME);
    }
  }

  private MutationCampaign() {}

  public static Map<String, Long> tally(List<Finding> findings) {
    return findings.stream()
        .collect(
            Collectors.groupingBy(
                finding ->
                    finding.proof() + (finding.ruling() == null ? "" : " and " + finding.ruling()),
                TreeMap::new,
                Collectors.counting()));
  }

  /** Tries mutants of one design; those that come twice count once. */
  public static List<Finding> run(Victim victim, Path folder, int count, long seed) {
    Tools.write(folder.resolve("source.v"), victim.source());
    victim.job(folder).synthesize(folder);
    String netlist = Tools.read(folder.resolve("top.v"));
    SplittableRandom random = new SplittableRandom(seed);
    Map<String, Finding> findings = new LinkedHashMap<>();
    for (int number = 0; findings.size() < count && number < DRAWS_FOR_EACH * count; number++) {
      Mutation mutation = victim.mutations().get(number % victim.mutations().size());
      String mutant =
          mutation
              .apply(netlist, random)
              .orElseThrow(
                  () -> new IllegalStateException(victim.name() + " has no place for " + mutation));
      if (!findings.containsKey(mutant)) {
        Path file = Tools.write(folder.resolve("mutant" + number + ".v"), mutant);
        Tools.write(
            folder.resolve("mutant" + number + ".hints"), Tools.read(folder.resolve("top.hints")));
        findings.put(
            mutant,
            new Finding(
                file,
                mutation,
                Objects.requireNonNullElse(
                    victim.job(folder).prove(file, folder).proof(), "refused"),
                null));
      }
    }
    return List.copyOf(findings.values());
  }

  /** The findings with ABC's rulings on all that are not refuted, and on some that are. */
  public static List<Finding> judged(List<Finding> findings, Victim victim, Path folder) {
    List<Finding> asked =
        Stream.concat(
                findings.stream()
                    .filter(finding -> finding.proof().equals("refuted"))
                    .limit(REFUTATIONS_JUDGED),
                findings.stream().filter(finding -> finding.proof().matches("proved|undecided")))
            .toList();
    List<String> stems =
        asked.stream()
            .map(finding -> String.valueOf(finding.netlist().getFileName()).replace(".v", ""))
            .toList();
    List<AbcJudge.Ruling> rulings = AbcJudge.compare(folder, victim, "top", stems);
    return findings.stream()
        .map(
            finding ->
                asked.contains(finding)
                    ? new Finding(
                        finding.netlist(),
                        finding.mutation(),
                        finding.proof(),
                        rulings.get(asked.indexOf(finding)))
                    : finding)
        .toList();
  }
}
