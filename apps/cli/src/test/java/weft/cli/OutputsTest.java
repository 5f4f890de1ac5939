package weft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static weft.cli.Invocation.weft;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputsTest {
  private static final String COUNTER =
      """
      module step(input [3:0] a, output [3:0] y);
        assign y = {a[2:0], a[3] ^ a[2]};
      endmodule
      module counter(input clk, output reg [3:0] q = 1);
        wire [3:0] next;
        step forward(q, next);
        always @(posedge clk) q <= next;
      endmodule
      """;

  private static final List<String> NETLISTS = List.of("counter.v", "counter.json", "counter.edf");

  @TempDir Path folder;
  @TempDir Path out;

  @Test
  void theLogTheReportAndTheNetlistAgreeOnTheCells() throws IOException {
    Invocation run = weft("synth", write("source.v", COUNTER), "-o", out);
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).startsWith("counter on iCE40HX8K").contains("counter.json");
    String log = Files.readString(out.resolve("counter.srr"));
    var rows = Pattern.compile("(?m)^(\\w+) +(\\d+) uses?$").matcher(log).results().toList();
    assertThat(rows).extracting(row -> row.group(1)).contains("SB_DFF", "SB_IO", "SB_LUT4");
    List<String> netlist = Files.readAllLines(out.resolve("counter.v"));
    for (var row : rows) {
      assertThat(out.resolve("report.json"))
          .content()
          .contains(row.group(1) + "\": " + row.group(2));
      assertThat(netlist.stream().filter(line -> line.startsWith("  " + row.group(1) + " ")))
          .hasSize(Integer.parseInt(row.group(2)));
    }
    assertThat(log).contains("I/O ports: 5", "Block Rams : 0 of 32 (0%)", "\nTotal  LUTs: ");
    assertThat(log.lines().toList().reversed().subList(0, 10)).contains("Mapper successful!");
    assertThat(out.resolve("counter.json"))
        .content()
        .doesNotContain("SB_IO")
        .contains("source.v:7");
    assertThat(out.resolve("counter.areasrr")).content().contains("instance counter\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ice40", "lut6"})
  void theSameBytesAreWrittenForAnyNumberOfThreads(String family) throws IOException {
    Path source = folder.resolve("source.v");
    try (InputStream design = Training.class.getResourceAsStream("training/training.v")) {
      Files.copy(design, source);
    }
    for (String jobs : List.of("1", "2", "7")) {
      Invocation run =
          weft(
              "synth",
              source,
              "--family",
              family,
              "-GWIDTH=8",
              "--jobs",
              jobs,
              "-o",
              out.resolve(jobs));
      assertThat(run.exitCode()).as(run.err()).isZero();
      for (String name : out.resolve("1").toFile().list()) {
        assertThat(withoutRunTime(out.resolve(jobs).resolve(name)))
            .isEqualTo(withoutRunTime(out.resolve("1").resolve(name)));
      }
    }
  }

  @Test
  void aFailedRunRemovesItsOwnOlderNetlistsAndNoOthers() throws IOException {
    Path source = write("source.v", COUNTER);
    weft("synth", source, "-o", out);
    weft("synth", write("more.v", "module other(output y); assign y = 0; endmodule"), "-o", out);
    assertThat(out.toFile().list()).containsAll(NETLISTS);

    write("source.v", COUNTER.replace("<= next", "<= next +"));
    assertThat(weft("synth", source, "-o", out).exitCode()).isEqualTo(1);
    assertThat(out.toFile().list()).doesNotContainAnyElementsOf(NETLISTS).contains("other.json");
    assertThat(out.resolve("counter.srr"))
        .content()
        .containsPattern("(?m)^@E: [A-Z]+\\d+ :\".*source.v\":7:\\d+:7:\\d+\\|.+$")
        .doesNotContain("Mapper successful!");
    assertThat(out.resolve("report.json")).content().contains("\"error\"", "\"line\": 7");
  }

  @Test
  void noOutputReplacesASourceOrAnIncludedFile() throws IOException {
    Path included = write("counter.v", COUNTER);
    Path source = write("source.v", "`include \"counter.v\"\n");
    Path link = Files.createSymbolicLink(out.resolve("link"), folder);
    Invocation run = weft("synth", source, "-o", link);
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).contains("counter.v", "[FL110]");

    write("source.v", "module broken(");
    assertThat(weft("synth", source, "--top", "counter", "-o", link).exitCode()).isEqualTo(1);
    assertThat(included).hasContent(COUNTER);
  }

  @Test
  void aTopsNameCannotLeadOutOfTheFolderOrReplaceTheReport() throws IOException {
    String body = " (output y); assign y = 0; endmodule";
    weft("synth", write("a.v", "module \\../up" + body), "-o", out.resolve("inner"));
    assertThat(out.toFile().list()).containsExactly("inner");
    weft("synth", write("a.v", "module report" + body), "-o", out);
    assertThat(out.resolve("report.json")).content().contains("\"format\": 1");
    assertThat(out.resolve("report_netlist.json")).content().contains("\"modules\"");
  }

  @Test
  void aFileThatCannotBeWrittenFailsTheRunAndLeavesNoOtherNetlist() throws IOException {
    Path source = write("source.v", COUNTER);
    assertThat(weft("synth", source, "-o", source).err()).contains("[IO103]");
    Files.createDirectories(out.resolve("counter.json/occupied"));
    assertThat(weft("synth", source, "-o", out).exitCode()).isEqualTo(1);
    assertThat(out.toFile().list())
        .doesNotContain("counter.v", "counter.edf")
        .contains("counter.srr");
  }

  @Test
  void exceedingThePartIsAWarning() throws IOException {
    Path source =
        write(
            "delay.v",
            """
            module delay(input clk, d, output q);
              (* syn_preserve *) reg [399:0] taps;
              always @(posedge clk) taps <= {taps[398:0], d};
              assign q = taps[399];
            endmodule
            """);
    Invocation run = weft("synth", source, "--part", "iCE40LP384", "-o", out);
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).contains("needs 400 flip-flops, but the iCE40LP384 has 384");
  }

  @Test
  void everyAttributeIsReportedAndNoneIsDroppedInSilence() throws IOException {
    Path source =
        write(
            "source.v",
            """
            module marked((* DRIVE = 8 *) output reg q, input clk, a, b);
              (* syn_keep *) wire both = a & b;
              (* syn_made_up = "yes" *) reg late;
              always @(posedge clk) {q, late} <= {late, both};
            endmodule
            """);
    assertThat(weft("synth", source, "-o", out).err()).contains(":3:", "syn_made_up", "[FL121]");
    assertThat(out.resolve("report.json"))
        .content()
        .containsPattern("\"DRIVE\", \"value\": \"8\", \"object\": \"q\".*forwarded")
        .containsPattern("\"syn_keep\".*\"both\".*source.v:2.*applied")
        .containsPattern("\"syn_made_up\", \"value\": \"yes\".*ignored");
    for (String netlist : List.of("marked.v", "marked.json", "marked.edf")) {
      assertThat(out.resolve(netlist)).content().contains("DRIVE", "syn_keep", "both");
    }
  }

  @Test
  void plainFamiliesAlsoGetBlifAndTheirModels() throws IOException {
    weft("synth", write("source.v", COUNTER), "--family", "lut4", "-o", out);
    assertThat(out.resolve("counter.blif")).content().contains(".model counter", ".latch");
    assertThat(out.resolve("counter_cells.v")).content().contains("module LUT4", "module WEFT_DFF");
  }

  private static String withoutRunTime(Path file) throws IOException {
    return Files.readString(file).replaceFirst("Run time: .*", "");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
