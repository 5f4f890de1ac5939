// Instantiated iCE40 cells among inferred logic.
module primitives (input clk, input rst, input [3:0] a, input on, inout pad, output [3:0] y);
  wire buffered, looked_up, carried;
  SB_GB global (.USER_SIGNAL_TO_GLOBAL_BUFFER(clk), .GLOBAL_BUFFER_OUTPUT(buffered));
  SB_LUT4 #(.LUT_INIT(16'h6a5c)) table4 (.O(looked_up), .I0(a[0]), .I1(a[1]), .I2(!a[2]), .I3(1'b1));
  SB_CARRY carry (.CO(carried), .I0(a[3]), .I1(looked_up), .CI(a[0]));
  SB_DFFESR flop (.Q(y[0]), .C(buffered), .E(on), .R(rst), .D(carried ^ y[0]));
  SB_IO #(.PIN_TYPE(6'b1010_01)) io (
    .PACKAGE_PIN(pad), .OUTPUT_ENABLE(on), .D_OUT_0(looked_up), .D_IN_0(y[1]));
  reg [1:0] count = 1;
  always @(posedge buffered) count <= count + y[1];
  assign y[3:2] = count;
endmodule
