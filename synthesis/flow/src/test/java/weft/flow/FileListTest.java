package weft.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.base.Diagnostic;
import weft.base.Diagnostics;
import weft.elaborate.SourceInput;
import weft.flow.options.Option;

class FileListTest {
  private final Diagnostics diagnostics = new Diagnostics();
  @TempDir Path folder;

  @Test
  void entriesKeepTheirOrderAcrossNestedLists() throws IOException {
    Path first = write("a.v", "");
    Path second = write("my ip/b.v", "");
    Path third = write("rtl/c.v", "");
    write("my ip/inner.f", "+incdir+inc+../more+ b.v -y cells");
    Request request =
        read(
            """
            a.v // absent.v
            -F "my ip/inner.f" /* absent.v
            */ # absent.v
            -work core -v rtl\\c.v
            """);
    assertThat(request.sources())
        .containsExactly(
            SourceInput.of(first),
            SourceInput.of(second),
            new SourceInput(third, "core", null, true));
    assertThat(request.includeFolders())
        .containsExactly(folder.resolve("my ip/inc"), folder.resolve("my ip/../more"));
    assertThat(request.libraryFolders()).containsExactly(folder.resolve("my ip/cells"));
    assertThat(request.otherInputs()).hasSize(2);
    assertThat(diagnostics.all()).isEmpty();
  }

  @Test
  void switchesSetMacrosParametersAndOptions() throws IOException {
    Request request =
        read("+define+A=$N+B+C=\"x + y\" -DD=${N}$(N) -pvalue+top.W=8 -top t -sv +libext+.v+.vl");
    assertThat(request.defines())
        .containsExactly(
            entry("A", "4"), entry("B", "1"), entry("C", "\"x + y\""), entry("D", "44"));
    assertThat(request.parameters()).containsExactly(entry("W", "8"));
    assertThat(request.options().text(Option.TOP_MODULE)).isEqualTo("t");
    assertThat(request.options().text(Option.VLOG_STD)).isEqualTo("sysv");
    assertThat(request.options().words(Option.LIBEXT)).containsExactly(".v", ".vl");
  }

  @Test
  void otherSwitchesAreListedInOneNote() throws IOException {
    assertThat(read("-full64 -l run.log +notimingchecks -full64").sources()).isEmpty();
    assertThat(diagnostics.all())
        .extracting(Diagnostic::text)
        .containsExactly("these switches have no effect on synthesis: -full64 -l +notimingchecks");
  }

  @ParameterizedTest
  @CsvSource({
    "$UNSET/a.v, FL130",
    "$(rm -rf x), FL130",
    "-F ./list.f, FL131",
    "-y, FL132",
    "/* open, FL133",
    "'\"open', FL133",
    "absent.v, IO101",
    "-F absent.f, IO101"
  })
  void aFaultIsReportedAtItsLine(String entry, String id) throws IOException {
    read("// first line\n" + entry);
    assertThat(diagnostics.all()).extracting(Diagnostic::id).containsExactly(id);
    assertThat(diagnostics.all().getFirst().span().line()).isEqualTo(2);
  }

  @Test
  void listsThatDoubleAtEachLevelAreRefused() throws IOException {
    for (int level = 0; level < 60; level++) {
      write(level + ".f", ("-F " + (level + 1) + ".f\n").repeat(level < 59 ? 2 : 0));
    }
    read("-F 0.f");
    assertThat(diagnostics.all()).extracting(Diagnostic::id).containsExactly("FL135");
  }

  private Request read(String text) throws IOException {
    Request.Builder request = Request.builder(Request.Mode.CHECK);
    FileList.read(
        write("list.f", text), FileList.Anchor.LIST, request, Map.of("N", "4"), diagnostics);
    return request.build();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
