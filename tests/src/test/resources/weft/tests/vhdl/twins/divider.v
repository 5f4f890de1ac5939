// A divider that finds one bit in each cycle, with its state in a record.
module divider (
    input clk,
    input rst,
    input start,
    input [11:0] a,
    input [11:0] b,
    output [11:0] quotient,
    output [11:0] rest,
    output done
);
  reg [11:0] bits = 0, partial = 0, divisor = 0;
  reg [3:0] steps = 0;
  wire [12:0] trial = {partial, bits[11]} - divisor;
  always @(posedge clk) begin
    if (steps != 0) begin
      partial <= trial[12] ? {partial[10:0], bits[11]} : trial[11:0];
      bits <= {bits[10:0], !trial[12]};
      steps <= steps - 1;
    end else if (start) begin
      bits <= a;
      divisor <= b;
      partial <= 0;
      steps <= 12;
    end
    if (rst) steps <= 0;
  end
  assign quotient = bits;
  assign rest = partial;
  assign done = steps == 0;
endmodule
