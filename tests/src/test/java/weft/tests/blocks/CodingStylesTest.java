package weft.tests.blocks;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The usual ways to write multiply-adds, delay lines and pads, and what each becomes. */
class CodingStylesTest {
  @ParameterizedTest
  @ValueSource(strings = {"xc7", "xcu", "ecp5", "nexus", "ice40"})
  void products(String family, @TempDir Path folder) {
    Gallery.check("products.v", family, folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xc7", "nexus"})
  void inVhdl(String family, @TempDir Path folder) {
    Gallery.check("styles.vhd", family, folder);
  }

  @Test
  void adders(@TempDir Path folder) {
    Gallery.check("adders.v", "xc7", folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xc7", "ecp5", "ice40"})
  void delayLines(String family, @TempDir Path folder) {
    Gallery.check("delay_lines.v", family, folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xc7", "ecp5", "machxo2", "nexus", "ice40"})
  void pads(String family, @TempDir Path folder) {
    Gallery.check("pads.v", family, folder);
  }
}
