package weft.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceFileTest {
  private final Diagnostics diagnostics = new Diagnostics();
  @TempDir Path folder;

  @Test
  void everyOffsetHasTheLineAndColumnThatCountingGives() {
    String text = "one\n\nthree words here\n".repeat(50);
    SourceFile file = SourceFile.of("a.v", text);
    int line = 1;
    int column = 1;
    for (int offset = 0; offset < text.length(); offset++) {
      assertThat(new Span(file, offset, offset)).hasToString("a.v:" + line + ":" + column);
      boolean endsLine = text.charAt(offset) == '\n';
      line += endsLine ? 1 : 0;
      column = endsLine ? 1 : column + 1;
    }
    assertThat(file.lineSpan(150).text()).isEqualTo("three words here");
  }

  @Test
  void aMissingFileAndAFolderAreReportedWhereTheyWereNamed() {
    Span place = new Span(SourceFile.of("list.f", "x"), 0, 1);
    assertThat(SourceFile.read(folder.resolve("absent.v"), place, diagnostics)).isNull();
    assertThat(SourceFile.read(folder, place, diagnostics)).isNull();
    assertThat(diagnostics.all()).extracting(Diagnostic::span).containsExactly(place, place);
    assertThat(diagnostics.all().getFirst().text()).endsWith("there is no such file");
    assertThat(diagnostics.all().getLast().text()).endsWith("it is a folder");
  }

  @Test
  void aBinaryFileIsLocatedButNotQuoted() throws IOException {
    Path file = Files.writeString(folder.resolve("a.v"), "module m;\nELF\0\1\2 and more of it");
    assertThat(SourceFile.read(file, null, diagnostics)).isNull();
    assertThat(ConsoleFormat.render(diagnostics.all().getFirst()))
        .isEqualTo(file + ":2:1: error: this is a binary file, not text [IO102]\n");
  }
}
