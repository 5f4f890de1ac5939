package weft.workbench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import weft.base.Diagnostic;
import weft.flow.Flow;
import weft.flow.Request;
import weft.flow.Result;
import weft.project.Batch;
import weft.project.Host;
import weft.project.Overrides;
import weft.tcl.Console;

@Timeout(120)
class ProjectTest {
  private static final String PROJECT =
      "# Zoë's\r\nadd_file top.v\r\nadd_file top.sdc\r\nset_option -frequency 50\r\n";

  @TempDir Path folder;
  private Path file;
  private Client client;

  @BeforeEach
  void open() throws IOException {
    Files.writeString(
        folder.resolve("top.v"),
        """
        module top #(parameter WIDTH = 4) (input clk, input [1:0] step, output reg [WIDTH-1:0] count);
          always @(posedge clk) count <= count + step;
        endmodule
        """);
    Files.writeString(folder.resolve("top.sdc"), "");
    file = Files.writeString(folder.resolve("p.prj"), PROJECT, ISO_8859_1);
    client = new Client(file);
  }

  @AfterEach
  void close() {
    client.close();
  }

  private void succeed(String command) {
    JsonNode answer = client.evaluate(command);
    assertThat(answer.get("ok").asBoolean()).as(client.get("console").body()).isTrue();
  }

  private static void rewrite(Path file, String text) throws IOException {
    FileTime later = FileTime.from(Files.getLastModifiedTime(file).toInstant().plusSeconds(3600));
    Files.setLastModifiedTime(Files.writeString(file, text, ISO_8859_1), later);
  }

  @Test
  void savingChangesOneLineAndKeepsTheEncoding() {
    succeed("set_option -frequency 75");
    assertThat(client.get("project").json().get("modified").asBoolean()).isTrue();
    succeed("project -save");
    assertThat(file).hasBinaryContent(PROJECT.replace("50", "75").getBytes(ISO_8859_1));
  }

  @Test
  void aProjectThatChangedOnDiskIsFollowedOrLeftAlone() throws IOException {
    rewrite(file, PROJECT.replace("50", "60"));
    assertThat(client.get("project").json().at("/implementations/0/options/frequency").asText())
        .isEqualTo("60");
    succeed("set_option -retiming 1");
    rewrite(file, PROJECT);
    assertThat(client.get("project").json().get("changedOnDisk").asBoolean()).isTrue();
    assertThat(client.evaluate("project -save").get("result").asText()).contains("changed on disk");
    assertThat(file).hasBinaryContent(PROJECT.getBytes(ISO_8859_1));
  }

  @Test
  void aProjectWithAnErrorCanBeMendedAsText() throws IOException {
    rewrite(file, "add_fiel top.v\n");
    assertThat(client.get("project").json().get("error").asText()).contains("add_fiel");
    client.save(client.source("p.prj").json(), "add_file top.v absent.v\n").json();
    JsonNode project = client.get("project").json();
    assertThat(project.get("error").asText()).isEmpty();
    assertThat(project.at("/files/1/place").isNull()).isTrue();
  }

  @Test
  void aRunGivesTheNetlistOfTheCommandLineAndThenGoesStale() throws IOException {
    succeed("hdl_param -set WIDTH 6; project -save; project -run");
    Path netlist = folder.resolve("rev_1/top.vm");
    String fromPage = Files.readString(netlist);
    assertThat(client.get("console").body()).contains("mapping logic");
    assertThat(client.get("summary").json().at("/area/0/resources/flip_flop").asInt()).isEqualTo(6);
    assertThat(client.get("status").json().get("changed")).isEmpty();

    succeed("set_option -frequency 900; project -save");
    assertThat(client.get("status").body()).contains("p.prj");
    runAsTheCommandLineDoes();
    JsonNode log = client.get("log").json();
    long warnings =
        Files.readAllLines(folder.resolve("rev_1/top.srr")).stream()
            .filter(line -> line.startsWith("@W"))
            .count();
    assertThat(log.get("messages").findValuesAsText("severity"))
        .filteredOn("warning"::equals)
        .hasSize((int) warnings);
    assertThat(log.get("added")).isNotEmpty().hasSizeLessThan(log.get("messages").size());
    assertThat(log.at("/paths/0/from").asText()).startsWith("count_reg");

    succeed("set_option -frequency 50; project -save");
    runAsTheCommandLineDoes();
    assertThat(netlist).hasContent(fromPage);
    assertThat(client.get("status").json().get("changed")).isEmpty();
    rewrite(folder.resolve("top.v"), "");
    assertThat(client.get("status").body()).contains("top.v");
  }

