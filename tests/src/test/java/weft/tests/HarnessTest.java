package weft.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Outcome;
import weft.tests.harness.Outcome.Verdict;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;
import weft.tests.random.Campaign;
import weft.tests.random.Subject;

/** The checks must be able to fail. */
class HarnessTest {
  @TempDir Path folder;

  /** Weft, given other text than the simulator. */
  private static Synthesizer faulty(UnaryOperator<String> fault) {
    return (trial, source) -> {
      Path changed = Tools.write(source.resolveSibling("faulty.v"), fault.apply(trial.source()));
      Synthesizer.weft(trial, changed);
    };
  }

  private static Trial design(String top, String value) {
    String source = "module %s(input [3:0] a, b, output [3:0] y); assign y = %s; endmodule";
    return Trial.of(top, source.formatted(top, value));
  }

  @Test
  void eachTrialOfABatchGetsItsOwnVerdict() {
    List<Trial> trials =
        List.of(
            design("right", "a - b"),
            design("wrong", "a + b"),
            design("refused", "a +"),
            design("loose", "a[0] ? b : 4'bx"));
    List<Outcome> outcomes = Equivalence.run(trials, faulty(s -> s.replace("+", "|")), folder);
    assertThat(outcomes)
        .extracting(Outcome::verdict)
        .containsExactly(Verdict.MATCH, Verdict.MISMATCH, Verdict.NO_NETLIST, Verdict.MATCH);
  }

  @Test
  void outputsThatAreAllUnknownProveNothing() {
    assertThatThrownBy(() -> Equivalence.verify(design("blank", "a ^ 4'bx"), folder))
        .hasMessageContaining("vacuous");
  }

  @Test
  void campaignFindsAndReducesAPlantedFault() throws IOException {
    PrintStream quiet = new PrintStream(OutputStream.nullOutputStream());
    Synthesizer addsWrongly = faulty(source -> source.replace(" - in", " + in"));
    assertThat(new Campaign(addsWrongly, folder, quiet, 1).run(Subject.VERILOG, 0, 50).failed())
        .isPositive();
    try (var files = Files.list(folder)) {
      assertThat(files.map(Path::toFile))
          .anySatisfy(file -> assertThat(file).content().contains(" - in").hasSizeLessThan(1500));
    }
  }
}
