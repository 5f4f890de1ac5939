// Behavioural models of a slice: LUTs, wide multiplexers, carries, flip-flops and latches.
// A LUT is a tree of choices, so that an unknown input that does not matter gives no X.

module LUT1 #(parameter [1:0] INIT = 0) (output O, input I0);
  assign O = I0 ? INIT[1] : INIT[0];
endmodule

module LUT2 #(parameter [3:0] INIT = 0) (output O, input I0, I1);
  wire [1:0] rows2 = I1 ? INIT[3:2] : INIT[1:0];
  assign O = I0 ? rows2[1] : rows2[0];
endmodule

module LUT3 #(parameter [7:0] INIT = 0) (output O, input I0, I1, I2);
  wire [3:0] rows4 = I2 ? INIT[7:4] : INIT[3:0];
  wire [1:0] rows2 = I1 ? rows4[3:2] : rows4[1:0];
  assign O = I0 ? rows2[1] : rows2[0];
endmodule

module LUT4 #(parameter [15:0] INIT = 0) (output O, input I0, I1, I2, I3);
  wire [7:0] rows8 = I3 ? INIT[15:8] : INIT[7:0];
  wire [3:0] rows4 = I2 ? rows8[7:4] : rows8[3:0];
  wire [1:0] rows2 = I1 ? rows4[3:2] : rows4[1:0];
  assign O = I0 ? rows2[1] : rows2[0];
endmodule

module LUT5 #(parameter [31:0] INIT = 0) (output O, input I0, I1, I2, I3, I4);
  wire [15:0] rows16 = I4 ? INIT[31:16] : INIT[15:0];
  wire [7:0] rows8 = I3 ? rows16[15:8] : rows16[7:0];
  wire [3:0] rows4 = I2 ? rows8[7:4] : rows8[3:0];
  wire [1:0] rows2 = I1 ? rows4[3:2] : rows4[1:0];
  assign O = I0 ? rows2[1] : rows2[0];
endmodule

module LUT6 #(parameter [63:0] INIT = 0) (output O, input I0, I1, I2, I3, I4, I5);
  wire [31:0] rows32 = I5 ? INIT[63:32] : INIT[31:0];
  wire [15:0] rows16 = I4 ? rows32[31:16] : rows32[15:0];
  wire [7:0] rows8 = I3 ? rows16[15:8] : rows16[7:0];
  wire [3:0] rows4 = I2 ? rows8[7:4] : rows8[3:0];
  wire [1:0] rows2 = I1 ? rows4[3:2] : rows4[1:0];
  assign O = I0 ? rows2[1] : rows2[0];
endmodule

module LUT6_2 #(parameter [63:0] INIT = 0) (output O5, O6, input I0, I1, I2, I3, I4, I5);
  LUT5 #(.INIT(INIT[31:0])) low (O5, I0, I1, I2, I3, I4);
  LUT6 #(.INIT(INIT)) whole (O6, I0, I1, I2, I3, I4, I5);
endmodule

module MUXF7 (output O, input I0, I1, S);
  assign O = S ? I1 : I0;
endmodule

module MUXF8 (output O, input I0, I1, S);
  assign O = S ? I1 : I0;
endmodule

module MUXF9 (output O, input I0, I1, S);
  assign O = S ? I1 : I0;
endmodule

module INV (output O, input I);
  assign O = ~I;
endmodule

module MUXCY (output O, input CI, DI, S);
  assign O = S ? CI : DI;
endmodule

module XORCY (output O, input CI, LI);
  assign O = CI ^ LI;
endmodule

module CARRY4 (output [3:0] CO, O, input CI, CYINIT, input [3:0] DI, S);
  wire [3:0] into = {CO[2:0], CI | CYINIT};
  assign CO = S & into | ~S & DI;
  assign O = S ^ into;
endmodule

module CARRY8 #(parameter CARRY_TYPE = "SINGLE_CY8") (
    output [7:0] CO, O,
    input CI, CI_TOP,
    input [7:0] DI, S
);
  wire [7:0] into = {CO[6:4], CARRY_TYPE == "DUAL_CY4" ? CI_TOP : CO[3], CO[2:0], CI};
  assign CO = S & into | ~S & DI;
  assign O = S ^ into;
