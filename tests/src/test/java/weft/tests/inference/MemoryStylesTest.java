package weft.tests.inference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Language;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;

/**
 * The coding styles in {@code memories/styles.*} become the cells that are stated beside them. Each
 * is also simulated against its source, on the first of its families.
 */
class MemoryStylesTest {
  private static final int CYCLES = 80;
  private static final Pattern DESIGN =
      Pattern.compile(
          "(?m)((?:^(?://|--)= .*\\n)+)((?:module|entity) (\\w+)(?:.*\\n)*?)(?=^(?://|--)=|\\z)");
  private static final String PACKAGES =
      "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;\n";

  /** One design on one family, with counts such as {@code FF=0} and words that its results hold. */
  private record Case(Trial trial, List<String> expected, boolean isSimulated) {}

  @ParameterizedTest
  @CsvSource({"VERILOG, 29", "VHDL, 8"})
  void everyStyleIsInferred(Language language, int designs, @TempDir Path folder)
      throws IOException {
    List<Case> cases = read(language);
    List<Trial> simulated = cases.stream().filter(Case::isSimulated).map(Case::trial).toList();
    assertThat(simulated).hasSize(designs);
    assertThat(Equivalence.run(simulated, Synthesizer::weft, folder))
        .filteredOn(outcome -> !outcome.matches() || outcome.changes() < 2)
        .isEmpty();

    List<String> unmet = new ArrayList<>();
    for (Case each : cases) {
      Trial trial = each.trial();
      Path home = folder.resolve(trial.top());
      if (!each.isSimulated()) {
        Synthesizer.weft(
            trial, Tools.write(home.resolve("design" + language.extension()), trial.source()));
      }
      Result result = new Result(Files.readString(home.resolve("report.json")));
      String text = result.report() + Files.readString(home.resolve(trial.top() + ".v"));
      for (String expected : each.expected()) {
        String[] sides = expected.split("=", -1);
        if (sides.length == 1
            ? !text.contains(expected)
            : count(result, sides[0]) != Integer.parseInt(sides[1])) {
          unmet.add(trial.top() + ": " + expected + ", but " + count(result, sides[0]));
        }
      }
    }
    assertThat(unmet).isEmpty();
  }

  private static int count(Result result, String prefix) {
    return switch (prefix) {
      case "FF" -> result.count("(?:FD|TRELLIS_FF|SB_DFF)");
      case "LUT" -> result.count("(?:LUT\\d|INV|SB_LUT4)");
      default -> result.count(prefix);
    };
  }

  private static List<Case> read(Language language) throws IOException {
    String text;
    try (var in =
        MemoryStylesTest.class.getResourceAsStream(
            "/weft/tests/memories/styles" + language.extension())) {
      text = new String(in.readAllBytes(), UTF_8);
    }
    List<Case> cases = new ArrayList<>();
    for (var design : DESIGN.matcher(text).results().toList()) {
      List<String> lines = design.group(1).lines().toList();
      for (String line : lines) {
        List<String> words = List.of(line.split(" "));
        String top = design.group(3) + "_" + words.get(1);
        String source =
            (language == Language.VHDL ? PACKAGES : "")
                + design.group(2).replace(design.group(3), top);
        Trial trial =
            new Trial(top, source, language, List.of("--family", words.get(1)), 0, CYCLES);
        cases.add(new Case(trial, words.subList(2, words.size()), line.equals(lines.getFirst())));
      }
    }
    return cases;
  }
}
