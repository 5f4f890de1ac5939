module bench;
  wire clk, reset, fetch, fetched, access, accessed, write;
  wire [3:0] lanes;
  wire [29:0] fetch_word, word;
  wire [31:0] instruction, write_data, read_data;

  system system (
    .clk(clk), .reset(reset), .fetch(fetch && !fetched), .fetch_address({fetch_word, 2'b0}),
    .fetched(fetched), .instruction(instruction), .access(access && !accessed),
    .address({word, 2'b0}), .write_lanes(write ? lanes : 4'b0), .write_data(write_data),
    .accessed(accessed), .read_data(read_data));

  VexRiscv core (
    .clk(clk), .reset(reset), .externalResetVector(32'b0), .timerInterrupt(1'b0),
    .softwareInterrupt(1'b0), .externalInterruptArray(32'b0),
    .iBusWishbone_STB(fetch), .iBusWishbone_ACK(fetched), .iBusWishbone_ADR(fetch_word),
    .iBusWishbone_DAT_MISO(instruction), .iBusWishbone_ERR(1'b0),
    .dBusWishbone_STB(access), .dBusWishbone_ACK(accessed), .dBusWishbone_WE(write),
    .dBusWishbone_ADR(word), .dBusWishbone_DAT_MISO(read_data),
    .dBusWishbone_DAT_MOSI(write_data), .dBusWishbone_SEL(lanes), .dBusWishbone_ERR(1'b0));
endmodule
