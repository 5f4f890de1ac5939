package weft.lint.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.base.Diagnostic;
import weft.lint.Runs;

final class BrokenRulesTest {
  @TempDir Path folder;

  private Diagnostic errorOf(String rules) {
    String source = "module a(input " + "a".repeat(40) + "); endmodule";
    List<Diagnostic> errors =
        new Runs(folder)
            .only()
            .rules("team.sl", "-- ours\n" + rules)
            .source("a.v", source)
            .report()
            .errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.getFirst().span().file().name()).endsWith("team.sl");
    assertThat(errors.getFirst().span().line()).isEqualTo(2);
    return errors.getFirst();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          force combinatoral in always_construct       | LR105 | combinatoral     | combinatorial
          force edge in module_declaration             | LR105 | edge             |
          no latsh                                     | LR104 | latsh            | latch
          no latch in process_statement                | LR104 | process_statement |
          no range                                     | LR106 | range            |
          set edge in clock to risng                   | LR104 | risng            | rising
          limit clock to latch                         | LR107 | latch            |
          limit character_count in identifier to "a"   | LR107 | "a"              |
          limit macromodule in module_declaration to 1 | LR108 | macromodule      |
          template T is clock end if T then end if     | LR109 | T                |
          template T is clock limit clock to T end     | LR104 | T                |
          limit clock to "(" message "m"               | LN101 | "("              |
          limit clock to "<modul>" message "m"         | LR104 | "<modul>"        | module
          no latch message "m                          | LR102 | "                |
          no latch mesage "m"                          | LR103 | mesage           | message
          no latch message "m" severity eror           | LR103 | eror             | error
          waiver-unused: no latch message "m"          | LR112 | waiver-unused    |
          parameter P is 1 parameter p is 2            | LR110 | p                |
          no latch;                                    | LR101 | ;                |
          """)
  void anErrorStandsAtItsWord(String rules, String id, String word, String meant) {
    Diagnostic error = errorOf(rules);
    assertThat(error.id() + " " + error.span().text()).isEqualTo(id + " " + word);
    if (meant != null) {
      assertThat(error.help()).contains("'" + meant + "'");
    }
  }

  @Test
  void aRulesetMustEnd() {
    assertThat(errorOf("ruleset R is no latch").text()).contains("'end ruleset'");
  }

  @Test
  void aRunawayPatternIsGivenUp() {
    for (String pattern :
        List.of("(.*a){30}b", "(((){9999}){9999}){9999}b", "$" + "(|)".repeat(60) + "(?!)")) {
      assertThat(errorOf("limit input_declaration to \"" + pattern + "\" message \"m\"").id())
          .isEqualTo("LN102");
    }
  }
}
