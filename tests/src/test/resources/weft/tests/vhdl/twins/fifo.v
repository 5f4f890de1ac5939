// A queue in block RAM.
module fifo (
    input clk,
    input rst,
    input push,
    input pop,
    input [15:0] d,
    output [15:0] q,
    output full,
    output empty
);
  reg [15:0] words[0:255];
  reg [8:0] head = 0, tail = 0;
  reg [15:0] word;
  assign empty = head == tail;
  assign full = head == (tail ^ 9'h100);
  always @(posedge clk) begin
    if (push && !full) begin
      words[head[7:0]] <= d;
      head <= head + 1;
    end
    if (pop && !empty) begin
      word <= words[tail[7:0]];
      tail <= tail + 1;
    end
    if (rst) begin
      head <= 0;
      tail <= 0;
    end
  end
  assign q = word;
endmodule
