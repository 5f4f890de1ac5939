package weft.tests.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Outcome;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;

/** What attributes do to memories on the families that have a choice of RAMs. */
class MemoryAttributesTest {
  private final Path folder;

  MemoryAttributesTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private static String ram(String onModule, String onMemory, int depth, int width) {
    return """
        %s module top #(parameter D = %d, W = %d, A = $clog2(D)) (
            input clk, we, input [A-1:0] wa, ra, input [W-1:0] d, output reg [W-1:0] q);
          %s reg [W-1:0] m [0:D-1];
          always @(posedge clk) begin
            if (we) m[wa] <= d;
            q <= m[ra];
          end
        endmodule
        """
        .formatted(onModule, depth, width, onMemory);
  }

  private Result on(String family, String source, String... more) {
    String[] options =
        Stream.concat(Stream.of("--family", family), Stream.of(more)).toArray(String[]::new);
    return Result.synthesized(folder, source, options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xc7  | syn_ramstyle = "block_ram"     |   16 | RAMB18E1        |  1
          xc7  | ram_style = "block"            |   16 | RAMB18E1        |  1
          xc7  | syn_ramstyle = "select_ram"    | 1024 | RAM64M          | 32
          ecp5 | ram_style = "distributed"      | 1024 | TRELLIS_DPR16X4 | 128
          ecp5 | ramstyle = "MLAB"              | 1024 | TRELLIS_DPR16X4 | 128
          xc7  | ram_style = "registers"        |   16 | FDRE            | 102
          xcu  | syn_ramstyle = "uram"          | 1024 | URAM288         |  1
          xcu  | syn_ramstyle = "no_uram"       | 1024 | RAMB18E2        |  1
          xc7  | syn_ramstyle = "auto"          |   32 | RAM32M          |  1
          """)
  void theStyleChoosesTheKind(
      String family, String attribute, int depth, String primitive, int count) {
    assertThat(on(family, ram("", "(* " + attribute + " *)", depth, 6)).count(primitive))
        .isEqualTo(count);
  }

  @Test
  void aConstraintFileBeatsTheSource() {
    Path file =
        Tools.write(
            folder.resolve("top.fdc"), "define_attribute {i:m[7:0]} syn_ramstyle {select_ram}\n");
    Result result =
        on("ecp5", ram("", "(* syn_ramstyle = \"block_ram\" *)", 64, 8), "-c", file.toString());
    assertThat(List.of(result.count("DP16KD"), result.count("TRELLIS_DPR16X4")))
        .containsExactly(0, 8);
  }

  @Test
  void aLargeRamThatThePartLacksIsAWarning() {
    Result result = on("xc7", ram("", "(* syn_ramstyle = \"uram\" *)", 1024, 8));
    assertThat(result.count("RAMB18E1")).isEqualTo(1);
    assertThat(result.report()).contains("MB104");
  }

  @Test
  void memoriesBelowTheStatedSizeAreRegisters() {
    String limit = "(* syn_max_memsize_reg = 128 *)";
    assertThat(on("xc7", ram(limit, "", 16, 6)).count("RAM")).isZero();
    assertThat(on("xc7", ram(limit, "", 32, 6)).count("RAM")).isEqualTo(1);
  }

  @Test
  void pastTheAllowanceAMemoryIsLutRam() {
    Result result = on("xc7", ram("(* syn_allowed_resources = \"blockrams=0\" *)", "", 512, 9));
    assertThat(List.of(result.count("RAMB"), result.count("RAM64M"))).containsExactly(0, 24);
    assertThat(result.report()).contains("MB105");
  }

  @Test
  void aWaiverLeavesOutTheBypass() {
    assertThat(on("ecp5", ram("", "", 1024, 8)).count("TRELLIS_FF")).isPositive();
    assertThat(on("ecp5", ram("", "(* syn_rw_conflict_logic = 0 *)", 1024, 8)).count("TRELLIS_FF"))
        .isZero();
  }

  @Test
  void theModelsShowAMissingBypass() {
    Trial waived =
        Trial.of(
            "top",
            ram("", "(* syn_ramstyle = \"block_ram, no_rw_check\" *)", 16, 8),
            "--family",
            "ecp5");
    assertThat(Equivalence.run(List.of(waived), Synthesizer::weft, folder))
        .extracting(Outcome::verdict)
        .containsExactly(Outcome.Verdict.MISMATCH);
  }

  @Test
  void aMapSaysWhichBitsAreInWhichBlock() throws Exception {
    Result result =
        on("xc7", ram("", "(* syn_ramstyle = \"power\", syn_ram_write_mem = 1 *)", 2048, 32));
    Document map =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("mmifiles/ram_0.mmi").toFile());

    assertThat(values(map, "Processor", "InstPath")).containsExactly("m");
    assertThat(values(map, "BitLane", "MemType"))
        .hasSize(result.count("RAMB"))
        .containsOnly("RAMB16");
    assertThat(values(map, "DataWidth", "MSB")).containsOnly("31");
    assertThat(values(map, "AddressRange", "Begin")).containsExactly("0", "512", "1024", "1536");
    assertThat(result.report()).contains("MB122");
  }

  @Test
  void aMapHasThePlacementOfASingleBlock() {
    on("xc7", ram("", "(* syn_ram_write_mem = 1, LOC = \"RAMB36_X1Y2\" *)", 1024, 32));
    assertThat(folder.resolve("mmifiles/ram_0.mmi"))
        .content()
        .contains("MemType=\"RAMB32\" Placement=\"X1Y2\"");
  }

  private static List<String> values(Document document, String tag, String attribute) {
    var nodes = document.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> ((Element) nodes.item(i)).getAttribute(attribute))
        .toList();
  }

  @Test
  void dataInParityBitsGetsNoMap() {
    assertThat(on("xc7", ram("", "(* syn_ram_write_mem = 1 *)", 1024, 36)).report())
        .contains("parity bits");
    assertThat(folder.resolve("mmifiles")).doesNotExist();
  }

  @Test
  void latchesBecomeABlockOnRequest() {
    String latches =
        """
        module top (input clk, gate, input [3:0] wa, ra, input [3:0] d, output reg [3:0] q);
          reg [3:0] m [0:15];
          always @* if (gate) m[wa] = d;
          always @(posedge clk) q <= m[ra];
        endmodule
        """;
    assertThat(on("xc7", latches).count("RAMB")).isZero();
    String excuse = "// Unproved because the block is written only as the latches close.";
    Result result = on("xc7", "(* syn_latch_ramstyle = \"block_ram\" *) " + latches + excuse);
    assertThat(List.of(result.count("RAMB18E1"), result.count("LD"))).containsExactly(1, 0);
    assertThat(result.report()).contains("MB123");
  }

  @Test
  void twoProcessesOnOneClockAreWarnedOf() {
    String source =
        """
        module top (input clk, wea, web, input [9:0] a, b, input [7:0] da, db, output reg [7:0] qa, qb);
          reg [7:0] m [0:1023];
          always @(posedge clk) begin if (wea) m[a] <= da; qa <= m[a]; end
          always @(posedge clk) begin if (web) m[b] <= db; qb <= m[b]; end
        endmodule
        """;
    assertThat(on("xc7", source).report()).contains("MB121", "\"RAMB18E1\"");
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0, None", "1, 0, 1, Synchronous", "0, 1, 0, None"})
  void theAsymmetricModuleIsOneBlock(
      int outputRegister, int addressRegister, int writeFirst, String reset) {
    String source =
        """
        module top (input clka, clkb, rst, wea, web, input [9:0] a, input [11:0] b, input [15:0] da,
            input [3:0] db, output [15:0] qa, output [3:0] qb);
          syn_asym_tdp_ram_model #(
              .PORT_0_DEPTH(1024), .ADDR_0_WIDTH(10), .DIN_0_WIDTH(16),
              .PORT_1_DEPTH(4096), .ADDR_1_WIDTH(12), .DIN_1_WIDTH(4),
              .OUTPUT_REG(%d), .READ_ADDRESS_REG(%d), .WRITE_FIRST(%d), .RESET_TYPE("%s")
          ) ram (
              .CLK_0(clka), .WEN_0(wea), .RESET_0(rst), .ADDR_0(a), .DIN_0(da), .DOUT_0(qa),
              .CLK_1(clkb), .WEN_1(web), .RESET_1(rst), .ADDR_1(b), .DIN_1(db), .DOUT_1(qb));
        endmodule
        """
            .formatted(outputRegister, addressRegister, writeFirst, reset);
    source +=
        addressRegister == 1
            ? "// Unproved because a block shows the other clock's write late."
            : "";
    Result result = on("xc7", source);
    assertThat(List.of(result.count("RAMB18E1"), result.count("FD"))).containsExactly(1, 0);
    assertThat(folder.resolve("top.v"))
        .content()
        .contains(
            ".WRITE_WIDTH_A(18)",
            ".WRITE_WIDTH_B(4)",
            writeFirst + addressRegister > 0 ? "WRITE_FIRST" : "READ_FIRST")
        .containsPattern(reset.equals("None") ? "RSTRAMB\\(1'b0" : "RSTRAMB\\(rst");
  }
}
