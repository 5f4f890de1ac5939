// Behavioural models of the pads of ECP5 and MachXO2.

// An open T leaves the driver on.
module TRELLIS_IO #(
    parameter DIR = "INPUT"
) (inout B, input I, input tri0 T, output O);
  generate
    if (DIR != "INPUT") begin : driver
      assign B = T ? 1'bz : I;
    end
  endgenerate
  assign O = B;
endmodule

module IBPU (input I, output O);
  assign O = I === 1'bz ? 1'b1 : I;
endmodule

module IBPD (input I, output O);
  assign O = I === 1'bz ? 1'b0 : I;
endmodule

module OBZPU (input I, T, output O);
  pullup (O);
  assign O = T ? 1'bz : I;
endmodule

module OBZPD (input I, T, output O);
  pulldown (O);
  assign O = T ? 1'bz : I;
endmodule

module BBPU (input I, T, output O, inout B);
  pullup (B);
  assign B = T ? 1'bz : I;
  assign O = B;
endmodule

module BBPD (input I, T, output O, inout B);
  pulldown (B);
  assign B = T ? 1'bz : I;
  assign O = B;
endmodule

// The two pins are taken to be opposite.
module ILVDS (input A, AN, output Z);
  assign Z = A;
endmodule

module OLVDS (input A, output Z, ZN);
  assign Z = A;
  assign ZN = !A;
endmodule
