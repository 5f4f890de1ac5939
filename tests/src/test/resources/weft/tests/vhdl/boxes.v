// A black box with two widths and two sets of parameters.
(* syn_black_box *)
module box #(parameter WIDTH = 1, LABEL_TEXT = "", SCALE = 1.0) (
    input [WIDTH-1:0] d,
    output [WIDTH-1:0] q
);
endmodule

module boxes (input [6:0] d, output [6:0] q);
  box #(.WIDTH(2), .LABEL_TEXT("narrow \"one\""), .SCALE(0.5)) narrow (d[1:0], q[1:0]);
  box #(.WIDTH(5)) wide (d[6:2], q[6:2]);
endmodule
