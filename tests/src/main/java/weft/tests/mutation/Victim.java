package weft.tests.mutation;

import java.nio.file.Path;
import java.util.List;
import weft.api.Job;

/**
 * A small design whose netlists are mutated. It leaves nothing undefined, so that a mutant is right
 * exactly if it behaves as the netlist that it was made from.
 */
public record Victim(
    String name, String family, String part, String source, List<Mutation> mutations) {
  private static final String LOGIC =
      """
      module top(input clk, rst, en, input [1:0] op, input [5:0] a, output reg [5:0] sum = 9, output busy);
        reg [1:0] state = 0;
        reg [3:0] count = 5;
        assign busy = state != 0 && count[3];
        always @(posedge clk) begin
          if (rst) state <= 0;
          else case (state)
            0: if (en) state <= 1;
            1: state <= a[0] ? 2 : 3;
            2: if (count == 12) state <= 0;
            3: state <= 2;
          endcase
          if (state != 0) count <= count + 1;
          if (en) sum <= op == 0 ? sum + a : op == 1 ? sum ^ a : op == 2 ? {sum[4:0], a < sum} : a;
        end
      endmodule
      """;

  private static final String MEMORY =
      """
      module top #(parameter BITS = 8)
          (input clk, we, input [BITS-1:0] wa, ra, input [7:0] d, output reg [7:0] q = 0);
        reg [7:0] words [0:(1 << BITS) - 1];
        integer i;
        initial for (i = 0; i < 1 << BITS; i = i + 1) words[i] = i * 37 + 11;
        always @(posedge clk) if (we) words[wa] <= d; else q <= words[ra];
      endmodule
      """;

  private static final String PRODUCT =
      """
      module top(input clk, input [3:0] a, b, (* syn_dspstyle = "dsp" *) output reg [7:0] p = 0);
        always @(posedge clk) p <= a * b;
      endmodule
      """;

  public static List<Victim> all() {
    List<Mutation> ofLogic = List.of(Mutation.LUT_BIT, Mutation.SWAPPED_PINS);
    return List.of(
        new Victim("logic_ice40", "ice40", "", LOGIC, ofLogic),
        new Victim(
            "logic_xc7",
            "xc7",
            "",
            LOGIC,
            List.of(Mutation.LUT_BIT, Mutation.SWAPPED_PINS, Mutation.START_VALUE)),
        new Victim("logic_ecp5", "ecp5", "", LOGIC, ofLogic),
        new Victim(
            "block_ram",
            "ice40",
            "",
            MEMORY,
            List.of(Mutation.RAM_CONTENTS, Mutation.RAM_MODE, Mutation.LUT_BIT)),
        new Victim(
            "lut_ram",
            "xc7",
            "",
            MEMORY.replace("BITS = 8", "BITS = 5"),
            List.of(Mutation.RAM_CONTENTS, Mutation.START_VALUE)),
        new Victim("dsp", "ice40", "iCE40UP5K", PRODUCT, List.of(Mutation.DSP_MODE)));
  }

  Job job(Path folder) {
    return new Job()
        .source(folder.resolve("source.v"))
        .top("top")
        .family(family)
        .part(part)
        .option("disable_io_insertion", "1")
        .option("max_parallel_jobs", "1");
  }
}
