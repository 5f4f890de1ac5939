// Names that are reserved in VHDL, illegal there, or differ only in case.
module names (
    input clk,
    input [3:0] signal, Signal_,
    input [1:-2] data,
    input [0:3] DATA,
    input \a\b , _first,
    output [3:0] out,
    output std_logic, SB_LUT4, LUT4,
    output [1:0] copy
);
  reg [3:0] count = 0, COUNT = 5;
  reg two__bars = 0, \two__bars[0] = 1;
  always @(posedge clk) begin
    count <= count + (signal ^ data);
    COUNT <= COUNT - (Signal_ & DATA);
    two__bars <= two__bars ^ \a\b ;
    \two__bars[0] <= _first;
  end
  assign out = count ^ COUNT;
  assign std_logic = two__bars;
  assign SB_LUT4 = \two__bars[0] ;
  assign LUT4 = two__bars;
  assign copy = {_first, 1'b1};
endmodule
