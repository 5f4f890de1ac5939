package weft.tests.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.device.Families;
import weft.device.Family;
import weft.device.Target;
import weft.tests.harness.CellModels;
import weft.tests.harness.Icarus;
import weft.tests.harness.Tools;

/** Runs our models of DSP blocks and shift registers beside Yosys's, with random parameters. */
class ModelsTest {
  private final Path folder;

  ModelsTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @Test
  void dsp48e1() {
    compare("xc7", List.of("DSP48E1"), 24, ModelsTest::configureDsp48);
  }

  @Test
  void shiftRegisters() {
    compare(
        "xc7", List.of("SRL16E", "SRLC16E", "SRLC32E"), 1, bench -> bench.choose("INIT", "'h5c3a"));
  }

  @Test
  void nexusMultipliers() {
    List<String> primitives =
        List.of(
            "MULT9X9",
            "MULT18X18",
            "MULT18X36",
            "MULT36X36",
            "MULTPREADD9X9",
            "MULTPREADD18X18",
            "MULTADDSUB18X18",
            "MULTADDSUB36X36");
    compare(
        "nexus",
        primitives,
        4,
        bench -> {
          bench.chooseAll("REG.*", "REGISTER", "BYPASS");
          bench.choose("REGOUTPUT", "REGISTER");
          bench.choose("RESETMODE", "SYNC", "ASYNC");
        });
  }

  /** Only the modes that the block allows: feedback needs the P register, and lanes no product. */
  static void configureDsp48(SideBySide bench) {
    bench.chooseAll("(AD|ALUMODE|CARRYIN|CARRYINSEL|D|INMODE|OPMODE)REG", "0", "1");
    bench.choose("CREG", "1");
    String ranksOfA = bench.choose("AREG", "0", "1", "2");
    String ranksOfB = bench.choose("BREG", "0", "1", "2");
    bench.choose("ACASCREG", ranksOfA, ranksOfA.equals("2") ? "1" : ranksOfA);
    bench.choose("BCASCREG", ranksOfB, ranksOfB.equals("2") ? "1" : ranksOfB);
    bench.chooseAll("[AB]_INPUT", "DIRECT", "CASCADE");
    bench.chooseAll("USE_DPORT", "TRUE", "FALSE");
    bench.choose("USE_PATTERN_DETECT", "PATDET");
    bench.choose("MASK", "48'hffff_ffff_fffc");
    boolean multiplies = bench.choose("USE_MULT", "MULTIPLY", "NONE").equals("MULTIPLY");
    boolean feedsBack = bench.choose("PREG", "0", "1", "1").equals("1");
    bench.choose("MREG", "0", multiplies ? "1" : "0");
    bench.choose(
        "USE_SIMD",
        multiplies ? new String[] {"ONE48"} : new String[] {"ONE48", "TWO24", "FOUR12"});

    List<String> modes = new ArrayList<>();
    for (String z :
        feedsBack
            ? List.of("000", "001", "010", "011", "101", "110")
            : List.of("000", "001", "011", "101")) {
      for (String xy :
          multiplies ? List.of("0101", "0000") : List.of("0011", "1000", "1011", "1111")) {
        modes.add("7'b" + z + xy);
      }
    }
    bench.drive("OPMODE", modes);
    bench.drive(
        "ALUMODE",
        numbers(
            4,
            multiplies
                ? IntStream.range(0, 4)
                : IntStream.of(0, 1, 2, 3, 4, 5, 6, 7, 12, 13, 14, 15)));
    bench.drive(
        "CARRYINSEL", numbers(3, multiplies ? IntStream.of(0, 1, 3, 6) : IntStream.of(0, 1, 2, 3)));
    int usable =
        0b01110 | (ranksOfA.equals("2") ? 0b00001 : 0) | (ranksOfB.equals("2") ? 0b10000 : 0);
    bench.drive("INMODE", numbers(5, IntStream.range(0, 32).map(mode -> mode & usable)));
    bench.ignore("MULTSIGNOUT", multiplies ? "CARRYCASCOUT" : "", multiplies ? "CARRYOUT" : "");
    bench.ignore(feedsBack ? new String[0] : new String[] {"OVERFLOW", "UNDERFLOW"});
  }

  private static List<String> numbers(int width, IntStream values) {
    return values.mapToObj(value -> width + "'d" + value).toList();
  }

  private void compare(
      String family, List<String> primitives, int variants, Consumer<SideBySide> configure) {
    Family named = Families.named(family).orElseThrow();
    Target target = named.target(named.parts().getFirst());
    StringBuilder benches = new StringBuilder(SideBySide.renamed(target, primitives));
    List<String> roots = new ArrayList<>();
    for (String primitive : primitives) {
      for (int variant = 0; variant < variants; variant++) {
        var bench =
            new SideBySide(
                Objects.requireNonNull(target.declarations().find(primitive)), roots.size());
        configure.accept(bench);
        roots.add("bench_" + primitive + "_" + variant);
        benches.append(bench.bench(roots.getLast()));
      }
    }
    Path file = Tools.write(folder.resolve("benches.v"), benches);
    List<String> printed = Icarus.simulate(folder, roots, List.of(file), CellModels.of(family));
    assertThat(printed.stream().filter(line -> line.startsWith("bench_")))
        .hasSameSizeAs(roots)
        .allMatch(line -> line.matches("\\w+ differing 0 in none known [1-9]\\d\\d+"));
  }
}
