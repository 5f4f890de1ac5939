module bench;
  wire clk, reset, fetch, fetched, access, accessed, write;
  wire [3:0] lanes;
  wire [31:0] fetch_address, instruction, address, write_data, read_data;

  system system (
    .clk(clk), .reset(reset), .fetch(fetch), .fetch_address(fetch_address), .fetched(fetched),
    .instruction(instruction), .access(access), .address(address),
    .write_lanes(write ? lanes : 4'b0), .write_data(write_data), .accessed(accessed),
    .read_data(read_data));

  cv32e40p_top core (
    .clk_i(clk), .rst_ni(!reset), .hart_id_i(32'b0), .boot_addr_i(32'b0), .debug_req_i(1'b0),
    .instr_req_o(fetch), .instr_gnt_i(fetch), .instr_rvalid_i(fetched),
    .instr_addr_o(fetch_address), .instr_rdata_i(instruction),
    .data_req_o(access), .data_gnt_i(access), .data_rvalid_i(accessed), .data_we_o(write),
    .data_be_o(lanes), .data_addr_o(address), .data_wdata_o(write_data), .data_rdata_i(read_data),
    .pulp_clock_en_i(1'b0), .scan_cg_en_i(1'b0), .mtvec_addr_i(32'b0), .dm_halt_addr_i(32'b0),
    .dm_exception_addr_i(32'b0), .irq_i(32'b0), .fetch_enable_i(1'b1));
endmodule
