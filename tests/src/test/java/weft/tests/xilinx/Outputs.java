package weft.tests.xilinx;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;

/** The files of one run on a module {@code top}. */
record Outputs(Path folder) {
  /** Synthesizes without pads, and checks the netlist against its source from power-up. */
  static Outputs verified(Path folder, String family, String source) {
    Trial trial = Trial.of("top", source, "--family", family, "--no-io").withCycles(120);
    return new Outputs(Equivalence.verify(trial, folder));
  }

  static Outputs synthesized(Path folder, String source, String... options) {
    Synthesizer.weft(
        Trial.of("top", source, options), Tools.write(folder.resolve("design.v"), source));
    return new Outputs(folder);
  }

  /** The number of cells whose type matches a pattern. */
  int count(String types) {
    return Pattern.compile("\"(?:" + types + ")\" ?: (\\d+)")
        .matcher(file("report.json"))
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .sum();
  }

  int luts() {
    return count("LUT\\w+");
  }

  /** The Verilog netlist, with each instance on one line. */
  String netlist() {
    return file("top.v").replaceAll(",\\n\\s+", ", ");
  }

  String log() {
    return file("top.srr");
  }

  String file(String name) {
    try {
      return Files.readString(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
