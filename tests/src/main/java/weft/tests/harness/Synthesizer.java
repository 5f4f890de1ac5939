package weft.tests.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import weft.cli.Main;

/** Makes the netlist of a trial. */
@FunctionalInterface
public interface Synthesizer {
  /** Writes {@code T.v} and {@code T.json} beside the source, or throws {@link Tools.Failure}. */
  void synthesize(Trial trial, Path source);

  /** Runs {@code weft synth} in this process. */
  static void weft(Trial trial, Path source) {
    List<String> words = new ArrayList<>(List.of("synth", source.toString(), "--top", trial.top()));
    words.addAll(List.of("-o", source.resolveSibling("").toString(), "--jobs", "1"));
    words.addAll(trial.options());
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(console, true, UTF_8);
    int exitCode = Main.run(words, out, out);
    // A proof that fails leaves its netlist, and its verdict in the report.
    if (exitCode != 0 && !console.toString(UTF_8).contains("\nProof: ")) {
      throw new Tools.Failure("exit " + exitCode + "\n" + console.toString(UTF_8));
    }
  }
}
