// The register of Lattice's multipliers.

module weft_multiplier_register #(
    parameter WIDTH = 1, USED = 1, RESETMODE = "SYNC"
) (
    input clock, enable, reset,
    input [WIDTH-1:0] d,
    output [WIDTH-1:0] q
);
  reg [WIDTH-1:0] held = 0;
  generate
    if (USED && RESETMODE == "ASYNC") begin : cleared
      always @(posedge clock or posedge reset)
        if (reset) held <= 0;
        else if (enable) held <= d;
    end else if (USED) begin : reset_at_edge
      always @(posedge clock)
        if (reset) held <= 0;
        else if (enable) held <= d;
    end
  endgenerate
  assign q = USED ? held : d;
endmodule
