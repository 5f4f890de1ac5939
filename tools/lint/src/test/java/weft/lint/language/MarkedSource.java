package weft.lint.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import weft.lint.Runs;

/** Checks a source whose comments say, after {@code !}, which rules fire on their line. */
final class MarkedSource {
  private MarkedSource() {}

  static void check(Path folder, String sourceName, String rules, String source) {
    List<String> expected = new ArrayList<>();
    List<String> lines = source.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String[] parts = lines.get(i).split("(//|--)! ", -1);
      if (parts.length > 1) {
        for (String rule : parts[1].split(" ", -1)) {
          expected.add((i + 1) + " " + rule);
        }
      }
    }
    String ruleFile = sourceName.endsWith(".vhd") ? "team.rl" : "team.sl";
    assertThat(expected).isNotEmpty();
    assertThat(new Runs(folder).only().rules(ruleFile, rules).source(sourceName, source).lines())
        .containsExactlyInAnyOrderElementsOf(expected);
  }
}
