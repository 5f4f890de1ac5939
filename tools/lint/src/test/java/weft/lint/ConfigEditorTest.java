package weft.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.lint.rule.Level;
import weft.lint.rule.Refusal;
import weft.lint.rule.RuleSpec;
import weft.lint.rule.Selection;

final class ConfigEditorTest {
  @TempDir Path folder;

  @Test
  void writesOnlyChangesAndKeepsTheUsersScript() throws IOException {
    Path config = Files.writeString(folder.resolve("weft-lint.tcl"), "rule_select -rule fanout");
    ConfigEditor editor = new ConfigEditor(config, List.of());
    editor.save(
        List.of(
            new ConfigEditor.Choice("fanout", true, Level.NOTE, Map.of("MAX", "9")),
            new ConfigEditor.Choice("latch", false, Level.WARNING, Map.of())));
    editor.save(
        List.of(
            new ConfigEditor.Choice("fanout", true, Level.FATAL, Map.of("MAX", "7")),
            new ConfigEditor.Choice("latch", true, Level.WARNING, Map.of())));
    assertThat(config)
        .hasContent(
            """
            rule_select -rule fanout
            # Chosen in the workbench.
            rule_set_severity -rule fanout -severity fatal
            rule_set_parameter -rule fanout -parameter MAX -value 7
            rule_select -rule latch
            """);
  }

  @Test
  void aPatternStaysTextAndABadOneWritesNothing() throws IOException {
    Path config = folder.resolve("weft-lint.tcl");
    ConfigEditor editor = new ConfigEditor(config, List.of());
    assertThatThrownBy(() -> editor.save(clockNames("("))).isInstanceOf(Refusal.class);
    assertThat(config).doesNotExist();
    String pattern = "^[exit] \\{$";
    editor.save(clockNames(pattern));
    Selection saved = editor.read();
    RuleSpec rule = saved.matching(each -> each.id().equals("name-clock")).getFirst();
    assertThat(saved.parameter(rule, "PATTERN").value()).isEqualTo(pattern);
  }

  private static List<ConfigEditor.Choice> clockNames(String pattern) {
    return List.of(
        new ConfigEditor.Choice("name-clock", true, Level.NOTE, Map.of("PATTERN", pattern)));
  }
}
