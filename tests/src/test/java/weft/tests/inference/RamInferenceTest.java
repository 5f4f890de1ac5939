package weft.tests.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Outcome;
import weft.tests.harness.Trial;

/** What each way of writing a RAM costs on iCE40. Unless waived, each also matches its source. */
class RamInferenceTest {
  private static final String WRITE = "always @(posedge clk) if (we) m[wa] <= d;\n";
  private static final String READ = "always @(posedge clk) if (re) q <= m[ra];\n";
  private static final String READ_ON_SECOND_CLOCK = "always @(posedge rclk) if (re) q <= m[ra];\n";

  private final Path folder;

  RamInferenceTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private static String ram(String attributes, int depth, int width, String body) {
    return """
        module top #(parameter D = %d, W = %d, A = $clog2(D)) (
            input clk, rclk, rst, we, re, input [3:0] be, input [A-1:0] wa, ra,
            input [W-1:0] d, output reg [W-1:0] q);
          %s reg [W-1:0] m [0:D-1];
          integer i;
          %s
        endmodule
        """
        .formatted(depth, width, attributes, body);
  }

  private Result verified(int depth, int width, String body) {
    String contents = "initial for (i = 0; i < D; i = i + 1) m[i] = i * i * 32'd2654435761 + i;\n";
    return Result.verified(folder, ram("", depth, width, contents + body));
  }

  @Test
  void twoClocksNeedNothingBesideTheBlock() {
    Result result = verified(256, 16, WRITE + READ_ON_SECOND_CLOCK);
    assertThat(List.of(result.blockRams(), result.flipFlops(), result.luts()))
        .containsExactly(1, 0, 0);
  }

  @Test
  void oneClockGetsABypassForTheOldData() {
    Result result = verified(256, 16, WRITE + READ);
    assertThat(result.blockRams()).isEqualTo(1);
    assertThat(result.flipFlops()).isEqualTo(2 * 16 + 8 + 2);
    assertThat(result.report()).contains("old data", "no_rw_check");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(* syn_ramstyle = \"block_ram, no_rw_check\" *)",
        "(* no_rw_check *)",
        "(* syn_rw_conflict_logic = 0 *)",
        "(* rw_addr_collision = \"no\" *)"
      })
  void attributesWaiveTheBypass(String attributes) {
    Result result = Result.synthesized(folder, ram(attributes, 256, 16, WRITE + READ));
    assertThat(List.of(result.blockRams(), result.flipFlops())).containsExactly(1, 0);
  }

