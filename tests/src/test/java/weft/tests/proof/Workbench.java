package weft.tests.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import weft.cli.Main;
import weft.tests.harness.Tools;

/** Runs {@code weft} on sources that a test gives as text. Every top is called {@code top}. */
record Workbench(Path folder) {
  record Run(int exitCode, String console) {}

  Run weft(Object... words) {
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(console, true, UTF_8);
    int exitCode = Main.run(Arrays.stream(words).map(String::valueOf).toList(), out, out);
    return new Run(exitCode, console.toString(UTF_8));
  }

  Path write(String name, String text) {
    return Tools.write(folder.resolve(name), text);
  }

  /** Writes {@code top.v} and the other results into the folder. */
  Run synthesize(String source, String... options) {
    List<Object> words =
        new ArrayList<>(List.of("synth", write("made.v", source), "--top", "top", "-o", folder));
    words.addAll(List.of(options));
    Run run = weft(words.toArray());
    assertThat(run.exitCode()).as(run.console()).isZero();
    return run;
  }

  void assertSynthesisProved(String source, String... options) {
    String[] proving =
        Stream.concat(Stream.of(options), Stream.of("--prove")).toArray(String[]::new);
    assertThat(synthesize(source, proving).console()).contains("Proof: proved");
  }

  Run prove(String source, String netlist, String... options) {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "prove",
                write("source.v", source),
                "--top",
                "top",
                "--netlist",
                folder.resolve(netlist),
                "-o",
                folder));
    words.addAll(List.of(options));
    return weft(words.toArray());
  }

  void assertProved(String source, String netlist, String... options) {
    Run run = prove(source, netlist, options);
    assertThat(run.exitCode()).as(netlist + ": " + run.console()).isZero();
    assertThat(run.console()).contains("Proof: proved");
  }

  /** What Icarus prints for the counterexample's bench with some files. */
  String simulate(String... files) {
    List<String> command =
        new ArrayList<>(List.of("iverilog", "-o", "shown", "top_counterexample_tb.v"));
    command.addAll(List.of(files));
    Tools.run(folder, command);
    return Tools.run(folder, List.of("vvp", "-n", "shown"));
  }

  void yosys(String source, String script) {
    write("peer.v", source);
    Tools.run(folder, List.of("yosys", "-q", "-p", script, "peer.v"));
  }
}
