package weft.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weft.base.Span;
import weft.lint.rule.Explanation;
import weft.lint.rule.Explanation.Example;
import weft.lint.rule.Explanation.Listing;
import weft.lint.rule.RuleSpec;

/** Runs the examples that {@code --explain} shows. */
final class ExamplesTest {
  @TempDir Path folder;

  static Stream<String> ids() {
    return Catalogue.rules().stream().map(RuleSpec::id);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("ids")
  void firesOnTheMarkedLinesAndNotOnTheTwin(String id) {
    Explanation explanation = Explanation.of(id);
    assertThat(explanation.details()).isNotBlank();
    assertThat(languages(explanation, true)).isNotEmpty().isEqualTo(languages(explanation, false));
    int number = 0;
    for (Example example : explanation.examples()) {
      Runs run = new Runs(folder.resolve("example" + number++));
      // A waiver is only unused while its rule is selected.
      run.only(id.equals("waiver-unused") ? new String[] {id, "casex"} : new String[] {id});
      Stream.concat(example.files().stream(), explanation.sharedFiles().stream())
          .forEach(file -> add(file, run));
      Set<String> found = new TreeSet<>();
      run.findings().forEach(finding -> found.add(place(finding.span())));
      assertThat(found).as("%s: %s", id, example.title()).isEqualTo(marked(example));
      assertThat(found.isEmpty())
          .as("%s: %s has no mark", id, example.title())
          .isNotEqualTo(example.fails());
    }
  }

  private static void add(Listing file, Runs run) {
    if (file.language() == null) {
      run.file(file.name(), file.text());
    } else {
      run.source(file.name(), file.text());
    }
  }

  private static Set<String> languages(Explanation explanation, boolean fails) {
    return explanation.examples().stream()
        .filter(example -> example.fails() == fails)
        .map(example -> example.files().getFirst().language())
        .collect(Collectors.toSet());
  }

  private static String place(Span span) {
    return Path.of(span.file().name()).getFileName() + ":" + span.line();
  }

  private static Set<String> marked(Example example) {
    Set<String> places = new TreeSet<>();
    for (Listing file : example.files()) {
      List<String> lines = file.text().lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        if (lines.get(i).contains(Explanation.MARK)) {
          places.add(file.name() + ":" + (i + 1));
        }
      }
    }
    return places;
  }
}