  @Test
  void theStyleOutranksTheConflictAttribute() {
    String attributes = "(* syn_ramstyle = \"rw_check\", syn_rw_conflict_logic = 0 *)";
    assertThat(Result.synthesized(folder, ram(attributes, 256, 16, WRITE + READ)).flipFlops())
        .isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "if (we) m[wa] <= d; else q <= m[ra]; | 0",
        "if (we) m[wa] <= d; q <= m[wa + 1'b1]; | 0",
        "if (we) m[wa] <= d; q <= we && wa == ra ? d : m[ra]; | 17",
        "if (we) m[wa] = d; q <= m[ra]; | 17",
        "if (we) begin m[wa] <= d; q <= d; end else q <= m[wa]; | 17",
        "if (we) m[wa] <= d; else if (be[0]) m[ra] <= ~d; else q <= m[ra]; | 0",
        "if (we) m[wa] <= d; else q <= m[ra]; if (rst) q <= 16'h1234; | 1",
      })
  void collisionsAreProvedAway(String process, int mostFlipFlops) {
    Result result = verified(256, 16, "always @(posedge clk) begin " + process + " end");
    assertThat(result.blockRams()).isEqualTo(1);
    assertThat(result.flipFlops()).isLessThanOrEqualTo(mostFlipFlops);
  }

  @Test
  void aDesignersOwnBypassIsNotBuiltTwice() {
    String bypass =
        """
        reg [W-1:0] old, fresh;
        reg hit;
        always @(posedge clk) if (re) begin old <= m[ra]; fresh <= d; hit <= we && wa == ra; end
        always @* q = be[0] ? (hit ? fresh : old) : 0;
        """;
    assertThat(verified(256, 16, WRITE + bypass).flipFlops()).isEqualTo(16 + 1);
  }

  @Test
  void aFifoWithRegisteredFlagsNeedsNoBypass() {
    String fifo =
        """
        reg [A:0] head = 0, tail = 0;
        reg empty = 1, full = 0;
        wire push = we && !full, pop = re && !empty;
        wire [A:0] next_head = head + push, next_tail = tail + pop;
        always @(posedge clk) begin
          if (push) m[head[A-1:0]] <= d;
          if (pop) q <= m[tail[A-1:0]];
          {head, tail} <= {next_head, next_tail};
          empty <= next_head == next_tail;
          full <= (next_head ^ next_tail) == D;
        end
        """;
    assertThat(verified(32, 16, fifo).flipFlops()).isEqualTo(2 * 6 + 2);
  }

  @Test
  void aRegisteredAddressIsASynchronousRead() {
    Result result =
        verified(
            256, 16, WRITE + "reg [A-1:0] a; always @(posedge clk) a <= ra; always @* q = m[a];");
    assertThat(List.of(result.blockRams(), result.flipFlops())).containsExactly(1, 17);
  }

  @Test
  void anAddressWithAnAsynchronousResetKeepsOneWordOutside() {
    String read =
        "reg [A-1:0] a; always @(posedge clk or posedge rst) if (rst) a <= 1; else a <= a + re; always @* q = m[a];";
    Result result = verified(256, 8, WRITE + read);
    assertThat(result.blockRams()).isEqualTo(1);
    assertThat(result.flipFlops()).isLessThanOrEqualTo(3 * 8 + 2);
  }

  @ParameterizedTest
  @CsvSource({
    "2048, 2, 1, 0",
    "1024, 32, 8, 0",
    "2048, 9, 5, 0",
    "768, 5, 1, 2",
    "4096, 4, 4, 1",
    "576, 2, 1, 0"
  })
  void tilesInTheFewestBlocks(int depth, int width, int blocks, int sliceFlipFlops) {
    Result result = verified(depth, width, WRITE + READ_ON_SECOND_CLOCK);
    assertThat(List.of(result.blockRams(), result.flipFlops()))
        .containsExactly(blocks, sliceFlipFlops);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (i = 0; i < 4; i = i + 1) if (be[i]) m[wa][8*i +: 8] <= d[8*i +: 8];",
        "if (we) m[wa][8*be[1:0] +: 8] <= d[7:0];",
        "if (we) m[wa] <= {be[1] ? d[31:16] : m[wa][31:16], be[0] ? d[15:0] : m[wa][15:0]};",
      })
  void byteLanesUseTheMask(String write) {
    Result result = verified(256, 32, "always @(posedge clk) " + write + READ_ON_SECOND_CLOCK);
    assertThat(List.of(result.blockRams(), result.flipFlops())).containsExactly(2, 0);
    assertThat(result.luts()).isLessThanOrEqualTo(6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "always @(posedge clk) if (we) m[wa] <= d[7:0]; always @(posedge rclk) q <= {m[{ra[8:1], 1'b1}], m[{ra[8:1], 1'b0}]};",
        "always @(posedge clk) if (we) {m[{wa[8:1], 1'b1}], m[{wa[8:1], 1'b0}]} <= d; always @(posedge rclk) q <= m[ra];",
      })
  void unequalPortsNeedNoLogic(String body) {
    String source =
        """
        module top (input clk, rclk, we, input [8:0] wa, ra, input [15:0] d, output reg [15:0] q);
          reg [7:0] m [0:511];
          %s
        endmodule
        """
            .formatted(body);
    Result result = Result.verified(folder, source);
    assertThat(List.of(result.blockRams(), result.flipFlops(), result.luts()))
        .containsExactly(1, 0, 0);
  }

  @Test
  void aRangeFromOneNeedsNoSubtractor() {
    String source = ram("", 32, 16, WRITE + READ_ON_SECOND_CLOCK).replace("[0:D-1]", "[1:D-1]");
    Result result = Result.verified(folder, source);
    assertThat(result.blockRams()).isEqualTo(1);
    assertThat(result.luts()).as("the range check of the write").isLessThanOrEqualTo(2);
  }

  @Test
  void aMissingBypassWouldShow() {
    Trial waived = Trial.of("top", ram("(* no_rw_check *)", 16, 8, WRITE + READ));
    assertThat(Equivalence.run(List.of(waived), UndefinedCollisions::synthesize, folder))
        .extracting(Outcome::verdict)
        .containsExactly(Outcome.Verdict.MISMATCH);
  }

  @Test
  void eachReadHasItsOwnCopyOfTheColumnsItUses() {
    String reads = "always @(posedge rclk) q <= {m[ra][31:16], m[~ra][15:0]};";
    assertThat(verified(256, 32, WRITE + reads).blockRams()).isEqualTo(2);
  }

  @Test
  void constantAndRepeatedColumnsAreNotStored() {
    String write = "always @(posedge clk) if (we) m[wa] <= {{8{d[15]}}, d[15:0], 8'h00};\n";
    assertThat(Result.verified(folder, ram("", 256, 32, write + READ_ON_SECOND_CLOCK)).blockRams())
        .isEqualTo(1);
  }

  @Test
  void aFlagThatIsOnlyEverSetStartsAtZero() {
    String write = "always @(posedge clk) if (we) m[wa] <= 1;\n";
    assertThat(Result.synthesized(folder, ram("", 256, 1, write + READ)).blockRams()).isEqualTo(1);
  }

  @Test
  void aLargeSinglePortRamTakesTheLargeBlock() {
    String body = "always @(posedge clk) if (we) m[wa] <= d; else q <= m[wa];";
    Result result = Result.verified(folder, ram("", 16384, 16, body), Result.ULTRA_PLUS);
    assertThat(List.of(result.count("SB_SPRAM256KA"), result.blockRams())).containsExactly(1, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "end always @* begin q = m[ra]; | read asynchronously",
        "if (re) m[ra] <= ~d; q <= m[ra]; | several addresses at once",
      })
  void whatNoBlockCanDoIsFlipFlopsWithAReason(String body, String reason) {
    Result result =
        verified(16, 8, "always @(posedge clk) begin if (we) m[wa] <= d; " + body + " end");
    assertThat(result.blockRams()).isZero();
    assertThat(result.report()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(* syn_ramstyle = \"registers\" *) | 32 | 0", "(* ram_style = \"logic\" *) | 32 | 0",
        "(* ramstyle = \"M10K\" *) | 4 | 1", "(* ram_style = \"auto\" *) | 4 | 0",
      })
  void theStyleDecidesAtAnySize(String attributes, int depth, int blocks) {
    assertThat(Result.verified(folder, ram(attributes, depth, 4, WRITE + READ)).blockRams())
        .isEqualTo(blocks);
  }

  @Test
  void misspeltAndUnmetStylesWarn() {
    assertThat(
            Result.synthesized(folder, ram("(* syn_ramstyle = \"blok\" *)", 32, 8, WRITE + READ))
                .report())
        .contains("AT101");
    String asynchronous =
        ram("(* syn_ramstyle = \"block_ram\" *)", 8, 8, WRITE + "always @* q = m[ra];");
    assertThat(Result.synthesized(folder, asynchronous).report()).contains("MB104");
  }

  @Test
  void theSmallestMemoryIsDemotedFirst() {
    String second =
        "reg [W-1:0] s [0:15]; reg [W-1:0] t; always @(posedge clk) begin s[wa[3:0]] <= d; t <= s[ra[3:0]]; end\n";
    String source = ram("", 512, 8, second + "always @(posedge clk) if (we) m[wa] <= t;\n" + READ);
    Result result =
        Result.synthesized(folder, "(* syn_allowed_resources = \"blockrams=1\" *) " + source);
    assertThat(result.blockRams()).isEqualTo(1);
    assertThat(result.report()).contains("memory 's' is built from logic");
  }

  @Test
  void severalWriteClocksAreAnError() {
    String source = ram("", 16, 8, WRITE + READ + "always @(posedge rclk) if (re) m[ra] <= d;");
    assertThatThrownBy(() -> Result.synthesized(folder, source))
        .hasMessageContainingAll("design.v:4:", "MB101");
  }

  @Test
  void anAbsurdRegisterFileIsRefused() {
    String source = ram("", 1 << 16, 32, WRITE + "always @* q = m[ra];");
    assertThatThrownBy(() -> Result.synthesized(folder, source))
        .hasMessageContainingAll("design.v:4:", "MB102", "asynchronously");
  }
}
