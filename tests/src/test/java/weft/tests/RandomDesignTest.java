package weft.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import weft.tests.harness.Language;
import weft.tests.harness.Synthesizer;
import weft.tests.random.Campaign;

/**
 * Random designs against simulators. {@code bench/campaign} sets the properties for longer runs.
 */
class RandomDesignTest {
  private static void assertNetlistsMatch(Language language, int count, int reductions) {
    Path folder = Path.of(System.getProperty("campaign.folder", "target/campaign"));
    int first = Integer.getInteger("campaign.first", 0);
    Campaign.Tally tally =
        new Campaign(Synthesizer::weft, folder, System.out, reductions)
            .run(language, first, Integer.getInteger("campaign.count", count));
    assertThat(tally.failed()).as("failing designs, kept in %s", folder).isZero();
    assertThat(tally.vacuous()).isLessThanOrEqualTo(tally.designs() / 5);
    assertThat(tally.unjudged()).isLessThanOrEqualTo(tally.designs() / 50);
  }

  @Test
  void verilog() {
    assertNetlistsMatch(Language.VERILOG, 400, 3);
  }

  @Test
  void systemVerilog() {
    assertNetlistsMatch(Language.SYSTEMVERILOG, 100, 1);
  }
}
