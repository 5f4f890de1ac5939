// The LUT RAM of ECP5 and MachXO2, and what their RAM blocks have in common.

module TRELLIS_DPR16X4 #(
    parameter WCKMUX = "WCK", WREMUX = "WRE",
    parameter [63:0] INITVAL = 0
) (
    input [3:0] DI, WAD,
    input WRE, WCK,
    input [3:0] RAD,
    output [3:0] DO
);
  reg [3:0] words[0:15];
  integer word;
  initial for (word = 0; word < 16; word = word + 1) words[word] = INITVAL[4*word+:4];
  wire clock = WCK ^ (WCKMUX == "INV");
  wire writing = WREMUX == "1" || WREMUX != "0" && WRE ^ (WREMUX == "INV");
  always @(posedge clock) if (writing) words[WAD] <= DI;
  assign DO = words[RAD];
endmodule

// Not a primitive. Each vector has port A in its lower half. A port that is twice as wide as its
// data pins takes those of both ports. From the width of the pins up, the lowest address bits are
// byte enables. A synchronous reset stops its port from writing. GSR is not modelled, and an
// asynchronous reset always ends at once.
module weft_trellis_ram #(
    // The data pins of one port.
    parameter PINS = 18,
    parameter WIDTH_A = PINS, WIDTH_B = PINS,
    parameter MODE_A = "NORMAL", MODE_B = "NORMAL", REG_A = "NOREG", REG_B = "NOREG",
    parameter [39:0] SELECT_A = "0b000", SELECT_B = "0b000",
    parameter RESETMODE = "SYNC",
    parameter CONTENTS = 0
) (
    input [1:0] clock, enable, stage_enable, writing, reset,
    input [2:0] select_a, select_b,
    input [15:0] address_a, address_b,
    input [2*PINS-1:0] in,
    output [2*PINS-1:0] out
);
  localparam ROW = 2 * PINS;
  localparam ASYNCHRONOUS = RESETMODE == "ASYNC";

  function [71:0] mode(input [119:0] name);
    mode = name == "READBEFOREWRITE" ? "OLD" : name == "WRITETHROUGH" ? "NEW_LANES" : "HOLD";
  endfunction

  wire [1:0] selected = {
    select_b == {SELECT_B[16], SELECT_B[8], SELECT_B[0]},
    select_a == {SELECT_A[16], SELECT_A[8], SELECT_A[0]}
  };
  wire [7:0] lanes_a = WIDTH_A < PINS ? 1 : address_a[3:0];
  wire [7:0] lanes_b = WIDTH_B < PINS ? 1 : address_b[3:0];
  wire [ROW-1:0] latch_a, latch_b, out_a, out_b;

  weft_ram_core #(
      .ROW(ROW), .LAYOUT("PAIRS"), .CONTENTS(CONTENTS), .ASYNCHRONOUS({2{ASYNCHRONOUS}}),
      .WRITE_A(WIDTH_A), .READ_A(WIDTH_A), .MODE_A(mode(MODE_A)),
      .WRITE_B(WIDTH_B), .READ_B(WIDTH_B), .MODE_B(mode(MODE_B))
  ) core (
      .clock(clock), .enable(enable & selected & (ASYNCHRONOUS ? 2'b11 : ~reset)),
      .writing(writing), .reset(reset), .lanes({lanes_b, lanes_a}),
      .address({address_b, address_a}), .data({in >> PINS, in}), .q({latch_b, latch_a})
  );

  wire [1:0] stage_reset = ASYNCHRONOUS ? reset : reset & stage_enable;
  weft_ram_stage #(ROW, REG_A == "OUTREG", ASYNCHRONOUS) stage_a (
      clock[0], stage_enable[0], stage_reset[0], latch_a, out_a
  );
  weft_ram_stage #(ROW, REG_B == "OUTREG", ASYNCHRONOUS) stage_b (
      clock[1], stage_enable[1], stage_reset[1], latch_b, out_b
  );

  assign out = WIDTH_B == ROW ? out_b : {out_b[PINS-1:0], out_a[PINS-1:0]};
endmodule
