package weft.tests.inference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.base.SourceFile;
import weft.device.Families;
import weft.device.Family;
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

  /** Other tests use Yosys's models of the LUT RAMs, so here ours take their place. */
  @ParameterizedTest
  @CsvSource({"xcu, RAM\\d+[MX]\\w*, 8", "ecp5, TRELLIS_DPR16X4, 1"})
  void ourModelsOfLutRamsWorkToo(String family, String names, int kinds, @TempDir Path folder) {
    String design =
        """
        module top (input clk, we, input [8:0] wa, ra, input [13:0] d, output [111:0] q);
          genvar k;
          generate
            for (k = 0; k < 8; k = k + 1) begin : shape
              localparam A = k < 4 ? 5 + k % 2 : k + 2;
              localparam W = k == 0 ? 14 : k == 1 ? 7 : k == 2 ? 6 : k == 3 ? 3 : 1;
              reg [W-1:0] m [0:(1<<A)-1];
              integer i;
              initial for (i = 0; i < 1 << A; i = i + 1) m[i] = i * 40503 >> 5;
              always @(negedge clk) if (we) m[wa[A-1:0]] <= d;
              assign q[14*k+:14] = m[k < 6 && k != 4 ? ra[A-1:0] : wa[A-1:0]];
            end
          endgenerate
        endmodule
        """;
    Pattern primitive = Pattern.compile("\\b" + names + "\\b");
    Family ours = Families.named(family).orElseThrow();
    String models =
        ours.target(ours.parts().getFirst()).models().stream()
            .map(SourceFile::text)
            .filter(text -> primitive.matcher(text).find())
            .collect(Collectors.joining())
            .replace("module weft_", "module unused_");
    Set<String> used = new HashSet<>();
    Synthesizer withOurModels =
        (trial, source) -> {
          Synthesizer.weft(trial, source);
          Path file = source.resolveSibling("top.v");
          String netlist = contentOf(file.toFile(), UTF_8);
          primitive.matcher(netlist).results().forEach(name -> used.add(name.group()));
          Tools.write(file, primitive.matcher(netlist + models).replaceAll("OUR_$0"));
        };
    Outcome outcome =
        Equivalence.run(List.of(Trial.of("top", design, "--family", family)), withOurModels, folder)
            .getFirst();

    assertThat(outcome.detail()).isEmpty();
    assertThat(outcome.isVacuous()).isFalse();
    assertThat(used).hasSize(kinds);
  }
}
