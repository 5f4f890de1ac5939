// Behavioural models of the RAMs that are made of LUTs.

module RAM32X1S #(
    parameter [0:0] IS_WCLK_INVERTED = 0,
    parameter [31:0] INIT = 0
) (
    output O,
    input A0, A1, A2, A3, A4, D, WCLK, WE
);
  reg [31:0] bits = INIT;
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
  reg [63:0] bits = INIT;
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
  reg [127:0] bits = INIT;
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
  reg [255:0] bits = INIT;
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
  reg [511:0] bits = INIT;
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
  reg [31:0] bits = INIT;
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
  reg [63:0] bits = INIT;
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
  reg [127:0] bits = INIT;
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
  reg [255:0] bits = INIT;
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
  reg [63:0] a = INIT_A, b = INIT_B, c = INIT_C, d = INIT_D;
  wire clock = WCLK ^ IS_WCLK_INVERTED;
  always @(posedge clock)
    if (WE) begin
      a[2*ADDRD+:2] <= DIA;
      b[2*ADDRD+:2] <= DIB;
      c[2*ADDRD+:2] <= DIC;
      d[2*ADDRD+:2] <= DID;
    end
  assign DOA = a[2*ADDRA+:2];
  assign DOB = b[2*ADDRB+:2];
  assign DOC = c[2*ADDRC+:2];
  assign DOD = d[2*ADDRD+:2];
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
  reg [63:0] a = INIT_A, b = INIT_B, c = INIT_C, d = INIT_D;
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
  reg [63:0] a = INIT_A, b = INIT_B, c = INIT_C, d = INIT_D;
  reg [63:0] e = INIT_E, f = INIT_F, g = INIT_G, h = INIT_H;
  wire clock = WCLK ^ IS_WCLK_INVERTED;
  always @(posedge clock)
    if (WE) begin
      a[2*ADDRH+:2] <= DIA;
      b[2*ADDRH+:2] <= DIB;
      c[2*ADDRH+:2] <= DIC;
      d[2*ADDRH+:2] <= DID;
      e[2*ADDRH+:2] <= DIE;
      f[2*ADDRH+:2] <= DIF;
      g[2*ADDRH+:2] <= DIG;
      h[2*ADDRH+:2] <= DIH;
    end
  assign DOA = a[2*ADDRA+:2];
  assign DOB = b[2*ADDRB+:2];
  assign DOC = c[2*ADDRC+:2];
  assign DOD = d[2*ADDRD+:2];
  assign DOE = e[2*ADDRE+:2];
  assign DOF = f[2*ADDRF+:2];
  assign DOG = g[2*ADDRG+:2];
  assign DOH = h[2*ADDRH+:2];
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
  reg [63:0] a = INIT_A, b = INIT_B, c = INIT_C, d = INIT_D;
  reg [63:0] e = INIT_E, f = INIT_F, g = INIT_G, h = INIT_H;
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
