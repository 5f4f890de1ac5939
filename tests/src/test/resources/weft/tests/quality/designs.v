// Small designs of the kinds that users bring. LutCeilingTest holds what each may cost.

module filter(input clk, input signed [7:0] x, output reg signed [15:0] y);
  reg signed [7:0] t0, t1, t2, t3, t4;
  always @(posedge clk) begin
    {t4, t3, t2, t1, t0} <= {t3, t2, t1, t0, x};
    y <= -3 * t0 + 10 * t1 + 16 * t2 + 10 * t3 - 3 * t4;
  end
endmodule

module largest(input [11:0] a, b, c, d, output [11:0] y);
  wire [11:0] left = a > b ? a : b;
  wire [11:0] middle = c > left ? c : left;
  assign y = d > middle ? d : middle;
endmodule

module modular(input [15:0] a, b, modulus, output [15:0] y);
  wire [16:0] sum = a + b;
  wire [16:0] reduced = sum - modulus;
  assign y = reduced[16] ? sum[15:0] : reduced[15:0];
endmodule

module divider(input clk, start, input [11:0] a, b, output reg [11:0] quotient, rest);
  wire [12:0] trial = {rest, quotient[11]};
  wire fits = trial >= b;
  always @(posedge clk) begin
    quotient <= start ? a : {quotient[10:0], fits};
    rest <= start ? 12'd0 : fits ? trial - b : trial;
  end
endmodule

module power(input signed [4:0] re, im, output [9:0] y);
  assign y = re * re + im * im;
endmodule

module alu(input clk, input [2:0] op, input [15:0] a, b, output reg [15:0] y, output reg [2:0] order);
  always @(posedge clk) begin
    order <= {a > b, a == b, a < b};
    case (op)
      0: y <= a + b;
      1: y <= a - b;
      2: y <= a & b;
      3: y <= a | b;
      4: y <= a ^ b;
      5: y <= a << b[3:0];
      6: y <= a >> b[3:0];
      7: y <= b;
    endcase
  end
endmodule

module sender(input clk, rst, send, input [7:0] data, output line, busy);
  reg [9:0] frame, pause;
  reg [3:0] left;
  assign line = frame[0], busy = left != 0;
  always @(posedge clk)
    if (rst) begin
      frame <= 1;
      left <= 0;
    end else if (send && !busy) begin
      frame <= {1'b1, data, 1'b0};
      left <= 10;
      pause <= 867;
    end else if (busy) begin
      pause <= pause == 0 ? 10'd867 : pause - 1'b1;
      if (pause == 0) begin
        frame <= {1'b1, frame[9:1]};
        left <= left - 1'b1;
      end
    end
endmodule

module checksum(input clk, first, input [7:0] data, output reg [15:0] crc);
  reg [15:0] next;
  integer i;
  always @* begin
    next = first ? 16'hffff : crc;
    for (i = 7; i >= 0; i = i - 1)
      next = {next[14:0], 1'b0} ^ (next[15] ^ data[i] ? 16'h1021 : 16'h0000);
  end
  always @(posedge clk) crc <= next;
endmodule
