package weft.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static weft.cli.Invocation.weft;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Projects and scripts from the command line to their result files. */
class ProjectsTest {
  private static final String BLINK =
      """
      module blink #(parameter WIDTH = 4) (input clk, output led);
      `ifdef WIDER
        localparam BITS = WIDTH + 2;
      `else
        localparam BITS = WIDTH;
      `endif
        reg [BITS-1:0] count = 0;
        always @(posedge clk) count <= count + 1'b1;
        assign led = count[BITS-1];
      endmodule
      """;
  private static final String MESSAGE_FORMS =
      "@[EWN]: [A-Z]+\\d+ (:\"[^\"]+\":\\d+:\\d+:\\d+:\\d+)?\\|.+";

  @TempDir Path root;

  @BeforeEach
  void writeDesign() throws IOException {
    write("blink.v", BLINK);
  }

  @Test
  void aWindowsProjectRunsOnlyItsActiveImplementation() throws IOException {
    write("my rtl/Top.v", "module top(input c, output l); blink #(6) b(c, l); endmodule");
    String project =
        """
        # M\u00fcller's board
        add_file -verilog -lib cores "../blink.v"
        add_file -verilog \\
          {..\\my rtl\\top.v}
        impl -add one -type fpga
        impl -add two -type fpga
        impl -active "one"
        """;
    Path file = write("syn dir/x.prj", "");
    Files.writeString(file, project.replace("\n", "\r\n"), ISO_8859_1);
    succeeds("run", file);
    assertThat(registers("syn dir/one")).isEqualTo(6);
    for (String name : List.of("top.edf", "top.vm", "top.json", "top.srr", "top.areasrr")) {
      assertThat(root.resolve("syn dir/one").resolve(name)).isNotEmptyFile();
    }
    assertThat(root.resolve("syn dir/two")).doesNotExist();
  }

  @Test
  void settingsStayInTheirImplementationAndIncludePathsAddUp() throws IOException {
    write("a/a.vh", "`define A");
    write("b/b.vh", "`define B");
    write("blink.v", "`include \"a.vh\"\n`include \"b.vh\"\n" + BLINK);
    String project =
        """
        add_file blink.v
        set_option -include_path a
        set_option -include_path b
        impl -add first
        set_option -hdl_param -set WIDTH 7
        set_option -hdl_define -set WIDER
        impl -add second
        """;
    succeeds("-runall", "-batch", write("x.prj", project));
    assertThat(registers("first")).isEqualTo(9);
    assertThat(registers("second")).isEqualTo(4);
  }

  @Test
  void aDiamondScriptFindsItsFilesAndItsResultsFolder() throws IOException {
    write("src/top.v", "module top(input c, output l); blink b(c, l); endmodule");
    String script =
        """
        set_option -technology MACHXO2
        set_option -part LCMXO2_7000HE
        set_option -retiming false; set_option -pipe true
        add_file -verilog {C:/lscc/diamond/3.12/cae_library/synthesis/verilog/machxo2.v}
        add_file -verilog {C:/Users/ann/led/src/top.v}
        add_file -verilog {C:/Users/ann/led/blink.v}
        project -result_file {C:/Users/ann/led/impl1/led_impl1.edi}
        project -log_file {led_impl1.srf}
        project -run hdl_info_gen -fileorder
        project -run
        """;
    succeeds("run", write("impl1/led_synplify.tcl", script), "--family", "ice40");
    assertThat(root.resolve("impl1/led_impl1.edi")).content().contains("(design top");
    assertThat(root.resolve("impl1/led_impl1.srf")).content().contains("Mapper successful!");
    assertThat(root.resolve("impl1/led_impl1.srr")).content().contains("@W: PJ102", "@N: PJ103");
  }

  @Test
  void aSweepGivesEachFrequencyItsOwnResults() throws IOException {
    String script =
        "add_file blink.v\nforeach f $argv { impl -add; set_option -frequency $f; project -run }";
    succeeds("run", write("sweep.tcl", script), "20", "125");
    assertThat(period("rev_1")).isEqualTo(50);
    assertThat(period("rev_2")).isEqualTo(8);
  }

  @Test
  void aSavedProjectGivesTheSameNetlist() throws IOException {
    String script =
        """
        add_file blink.v
        hdl_param -set WIDTH 9
        set_option -disable_io_insertion 1
        project -run
        project -save saved/copy.prj
        """;
    succeeds("run", write("x.tcl", script));
    succeeds("run", root.resolve("saved/copy.prj"));
    assertThat(registers("saved/rev_1")).isEqualTo(9);
    assertThat(root.resolve("saved/rev_1/blink.vm"))
        .hasSameTextualContentAs(root.resolve("rev_1/blink.vm"));
  }

