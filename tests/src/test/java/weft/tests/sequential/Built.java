package weft.tests.sequential;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Icarus;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;

/** What synthesis wrote for a module {@code top}. */
record Built(Path folder) {
  /** Synthesizes a design, and checks it against its source from power-up. */
  static Built verified(Path folder, String source, String... options) {
    return new Built(Equivalence.verify(Trial.of("top", source, options), folder));
  }

  static Built unchecked(Path folder, String source, String... options) {
    Synthesizer.weft(
        Trial.of("top", source, options), Tools.write(folder.resolve("source.v"), source));
    return new Built(folder);
  }

  /** A constraint file that declares the port {@code clk} a clock. */
  static String clock(Path folder, double nanoseconds, String more) {
    String text = "create_clock -name clk -period " + nanoseconds + " [get_ports clk]\n" + more;
    return Tools.write(folder.resolve("clock.sdc"), text).toString();
  }

  String file(String name) {
    try {
      return Files.readString(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String log() {
    return file("top.srr");
  }

  /** The text of each instance whose type starts with a prefix. */
  List<String> cells(String prefix) {
    return Pattern.compile("(?s)(?<=  |\\*\\) )" + prefix + "\\w* .*?;")
        .matcher(file("top.v"))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  int flipFlops() {
    return cells("SB_DFF").size();
  }

  /** What each flip-flop has on a pin. */
  List<String> onPin(String pin) {
    return cells("SB_DFF").stream()
        .map(cell -> cell.replaceFirst("(?s).*\\." + pin + "\\(([^)]*)\\).*", "$1"))
        .toList();
  }

  /** The name of each flip-flop, escaped. */
  List<String> flipFlopNames() {
    return cells("SB_DFF").stream().map(cell -> cell.strip().split("\\s+", -1)[1] + " ").toList();
  }

  double fmax() {
    return Double.parseDouble(
        file("report.json").replaceFirst("(?s).*?\"fmax_mhz\" ?: ([0-9.]+).*", "$1"));
  }

  /** Runs a module {@code bench} on the netlist, and returns what it prints. */
  List<String> simulate(String bench) {
    Path file = Tools.write(folder.resolve("bench.v"), bench);
    return Icarus.simulate(folder, List.of("bench"), List.of(file, folder.resolve("top.v")));
  }
}
