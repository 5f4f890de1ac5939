package weft.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.base.Diagnostic;

class ShellTest {
  private Bench bench;

  @BeforeEach
  void makeBench(@TempDir Path folder) throws IOException {
    bench = new Bench(folder);
  }

  @Test
  void printsResultsAndCarriesOnAfterAnError() {
    String input =
        """
        proc twice {x} {
          expr {2 * $x}
        }

        twice \\
          21
        get_opton -dup
        get_option -dup
        exit 5
        puts never
        """;
    assertThat(feed("\ufeff" + input.replace("\n", "\r\n"))).isEqualTo(5);
    assertThat(bench.printed()).isEqualTo("42\n1\n");
    assertThat(bench.messages)
        .singleElement()
        .returns("did you mean 'get_option'?", Diagnostic::help);
    assertThat(bench.messages.getFirst().span()).hasToString("<stdin>:7:1");
  }

  @Test
  void anUnfinishedLastCommandIsReported() {
    assertThat(feed("list a\nif 1 {\n list b")).isZero();
    assertThat(bench.printed()).isEqualTo("a\n");
    assertThat(bench.messages.getFirst().text()).contains("missing close-brace");
  }

  @Test
  void completesCommandsOptionsVariablesAndFiles() {
    bench.touch("rtl/top.v");
    List<List<String>> offers = new ArrayList<>();
    List<String> lines =
        List.of(
            "add_fi",
            "puts [get_option -freq",
            "project [list a] -res",
            "puts $tcl_patch",
            "add_file " + bench.root + "/r");
    Shell.run(
        bench,
        Overrides.NONE,
        shell -> {
          lines.forEach(line -> offers.add(shell.completions(line)));
          return () -> null;
        });
    assertThat(offers)
        .containsExactly(
            List.of("add_file"),
            List.of("-frequency"),
            List.of("-result_file", "-result_format"),
            List.of("$tcl_patchLevel"),
            List.of(bench.root + "/rtl/"));
  }

  private int feed(String input) {
    var bytes = new ByteArrayInputStream(input.getBytes(UTF_8));
    return Shell.run(bench, Overrides.NONE, shell -> new PipedInput(shell, bytes));
  }
}
