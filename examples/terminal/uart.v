// A serial port with eight data bits, no parity and one stop bit.
`default_nettype none

module uart_receiver #(parameter TICKS_PER_BIT = 104) (
  input  wire       clk,
  input  wire       rx,
  output reg  [7:0] data = 0,
  output reg        valid = 0  // High for one cycle for each character.
);
  reg [1:0] synchronizer = 2'b11;
  reg [$clog2(TICKS_PER_BIT)-1:0] ticks = 0;
  reg [3:0] bits_left = 0;
  wire level = synchronizer[1];

  always @(posedge clk) begin
    synchronizer <= {synchronizer[0], rx};
    valid <= 0;
    if (bits_left == 0) begin
      // Waiting half a bit puts every sample in the middle of its bit.
      ticks <= TICKS_PER_BIT / 2;
      if (!level) bits_left <= 10;
    end else if (ticks != 0) begin
      ticks <= ticks - 1;
    end else begin
      ticks <= TICKS_PER_BIT - 1;
      bits_left <= bits_left == 10 && level ? 0 : bits_left - 1;
      if (bits_left == 1) valid <= level;
      else data <= {level, data[7:1]};
    end
  end
endmodule

module uart_sender #(parameter TICKS_PER_BIT = 104) (
  input  wire       clk,
  input  wire [7:0] data,
  input  wire       start,
  output wire       ready,
  output wire       tx
);
  reg [8:0] frame = 9'h1ff;
  reg [$clog2(TICKS_PER_BIT)-1:0] ticks = 0;
  reg [3:0] bits_left = 0;

  assign ready = bits_left == 0;
  assign tx = frame[0];

  always @(posedge clk)
    if (ready) begin
      ticks <= TICKS_PER_BIT - 1;
      if (start) begin
        frame <= {data, 1'b0};
        bits_left <= 10;
      end
    end else if (ticks != 0) begin
      ticks <= ticks - 1;
    end else begin
      ticks <= TICKS_PER_BIT - 1;
      frame <= {1'b1, frame[8:1]};
      bits_left <= bits_left - 1;
    end
endmodule

`default_nettype wire
