package weft.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ConsoleFormatTest {
  @Test
  void aMessageHasItsLineACaretRemarksAndHelp() {
    SourceFile file = SourceFile.of("a.v", "wire count;\n\tassign cuont = 1;\n");
    Diagnostic message =
        error(new Span(file, 20, 25), "no such name")
            .withRemark(new Span(file, 5, 10), "declared here")
            .withHelp("did you mean 'count'?");
    assertThat(ConsoleFormat.render(message))
        .isEqualTo(
            """
            a.v:2:9: error: no such name [T1]
               assign cuont = 1;
                      ^~~~~
            a.v:1:6: note: declared here
              wire count;
                   ^~~~~
            help: did you mean 'count'?
            """);
  }

  @Test
  void aLongLineIsCutAroundTheCaret() {
    SourceFile file = SourceFile.of("a.v", "x".repeat(5000) + "!" + "y".repeat(5000));
    List<String> lines =
        ConsoleFormat.render(error(new Span(file, 5000, 5001), "")).lines().toList();
    assertThat(lines.get(1)).hasSizeLessThan(200);
    assertThat(lines.get(1).indexOf('!')).isEqualTo(lines.get(2).indexOf('^'));
  }

  @Test
  void controlCharactersNeverReachTheTerminal() {
    assertThat(ConsoleFormat.render(error(null, "a\033[2Jb\nc")))
        .isEqualTo("weft: error: a [2Jb c [T1]\n");
  }

  private static Diagnostic error(Span span, String text) {
    return new Diagnostic(Severity.ERROR, "T1", span, text, List.of(), null);
  }
}
