// Draws errors, so that reporting them is trained too.
module faulty(input a, output y);
  assign y = a & missing;
  absent part(.a(a));
endmodule
