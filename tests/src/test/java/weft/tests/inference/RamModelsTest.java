package weft.tests.inference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Outcome;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;

/**
 * Yosys has no working models of these RAM blocks, but it knows how to connect them. So our models
 * must make Yosys's netlists match their source, which checks their pins and contents.
 */
class RamModelsTest {
  @ParameterizedTest
  @CsvSource({
    "xc7, synth_xilinx -family xc7 -noiopad -noclkbuf, RAMB18E1",
    "ecp5, synth_ecp5, DP16KD",
    "nexus, synth_nexus -noiopad, DP16K"
  })
  void yosysNetlistsWorkWithOurModels(
      String family, String command, String block, @TempDir Path folder) throws IOException {
    String design;
    try (var in = getClass().getResourceAsStream("/weft/tests/memories/every_mode.v")) {
      design = new String(in.readAllBytes(), UTF_8);
    }
    Synthesizer yosys =
        (_, source) -> {
          String script =
              command
                  + " -top every_mode -run :map_ffram; opt_clean; write_verilog -noattr every_mode.v; blackbox every_mode; delete =* =every_mode %d; write_json every_mode.json";
          Tools.run(source.getParent(), List.of("yosys", "-q", "-p", script, source.toString()));
        };
    Trial trial = Trial.of("every_mode", design, "--family", family).withCycles(150);
    Outcome outcome = Equivalence.run(List.of(trial), yosys, folder).getFirst();

    assertThat(outcome.detail()).isEmpty();
    assertThat(outcome.isVacuous()).isFalse();
    assertThat(outcome.folder().resolve("every_mode.v")).content().contains(block + " #(");
  }
}
