// Behavioural models of the RAMs that are made of LUTs.

module RAM32X1S #(
    parameter [0:0] IS_WCLK_INVERTED = 0,
    parameter [31:0] INIT = 0
) (
    output O,
    input A0, A1, A2, A3, A4, D, WCLK, WE
);
  reg bits[0:31];
  integer n;
  initial for (n = 0; n < 32; n = n + 1) bits[n] = INIT[n];
  wire clock = WCLK ^ IS_WCLK_INVERTED;
  always @(posedge clock) if (WE) bits[{A4, A3, A2, A1, A0}] <= D;
  assign O = bits[{A4, A3, A2, A1, A0}];
endmodule

module RAM64X1S #(
    parameter [0:0] IS_WCLK_INVERTED = 0,
    parameter [63:0] INIT = 0
) (
    output O,
    input A0, A1, A2, A3, A4, A5, D, WCLK,
    input WE
);
  reg bits[0:63];
  integer n;
  initial for (n = 0; n < 64; n = n + 1) bits[n] = INIT[n];
  wire clock = WCLK ^ IS_WCLK_INVERTED;
  always @(posedge clock) if (WE) bits[{A5, A4, A3, A2, A1, A0}] <= D;
  assign O = bits[{A5, A4, A3, A2, A1, A0}];
endmodule

module RAM128X1S #(
    parameter [0:0] IS_WCLK_INVERTED = 0,
    parameter [127:0] INIT = 0
) (
    output O,
    input A0, A1, A2, A3, A4, A5, A6, D,
    input WCLK, WE
);
  reg bits[0:127];
  integer n;
  initial for (n = 0; n < 128; n = n + 1) bits[n] = INIT[n];
  wire clock = WCLK ^ IS_WCLK_INVERTED;
  always @(posedge clock) if (WE) bits[{A6, A5, A4, A3, A2, A1, A0}] <= D;
  assign O = bits[{A6, A5, A4, A3, A2, A1, A0}];
endmodule

module RAM256X1S #(
    parameter [0:0] IS_WCLK_INVERTED = 0,
    parameter [255:0] INIT = 0
) (
    output O,
    input [7:0] A,
    input D, WCLK, WE
);
  reg bits[0:255];
  integer n;
  initial for (n = 0; n < 256; n = n + 1) bits[n] = INIT[n];
  wire clock = WCLK ^ IS_WCLK_INVERTED;
  always @(posedge clock) if (WE) bits[A] <= D;
  assign O = bits[A];
endmodule

module RAM512X1S #(
    parameter [0:0] IS_WCLK_INVERTED = 0,
    parameter [511:0] INIT = 0
) (
    output O,
    input [8:0] A,
    input D, WCLK, WE
);
  reg bits[0:511];
  integer n;
  initial for (n = 0; n < 512; n = n + 1) bits[n] = INIT[n];
  wire clock = WCLK ^ IS_WCLK_INVERTED;
  always @(posedge clock) if (WE) bits[A] <= D;
  assign O = bits[A];
endmodule

module RAM32X1D #(
    parameter [0:0] IS_WCLK_INVERTED = 0,
    parameter [31:0] INIT = 0
) (
    output DPO, SPO,
    input A0, A1, A2, A3, A4, D,
    input DPRA0, DPRA1, DPRA2, DPRA3, DPRA4, WCLK, WE
);
  reg bits[0:31];
  integer n;
  initial for (n = 0; n < 32; n = n + 1) bits[n] = INIT[n];
  wire clock = WCLK ^ IS_WCLK_INVERTED;
  always @(posedge clock) if (WE) bits[{A4, A3, A2, A1, A0}] <= D;
  assign SPO = bits[{A4, A3, A2, A1, A0}];
  assign DPO = bits[{DPRA4, DPRA3, DPRA2, DPRA1, DPRA0}];
endmodule