endmodule

module FDRE #(
    parameter [0:0] INIT = 1'b0,
    parameter [0:0] IS_C_INVERTED = 1'b0, IS_D_INVERTED = 1'b0, IS_R_INVERTED = 1'b0
) (output reg Q, input C, CE, D, R);
  wire forced = R ^ IS_R_INVERTED;
  initial Q = INIT;
  generate
    if (IS_C_INVERTED) begin : falling
      always @(negedge C)
        if (forced) Q <= 1'b0;
        else if (CE) Q <= D ^ IS_D_INVERTED;
    end else begin : rising
      always @(posedge C)
        if (forced) Q <= 1'b0;
        else if (CE) Q <= D ^ IS_D_INVERTED;
    end
  endgenerate
endmodule

module FDSE #(
    parameter [0:0] INIT = 1'b1,
    parameter [0:0] IS_C_INVERTED = 1'b0, IS_D_INVERTED = 1'b0, IS_S_INVERTED = 1'b0
) (output reg Q, input C, CE, D, S);
  wire forced = S ^ IS_S_INVERTED;
  initial Q = INIT;
  generate
    if (IS_C_INVERTED) begin : falling
      always @(negedge C)
        if (forced) Q <= 1'b1;
        else if (CE) Q <= D ^ IS_D_INVERTED;
    end else begin : rising
      always @(posedge C)
        if (forced) Q <= 1'b1;
        else if (CE) Q <= D ^ IS_D_INVERTED;
    end
  endgenerate
endmodule

module FDCE #(
    parameter [0:0] INIT = 1'b0,
    parameter [0:0] IS_C_INVERTED = 1'b0, IS_D_INVERTED = 1'b0, IS_CLR_INVERTED = 1'b0
) (output reg Q, input C, CE, CLR, D);
  wire forced = CLR ^ IS_CLR_INVERTED;
  initial Q = INIT;
  generate
    if (IS_C_INVERTED) begin : falling
      always @(negedge C or posedge forced)
        if (forced) Q <= 1'b0;
        else if (CE) Q <= D ^ IS_D_INVERTED;
    end else begin : rising
      always @(posedge C or posedge forced)
        if (forced) Q <= 1'b0;
        else if (CE) Q <= D ^ IS_D_INVERTED;
    end
  endgenerate
endmodule

module FDPE #(
    parameter [0:0] INIT = 1'b1,
    parameter [0:0] IS_C_INVERTED = 1'b0, IS_D_INVERTED = 1'b0, IS_PRE_INVERTED = 1'b0
) (output reg Q, input C, CE, D, PRE);
  wire forced = PRE ^ IS_PRE_INVERTED;
  initial Q = INIT;
  generate
    if (IS_C_INVERTED) begin : falling
      always @(negedge C or posedge forced)
        if (forced) Q <= 1'b1;
        else if (CE) Q <= D ^ IS_D_INVERTED;
    end else begin : rising
      always @(posedge C or posedge forced)
        if (forced) Q <= 1'b1;
        else if (CE) Q <= D ^ IS_D_INVERTED;
    end
  endgenerate
endmodule

module LDCE #(
    parameter [0:0] INIT = 1'b0,
    parameter [0:0] IS_G_INVERTED = 1'b0, IS_CLR_INVERTED = 1'b0
) (output reg Q, input CLR, D, G, GE);
  initial Q = INIT;
  always @*
    if (CLR ^ IS_CLR_INVERTED) Q <= 1'b0;
    else if (GE && G ^ IS_G_INVERTED) Q <= D;
endmodule

module LDPE #(
    parameter [0:0] INIT = 1'b1,
    parameter [0:0] IS_G_INVERTED = 1'b0, IS_PRE_INVERTED = 1'b0
) (output reg Q, input D, G, GE, PRE);
  initial Q = INIT;
  always @*
    if (PRE ^ IS_PRE_INVERTED) Q <= 1'b1;
    else if (GE && G ^ IS_G_INVERTED) Q <= D;
endmodule
