// Behavioural models of the iCE40 logic cell: LUT, carry and the twenty flip-flops.
// Flip-flops power up at 0. An enable left open is on, and gates a synchronous set or reset.

module SB_LUT4 #(parameter [15:0] LUT_INIT = 0) (output O, input I0, I1, I2, I3);
  // A tree of choices, so that an unknown input that does not matter gives no X. An open one is 0.
  wire [7:0] rows8 = I3 && I3 !== 1'bz ? LUT_INIT[15:8] : LUT_INIT[7:0];
  wire [3:0] rows4 = I2 && I2 !== 1'bz ? rows8[7:4] : rows8[3:0];
  wire [1:0] rows2 = I1 && I1 !== 1'bz ? rows4[3:2] : rows4[1:0];
  assign O = I0 && I0 !== 1'bz ? rows2[1] : rows2[0];
endmodule

module SB_CARRY (output CO, input I0, I1, CI);
  assign CO = I0 & I1 | I0 & CI | I1 & CI;
endmodule

module SB_DFF (output reg Q, input C, D);
  initial Q = 1'b0;
  always @(posedge C) Q <= D;
endmodule

module SB_DFFSR (output reg Q, input C, R, D);
  initial Q = 1'b0;
  always @(posedge C)
    if (R) Q <= 1'b0;
    else Q <= D;
endmodule

module SB_DFFR (output reg Q, input C, R, D);
  initial Q = 1'b0;
  always @(posedge C or posedge R)
    if (R) Q <= 1'b0;
    else Q <= D;
endmodule

module SB_DFFSS (output reg Q, input C, S, D);
  initial Q = 1'b0;
  always @(posedge C)
    if (S) Q <= 1'b1;
    else Q <= D;
endmodule

module SB_DFFS (output reg Q, input C, S, D);
  initial Q = 1'b0;
  always @(posedge C or posedge S)
    if (S) Q <= 1'b1;
    else Q <= D;
endmodule

module SB_DFFE (output reg Q, input C, E, D);
  initial Q = 1'b0;
  always @(posedge C) if (E || E === 1'bz) Q <= D;
endmodule

module SB_DFFESR (output reg Q, input C, E, R, D);
  initial Q = 1'b0;
  always @(posedge C)
    if (E || E === 1'bz) begin
      if (R) Q <= 1'b0;
      else Q <= D;
    end
endmodule

module SB_DFFER (output reg Q, input C, E, R, D);
  initial Q = 1'b0;
  always @(posedge C or posedge R)
    if (R) Q <= 1'b0;
    else if (E || E === 1'bz) Q <= D;
endmodule

module SB_DFFESS (output reg Q, input C, E, S, D);
  initial Q = 1'b0;
  always @(posedge C)
    if (E || E === 1'bz) begin
      if (S) Q <= 1'b1;
      else Q <= D;
    end
endmodule

module SB_DFFES (output reg Q, input C, E, S, D);
  initial Q = 1'b0;
  always @(posedge C or posedge S)
    if (S) Q <= 1'b1;
    else if (E || E === 1'bz) Q <= D;
endmodule

module SB_DFFN (output reg Q, input C, D);
  initial Q = 1'b0;
  always @(negedge C) Q <= D;
endmodule

module SB_DFFNSR (output reg Q, input C, R, D);
  initial Q = 1'b0;
  always @(negedge C)
    if (R) Q <= 1'b0;
    else Q <= D;
endmodule

module SB_DFFNR (output reg Q, input C, R, D);
  initial Q = 1'b0;
  always @(negedge C or posedge R)
    if (R) Q <= 1'b0;
    else Q <= D;
endmodule

module SB_DFFNSS (output reg Q, input C, S, D);
  initial Q = 1'b0;
  always @(negedge C)
    if (S) Q <= 1'b1;
    else Q <= D;
endmodule

module SB_DFFNS (output reg Q, input C, S, D);
  initial Q = 1'b0;
  always @(negedge C or posedge S)
    if (S) Q <= 1'b1;
    else Q <= D;
endmodule

module SB_DFFNE (output reg Q, input C, E, D);
  initial Q = 1'b0;
  always @(negedge C) if (E || E === 1'bz) Q <= D;
endmodule

module SB_DFFNESR (output reg Q, input C, E, R, D);
  initial Q = 1'b0;
  always @(negedge C)
    if (E || E === 1'bz) begin
      if (R) Q <= 1'b0;
      else Q <= D;
    end
endmodule

module SB_DFFNER (output reg Q, input C, E, R, D);
  initial Q = 1'b0;
  always @(negedge C or posedge R)
    if (R) Q <= 1'b0;
    else if (E || E === 1'bz) Q <= D;
endmodule

module SB_DFFNESS (output reg Q, input C, E, S, D);
  initial Q = 1'b0;
  always @(negedge C)
    if (E || E === 1'bz) begin
      if (S) Q <= 1'b1;
      else Q <= D;
    end
endmodule

module SB_DFFNES (output reg Q, input C, E, S, D);
  initial Q = 1'b0;
  always @(negedge C or posedge S)
    if (S) Q <= 1'b1;
    else if (E || E === 1'bz) Q <= D;
endmodule
