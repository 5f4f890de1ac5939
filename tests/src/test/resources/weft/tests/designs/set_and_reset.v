// Asynchronous controls that no iCE40 flip-flop has: set with reset, and a varying load.
module set_and_reset (input clk, input arst, input aset, input aload, input [3:0] d,
                      output reg [3:0] both, output reg [3:0] loaded);
  always @(posedge clk or posedge arst or posedge aset)
    if (arst) both <= 4'b1100;
    else if (aset) both <= 4'b1010;
    else both <= both + d;

  always @(posedge clk or posedge aload)
    if (aload) loaded <= d ^ 4'b0110;
    else loaded <= loaded - 1;
endmodule
