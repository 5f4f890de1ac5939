// The smallest design that is timed: nearly all of a run on it is start-up.
module counter (input clk, input reset, input enable, output reg [7:0] count, output last);
  assign last = &count;
  always @(posedge clk) begin
    if (reset)
      count <= 0;
    else if (enable)
      count <= count + 1;
  end
endmodule
