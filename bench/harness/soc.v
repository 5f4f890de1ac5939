// A PicoRV32 with 4 KB of RAM and a lamp, on few enough pins for any package.
module soc #(parameter MULTIPLIES = 1) (input clk, input button, output reg lamp);
  reg [3:0] age = 0;
  wire running = &age;

  wire valid;
  wire [3:0] lanes;
  wire [31:0] address, write_data;
  reg ready = 0;
  reg [31:0] read_data;
  reg [31:0] words [0:1023];

  picorv32 #(.ENABLE_FAST_MUL(MULTIPLIES), .ENABLE_COUNTERS64(0)) core (
    .clk(clk), .resetn(running), .mem_valid(valid), .mem_ready(ready), .mem_addr(address),
    .mem_wdata(write_data), .mem_wstrb(lanes),
    .mem_rdata(address[31] ? {31'b0, button} : read_data),
    .pcpi_wr(1'b0), .pcpi_rd(32'b0), .pcpi_wait(1'b0), .pcpi_ready(1'b0), .irq(32'b0));

  integer lane;
  always @(posedge clk) begin
    if (!running) age <= age + 1;
    ready <= valid && !ready;
    read_data <= words[address[11:2]];
    for (lane = 0; lane < 4; lane = lane + 1)
      if (valid && !address[31] && lanes[lane])
        words[address[11:2]][8*lane +: 8] <= write_data[8*lane +: 8];
    if (valid && address[31] && lanes[0]) lamp <= write_data[0];
  end
endmodule
