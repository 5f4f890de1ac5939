// A loadable counter with a prescaler and a comparison, reset asynchronously.
module timer (
    input clk,
    input rst,
    input load,
    input run,
    input [15:0] start,
    input [15:0] level,
    output [15:0] count,
    output pulse
);
  reg [2:0] divider = 0;
  reg [15:0] value = 0;
  reg above = 0;
  always @(posedge clk or posedge rst)
    if (rst) begin
      divider <= 0;
      value <= 0;
      above <= 0;
    end else begin
      above <= value >= level;
      if (load) value <= start;
      else if (run) begin
        if (divider == 4) begin
          divider <= 0;
          value <= value + 1;
        end else divider <= divider + 1;
      end
    end
  assign count = value;
  assign pulse = above;
endmodule
