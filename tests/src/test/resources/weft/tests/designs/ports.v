// Ports that need care in the written netlist: odd ranges and names, and no logic behind them.
module ports (
  input [0:3] rising, input [5:2] shifted, input signed [1:-2] negative, input \odd.name[0] ,
  input unread, output [0:3] through, output [7:4] first, output [7:4] second,
  output [2:0] constant, output \module , output signed [5:0] widened
);
  assign through = shifted;
  assign first = rising + negative;
  assign second = first;
  assign constant = 3'b101;
  assign \module  = \odd.name[0]  ^ rising[0];
  assign widened = negative;
endmodule
