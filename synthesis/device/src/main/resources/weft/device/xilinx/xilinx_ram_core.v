// What RAMB18 and RAMB36 of every generation have in common. It is not a primitive.
//
// Each vector has port A in its lower half. A port of twice the usual width takes the data pins of
// both ports, and port A then only reads and port B only writes.
module weft_xilinx_ram #(
    // The bytes of one port's data pins.
    parameter BYTES = 2,
    parameter READ_A = 0, READ_B = 0, WRITE_A = 0, WRITE_B = 0,
    parameter MODE_A = "WRITE_FIRST", MODE_B = "WRITE_FIRST",
    parameter REG_A = 0, REG_B = 0, PRIORITY_A = "RSTREG", PRIORITY_B = "RSTREG",
    parameter [35:0] INIT_A = 0, INIT_B = 0, SRVAL_A = 0, SRVAL_B = 0,
    parameter CONTENTS = 0
) (
    input [1:0] clock, enable, reset, stage_enable, stage_reset,
    input [15:0] address_a, address_b,
    input [BYTES-1:0] write_a,
    input [2*BYTES-1:0] write_b,
    input [16*BYTES-1:0] data_in,
    input [2*BYTES-1:0] parity_in,
    output [16*BYTES-1:0] data_out,
    output [2*BYTES-1:0] parity_out
);
  localparam HALF = 9 * BYTES;
  localparam ROW = 2 * HALF;
  localparam SIMPLE_DUAL = READ_A == ROW || WRITE_B == ROW;

  // A parameter has its parity bits above as many data bits as the port has.
  function [ROW-1:0] word(input [35:0] value, input integer width);
    integer n;
    begin
      word = width < 9 ? value & ~(~36'd0 << width) : 0;
      for (n = 0; n < width / 9; n = n + 1) word[9*n+:9] = {value[width/9*8+n], value[8*n+:8]};
    end
  endfunction

  function [2*ROW-1:0] words(input [35:0] a, input [35:0] b);
    words = READ_A == ROW ? word(b, HALF) << HALF | word(a, HALF) : {word(b, READ_B), word(a, READ_A)};
  endfunction

  function [71:0] mode(input [87:0] name);
    mode = name == "READ_FIRST" ? "OLD" : name == "WRITE_FIRST" ? "NEW" : "HOLD";
  endfunction

  localparam [2*ROW-1:0] START = words(INIT_A, INIT_B);
  localparam [2*ROW-1:0] RESET_VALUE = words(SRVAL_A, SRVAL_B);

  wire [ROW-1:0] in, out;
  genvar i;
  generate
    for (i = 0; i < 2 * BYTES; i = i + 1) begin : bytes
      assign in[9*i+:9] = {parity_in[i], data_in[8*i+:8]};
      assign {parity_out[i], data_out[8*i+:8]} = out[9*i+:9];
    end
  endgenerate

  wire [7:0] lanes_a = SIMPLE_DUAL ? 0 : write_a & ~(~8'd0 << (WRITE_A + 8) / 9);
  wire [7:0] lanes_b = write_b & ~(~8'd0 << (WRITE_B + 8) / 9);
  wire [ROW-1:0] in_b = WRITE_B == ROW ? in : in >> HALF;
  wire [ROW-1:0] latch_a, latch_b, out_a, out_b;

  weft_ram_core #(
      .ROW(ROW), .CONTENTS(CONTENTS), .OLD_ACROSS_PORTS(1),
      .WRITE_A(WRITE_A ? WRITE_A : 1), .READ_A(READ_A ? READ_A : 1), .MODE_A(mode(MODE_A)),
      .WRITE_B(WRITE_B ? WRITE_B : 1), .READ_B(READ_B ? READ_B : 1), .MODE_B(mode(MODE_B)),
      .START(START), .RESET_VALUE(RESET_VALUE)
  ) core (
      .clock(clock), .enable(enable), .writing({|lanes_b, |lanes_a}), .reset(reset & enable),
      .lanes({lanes_b, lanes_a}), .address({address_b, address_a}), .data({in_b, in}),
      .q({latch_b, latch_a})
  );

  weft_ram_stage #(
      .WIDTH(ROW), .USED(REG_A), .START(START[0+:ROW]), .RESET_VALUE(RESET_VALUE[0+:ROW])
  ) stage_a (
      clock[0], stage_enable[0], stage_reset[0] && (PRIORITY_A == "RSTREG" || stage_enable[0]),
      latch_a, out_a
  );
  weft_ram_stage #(
      .WIDTH(ROW), .USED(REG_B), .START(START[ROW+:ROW]), .RESET_VALUE(RESET_VALUE[ROW+:ROW])
  ) stage_b (
      clock[1], stage_enable[1], stage_reset[1] && (PRIORITY_B == "RSTREG" || stage_enable[1]),
      latch_b, out_b
  );

  assign out = READ_A == ROW ? out_a : {out_b[HALF-1:0], out_a[HALF-1:0]};
endmodule
