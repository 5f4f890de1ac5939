package weft.tests.vhdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Ghdl;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;

/** Every function of the built-in packages, against the packages that GHDL comes with. */
class BuiltInPackagesTest {
  /** The property {@code packages.seed} gives other sizes and operands. */
  private static final long SEED = Long.getLong("packages.seed", 1);

  private static final int SAMPLES = 12;
  private static final int CYCLES = 60;
  private static final int DIFFERENCES_SHOWN = 10;
  private static final Pattern REPORT = Pattern.compile("@\\d+ .*");

  static final List<String> PACKAGES =
      List.of(
          "std_logic_1164",
          "numeric_std",
          "numeric_bit",
          "numeric_std_unsigned",
          "numeric_bit_unsigned",
          "std_logic_arith",
          "std_logic_signed",
          "std_logic_unsigned",
          "std_logic_misc",
          "fixed_pkg",
          "float_pkg");

  @TempDir Path folder;

  @ParameterizedTest
  @FieldSource("PACKAGES")
  void functionsOfConstants(String name) throws IOException {
    assertSameReports("calls", new PackageDesigns(name, SEED).reporting("calls", SAMPLES));
  }

  @ParameterizedTest
  @FieldSource("PACKAGES")
  void functionsOfSignals(String name) {
    String source = new PackageDesigns(name, SEED).computing("calls");
    source +=
        "-- Unproved because this tests the front end, which a proof trusts, on very much logic.";
    Trial trial = Trial.ofVhdl("calls", source, "--family", "lut6", "--effort", "low");
    Equivalence.verify(trial.withCycles(CYCLES), folder);
  }

  @Test
  void realMathematics() throws IOException {
    assertSameReports("reals", Resources.text("reals.vhd"));
  }

  @Test
  void nullAndWideOperands() throws IOException {
    assertSameReports("edges", Resources.text("edges.vhd"));
  }

  @Test
  void proceduresAndText() throws IOException {
    assertSameReports("procedures", Resources.text("procedures.vhd"));
  }

  /** The log is read, since the console shows only the first few messages of a kind. */
  private void assertSameReports(String top, String source) throws IOException {
    Path file = Tools.write(folder.resolve(top + ".vhd"), source);
    List<String> expected = reports(Ghdl.simulate(folder, List.of(top), List.of(file)));
    Synthesizer.weft(Trial.ofVhdl(top, source, "--family", "lut4"), file);
    List<String> found = reports(Files.readAllLines(folder.resolve(top + ".srr")));
    assertThat(expected).isNotEmpty();
    assertThat(missing(found, expected)).isEqualTo(missing(expected, found));
  }

  private static List<String> reports(List<String> lines) {
    return lines.stream()
        .flatMap(line -> REPORT.matcher(line).results())
        .map(found -> found.group().strip())
        .sorted()
        .toList();
  }

  private static List<String> missing(List<String> these, List<String> those) {
    Set<String> present = new HashSet<>(those);
    return these.stream().filter(line -> !present.contains(line)).limit(DIFFERENCES_SHOWN).toList();
  }
}
