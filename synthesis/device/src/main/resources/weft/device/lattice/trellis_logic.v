// The cells of a slice of ECP5 and MachXO2. Global set and reset is not modelled.

// Yosys spells the table INIT and Diamond init.
module LUT4 (input A, B, C, D, output Z);
  parameter INIT = 16'h0;
  parameter init = 16'h0;
  wire [15:0] rows = INIT | init;
  wire [7:0] half = D ? rows[15:8] : rows[7:0];
  wire [3:0] quarter = C ? half[7:4] : half[3:0];
  wire [1:0] pair = B ? quarter[3:2] : quarter[1:0];
  assign Z = A ? pair[1] : pair[0];
endmodule

module PFUMX (input ALUT, BLUT, C0, output Z);
  assign Z = C0 ? ALUT : BLUT;
endmodule

module L6MUX21 (input D0, D1, SD, output Z);
  assign Z = SD ? D1 : D0;
endmodule

module INV (input A, output Z);
  assign Z = !A;
endmodule

module TRELLIS_FF (input CLK, LSR, CE, DI, M, output reg Q);
  parameter GSR = "ENABLED";
  parameter CEMUX = "1";
  parameter CLKMUX = "CLK";
  parameter LSRMUX = "LSR";
  parameter SRMODE = "LSR_OVER_CE";
  parameter REGSET = "RESET";
  parameter LSRMODE = "LSR";

  wire clock = CLKMUX == "INV" ? !CLK : CLK;
  wire enabled = CEMUX == "1" || CEMUX != "0" && (CEMUX == "INV" ? !CE : CE);
  wire forced = LSRMUX == "INV" ? !LSR : LSR;
  wire forced_now = SRMODE == "ASYNC" && forced;
  wire value = LSRMODE == "PRLD" ? M : REGSET == "SET";

  initial Q = REGSET == "SET";
  always @(posedge clock or posedge forced_now)
    if (forced_now || forced) Q <= value;
    else if (enabled) Q <= DI;
endmodule
