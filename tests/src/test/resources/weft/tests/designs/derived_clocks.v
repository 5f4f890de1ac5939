// A ripple counter, an inverted clock and a latch-based clock gate.
module derived_clocks (input clk, input rst, input run, input [3:0] d, output reg [2:0] ripple = 0,
                       output reg [3:0] inverted = 0, output reg [3:0] gated = 0);
  always @(posedge clk or posedge rst) if (rst) ripple[0] <= 0; else ripple[0] <= !ripple[0];
  always @(negedge ripple[0] or posedge rst) if (rst) ripple[1] <= 0; else ripple[1] <= !ripple[1];
  always @(negedge ripple[1] or posedge rst) if (rst) ripple[2] <= 0; else ripple[2] <= !ripple[2];

  wire clk_n = !clk;
  always @(posedge clk_n) inverted <= d;

  reg open;
  always @* if (!clk) open = run;
  wire gated_clk = clk & open;
  always @(posedge gated_clk or posedge rst) if (rst) gated <= 0; else gated <= gated + d;
endmodule
