package weft.tests.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weft.tests.mutation.AbcJudge;
import weft.tests.mutation.MutationCampaign;
import weft.tests.mutation.Victim;

/** Mutants against ABC. {@code bench/mutate} sets the properties for a long run. */
class MutationTest {
  static List<Named<Victim>> victims() {
    return Victim.all().stream()
        .filter(
            victim ->
                victim
                    .name()
                    .matches(System.getProperty("mutation.designs", "logic_ice40|logic_xc7")))
        .map(victim -> Named.of(victim.name(), victim))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("victims")
  void noMutantThatBehavesDifferentlyIsProved(Victim victim, @TempDir Path scratch) {
    Path folder = Path.of(System.getProperty("mutation.folder", scratch.toString()), victim.name());
    var findings =
        MutationCampaign.judged(
            MutationCampaign.run(
                victim,
                folder,
                Integer.getInteger("mutation.count", 12),
                Long.getLong("mutation.seed", 1)),
            victim,
            folder);
    System.out.println(victim.name() + ": " + MutationCampaign.tally(findings));
    assertThat(findings)
        .noneMatch(MutationCampaign.Finding::isWrong)
        .anyMatch(finding -> finding.proof().equals("refuted"));
    assertThat(findings)
        .as("ABC has ruled")
        .anyMatch(finding -> finding.ruling() != null && finding.ruling() != AbcJudge.Ruling.OPEN);
  }
}
