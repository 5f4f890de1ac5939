// A RAM with byte enables and contents at power-up, which reads the old word.
module byte_ram (
    input clk,
    input [3:0] enables,
    input [7:0] address,
    input [31:0] d,
    output [31:0] q
);
  reg [31:0] words[0:255];
  reg [31:0] word;
  integer i;
  initial for (i = 0; i < 256; i = i + 1) words[i] = i * 77777;
  always @(posedge clk) begin
    word <= words[address];
    for (i = 0; i < 4; i = i + 1) if (enables[i]) words[address][8*i+:8] <= d[8*i+:8];
  end
  assign q = word;
endmodule
