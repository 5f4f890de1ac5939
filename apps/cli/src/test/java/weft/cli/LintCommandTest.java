package weft.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class LintCommandTest {
  private static final String DESIGN =
      """
      module leaf(input e, d, output reg q);
        always @* if (e) q = d;
      endmodule
      module top(input e, d, output p, q);
        leaf u0(.e(e), .d(d), .q(p));
        leaf u1(.e(d), .d(e), .q(q));
      endmodule
      """;

  private record Outcome(int exitCode, String out, String err) {}

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private Outcome lint(String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    List<String> line = Stream.concat(Stream.of("lint"), Stream.of(words)).toList();
    int exitCode =
        Main.run(line, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    return new Outcome(
        exitCode,
        out.toString(UTF_8).replace(folder + "/", ""),
        err.toString(UTF_8).replace(folder + "/", ""));
  }

  @Test
  void theThreeFormatsTellOfOneFindingInTwoInstances() throws IOException {
    String source = file("a b.v", DESIGN);
    assertThat(lint(source).out())
        .matches("a b.v:2:20: warning: .* \\[latch]\n0 errors, 1 warning, 0 notes, 0 waived\n");
    assertThat(lint(source, "--format", "json").out())
        .contains(
            "\"file\": \"a b.v\", \"line\": 2, \"column\": 20, \"unit\": \"leaf\", \"object\": \"q\"")
        .contains("\"instances\": [\"top.u0\", \"top.u1\"]")
        .isEqualTo(lint(source, "--format", "json", "--jobs", "1").out());
    assertThat(lint(source, "--format", "sarif").out())
        .contains(
            "\"ruleId\": \"latch\", \"level\": \"warning\"",
            "a%20b.v",
            "\"startLine\": 2, \"startColumn\": 20");
  }

  @Test
  void exitCodeOneAlwaysMeansFindings() throws IOException {
    String source = file("a.v", DESIGN);
    assertThat(lint(source).exitCode()).isZero();
    assertThat(lint(source, "--fail-on", "warning").exitCode()).isEqualTo(1);
    assertThat(lint(source, "--fail-on", "note", "--disable", "synth").exitCode()).isZero();
    assertThat(lint(source, "--disable", "*", "--enable", "latch", "--fail-on", "note").exitCode())
        .isEqualTo(1);
    assertThat(lint(source, "--enable", "nothing*").exitCode()).isEqualTo(2);
    assertThat(lint(source, "--top", "absent").exitCode()).isEqualTo(2);
    assertThat(lint(source + "x").exitCode()).isEqualTo(2);
    assertThat(lint(source, "-o", source).exitCode()).isEqualTo(2);
    assertThat(Path.of(source)).hasContent(DESIGN);
  }

  @Test
  void aHierarchyTooLargeToListIsRefused() throws IOException {
    StringBuilder text = new StringBuilder("module m0; wire w; endmodule\n");
    for (int i = 1; i < 40; i++) {
      text.append("module m%d; m%d x(), y(); endmodule\n".formatted(i, i - 1));
    }
    assertThat(lint(file("a.v", text.toString())).err()).startsWith("a.v:40:").contains("[LN121]");
  }

  @Test
  void aConstraintFileAmongTheSourcesRelatesClocks() throws IOException {
    String source =
        file(
            "a.v",
            "module a(input c, k, d, output reg q); reg r; always @(posedge c) r <= d; always @(posedge k) q <= r; endmodule");
    String clocks =
        file(
            "a.sdc",
            "create_clock -name c -period 10 [get_ports c]\ncreate_generated_clock -source [get_ports c] -divide_by 2 [get_ports k]\n");
    assertThat(lint(source).out()).contains("[cdc-unsync]");
    assertThat(lint(source, clocks).exitCode()).isZero();
  }

  @Test
  void aBrokenFileHidesNothingInTheOthers() throws IOException {
    Outcome outcome =
        lint(file("bad.v", "module bad;\n  assign = ;\nendmodule\n"), file("a.v", DESIGN));
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).startsWith("bad.v:2:");
    assertThat(outcome.out()).contains("[latch]", "incomplete");
  }

  @Test
  void writtenWaiversSurviveEditsAndKeepTheConfiguration() throws IOException {
    String source = file("a.v", DESIGN);
    file("weft-lint.tcl", "rule_set_severity -rule latch -severity error\n");
    String waivers = folder.resolve("waivers.tcl").toString();
    assertThat(lint(source, "--write-waivers", waivers)).isEqualTo(lint(source));
    file("a.v", "\n\n" + DESIGN);
    assertThat(lint(source, "--config", waivers, "--fail-on", "note"))
        .isEqualTo(new Outcome(0, "0 errors, 0 warnings, 0 notes, 1 waived\n", ""));

    file("a.v", DESIGN + DESIGN.replace("leaf", "twig").replace("top", "crown"));
    assertThat(lint(source, "--config", waivers, "--write-waivers", waivers).exitCode())
        .isEqualTo(1);
    file("weft-lint.tcl", "source waivers.tcl\n");
    assertThat(lint(source).out()).isEqualTo("0 errors, 0 warnings, 0 notes, 2 waived\n");
    assertThat(
            lint(source, "--write-waivers", folder.resolve("weft-lint.tcl").toString()).exitCode())
        .isEqualTo(2);
  }

  @Test
  void filesSavedOnWindowsGiveTheSameReport() throws IOException {
    String rules = "R: no module_instantiation\n  message \"two\n  lines\"\n";
    String config = "rule_set_severity -rule R \\\n  -severity note\n";
    String[] words = {
      file("A.V", DESIGN), "--rules", file("R.SL", rules), "--config", file("c.tcl", config)
    };
    Outcome plain = lint(words);
    assertThat(plain.out()).contains("note: two lines [R]");
    for (String name : List.of("A.V", "R.SL", "c.tcl")) {
      Files.writeString(
          folder.resolve(name),
          Files.readString(folder.resolve(name)).replace("\n", "\r\n"),
          UTF_16);
    }
    assertThat(lint(words)).isEqualTo(plain);
  }

  @Test
  void rulesAndKindsAreListedAndExplained() {
    assertThat(lint("--list-rules", "--format", "json").out())
        .contains(
            "\"id\": \"fanout\", \"policy\": \"weft\", \"ruleset\": \"synth\", \"severity\": \"note\", \"enabled\": false, \"parameters\": {\"MAX\": 256}");
    assertThat(lint("--explain", "latch").out())
        .contains("Failing example, VHDL", "Clean example, Verilog");
    assertThat(lint("--explain", "latsh").err()).contains("did you mean 'latch'?");
    assertThat(lint("--list-templates").out())
        .contains("event_control*: expression", "dimension_count#");
  }
}
