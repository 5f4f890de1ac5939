package weft.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.api.Job;
import weft.api.Outcome;
import weft.tests.harness.Icarus;
import weft.tests.harness.Tools;
import weft.tests.harness.Weft;

/** The steps of the getting-started page. */
class ExampleTest {
  private static final Path EXAMPLE = Path.of("../examples/terminal").toAbsolutePath();

  @TempDir static Path folder;

  @BeforeAll
  static void synthesize() {
    Job job = new Job().part("iCE40HX1K").frequency(12);
    Stream.of("fifo.v", "terminal.v", "uart.v").map(EXAMPLE::resolve).forEach(job::source);
    Outcome outcome = Weft.synthesize(job, folder);
    assertThat(outcome.cells()).as("%s", outcome.messages()).containsEntry("SB_RAM40_4K", 1);
  }

  @Test
  void theNetlistEchoesALineInCapitals() {
    List<Path> files =
        List.of(EXAMPLE.resolve("test/terminal_test.v"), folder.resolve("terminal.v"));
    assertThat(Icarus.simulate(folder, List.of("terminal_test"), files))
        .containsExactly("WEFT 0.1");
  }

  @Test
  void nextpnrAndIcepackMakeABitstream() {
    String pins = "--pcf=" + EXAMPLE.resolve("icestick.pcf");
    List<String> route =
        List.of(
            "nextpnr-ice40",
            "--hx1k",
            "--package=tq144",
            pins,
            "--json=terminal.json",
            "--asc=t.asc");
    assertThat(Tools.run(folder, route)).contains("PASS at 12.00 MHz");
    Tools.run(folder, List.of("icepack", "t.asc", "t.bin"));
    assertThat(folder.resolve("t.bin")).isNotEmptyFile();
  }
}
