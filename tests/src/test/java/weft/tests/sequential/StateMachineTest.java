package weft.tests.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Outcome;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Trial;

class StateMachineTest {
  private static final String RUN =
      """
      module top(input clk, go, output y);
        %s reg [2:0] s = 0;
        always @(posedge clk)
          case (s) 0: if (go) s <= 1; 1: s <= 2; 2: s <= 3; 3: s <= 4; 4: s <= 5; 5: s <= 0; endcase
        assign y = s == 5;
      endmodule
      """;

  @TempDir Path folder;

  /** A ring of states with a shortcut, and an output that names the state. */
  private static String ring(int states, String attribute, boolean isAsynchronous) {
    StringBuilder items = new StringBuilder();
    StringBuilder outputs = new StringBuilder();
    for (int state = 0; state < states; state++) {
      items.append(
          "%d: if (go) state <= %d; else if (skip) state <= %d;\n"
              .formatted(state, (state + 1) % states, (state + 3) % states));
      outputs.append("assign at[%d] = state == %d;\n".formatted(state, state));
    }
    return """
        module top(input clk, rst, go, skip, output [%d:0] at);
          (* %s *) reg [5:0] state = 0;
          always @(posedge clk %s)
            if (rst) state <= 0;
            else case (state)
              %s
              63: state <= 62;
              default: state <= 0;
            endcase
          %s
        endmodule
        """
        .formatted(states - 1, attribute, isAsynchronous ? "or posedge rst" : "", items, outputs);
  }

  @ParameterizedTest
  @CsvSource({
    "4, default, 2",
    "7, default, 7",
    "7, gray, 3",
    "7, sequential, 3",
    "25, default, 5",
    "25, onehot, 25",
    "7, hamming2, 4",
    "7, hamming3, 6"
  })
  void eachEncodingHasItsWidth(int states, String encoding, int flipFlops) {
    Built built =
        Built.verified(folder, ring(states, "syn_encoding = \"" + encoding + "\"", false));
    assertThat(built.flipFlops()).isEqualTo(flipFlops);
    assertThat(built.log())
        .contains("Encoding state machine state", "original code -> new code")
        .doesNotContain("111111 ->");
  }

  @Test
  void extractionCanBeForbidden() {
    assertThat(Built.unchecked(folder, ring(7, "syn_state_machine = 0", false)).log())
        .doesNotContain("Encoding state");
    assertThat(
            Built.unchecked(folder, ring(7, "x", false), "--set", "symbolic_fsm_compiler=0").log())
        .doesNotContain("Encoding state");
    assertThat(
            Built.unchecked(
                    folder, ring(7, "syn_state_machine", false), "--set", "symbolic_fsm_compiler=0")
                .log())
        .contains("000010 -> 0000100");
  }

  @Test
  void aMachineThatCountsIsExtractedOnRequest() {
    Built built =
        Built.verified(
            folder,
            """
            module top(input clk, rst, a, output y);
              reg [2:0] s = 0 /* synthesis syn_encoding = "onehot,safe" */;
              always @(posedge clk)
                if (rst) s <= 0;
                else case (s)
                  0, 1, 2: if (a) s <= s + 1;
                  3: s <= a ? s + 1 : s - 2;
                  default: s <= 0;
                endcase
              assign y = s == 3;
            endmodule
            """);
    assertThat(built.flipFlops()).isEqualTo(5);
  }

  @Test
  void aMaskIsNoStateMachineUnlessAsked() {
    String source =
        """
        module top(input clk, input [3:0] set, clear, output full, empty);
          %s reg [3:0] mask = 0;
          integer i;
          always @(posedge clk)
            for (i = 0; i < 4; i = i + 1)
              if (set[i]) mask[i] <= 1; else if (clear[i]) mask[i] <= 0;
          assign full = mask == 15;
          assign empty = mask == 0;
        endmodule
        """;
    assertThat(Built.verified(folder, source.formatted("")).flipFlops()).isEqualTo(4);
    assertThat(Built.verified(folder, source.formatted("(* syn_state_machine *)")).flipFlops())
        .isEqualTo(16);
  }

  @Test
  void manyWaysToOneStateAreOneTransition() {
    String source =
        """
        module top(input clk, input [7:0] when, output busy);
          reg [1:0] state = 0;
          integer i;
          always @(posedge clk)
            for (i = 0; i < 8; i = i + 1)
              if (when[i]) state <= i % 3;
          assign busy = state == 2;
        endmodule
        """;
    assertThat(Built.verified(folder, source).log()).contains("Encoding state machine state");
  }

