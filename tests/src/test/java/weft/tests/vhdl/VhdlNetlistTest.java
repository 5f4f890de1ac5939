package weft.tests.vhdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Ghdl;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;

/** The {@code .vhm} netlist, simulated by GHDL with nothing but the models that it holds. */
class VhdlNetlistTest {
  private static final int CYCLES = 100;

  @TempDir Path folder;

  private static Trial trial(String top, String resource, String... options) {
    List<String> all = new ArrayList<>(List.of("--set", "write_vhdl=1"));
    all.addAll(List.of(options));
    return Trial.of(top, Resources.text(resource), all.toArray(String[]::new)).withCycles(CYCLES);
  }

  private void assertMatch(List<Trial> trials) {
    assertThat(Equivalence.runVhdlNetlists(trials, folder))
        .allSatisfy(outcome -> assertThat(outcome.detail()).isEmpty())
        .allMatch(outcome -> outcome.matches() && !outcome.isVacuous());
  }

  @ParameterizedTest
  @CsvSource({"--part, iCE40UP5K", "--family, lut4", "--family, lut6"})
  void actsAsItsSource(String flag, String value) {
    List<String> tops = new ArrayList<>(List.of("accumulator", "timer", "transmitter"));
    if (flag.equals("--part")) {
      tops.addAll(List.of("byte_ram", "fifo", "filter"));
    }
    assertMatch(tops.stream().map(top -> trial(top, "twins/" + top + ".v", flag, value)).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ice40", "lut4"})
  void namesThatVhdlLacksStayDistinct(String family) {
    assertMatch(List.of(trial("names", "names.v", "--family", family)));
    Tools.run(folder, List.of("ghdl", "-s", "--std=93", "names/names.vhm"));
  }

  @Test
  void keptLevelsAreEntities() throws IOException {
    assertMatch(List.of(trial("levels", "levels.v", "--family", "ice40")));
    assertThat(Files.readString(folder.resolve("levels/levels.vhm")))
        .contains("entity Stage is", "entity stage_2 is");
  }

  @Test
  void padsDriveBothWays() {
    assertMatch(List.of(trial("pads", "/weft/tests/designs/pads.v", "--family", "ice40")));
  }

  @Test
  void blackBoxesOfSeveralShapesAreLegal() {
    Trial trial = trial("boxes", "boxes.v", "--family", "xc7");
    Synthesizer.weft(trial, Tools.write(folder.resolve("design.v"), trial.source()));
    Path bench = Tools.write(folder.resolve("bench.vhd"), Resources.text("boxes_bench.vhd"));
    List<Path> files = List.of(folder.resolve("boxes.vhm"), bench);
    assertThat(Ghdl.simulate(folder, List.of("bench"), files))
        .anyMatch(line -> line.endsWith("narrow \"one\" 2 5"))
        .anyMatch(line -> line.endsWith("wide 5 15"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ice40", "lut4"})
  void aVhdlTopKeepsItsTypesAndGenerics(String family) {
    Path types = Tools.write(folder.resolve("types.vhd"), Resources.text("typed_package.vhd"));
    Path source = Tools.write(folder.resolve("design.vhd"), Resources.text("typed.vhd"));
    Path bench = Tools.write(folder.resolve("bench.vhd"), Resources.text("typed_bench.vhd"));
    Synthesizer.weft(trial("typed", "typed.vhd", types.toString(), "--family", family), source);

    List<String> expected = Ghdl.simulate(folder, List.of("bench"), List.of(types, source, bench));
    List<Path> netlist = List.of(types, folder.resolve("typed.vhm"), bench);
    assertThat(Set.copyOf(expected)).hasSizeGreaterThan(20);
    assertThat(Ghdl.simulate(folder, List.of("bench"), netlist)).isEqualTo(expected);
  }
}
