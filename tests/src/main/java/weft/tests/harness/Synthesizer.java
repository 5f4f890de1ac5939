package weft.tests.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Makes the netlist of a trial. */
@FunctionalInterface
public interface Synthesizer {
  /** Writes {@code T.v} and {@code T.json} beside the source, or throws {@link Tools.Failure}. */
  void synthesize(Trial trial, Path source);

  /** Runs {@code weft synth} in this process, and proves the netlist. */
  static void weft(Trial trial, Path source) {
    List<String> words = new ArrayList<>(List.of("synth", source.toString(), "--top", trial.top()));
    words.addAll(List.of("-o", source.resolveSibling("").toString(), "--jobs", "1"));
    words.addAll(trial.options());
    Weft run = Weft.run(words);
    if (run.exitCode() != 0) {
      throw new Tools.Failure("exit " + run.exitCode() + "\n" + run.console());
    }
  }
}
