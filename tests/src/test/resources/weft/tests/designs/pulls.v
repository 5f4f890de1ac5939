// Pulled nets that are read inside the design and copied to outputs.
module pulls (input [1:0] on, input [1:0] d, output up, output down, output either);
  tri1 high = on[0] ? d[0] : 1'bz;
  tri0 low = on[1] ? d[1] : 1'bz;
  assign up = high;
  assign down = low;
  assign either = high ^ low;
endmodule
