package weft.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Trial;

/** What random designs leave out: pads, derived clocks, odd ports and instantiated cells. */
class BoundaryTest {
  @ParameterizedTest
  @CsvSource({
    "pads, --family ice40",
    "pads, --family ice40 --no-io",
    "pads, --family lut4",
    "derived_clocks, --family ice40",
    "derived_clocks, --family lut6",
    "synchronizer, --family ice40",
    "synchronizer, --family lut4",
    "set_and_reset, --family ice40",
    "set_and_reset, --family lut6 --effort high",
    "pulls, --family ice40",
    "ports, --family ice40",
    "ports, --family lut6",
    "primitives, --family ice40",
    "primitives, --family ice40 --no-io"
  })
  void netlistMatchesItsSource(String top, String options, @TempDir Path folder)
      throws IOException {
    try (InputStream design = getClass().getResourceAsStream("designs/" + top + ".v")) {
      String source = new String(design.readAllBytes(), UTF_8);
      Equivalence.verify(Trial.of(top, source, options.split(" ")).withResetCycles(2), folder);
    }
  }
}