  @Test
  void aRunOfStatesIsNoShiftRegister() {
    String source = RUN.formatted("");
    assertThat(Built.verified(folder, source, "--family", "xc7").cells("FD")).hasSize(6);
  }

  @Test
  void aMachineThatAConstraintNamesIsStillSafe() {
    String constraints = Built.clock(folder, 10, "set_multicycle_path 2 -from [get_cells {s[*]}]");
    Built built =
        Built.verified(folder, RUN.formatted("(* syn_encoding = \"safe\" *)"), "-c", constraints);
    assertThat(built.file("report.json")).contains("6 states, original, safe");
    assertThat(built.file("top_sdc.sdc")).contains("s_reg[2]");
  }

  @Test
  void countersAndCodesUsedAsDataAreLeftAlone() {
    Built built =
        Built.verified(
            folder,
            """
        module top(input clk, go, output [2:0] shown, output done);
          reg [2:0] state = 0, count = 0;
          always @(posedge clk) begin
            count <= count == 5 ? 0 : count + 1;
            if (go) case (state) 0: state <= 1; 1: state <= 2; 2: state <= 4; 4: state <= 7; default: state <= 0; endcase
          end
          assign shown = state, done = count == 3;
        endmodule
        """);
    assertThat(built.flipFlops()).isEqualTo(6);
    assertThat(built.log()).contains("111 -> 111").doesNotContain("machine count");
  }

  /** Puts every code into the state's flip-flops in turn, and prints the outputs after a task. */
  private static List<String> fromEveryCode(Built built, String then) {
    List<String> names = built.flipFlopNames().stream().filter(name -> name.contains("[")).toList();
    String upset =
        IntStream.range(0, names.size())
            .mapToObj(
                bit ->
                    "dut.%s.Q = dut.%s.Q ^ code[%d];"
                        .formatted(names.get(bit), names.get(bit), bit))
            .collect(Collectors.joining("\n"));
    return built.simulate(
        """
        module bench;
          reg clk = 0, rst = 0;
          integer code;
          wire [6:0] at;
          top dut(.clk(clk), .rst(rst), .go(1'b0), .skip(1'b0), .at(at));
          task tick; begin #5 clk = 1; #5 clk = 0; #1; end endtask
          initial for (code = 0; code < %d; code = code + 1) begin
            rst = 1; tick; rst = 0; tick;
            %s
            %s
            $display("%%b", at);
          end
        endmodule
        """
            .formatted(1 << names.size(), upset, then));
  }

  @ParameterizedTest
  @CsvSource({
    "'safe,onehot', false",
    "'safe,onehot', true",
    "'safe,gray', true",
    "hamming2, false"
  })
  void aSafeMachineRecoversFromEveryCode(String encoding, boolean isAsynchronous) {
    Built built =
        Built.verified(folder, ring(7, "syn_encoding = \"" + encoding + "\"", isAsynchronous));
    assertThat(fromEveryCode(built, "tick; tick; tick;"))
        .hasSizeGreaterThan(7)
        .allMatch(at -> at.matches("0*10*"));
  }

  @Test
  void aResetEndsEveryCodeOfAPlainMachine() {
    Built built = Built.unchecked(folder, ring(7, "x", false));
    assertThat(fromEveryCode(built, "rst = 1; tick;")).hasSize(128).containsOnly("0000001");
  }

  @Test
  void oneFlippedBitNeverShowsUnderHamming3() {
    List<String> outputs =
        fromEveryCode(
            Built.unchecked(folder, ring(7, "syn_fsm_correction = \"hamming3\"", false)), "#1;");
    assertThat(IntStream.range(0, 6).mapToObj(bit -> outputs.get(1 << bit)))
        .containsOnly("0000001");
  }

  @Test
  void randomMachinesMatchTheirSources() {
    List<Trial> trials =
        IntStream.range(0, Integer.getInteger("weft.cases", 30))
            .mapToObj(MachineShapes::of)
            .toList();
    List<Outcome> outcomes = Equivalence.run(trials, Synthesizer::weft, folder);
    assertThat(outcomes).filteredOn(outcome -> !outcome.matches()).isEmpty();
    assertThat(outcomes)
        .filteredOn(outcome -> new Built(outcome.folder()).file("report.json").contains("\"fsm\""))
        .hasSizeGreaterThan(trials.size() * 4 / 5);
  }
}
