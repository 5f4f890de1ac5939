// Bidirectional and open-drain pads, with tristates at several levels of the hierarchy.
module pads_cell #(parameter W = 1) (inout [W-1:0] pad, input on, input [W-1:0] out, output [W-1:0] in);
  assign pad = on ? out : {W{1'bz}};
  assign in = pad;
endmodule

module pads (
  input clk, input [2:0] on, input [3:0] data,
  inout [3:0] bus, inout drain, inout [1:0] half, inout listener,
  output reg [3:0] sampled = 0, output late, output [2:0] seen
);
  wire [3:0] from_bus;
  reg held = 0;
  pads_cell #(4) bus_pads (bus, on[0], data, from_bus);
  assign drain = on[1] ? 1'b0 : 1'bz;
  bufif0 (half[0], data[0], on[2]);
  always @(posedge clk) begin
    sampled <= from_bus ^ {4{drain}};
    held <= on[2] ? data[1] : 1'bz;
  end
  assign late = held;
  assign seen = {half, listener};
endmodule