module RAM64X1D #(
    parameter [0:0] IS_WCLK_INVERTED = 0,
    parameter [63:0] INIT = 0
) (
    output DPO, SPO,
    input A0, A1, A2, A3, A4, A5, D,
    input DPRA0, DPRA1, DPRA2, DPRA3, DPRA4, DPRA5, WCLK, WE
);
  reg bits[0:63];
  integer n;
  initial for (n = 0; n < 64; n = n + 1) bits[n] = INIT[n];
  wire clock = WCLK ^ IS_WCLK_INVERTED;
  always @(posedge clock) if (WE) bits[{A5, A4, A3, A2, A1, A0}] <= D;
  assign SPO = bits[{A5, A4, A3, A2, A1, A0}];
  assign DPO = bits[{DPRA5, DPRA4, DPRA3, DPRA2, DPRA1, DPRA0}];
endmodule

module RAM128X1D #(
    parameter [0:0] IS_WCLK_INVERTED = 0,
    parameter [127:0] INIT = 0
) (
    output DPO, SPO,
    input [6:0] A,
    input D,
    input [6:0] DPRA,
    input WCLK, WE
);
  reg bits[0:127];
  integer n;
  initial for (n = 0; n < 128; n = n + 1) bits[n] = INIT[n];
  wire clock = WCLK ^ IS_WCLK_INVERTED;
  always @(posedge clock) if (WE) bits[A] <= D;
  assign SPO = bits[A];
  assign DPO = bits[DPRA];
endmodule

module RAM256X1D #(
    parameter [0:0] IS_WCLK_INVERTED = 0,
    parameter [255:0] INIT = 0
) (
    output DPO, SPO,
    input [7:0] A,
    input D,
    input [7:0] DPRA,
    input WCLK, WE
);
  reg bits[0:255];
  integer n;
  initial for (n = 0; n < 256; n = n + 1) bits[n] = INIT[n];
  wire clock = WCLK ^ IS_WCLK_INVERTED;
  always @(posedge clock) if (WE) bits[A] <= D;
  assign SPO = bits[A];
  assign DPO = bits[DPRA];
endmodule

// All lanes are written at ADDRD.
module RAM32M #(
    parameter [0:0] IS_WCLK_INVERTED = 0,
    parameter [63:0] INIT_A = 0, INIT_B = 0, INIT_C = 0, INIT_D = 0
) (
    output [1:0] DOA, DOB, DOC, DOD,
    input [4:0] ADDRA, ADDRB, ADDRC, ADDRD,
    input [1:0] DIA, DIB, DIC, DID,
    input WCLK, WE
);
  reg [1:0] a[0:31], b[0:31], c[0:31], d[0:31];
  integer n;
  initial
    for (n = 0; n < 32; n = n + 1) begin
      a[n] = INIT_A[2*n+:2];
      b[n] = INIT_B[2*n+:2];
      c[n] = INIT_C[2*n+:2];
      d[n] = INIT_D[2*n+:2];
    end
  wire clock = WCLK ^ IS_WCLK_INVERTED;
  always @(posedge clock)
    if (WE) begin
      a[ADDRD] <= DIA;
      b[ADDRD] <= DIB;
      c[ADDRD] <= DIC;
      d[ADDRD] <= DID;
    end
  assign DOA = a[ADDRA];
  assign DOB = b[ADDRB];
  assign DOC = c[ADDRC];
  assign DOD = d[ADDRD];
endmodule

// All lanes are written at ADDRD.
module RAM64M #(
    parameter [0:0] IS_WCLK_INVERTED = 0,
    parameter [63:0] INIT_A = 0, INIT_B = 0, INIT_C = 0, INIT_D = 0
) (
    output DOA, DOB, DOC, DOD,
    input [5:0] ADDRA, ADDRB, ADDRC, ADDRD,
    input DIA, DIB, DIC, DID, WCLK, WE
);
  reg a[0:63], b[0:63], c[0:63], d[0:63];
  integer n;
  initial
    for (n = 0; n < 64; n = n + 1) begin
      a[n] = INIT_A[n];
      b[n] = INIT_B[n];
      c[n] = INIT_C[n];
      d[n] = INIT_D[n];
    end
  wire clock = WCLK ^ IS_WCLK_INVERTED;
  always @(posedge clock)
    if (WE) begin
      a[ADDRD] <= DIA;
      b[ADDRD] <= DIB;
      c[ADDRD] <= DIC;
      d[ADDRD] <= DID;
    end
  assign DOA = a[ADDRA];
  assign DOB = b[ADDRB];
  assign DOC = c[ADDRC];
  assign DOD = d[ADDRD];
