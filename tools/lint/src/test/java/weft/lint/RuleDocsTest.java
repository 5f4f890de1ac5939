package weft.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import weft.lint.rule.Explanation;
import weft.lint.rule.Explanation.Example;
import weft.lint.rule.Explanation.Listing;
import weft.lint.rule.RuleSpec;

/** Keeps the docs' list of rules current. With WEFT_UPDATE_DOCS set, it writes the page. */
final class RuleDocsTest {
  private static final Path PAGE = Path.of("../../docs/lint-rules.md");
  private static final String INTRODUCTION =
      """
      # Lint rules

      The rules that ship with [`weft lint`](lint.md), in the policy `weft`. An id means the same in
      every language. `weft lint --explain ID` shows a rule's failing example and its clean twin in
      each language, and the tests run them all. `<- here` marks each line that gets a finding.

      This page is generated from `tools/lint/src/main/resources/weft/lint/rules`: run the test
      `RuleDocsTest` with `WEFT_UPDATE_DOCS=1` in the environment.
      """;

  @Test
  void thePageListsTheCatalogueAsItIs() throws IOException {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    page.append("\n| Rule | Ruleset | Default | Fires on |\n|---|---|---|---|\n");
    Catalogue.rules().forEach(rule -> page.append(row(rule)));
    Catalogue.rules().forEach(rule -> page.append(section(rule)));
    if (System.getenv("WEFT_UPDATE_DOCS") != null) {
      Files.writeString(PAGE, page);
    }
    assertThat(PAGE).as("set WEFT_UPDATE_DOCS=1 to write it").hasContent(page.toString());
  }

  private static String row(RuleSpec rule) {
    String summary = Explanation.of(rule.id()).summary().replace("|", "\\|");
    String setting = (rule.isEnabled() ? "" : "off, ") + rule.level().word();
    return "| [%s](#%s) | %s | %s | %s |\n"
        .formatted(rule.id(), rule.id(), rule.ruleset(), setting, summary);
  }

  private static String section(RuleSpec rule) {
    Explanation explanation = Explanation.of(rule.id());
    StringBuilder text = new StringBuilder("\n## " + rule.id() + "\n\n");
    text.append(explanation.summary()).append("\n").append(explanation.details()).append("\n");
    rule.parameters()
        .forEach(
            (name, value) ->
                text.append("\nThe parameter `%s` is `%s` by default.\n".formatted(name, value)));
    Example example = explanation.examples().getFirst();
    for (Listing file :
        Stream.concat(example.files().stream(), explanation.sharedFiles().stream()).toList()) {
      String language = Objects.requireNonNullElse(file.language(), "Tcl").toLowerCase(Locale.ROOT);
      text.append("\n```").append(language).append("\n").append(file.text()).append("```\n");
    }
    return text.toString();
  }
}
