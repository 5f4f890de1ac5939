package weft.verilog;

import static org.assertj.core.api.Assertions.assertThat;
import static weft.verilog.Sources.cells;
import static weft.verilog.Sources.number;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.netlist.Cell;
import weft.netlist.Memory;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.sim.Simulator;

class ProcessTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      commentCharacter = '%',
      quoteCharacter = '`',
      textBlock =
          """
          if (s[0]) y = a;                                             # 1 # 1
          y = s[0] ? a : y;                                            # 1 # 0
          case (s) 0: y = a; 1: y = 0; default: y = y; endcase         # 1 # 0
          case (s) 0, 1: y = a; 2: y = 0; endcase                      # 1 # 1
          case (s) 0, 1: y = a; 2: y = 0; 3: y = 1; endcase            # 0 # 0
          casez (s) 2'b1?: y = a; 2'b?1: y = 0; 2'b00: y = 1; endcase  # 0 # 0
          (* full_case *) case (s) 0: y = a; 1: y = 0; endcase         # 0 # 0
          unique case (s) 0: y = a; 1: y = 0; endcase                  # 0 # 0
          if (s > 1) y = a; else if (s <= 1) y = 0;                    # 0 # 0
          y = 0; if (s[0]) begin t = a; y = t; end                     # 0 # 0
          y = 0; if (s[0]) t = a; if (s == 3) y = t;                   # 0 # 0
          """)
  void latchesOnlyWhereAValueIsKept(String code, int latches, int warnings) {
    Sources sources =
        new Sources(folder)
            .systemVerilog(
                "module top(input [1:0] s, input a, output logic y); logic t; always @* begin "
                    + code
                    + " end endmodule");
    assertThat(cells(sources.design().top(), Cell.Latch.class)).hasSize(latches);
    assertThat(sources.warnings()).hasSize(warnings);
  }

  @Test
  void asynchronousControlsKeepTheirPriorityAndOtherRegistersHold() {
    Sources sources =
        new Sources(folder)
            .verilog(
                """
                module top(input clk, rst_n, set, d, output reg q, output reg plain = 0);
                  always @(posedge set or posedge clk or negedge rst_n)
                    if (!rst_n) q <= 0;
                    else if (set) q <= 1;
                    else begin q <= d; plain <= d; end
                endmodule
                """);
    Simulator simulator = sources.simulator().set("clk", 0).set("d", 1);
    assertThat(number(simulator.set("rst_n", 0).set("set", 1).settle(), "q")).isZero();
    assertThat(number(simulator.tick("clk"), "plain")).isZero();
    assertThat(number(simulator.set("rst_n", 1).settle(), "q")).isOne();
    assertThat(number(simulator.set("set", 0).tick("clk"), "plain")).isOne();
    assertThat(sources.warnings()).isEmpty();
  }

  @Test
  void resetMayBeTestedThroughAWireAndLoadAConstantWire() {
    Sources sources =
        new Sources(folder)
            .verilog(
                """
                module top(input clk, rst_n, input [3:0] d, output reg [3:0] q);
                  wire rst = ~rst_n;
                  wire [3:0] start = 5;
                  always @(posedge clk or negedge rst_n) if (rst) q <= start; else q <= d;
                endmodule
                """);
    Simulator simulator = sources.simulator().set("clk", 0).set("d", 9);
    assertThat(number(simulator.set("rst_n", 0).settle(), "q")).isEqualTo(5);
    assertThat(number(simulator.set("rst_n", 1).tick("clk"), "q")).isEqualTo(9);
    assertThat(sources.warnings()).isEmpty();
  }

  @Test
  void nonblockingAssignmentWinsOverALaterBlockingOne() {
    Simulator simulator =
        new Sources(folder)
            .verilog(
                "module top(input clk, c, output reg [1:0] q); always @(posedge clk) begin if (c) q <= 1; q = 2; end endmodule")
            .simulator();
    assertThat(number(simulator.set("c", 1).tick("clk"), "q")).isEqualTo(1);
    assertThat(number(simulator.set("c", 0).tick("clk"), "q")).isEqualTo(2);
  }

  @Test
  void jumpsLeaveLoopsAndCalls() {
    Simulator simulator =
        new Sources(folder)
            .systemVerilog(
                """
                module top(input [5:0] a, output logic [2:0] lowest, odd, stop, output [2:0] highest);
                  function automatic [2:0] top_bit(input [5:0] v);
                    foreach (v[i]) if (v[i]) return i;
                    return 7;
                  endfunction
                  assign highest = top_bit(a);
                  always_comb begin
                    lowest = 7;
                    odd = 0;
                    for (int i = 0; i < 6; i++) if (a[i]) begin lowest = i; break; end
                    for (int i = 0; i < 6; i++) begin if (i % 2 == 0 || !a[i]) continue; odd++; end
                    begin : search
                      stop = 0;
                      while (stop < 6) begin if (!a[stop]) disable search; stop = stop + 1; end
                    end
                  end
                endmodule
                """)
            .simulator();
    for (int a = 0; a < 64; a++) {
      simulator.set("a", a).settle();
      assertThat(number(simulator, "lowest"))
          .isEqualTo(Math.min(7, Integer.numberOfTrailingZeros(a)));
      assertThat(number(simulator, "highest"))
          .isEqualTo((31 - Integer.numberOfLeadingZeros(a)) & 7);
      assertThat(number(simulator, "odd")).isEqualTo(Integer.bitCount(a & 0b101010));
      assertThat(number(simulator, "stop")).isEqualTo(Integer.numberOfTrailingZeros(~a));
    }
  }

  @Test
  void severalWaitsMakeAStateMachine() {
    Simulator simulator =
        new Sources(folder)
            .verilog(
                """
                module top(input clk, hold, output reg [1:0] y);
                  always begin
                    @(posedge clk) y <= 1;
                    @(posedge clk);
                    while (hold) begin y <= 2; @(posedge clk); end
                    y <= 3;
                    repeat (2) @(posedge clk);
                    y <= 0;
                  end
                endmodule
                """)
            .simulator();
    int[] hold = {1, 1, 1, 0, 0, 0, 0, 0, 0, 0};
    int[] expected = {1, 2, 2, 3, 3, 0, 1, 3, 3, 0};
    for (int cycle = 0; cycle < hold.length; cycle++) {
      assertThat(number(simulator.set("hold", hold[cycle]).tick("clk"), "y"))
          .isEqualTo(expected[cycle]);
    }
  }

  @Test
  void memoryHasContentsByteEnablesAndIgnoresWritesOutOfRange() {
    Sources sources =
        new Sources(folder)
            .unlisted("image.hex", "// start\n1234 /* next */ 56_78\n@7 abcd\n")
            .verilog(
                """
                module top(input clk, input [1:0] we, input [3:0] a, input [15:0] d, output [15:0] y);
                  reg [15:0] mem [4:8];
                  integer i;
                  initial $readmemh("image.hex", mem);
                  always @(posedge clk)
                    for (i = 0; i < 2; i = i + 1) if (we[i]) mem[a][8*i +: 8] <= d[8*i +: 8];
                  assign y = mem[a];
                endmodule
                """);
    Netlist top = sources.design().top();
    assertThat(cells(top, Memory.class))
        .singleElement()
        .extracting(memory -> memory.writes().size())
        .isEqualTo(1);
    Simulator simulator = new Simulator(top).set("d", 0xffff);
    simulator.set("we", 3).set("a", 12).tick("clk").set("we", 2).set("a", 5).tick("clk");
    assertThat(number(simulator.set("a", 4).settle(), "y")).isEqualTo(0x1234);
    assertThat(number(simulator.set("a", 5).settle(), "y")).isEqualTo(0xff78);
    assertThat(number(simulator.set("a", 7).settle(), "y")).isEqualTo(0xabcd);
  }

  @Test
  void dimensionThatOnlyConstantsIndexMakesSeparateMemories() {
    Netlist top =
        new Sources(folder)
            .systemVerilog(
                """
                module top(input clk, input [2:0] we, input [1:0] a, input [3:0] d, output [11:0] y);
                  logic [3:0] mem [1:3][3];
                  initial foreach (mem[b, w]) mem[b][w] = 4 * b + w;
                  for (genvar b = 1; b <= 3; b++) begin
                    always @(posedge clk) if (we[b-1]) mem[b][a] <= d;
                    assign y[4*(b-1) +: 4] = mem[b][a];
                  end
                endmodule
                """)
            .design()
            .top();
    assertThat(cells(top, Memory.class)).extracting(Memory::depth).containsExactly(3, 3, 3);
    Simulator simulator = new Simulator(top).set("a", 2).set("d", 1).set("we", 0b010).tick("clk");
    assertThat(number(simulator, "y")).isEqualTo(0xe16);
  }

  @Test
  void blockingWriteIsForwardedToALaterRead() {
    Simulator simulator =
        new Sources(folder)
            .verilog(
                """
                module top(input clk, input [1:0] a, b, input [3:0] d, output reg [3:0] y);
                  reg [3:0] mem [0:3];
                  always @(posedge clk) begin mem[a] = d; y <= mem[b]; end
                endmodule
                """)
            .simulator();
    assertThat(number(simulator.set("a", 1).set("b", 1).set("d", 9).tick("clk"), "y")).isEqualTo(9);
    assertThat(number(simulator.set("a", 2).set("d", 5).tick("clk"), "y")).isEqualTo(9);
  }

  @Test
  void arrayThatAResetClearsIsRegistersWithTheirNames() {
    Netlist top =
        new Sources(folder)
            .systemVerilog(
                """
                module top(input clk, rst, a, input [1:0] d, output [1:0] y);
                  for (genvar g = 2; g < 3; g++) begin : bank
                    logic [1:0] mem [2];
                    always @(posedge clk, posedge rst) if (rst) mem <= '{default: 0}; else mem[a] <= d;
                    assign y = mem[a];
                  end
                endmodule
                """)
            .design()
            .top();
    assertThat(top.has(Memory.class)).isFalse();
    assertThat(cells(top, Register.class))
        .flatExtracting(Register::names)
        .containsExactlyInAnyOrder(
            "bank[2].mem[0][0]", "bank[2].mem[0][1]", "bank[2].mem[1][0]", "bank[2].mem[1][1]");
  }

  @Test
  void gatesNetTypesAndTablesDriveNets() {
    Simulator simulator =
        new Sources(folder)
            .verilog(
                """
                primitive pick(y, s, a, b); output y; input s, a, b;
                  table 0 1 ? : 1; 0 0 ? : 0; 1 ? 1 : 1; 1 ? 0 : 0; x 0 0 : 0; endtable
                endprimitive
                module top(input a, b, s, output [3:0] y);
                  wand both; tri1 pulled;
                  assign both = a, both = b;
                  bufif1 (pulled, a, s);
                  xnor #1 g(same, a, b);
                  pick #2 (picked, s, a, b);
                  assign y = {both, pulled, same, picked};
                endmodule
                """)
            .simulator();
    assertThat(simulator.set("a", 0).set("b", 1).set("s", 0).settle().get("y")).hasToString("0100");
    assertThat(simulator.set("s", 1).settle().get("y")).hasToString("0001");
    assertThat(simulator.set("a", 1).settle().get("y")).hasToString("1111");
  }
}
