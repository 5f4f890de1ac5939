// The cells of a Nexus slice, and the flip-flops in pads. Global set and reset is not modelled.

// The table is a string of hexadecimal digits after "0x", or of binary ones after "0b".
module LUT4 (input A, B, C, D, output Z);
  parameter INIT = "0x0000";

  function [15:0] parsed(input [8*18-1:0] text);
    integer at, digit_bits;
    reg [7:0] symbol;
    begin
      parsed = 0;
      digit_bits = 0;
      for (at = 17; at >= 0; at = at - 1) begin
        symbol = text[8*at +: 8];
        if (digit_bits != 0)
          parsed = parsed << digit_bits | (symbol > "9" ? symbol[3:0] + 4'd9 : symbol[3:0]);
        else if (symbol == "x") digit_bits = 4;
        else if (symbol == "b") digit_bits = 1;
      end
    end
  endfunction

  localparam [15:0] ROWS = parsed(INIT);
  wire [7:0] half = D ? ROWS[15:8] : ROWS[7:0];
  wire [3:0] quarter = C ? half[7:4] : half[3:0];
  wire [1:0] pair = B ? quarter[3:2] : quarter[1:0];
  assign Z = A ? pair[1] : pair[0];
endmodule

module INV (input A, output Z);
  assign Z = !A;
endmodule

module WIDEFN9 (input A0, B0, C0, D0, A1, B1, C1, D1, SEL, output Z);
  parameter INIT0 = "0x0000";
  parameter INIT1 = "0x0000";

  wire low, high;
  LUT4 #(.INIT(INIT0)) lut0 (.A(A0), .B(B0), .C(C0), .D(D0), .Z(low));
  LUT4 #(.INIT(INIT1)) lut1 (.A(A1), .B(B1), .C(C1), .D(D1), .Z(high));
  assign Z = SEL ? high : low;
endmodule

// Two bits of a carry chain. A stage passes the carry on where its table is 1, and elsewhere makes
// the one that the lower half of the same table gives.
module CCU2 (input A0, B0, C0, D0, A1, B1, C1, D1, CIN, output S0, S1, COUT);
  parameter INIT0 = "0x0000";
  parameter INIT1 = "0x0000";
  parameter INJECT = "YES";

  wire passes0, passes1, makes0, makes1;
  LUT4 #(.INIT(INIT0)) pass0 (.A(A0), .B(B0), .C(C0), .D(D0), .Z(passes0));
  LUT4 #(.INIT(INIT0)) make0 (.A(A0), .B(B0), .C(C0), .D(1'b0), .Z(makes0));
  LUT4 #(.INIT(INIT1)) pass1 (.A(A1), .B(B1), .C(C1), .D(D1), .Z(passes1));
  LUT4 #(.INIT(INIT1)) make1 (.A(A1), .B(B1), .C(C1), .D(1'b0), .Z(makes1));

  wire middle = passes0 ? CIN : INJECT == "NO" && makes0;
  assign COUT = passes1 ? middle : INJECT == "NO" && makes1;
  assign S0 = passes0 ^ (INJECT == "NO" && CIN);
  assign S1 = passes1 ^ (INJECT == "NO" && middle);
endmodule

module FD1P3BX (input D, SP, CK, PD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b1;
  always @(posedge CK or posedge PD)
    if (PD) Q <= 1'b1;
    else if (SP) Q <= D;
endmodule

module FD1P3DX (input D, SP, CK, CD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b0;
  always @(posedge CK or posedge CD)
    if (CD) Q <= 1'b0;
    else if (SP) Q <= D;
endmodule

module FD1P3IX (input D, SP, CK, CD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b0;
  always @(posedge CK)
    if (CD) Q <= 1'b0;
    else if (SP) Q <= D;
endmodule

module FD1P3JX (input D, SP, CK, PD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b1;
  always @(posedge CK)
    if (PD) Q <= 1'b1;
    else if (SP) Q <= D;
endmodule

module IFD1P3BX (input D, SP, CK, PD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b1;
  always @(posedge CK or posedge PD)
    if (PD) Q <= 1'b1;
    else if (SP) Q <= D;
endmodule

module IFD1P3DX (input D, SP, CK, CD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b0;
  always @(posedge CK or posedge CD)
    if (CD) Q <= 1'b0;
    else if (SP) Q <= D;
endmodule

module IFD1P3IX (input D, SP, CK, CD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b0;
  always @(posedge CK)
    if (CD) Q <= 1'b0;
    else if (SP) Q <= D;
endmodule

module IFD1P3JX (input D, SP, CK, PD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b1;
  always @(posedge CK)
    if (PD) Q <= 1'b1;
    else if (SP) Q <= D;
endmodule

module OFD1P3BX (input D, SP, CK, PD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b1;
  always @(posedge CK or posedge PD)
    if (PD) Q <= 1'b1;
    else if (SP) Q <= D;
endmodule

module OFD1P3DX (input D, SP, CK, CD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b0;
  always @(posedge CK or posedge CD)
    if (CD) Q <= 1'b0;
    else if (SP) Q <= D;
endmodule

module OFD1P3IX (input D, SP, CK, CD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b0;
  always @(posedge CK)
    if (CD) Q <= 1'b0;
    else if (SP) Q <= D;
endmodule

module OFD1P3JX (input D, SP, CK, PD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b1;
  always @(posedge CK)
    if (PD) Q <= 1'b1;
    else if (SP) Q <= D;
endmodule
