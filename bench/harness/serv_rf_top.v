module bench;
  wire clk, reset, fetch, fetched, access, accessed, write;
  wire [3:0] lanes;
  wire [31:0] fetch_address, instruction, address, write_data, read_data;

  system system (
    .clk(clk), .reset(reset), .fetch(fetch && !fetched), .fetch_address(fetch_address),
    .fetched(fetched), .instruction(instruction), .access(access && !accessed), .address(address),
    .write_lanes(write ? lanes : 4'b0), .write_data(write_data), .accessed(accessed),
    .read_data(read_data));

  serv_rf_top core (
    .clk(clk), .i_rst(reset), .i_timer_irq(1'b0),
    .o_ibus_adr(fetch_address), .o_ibus_cyc(fetch), .i_ibus_rdt(instruction), .i_ibus_ack(fetched),
    .o_dbus_adr(address), .o_dbus_dat(write_data), .o_dbus_sel(lanes), .o_dbus_we(write),
    .o_dbus_cyc(access), .i_dbus_rdt(read_data), .i_dbus_ack(accessed),
    .i_ext_rd(32'b0), .i_ext_ready(1'b0));
endmodule
