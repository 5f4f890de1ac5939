module bench;
  wire clk, reset, valid, ready;
  wire [3:0] lanes;
  wire [31:0] address, write_data, read_data;

  system system (
    .clk(clk), .reset(reset), .fetch(1'b0), .fetch_address(32'b0),
    .access(valid && !ready), .address(address), .write_lanes(lanes), .write_data(write_data),
    .accessed(ready), .read_data(read_data));

  picorv32 core (
    .clk(clk), .resetn(!reset), .mem_valid(valid), .mem_ready(ready), .mem_addr(address),
    .mem_wdata(write_data), .mem_wstrb(lanes), .mem_rdata(read_data),
    .pcpi_wr(1'b0), .pcpi_rd(32'b0), .pcpi_wait(1'b0), .pcpi_ready(1'b0), .irq(32'b0));
endmodule
