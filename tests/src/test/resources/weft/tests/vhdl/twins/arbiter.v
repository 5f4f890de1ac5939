// A priority encoder behind a mask, and a count of the requests.
module arbiter (
    input clk,
    input [15:0] requests,
    output [3:0] granted,
    output [4:0] waiting
);
  reg [3:0] last = 0;
  reg [3:0] first;
  reg [4:0] count;
  wire [15:0] masked = requests & (16'hfffe << last);
  integer i;
  always @* begin
    first = 0;
    count = 0;
    for (i = 15; i >= 0; i = i - 1) if (masked[i]) first = i;
    for (i = 0; i < 16; i = i + 1) count = count + requests[i];
  end
  always @(posedge clk) last <= first;
  assign granted = last;
  assign waiting = count;
endmodule
