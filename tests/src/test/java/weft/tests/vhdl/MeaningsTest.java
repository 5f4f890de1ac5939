package weft.tests.vhdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.api.Job;
import weft.api.Outcome;
import weft.tests.harness.Ghdl;
import weft.tests.harness.Tools;

/** Names, overloads, literals and bindings mean to Weft what they mean to GHDL. */
class MeaningsTest {
  private static final String NOTE = " note): ";

  @Test
  void everyReportPrintsWhatGhdlPrints(@TempDir Path folder) {
    Path source = Tools.write(folder.resolve("meanings.vhd"), Resources.text("meanings.vhd"));
    List<String> expected =
        Ghdl.simulate(folder, List.of("meanings"), List.of(source)).stream()
            .filter(line -> line.contains(NOTE))
            .map(line -> line.substring(line.indexOf(NOTE) + NOTE.length()))
            .toList();

    Outcome outcome = new Job().source(source).top("meanings").check();

    assertThat(outcome.succeeded()).isTrue();
    assertThat(expected).hasSizeGreaterThan(40);
    assertThat(outcome.messages())
        .filteredOn(message -> message.id().equals("HR110"))
        .map(message -> message.text())
        .containsExactlyInAnyOrderElementsOf(expected);
  }
}
