package weft.lint.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import weft.lint.Catalogue;
import weft.lint.Runs;
import weft.lint.rule.RuleSpec;

/** Checks a source in which a comment {@code <- RULE RULE} stands on each line with findings. */
final class Marked {
  private static final String MARK = "<- ";

  private Marked() {}

  /** The marks must be all that the default rules of the coding and synth rulesets find. */
  static void check(Path folder, String name, String text) {
    String[] rules =
        Catalogue.rules().stream()
            .filter(rule -> rule.isEnabled() && rule.ruleset().matches("coding|synth"))
            .map(RuleSpec::id)
            .toArray(String[]::new);
    assertThat(new Runs(folder).source(name, text).only(rules).lines())
        .containsExactlyInAnyOrderElementsOf(marks(text));
  }

  private static List<String> marks(String text) {
    List<String> marks = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      int start = lines.get(i).indexOf(MARK);
      if (start >= 0) {
        for (String rule : lines.get(i).substring(start + MARK.length()).split(" ", -1)) {
          marks.add((i + 1) + " " + rule);
        }
      }
    }
    return marks;
  }
}
