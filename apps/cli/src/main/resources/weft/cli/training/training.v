// A small processor that uses most of the language and most kinds of cell. It computes nothing
// useful: it is only synthesized, to record the launcher's ahead-of-time cache.
`timescale 1ns / 1ps
`default_nettype none
`define FIELD(word, low, width) word[low +: width]

module training_alu #(parameter WIDTH = 16) (
  input wire [3:0] operation,
  input wire signed [WIDTH-1:0] a, b,
  output reg [WIDTH-1:0] y
);
  localparam HALF = WIDTH / 2;

  function automatic [WIDTH-1:0] count_ones(input [WIDTH-1:0] word);
    integer i;
    begin
      count_ones = 0;
      for (i = 0; i < WIDTH; i = i + 1) count_ones = count_ones + word[i];
    end
  endfunction

  wire [$clog2(WIDTH)-1:0] distance = b[$clog2(WIDTH)-1:0];

  always @* begin
    casez (operation) // synthesis parallel_case
      4'b0000: y = a + b;
      4'b0001: y = a - b;
      4'b0010: y = a << distance;
      4'b0011: y = a >>> distance;
      4'b0100: y = a[HALF-1:0] * b[HALF-1:0];
      4'b0101: y = count_ones(a);
      4'b0110: y = {a < b, $unsigned(a) >= $unsigned(b), a == b, ^a, &b};
      4'b0111: y = a[3:0] / b[2:0];
      4'b10??: y = operation[0] ? a & ~b : a | b;
      4'b110?: y = {2{a[HALF-1:0] ^ b[WIDTH-1 -: HALF]}};
      default: y = 'bx;
    endcase
  end
endmodule

module training_memory(clk, write, write_address, read_address, data, word);
  parameter WIDTH = 16;
  parameter DEPTH = 256;
  input wire clk, write;
  input wire [$clog2(DEPTH)-1:0] write_address, read_address;
  input wire [WIDTH-1:0] data;
  output reg [WIDTH-1:0] word;

  reg [WIDTH-1:0] words [0:DEPTH-1];
  integer i;
  initial for (i = 0; i < DEPTH; i = i + 1) words[i] = i * 40503;

  always @(posedge clk) begin
    if (write) words[write_address] <= data;
    word <= words[read_address];
  end
endmodule

module training #(parameter WIDTH = 16) (
  input wire clk, reset_n, hold,
  inout wire [WIDTH-1:0] bus,
  output reg [7:0] pc = 0,
  output reg latched,
  output wire [3:0] lamps
);
  localparam [1:0] FETCH = 0, DECODE = 1, EXECUTE = 2, STORE = 3;
  localparam PLACES = WIDTH / 2;

  reg [1:0] state;
  reg [WIDTH-1:0] registers [0:3];
  reg [WIDTH-1:0] a, b;
  reg [15:0] crc;
  wire [15:0] instruction;
  wire [WIDTH-1:0] result, loaded;
  (* syn_keep *) wire storing = state == STORE && instruction[15];

  training_memory #(16) code(clk, 1'b0, 8'd0, pc, 16'd0, instruction);
  training_memory #(.WIDTH(WIDTH), .DEPTH(1 << PLACES)) data(
    .clk(clk), .write(storing), .data(result), .word(loaded),
    .write_address(crc[PLACES-1:0]), .read_address(instruction[15 -: PLACES]));
  training_alu #(.WIDTH(WIDTH)) alu(.operation(`FIELD(instruction, 0, 4)), .a(a), .b(b), .y(result));

  task advance(input [1:0] next);
    if (!hold) state <= next;
  endtask

  always @(posedge clk or negedge reset_n)
    if (!reset_n) state <= FETCH;
    else
      case (state)
        FETCH: advance(DECODE);
        DECODE: advance(EXECUTE);
        EXECUTE: advance(instruction[14] ? STORE : FETCH);
        default: advance(FETCH);
      endcase

  always @(posedge clk) begin
    if (state == DECODE) begin
      a <= instruction[10] ? bus : registers[`FIELD(instruction, 4, 2)];
      b <= instruction[11] ? loaded : registers[`FIELD(instruction, 6, 2)];
    end
    if (state == EXECUTE) begin
      registers[`FIELD(instruction, 8, 2)] <= result;
      pc <= result == 0 ? instruction[15:8] : pc + 1'b1;
    end
`ifdef WITH_CRC
    crc <= !reset_n ? 16'hffff : {crc[14:0], 1'b0} ^ (crc[15] ^ result[0] ? 16'h1021 : 16'h0);
`else
    crc <= crc + result;
`endif
  end

  always @* if (hold) latched = crc[0];
  assign bus = storing ? result : {WIDTH{1'bz}};

  genvar lamp;
  generate
    for (lamp = 0; lamp < 4; lamp = lamp + 1) begin : lamp_drivers
      if (lamp % 2) begin : plain
        xor gate(lamps[lamp], crc[lamp], pc[lamp]);
      end else begin : dimmed
        assign lamps[lamp] = crc[4*lamp +: 4] > pc[3:0];
      end
    end
  endgenerate
endmodule
`default_nettype wire
