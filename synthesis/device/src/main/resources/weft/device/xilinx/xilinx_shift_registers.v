// Behavioural models of the shift registers that are made of LUTs.

module SRL16E #(
    parameter [15:0] INIT = 0,
    parameter [0:0] IS_CLK_INVERTED = 0
) (
    output Q,
    input A0, A1, A2, A3, CE, CLK, D
);
  weft_srl #(4, INIT, IS_CLK_INVERTED) stages (CLK, CE, D, {A3, A2, A1, A0}, Q, );
endmodule

module SRLC16E #(
    parameter [15:0] INIT = 0,
    parameter [0:0] IS_CLK_INVERTED = 0
) (
    output Q, Q15,
    input A0, A1, A2, A3, CE, CLK, D
);
  weft_srl #(4, INIT, IS_CLK_INVERTED) stages (CLK, CE, D, {A3, A2, A1, A0}, Q, Q15);
endmodule

module SRLC32E #(
    parameter [31:0] INIT = 0,
    parameter [0:0] IS_CLK_INVERTED = 0
) (
    output Q, Q31,
    input [4:0] A,
    input CE, CLK, D
);
  weft_srl #(5, INIT, IS_CLK_INVERTED) stages (CLK, CE, D, A, Q, Q31);
endmodule

module weft_srl #(
    parameter ADDRESS_BITS = 4,
    parameter [31:0] INIT = 0,
    parameter [0:0] FALLING = 0
) (
    input clock, enable, data,
    input [ADDRESS_BITS-1:0] address,
    output tap, last
);
  localparam STAGES = 1 << ADDRESS_BITS;
  reg [STAGES-1:0] bits = INIT[STAGES-1:0];
  generate
    if (FALLING) begin : falling
      always @(negedge clock) if (enable) bits <= {bits[STAGES-2:0], data};
    end else begin : rising
      always @(posedge clock) if (enable) bits <= {bits[STAGES-2:0], data};
    end
  endgenerate
  assign tap = bits[address];
  assign last = bits[STAGES-1];
endmodule