  @Test
  void aSyntaxErrorIsLoggedAndTakesTheOldResultAway() throws IOException {
    Path project = write("x.prj", "add_file blink.v");
    succeeds("run", project);
    Path source = write("blink.v", BLINK.replace("count + 1'b1", "count +"));
    assertThat(weft("run", project).exitCode()).isEqualTo(1);
    assertThat(root.resolve("rev_1/blink.srr"))
        .content()
        .containsPattern("(?m)^@E: \\w+ :\"" + Pattern.quote(source.toString()) + "\":8:")
        .doesNotContain("Mapper successful!");
    assertThat(report("rev_1")).contains("\"severity\":\"error\"", "\"line\":8");
    assertThat(root.resolve("rev_1/blink.edf")).doesNotExist();
  }

  @Test
  void aMissingSourceFailsTheRunAtItsLine() throws IOException {
    Path project = write("x.prj", "\nadd_file blink.v");
    succeeds("run", project);
    Files.delete(root.resolve("blink.v"));
    Invocation run = weft("run", project);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).containsOnlyOnce("error:").contains("x.prj:2:1:", "[PJ104]");
    assertThat(report("rev_1")).contains("PJ104");
    assertThat(root.resolve("rev_1/blink.edf")).doesNotExist();
  }

  @Test
  void anUnknownOptionIsOneWarningAndTheLogAgreesWithTheReport() throws IOException {
    String project =
        """
        add_file blink.v
        set_option -frequency 10 -turbo 1
        set_option -write_vif 1 -run_prop_extract 1 -reporting_filter {} -part_companion ""
        set_option -job par_1 -option enable_run 1
        """;
    assertThat(succeeds("run", write("x.prj", project)).err()).containsOnlyOnce("[PJ110]");
    List<String> log = Files.readAllLines(root.resolve("rev_1/blink.srr"));
    assertThat(log)
        .filteredOn(line -> line.matches("@[EWN].*"))
        .allMatch(line -> line.matches(MESSAGE_FORMS))
        .filteredOn(line -> line.contains("PJ110"))
        .singleElement()
        .asString()
        .contains("x.prj\":2:", "-turbo");
    assertThat(counts(String.join("\n", log), "(?m)^(\\w+) +(\\d+) uses?$"))
        .isNotEmpty()
        .isEqualTo(cells("rev_1"));
  }

  @Test
  void anotherDeviceIsRefusedUntilAFamilyIsGiven() throws IOException {
    Path project =
        write("x.prj", "add_file blink.v\nset_option -technology Spartan6 -part XC6SLX9");
    Invocation refused = weft("run", project);
    assertThat(refused.exitCode()).isEqualTo(1);
    assertThat(refused.err()).contains("x.prj:2:", "Spartan6", "--family", "[PJ120]");
    assertThat(succeeds("run", project, "--family", "ice40").err()).doesNotContain("XC6SLX9");
  }

  @Test
  void theTypeOfAFileWinsOverItsEnding() throws IOException {
    write(
        "a.v",
        "entity Gate is port (I : in bit; O : out bit); end; architecture r of gate is begin o <= not i; end;");
    write("b.vhd", "module top(input i, output o); gate u(.i(i), .o(o)); endmodule");
    succeeds("run", write("x.prj", "add_file -vhdl -lib l a.v; add_file -verilog b.vhd"));
  }

  @Test
  void oneScriptMayTargetSeveralDevicesWithAndWithoutPads() throws IOException {
    String script =
        """
        add_file blink.v
        foreach {name technology block} {pads SBTiCE40UP 0 bare SBTiCE40 1 plain lut6 0} {
          impl -add $name
          set_option -technology $technology -disable_io_insertion $block
        }
        project -run -all
        """;
    succeeds("run", write("x.tcl", script));
    assertThat(cells("pads").keySet()).anyMatch(cell -> cell.endsWith("_IO"));
    assertThat(cells("bare").keySet()).contains("SB_LUT4").noneMatch(cell -> cell.endsWith("_IO"));
    assertThat(cells("plain").keySet()).isNotEmpty().noneMatch(cell -> cell.startsWith("SB_"));
  }

  @Test
  void noOutputReplacesAnInput() throws IOException {
    String project = "add_file blink.v\nproject -result_file blink.edf\nproject -log_file x.prj\n";
    Path file = write("x.prj", project);
    succeeds("run", file, "-log", root.resolve("blink.v"), "-history", file);
    assertThat(root.resolve("blink.edf")).isNotEmptyFile();
    assertThat(root.resolve("blink.v")).hasContent(BLINK);
    assertThat(file).hasContent(project);
  }

  @Test
  void compileStopsBeforeMappingAndTheConsoleAndCommandsAreKept() throws IOException {
    Path project = write("x.prj", "puts hello\nset f blink.v\nadd_file $f\nset_option -turbo 1");
    Path log = root.resolve("logs/console.txt");
    Path history = root.resolve("history.tcl");
    succeeds(
        "-licensetype", "any", "-batch", project, "-compile", "-log", log, "-history", history);
    assertThat(root.resolve("rev_1/blink.srr")).exists();
    assertThat(root.resolve("rev_1/blink.edf")).doesNotExist();
    assertThat(log).content().contains("hello", "[PJ110]", "blink.srr");
    assertThat(history).hasContent("add_file blink.v\nset_option -turbo 1");
  }

  @Test
  void constraintsSeeWhatTheProjectDefined() throws IOException {
    write("a.sdc", "puts reading\ncreate_clock -period [nanoseconds [get_option -frequency]] $pin");
    String project =
        """
        set pin clk
        proc nanoseconds {mhz} { expr {500.0 / $mhz} }
        add_file blink.v a.sdc
        set_option -frequency 25
        """;
    assertThat(succeeds("run", write("x.prj", project)).out()).startsWith("reading\n");
    assertThat(period("rev_1")).isEqualTo(20);
  }

  @Test
  void aScriptCanAskWhatARunWrote() throws IOException {
    String script =
        "add_file blink.v; project -run; puts [project -result_file]|[project -log_file]";
    Path base = root.resolve("rev_1/blink");
    assertThat(succeeds("run", write("x.tcl", script)).out())
        .endsWith(base + ".edf|" + base + ".srr\n");
  }

  @Test
  void theDesignCanBeQueriedAfterARun() throws IOException {
    String script =
        """
        proc find {} { return mine }
        add_file blink.v
        project -run
        puts "[c_list [get_ports l*]] [sizeof_collection [all_registers]] [find]"
        """;
    assertThat(succeeds("run", write("x.tcl", script)).out()).endsWith("p:led 4 mine\n");
  }

  @Test
  void exitCodesTellWhatWentWrong() throws IOException {
    Path project = write("x.prj", "add_fil blink.v");
    assertThat(weft("run", project).exitCode()).isEqualTo(1);
    assertThat(weft("run", root.resolve("absent.prj")).exitCode()).isEqualTo(1);
    assertThat(weft("run").exitCode()).isEqualTo(2);
    assertThat(weft("run", project, "-runal").err()).contains("did you mean '-runall'?");
    assertThat(weft("run", write("x.tcl", "exit [lindex $argv 1]"), "-n", "9").exitCode())
        .isEqualTo(9);
  }

  @Test
  void theShellReadsAPipe() throws IOException, InterruptedException {
    String input =
        """
        proc half {x} { expr {$x / 2} }
        no_such_command
        set_option -frequency [half 100]
        get_option -frequency
        exit 7
        """;
    Invocation shell = separately(Map.of(), input, "shell");
    assertThat(shell.out()).isEqualTo("50\n");
    assertThat(shell.err()).contains("<stdin>:2:1: error: unknown command 'no_such_command'");
    assertThat(shell.exitCode()).isEqualTo(7);
  }

  @Test
  void withoutTclOnlyScriptsFail() throws IOException, InterruptedException {
    Map<String, String> noTcl = Map.of("WEFT_TCL_LIBRARY", "libtcl-absent.so");
    write("x.prj", "add_file blink.v");
    Invocation run = separately(noTcl, "", "run", "x.prj");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("apt install libtcl8.6");
    assertThat(separately(noTcl, "", "synth", "blink.v", "--freq", "10").exitCode()).isZero();
  }

  /** Runs Weft in a process of its own, which has its own input and environment. */
  private Invocation separately(Map<String, String> environment, String input, String... words)
      throws IOException, InterruptedException {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.add("--enable-native-access=ALL-UNNAMED");
    line.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    line.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(line).directory(root.toFile());
    builder.environment().putAll(environment);
    builder.redirectInput(write("input.txt", input).toFile());
    Process process = builder.redirectError(root.resolve("errors.txt").toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), out, Files.readString(root.resolve("errors.txt")));
  }

  private static Invocation succeeds(Object... words) {
    Invocation run = weft(words);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run;
  }

  private Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** The report of a run, without white space. */
  private String report(String folder) throws IOException {
    return Files.readString(root.resolve(folder).resolve("report.json")).replaceAll("\\s", "");
  }

  private double period(String folder) throws IOException {
    return Double.parseDouble(report(folder).replaceFirst(".*?\"period_ns\":([\\d.]+).*", "$1"));
  }

  private Map<String, Integer> cells(String folder) throws IOException {
    String cells = report(folder).replaceFirst(".*?\"cells\":\\{(.*?)}.*", "$1");
    return counts(cells, "\"(\\w+)\":(\\d+)");
  }

  private int registers(String folder) throws IOException {
    return cells(folder).entrySet().stream()
        .filter(cell -> cell.getKey().startsWith("SB_DFF"))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  private static Map<String, Integer> counts(String text, String nameAndCount) {
    Map<String, Integer> counts = new TreeMap<>();
    Pattern.compile(nameAndCount)
        .matcher(text)
        .results()
        .forEach(match -> counts.put(match.group(1), Integer.valueOf(match.group(2))));
    return counts;
  }
}
