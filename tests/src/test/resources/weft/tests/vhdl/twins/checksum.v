// A cyclic redundancy check over 16 bits at a time, as a function with a loop.
module checksum (
    input clk,
    input rst,
    input valid,
    input [15:0] data,
    output [31:0] crc
);
  function [31:0] advanced(input [31:0] from, input [15:0] word);
    integer i;
    begin
      advanced = from;
      for (i = 0; i < 16; i = i + 1)
        advanced = (advanced >> 1) ^ (32'hedb88320 & {32{advanced[0] ^ word[i]}});
    end
  endfunction
  reg [31:0] state = 0;
  always @(posedge clk)
    if (rst) state <= 32'hffffffff;
    else if (valid) state <= advanced(state, data);
  assign crc = state;
endmodule
