package weft.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weft.tests.harness.Language;
import weft.tests.harness.Synthesizer;
import weft.tests.random.Campaign;

/**
 * Random designs against simulators. {@code bench/campaign} sets the properties for longer runs.
 */
class RandomDesignTest {
  private static void assertNetlistsMatch(Language language, int count, int reductions) {
    assertNetlistsMatch(language, count, reductions, System.getProperty("campaign.family"));
  }

  private static void assertNetlistsMatch(
      Language language, int count, int reductions, @Nullable String family) {
    Path folder = Path.of(System.getProperty("campaign.folder", "target/campaign"));
    int first = Integer.getInteger("campaign.first", 0);
    Campaign.Tally tally =
        new Campaign(Synthesizer::weft, folder, System.out, reductions)
            .onFamily(family)
            .proving(Boolean.getBoolean("campaign.prove"))
            .run(language, first, Integer.getInteger("campaign.count", count));
    assertThat(tally.failed()).as("failing designs, kept in %s", folder).isZero();
    assertThat(tally.vacuous()).isLessThanOrEqualTo(tally.designs() / 5);
    assertThat(tally.unjudged()).isLessThanOrEqualTo(tally.designs() / 50);
  }

  @Test
  void verilog() {
    assertNetlistsMatch(Language.VERILOG, 400, 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xc7", "xcu"})
  void verilogOnFamily(String family) {
    assertNetlistsMatch(Language.VERILOG, 50, 1, family);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ecp5", "machxo2", "nexus"})
  void verilogOnLatticeFamily(String family) {
    assertNetlistsMatch(Language.VERILOG, 25, 1, family);
  }

  @Test
  void verilogWithProofs() {
    Campaign.Tally tally =
        new Campaign(Synthesizer::weft, Path.of("target/campaign"), System.out, 1)
            .proving(true)
            .run(Language.VERILOG, 0, 25);
    assertThat(tally.failed()).isZero();
    assertThat(tally.undecided()).isLessThanOrEqualTo(tally.designs() / 5);
  }

  @Test
  void vhdl() {
    assertNetlistsMatch(Language.VHDL, 200, 1);
  }

  @Test
  void systemVerilog() {
    assertNetlistsMatch(Language.SYSTEMVERILOG, 100, 1);
  }
}
