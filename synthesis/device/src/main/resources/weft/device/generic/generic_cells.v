// Behavioural models of the cells of the families lut4 and lut6.
// Each LUT is a tree of choices, so that an unknown input that does not matter gives no X.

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

// R loads RESET_VALUE at a clock edge, whatever E.
module WEFT_DFF #(
  parameter [0:0] INIT = 0,
  parameter [0:0] RESET_VALUE = 0,
  parameter [0:0] FALLING_EDGE = 0
) (output reg Q, input C, D, E, R);
  initial Q = INIT;
  generate
    if (FALLING_EDGE) begin : falling
      always @(negedge C)
        if (R) Q <= RESET_VALUE;
        else if (E) Q <= D;
    end else begin : rising
      always @(posedge C)
        if (R) Q <= RESET_VALUE;
        else if (E) Q <= D;
    end
  endgenerate
endmodule

// R loads RESET_VALUE at once.
module WEFT_DFF_ASYNC #(
  parameter [0:0] INIT = 0,
  parameter [0:0] RESET_VALUE = 0,
  parameter [0:0] FALLING_EDGE = 0
) (output reg Q, input C, D, E, R);
  initial Q = INIT;
  generate
    if (FALLING_EDGE) begin : falling
      always @(negedge C or posedge R)
        if (R) Q <= RESET_VALUE;
        else if (E) Q <= D;
    end else begin : rising
      always @(posedge C or posedge R)
        if (R) Q <= RESET_VALUE;
        else if (E) Q <= D;
    end
  endgenerate
endmodule
