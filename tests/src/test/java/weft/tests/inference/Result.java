package weft.tests.inference;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;

/** What one run of {@code weft synth} wrote into its report. */
record Result(String report) {
  static final String[] ULTRA_PLUS = {"--part", "iCE40UP5K"};

  /** Synthesizes a module {@code top} and checks it against its source from power-up. */
  static Result verified(Path folder, String source, String... options) {
    return read(Equivalence.verify(Trial.of("top", source, options), folder));
  }

  /** Only synthesizes, for designs whose attributes waive exactness or that are too slow to run. */
  static Result synthesized(Path folder, String source, String... options) {
    Synthesizer.weft(
        Trial.of("top", source, options), Tools.write(folder.resolve("design.v"), source));
    return read(folder);
  }

  private static Result read(Path results) {
    try {
      return new Result(Files.readString(results.resolve("report.json")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The number of cells whose type starts with a prefix. */
  int count(String prefix) {
    return Pattern.compile("\"" + prefix + "\\w*\" ?: (\\d+)")
        .matcher(report)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .sum();
  }

  int blockRams() {
    return count("SB_RAM40_4K");
  }

  int dsps() {
    return count("SB_MAC16");
  }

  int flipFlops() {
    return count("SB_DFF");
  }

  int luts() {
    return count("SB_LUT4");
  }
}
