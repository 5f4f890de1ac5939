// A queue on one clock. Its read is registered, so it fits a block RAM.
`default_nettype none

module fifo #(
  parameter WIDTH = 8,
  parameter ADDRESS_BITS = 9
) (
  input  wire             clk,
  input  wire             push,        // Ignored while full.
  input  wire [WIDTH-1:0] data_in,
  output wire             full,
  input  wire             pop,         // Ignored while empty.
  output reg  [WIDTH-1:0] data_out,
  output reg              popped = 0,  // data_out is new.
  output wire             empty
);
  reg [WIDTH-1:0] words [0:2**ADDRESS_BITS-1];

  // The extra bit tells a full queue from an empty one.
  reg [ADDRESS_BITS:0] head = 0, tail = 0;
  assign empty = head == tail;
  assign full = head == {~tail[ADDRESS_BITS], tail[ADDRESS_BITS-1:0]};

  always @(posedge clk) begin
    if (push && !full) begin
      words[tail[ADDRESS_BITS-1:0]] <= data_in;
      tail <= tail + 1;
    end
    popped <= pop && !empty;
    if (pop && !empty) begin
      data_out <= words[head[ADDRESS_BITS-1:0]];
      head <= head + 1;
    end
  end
endmodule

`default_nettype wire
