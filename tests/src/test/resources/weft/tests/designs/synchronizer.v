// A reset that logic inside the design releases, feeding registers with set and reset values.
module synchronizer (input clk, input rst_n, input [3:0] d, output reg [3:0] q, output ready);
  reg [1:0] stages;
  always @(posedge clk or negedge rst_n) if (!rst_n) stages <= 0; else stages <= {stages[0], 1'b1};
  assign ready = stages[1];
  always @(negedge clk or negedge ready) if (!ready) q <= 4'b1010; else if (d[0]) q <= q + d;
endmodule
