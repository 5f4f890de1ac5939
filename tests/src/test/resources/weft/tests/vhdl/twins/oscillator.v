// A phase accumulator and a table, in the Synopsys packages.
module oscillator (
    input clk,
    input [15:0] step,
    output [7:0] wave
);
  reg [7:0] squares[0:63];
  reg [15:0] phase = 0;
  reg [7:0] sample = 0;
  integer i;
  initial for (i = 0; i < 64; i = i + 1) squares[i] = i * (127 - i) / 32;
  wire [5:0] place = phase[14] ? ~phase[13:8] : phase[13:8];
  always @(posedge clk) begin
    phase <= phase + step;
    sample <= phase[15] ? 8'd128 - squares[place] : 8'd128 + squares[place];
  end
  assign wave = sample;
endmodule
