// The clock, reset and memory around a core, with a line printed for each transfer.
`timescale 1ns / 1ps

module system #(parameter CYCLES_ALLOWED = 200000) (
  output reg clk = 0,
  output reset,

  // Each port answers one cycle after it accepts a request.
  input fetch,
  input [31:0] fetch_address,
  output reg fetched = 0,
  output reg [31:0] instruction = 0,

  input access,
  input [31:0] address,
  input [3:0] write_lanes,
  input [31:0] write_data,
  output reg accessed = 0,
  output reg [31:0] read_data = 0
);
  localparam [31:0] FINISHED = 32'h8000_1004;

  reg [31:0] words [0:2047];
  integer cycle = 0;
  wire running = cycle >= 8;

  wire [31:0] mask =
    {{8{write_lanes[3]}}, {8{write_lanes[2]}}, {8{write_lanes[1]}}, {8{write_lanes[0]}}};

  initial $readmemh("program.hex", words);
  always #5 clk = !clk;
  // The reset starts with an edge, which registers behind a clock gate need.
  assign reset = cycle > 0 && !running;

  always @(posedge clk) begin
    cycle <= cycle + 1;
    fetched <= running && fetch;
    accessed <= running && access;
    if (running && fetch) begin
      instruction <= words[fetch_address[12:2]];
      $display("trace %0d fetch %h", cycle, fetch_address);
    end
    if (running && access) begin
      read_data <= words[address[12:2]];
      words[address[12:2]] <= write_data & mask | words[address[12:2]] & ~mask;
      $display("trace %0d access %h %b %h", cycle, address, write_lanes, write_data & mask);
      if (address == FINISHED) begin
        $display("trace finished");
        $finish;
      end
    end
    if (cycle == CYCLES_ALLOWED) $finish;
  end
endmodule