endmodule

// All lanes are written at ADDRH.
module RAM32M16 #(
    parameter [0:0] IS_WCLK_INVERTED = 0,
    parameter [63:0] INIT_A = 0, INIT_B = 0, INIT_C = 0, INIT_D = 0, INIT_E = 0, INIT_F = 0,
    parameter [63:0] INIT_G = 0, INIT_H = 0
) (
    output [1:0] DOA, DOB, DOC, DOD, DOE, DOF, DOG, DOH,
    input [4:0] ADDRA, ADDRB, ADDRC, ADDRD, ADDRE, ADDRF, ADDRG, ADDRH,
    input [1:0] DIA, DIB, DIC, DID, DIE, DIF, DIG, DIH,
    input WCLK, WE
);
  reg [1:0] a[0:31], b[0:31], c[0:31], d[0:31], e[0:31], f[0:31], g[0:31], h[0:31];
  integer n;
  initial
    for (n = 0; n < 32; n = n + 1) begin
      a[n] = INIT_A[2*n+:2];
      b[n] = INIT_B[2*n+:2];
      c[n] = INIT_C[2*n+:2];
      d[n] = INIT_D[2*n+:2];
      e[n] = INIT_E[2*n+:2];
      f[n] = INIT_F[2*n+:2];
      g[n] = INIT_G[2*n+:2];
      h[n] = INIT_H[2*n+:2];
    end
  wire clock = WCLK ^ IS_WCLK_INVERTED;
  always @(posedge clock)
    if (WE) begin
      a[ADDRH] <= DIA;
      b[ADDRH] <= DIB;
      c[ADDRH] <= DIC;
      d[ADDRH] <= DID;
      e[ADDRH] <= DIE;
      f[ADDRH] <= DIF;
      g[ADDRH] <= DIG;
      h[ADDRH] <= DIH;
    end
  assign DOA = a[ADDRA];
  assign DOB = b[ADDRB];
  assign DOC = c[ADDRC];
  assign DOD = d[ADDRD];
  assign DOE = e[ADDRE];
  assign DOF = f[ADDRF];
  assign DOG = g[ADDRG];
  assign DOH = h[ADDRH];
endmodule

// All lanes are written at ADDRH.
module RAM64M8 #(
    parameter [0:0] IS_WCLK_INVERTED = 0,
    parameter [63:0] INIT_A = 0, INIT_B = 0, INIT_C = 0, INIT_D = 0, INIT_E = 0, INIT_F = 0,
    parameter [63:0] INIT_G = 0, INIT_H = 0
) (
    output DOA, DOB, DOC, DOD, DOE, DOF, DOG, DOH,
    input [5:0] ADDRA, ADDRB, ADDRC, ADDRD, ADDRE, ADDRF, ADDRG, ADDRH,
    input DIA, DIB, DIC, DID, DIE, DIF, DIG, DIH,
    input WCLK, WE
);
  reg a[0:63], b[0:63], c[0:63], d[0:63], e[0:63], f[0:63], g[0:63], h[0:63];
  integer n;
  initial
    for (n = 0; n < 64; n = n + 1) begin
      a[n] = INIT_A[n];
      b[n] = INIT_B[n];
      c[n] = INIT_C[n];
      d[n] = INIT_D[n];
      e[n] = INIT_E[n];
      f[n] = INIT_F[n];
      g[n] = INIT_G[n];
      h[n] = INIT_H[n];
    end
  wire clock = WCLK ^ IS_WCLK_INVERTED;
  always @(posedge clock)
    if (WE) begin
      a[ADDRH] <= DIA;
      b[ADDRH] <= DIB;
      c[ADDRH] <= DIC;
      d[ADDRH] <= DID;
      e[ADDRH] <= DIE;
      f[ADDRH] <= DIF;
      g[ADDRH] <= DIG;
      h[ADDRH] <= DIH;
    end
  assign DOA = a[ADDRA];
  assign DOB = b[ADDRB];
  assign DOC = c[ADDRC];
  assign DOD = d[ADDRD];
  assign DOE = e[ADDRE];
  assign DOF = f[ADDRF];
  assign DOG = g[ADDRG];
  assign DOH = h[ADDRH];
endmodule
