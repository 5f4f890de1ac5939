// Pads, the registers in them, and clock buffers.

//: xc7 | IBUF=5 OBUFT=1 OBUF=3 IOBUF=2 BUFG=1
//: ecp5 machxo2 | TRELLIS_IO=10
//: nexus | IB=5 OBZ=1 OB=3 BB=2
//: ice40 | SB_IO=10 SB_GB=1
module each_kind (input clk, en, unused, input [1:0] d, inout [1:0] both, inout only_read, output reg [1:0] q, output floats);
  always @(posedge clk) q <= both ^ only_read;
  assign both = en ? d : 2'bz;
  assign floats = d[0] ? q[0] : 1'bz;
endmodule

//: xc7 | BUFG=2
module from_fabric (input clk, d, output reg q) /* synthesis syn_global_buffers = 2 */;
  reg [1:0] slow = 0;
  reg half = 0;
  always @(posedge clk) slow <= slow + 1;
  always @(posedge slow[1]) {q, half} <= {d ^ half, !half};
endmodule

//: xc7 | BUFG=1
//: ice40 | SB_GB=1
module capped (input clk_a, clk_b, input [2:0] d, output reg [2:0] q) /* synthesis syn_global_buffers = 1 */;
  always @(posedge clk_a) q[0] <= d[0];
  always @(posedge clk_b) q[2:1] <= d[2:1];
endmodule

//: xc7 | BUFG=0 IBUF=1
//: ice40 | SB_GB=0 SB_IO=2
module refused (
    input clk /* synthesis syn_noclockbuf = 1 */,
    input d /* synthesis syn_insert_pad = 0 */,
    output reg q);
  always @(posedge clk) q <= d;
endmodule

//: xc7 | BUFG=1 BUFR=1 BUFH=1
module named_buffers (
    input clk_a /* synthesis syn_insert_buffer = "BUFR" */,
    input clk_b /* synthesis syn_insert_buffer = "BUFH" */,
    input d, e, output reg [1:0] q);
  wire enable /* synthesis syn_insert_buffer = "BUFG" */;
  assign enable = d & e;
  always @(posedge clk_a) if (enable) q[0] <= !q[1];
  always @(posedge clk_b) q[1] <= d;
endmodule

//: ice40 | SB_GB_IO=1 SB_GB=1 SB_IO=2
module global_pad (input clk /* synthesis syn_insert_buffer = "SB_GB_IO" */, input d, output reg q);
  always @(posedge clk) q <= d;
endmodule

//: xc7 | BUFGMUX=1 BUFG=1 lut=0 unsimulated
module chosen_clock (input clk_a, clk_b, select, d, output reg q);
  wire chosen /* synthesis syn_insert_buffer = "BUFGMUX" */;
  assign chosen = select ? clk_a : clk_b;
  always @(posedge chosen) q <= d;
endmodule

//: ice40 | ff=1 SB_IO=5
//: xc7 ecp5 machxo2 nexus | ff=7
module pad_registers (input clk, d, e, inout [1:0] bus) /* synthesis syn_useioff = 1 */;
  reg [1:0] seen, value;
  reg drives;
  reg inner;
  always @(posedge clk) begin
    seen <= bus;
    inner <= d ^ e;
    value <= {inner, seen[0] === 1'b1 ^ d ^ seen[1] === 1'b0};
    drives <= d & e;
  end
  assign bus = drives ? value : 2'bz;
endmodule

//: ice40 | ff=2
//: xc7 ecp5 | ff=4
module copied (input clk, rst, en, output [1:0] count /* synthesis syn_useioff = 1 */);
  reg [1:0] value;
  always @(posedge clk)
    if (rst) value <= 2;
    else if (en) value <= value + 1;
  assign count = value;
endmodule

//: ice40 | ff=1 "have no reset"
//: xc7 | ff=1
module cleared (input clk, rst, d, output reg q /* synthesis syn_useioff = 1 */);
  always @(posedge clk or posedge rst) q <= !rst && d;
endmodule

//: xc7 ecp5 ice40 | ff=1 "not wired straight to a pad"
module buried (input clk, d, e, output q);
  (* IOB = "TRUE" *) reg held;
  always @(posedge clk) held <= d & e;
  assign q = held ^ e;
endmodule

//: xc7 | IOBUF=1 IBUF=3 OBUF=1 ff=3
module instantiated (input clk, d, e, inout pin, output q);
  wire from_pad;
  (* IOB = "TRUE" *) reg to_pad, floats, seen;
  always @(posedge clk) {to_pad, floats, seen} <= {!d, !e, from_pad};
  IOBUF pad (.IO(pin), .I(to_pad), .T(floats), .O(from_pad));
  assign q = seen === 1'b1 ^ d;
endmodule

//: xc7 | IBUFDS=1 OBUFDS=1 OBUFTDS=1 IBUF=3 OBUF=2 LD=0 lut<=1 unsimulated
module differential (clk, en, in_p, in_n, out_p, out_n, off_p, off_n);
  // Unproved because a differential pad takes its two inputs to be opposite.
  input clk, en;
  (* syn_diff_io *) input in_p, in_n;
  (* syn_diff_io *) output out_p, out_n, off_p, off_n;
  reg level, held;
  always @* if (in_p != in_n) level = in_p;
  always @(posedge clk) held <= level;
  assign {out_p, out_n} = {held, !held};
  assign {off_p, off_n} = en ? {held, !held} : 2'bz;
endmodule

//: xc7 | ODDR=1 BUFG=1 unsimulated "FX126"
module forwarded (input clk, output clk_out /* synthesis syn_useoddr = 1 */);
  // Unproved because the prover does not tie a clock's edges to its level.
  assign clk_out = clk;
endmodule

//: xc7 | IBUF=2 OBUF=1 BUFG=1 unsimulated
module box (PAD, D, CK, Q) /* synthesis syn_black_box black_box_pad_pin = "PAD,D[0]" */;
  input PAD;
  input [1:0] D;
  input CK /* synthesis syn_isclock = 1 */;
  output Q;
endmodule
module with_box (input pad, clk, input [1:0] d, output q);
  box inner (pad, d, clk, q);
endmodule