  private void runAsTheCommandLineDoes() {
    Host host =
        new Host() {
          @Override
          public Console console() {
            return Console.system();
          }

          @Override
          public void show(Diagnostic message) {}

          @Override
          public Result run(Request request) {
            return Flow.run(request, this::show);
          }
        };
    assertThat(
            new Batch(file, List.of(), List.of(), null, false, Overrides.NONE).run(host).exitCode())
        .isZero();
  }

  @Test
  void aRunAScriptAndACheckThatNeverEndAreCancelled() throws Exception {
    Files.writeString(folder.resolve("top.sdc"), "puts [string toupper looping]\nwhile 1 {}\n");
    assertThat(cancelled("console", "project -run; puts after").get("ok").asBoolean()).isFalse();
    assertThat(cancelled("console", "source top.sdc").get("result").asText())
        .contains("interrupted");
    assertThat(cancelled("constraints/check", "").get("complete").asBoolean()).isFalse();
    assertThat(client.get("console").json().findValuesAsText("text")).doesNotContain("after");
    assertThat(ProcessHandle.current().children().filter(ProcessHandle::isAlive)).isEmpty();
    succeed("exit 3");
    assertThat(client.evaluate("expr 6 * 7").get("result").asText()).isEqualTo("42");
  }

  private JsonNode cancelled(String route, String command) throws InterruptedException {
    int seen = client.get("console").json().get("entries").size();
    var answer =
        CompletableFuture.supplyAsync(
            () -> client.post(route, Map.of("command", command, "selection", List.of())),
            Thread::startVirtualThread);
    while (!client.get("console?after=" + seen).body().contains("LOOPING")) {
      assertThat(answer).as(client.get("console").body()).isNotDone();
      Thread.sleep(Duration.ofMillis(50));
    }
    client.post("console/cancel", Map.of()).json();
    return answer.join().json();
  }

  @Test
  void aCheckCountsTheObjectsOfEachRowAndLeavesNoResults() throws IOException {
    Files.writeString(
        folder.resolve("top.sdc"),
        """
        create_clock -name c -period 10 [get_ports clk]
        set_input_delay 1 -clock c {p:step[*]}
        set_input_delay 1 -clock c [get_ports absent]
        define_scope_collection all {find -seq {count*}}
        """);
    JsonNode report = client.post("constraints/check", Map.of()).json();
    assertThat(report.get("matches").findValuesAsText("count")).containsExactly("1", "2", "0", "4");
    assertThat(folder.resolve("rev_1")).doesNotExist();
  }

  @Test
  void theDesignGivesNamesParametersAndAFirstConstraintFile() {
    assertThat(
            client
                .get("constraints/objects?text=cou&kind=register")
                .json()
                .findValuesAsText("name"))
        .containsExactly("i:count[*]");
    assertThat(client.get("project/tops").json().at("/0/parameters/0").asText()).isEqualTo("WIDTH");
    Map<String, ?> request = Map.of("name", "first.fdc", "fromDesign", true);
    client.post("constraints/new", request).json();
    assertThat(folder.resolve("first.fdc"))
        .content()
        .contains(
            "create_clock -name clk {p:clk} -period 20\n",
            "set_output_delay -disable 0 {p:count[*]}");
    assertThat(client.post("constraints/new", request).status()).isEqualTo(409);
    succeed("add_file first.fdc");
    assertThat(client.post("constraints/check", Map.of()).json().get("complete").asBoolean())
        .isTrue();
  }

  @Test
  void theCellsOfAnIoStandardReachThePad() throws IOException {
    var cells = Map.of("port", "p:count[0]", "slew", "fast", "drive", "8", "termination", "pullup");
    var edit = Map.of("tab", "io-standards", "row", -1, "cells", cells, "remove", false);
    JsonNode sheet =
        client.post("constraints/sheet", Map.of("text", "", "edits", List.of(edit))).json();
    client.save(client.source("top.sdc").json(), sheet.get("text").asText()).json();
    succeed("set_option -technology ecp5; project -save");
    runAsTheCommandLineDoes();
    assertThat(folder.resolve("rev_1/top_synplify.lpf"))
        .content()
        .contains("SLEWRATE=FAST", "DRIVE=8", "PULLMODE=UP");
  }

  @Test
  void theConsoleReadsAndSetsTheSelection() {
    Map<String, ?> request =
        Map.of(
            "command",
            "select -append {i:a[0] n:b\\.c}; analyst get_selected",
            "selection",
            List.of("p:clk"));
    JsonNode answer = client.post("console", request).json();
    assertThat(answer.get("selection"))
        .map(JsonNode::asText)
        .containsExactly("p:clk", "i:a[0]", "n:b\\.c");
    assertThat(answer.get("result").asText()).startsWith("p:clk {i:a[0]}");
  }
}
