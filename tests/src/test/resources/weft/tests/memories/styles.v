// Ways of writing memories. Each design starts with what it must become on some families, as counts
// of the cells whose type starts with a prefix. FF stands for flip-flops and LUT for LUTs.

//= xc7 RAMB18E1=1 FF=0 READ_FIRST
//= ecp5 DP16KD=1 FF=0 READBEFOREWRITE
//= nexus PDPSC16K=1 FF=0
//= machxo2 DP8KC=2 FF=0
module read_first (input clk, en, we, input [9:0] a, input [15:0] d, output reg [15:0] q);
  reg [15:0] m [1023:0];
  always @(posedge clk)
    if (en) begin
      if (we) m[a] <= d;
      q <= m[a];
    end
endmodule

//= ecp5 DP16KD=1 FF=0 WRITETHROUGH
//= xcu RAMB18E2=1 FF=0 WRITE_FIRST
module write_first (input clk, en, we, input [9:0] a, input [15:0] d, output reg [15:0] q);
  reg [15:0] m [1023:0];
  always @(posedge clk)
    if (en) begin
      if (we) begin
        m[a] <= d;
        q <= d;
      end else q <= m[a];
    end
endmodule

//= machxo2 DP8KC=1 FF=0 WRITETHROUGH
//= xc7 RAMB18E1=1 FF=0 WRITE_FIRST
module blocking_write (input clk, we, input [8:0] a, input [17:0] d, output reg [17:0] q);
  reg [17:0] m [0:511];
  always @(posedge clk) begin
    if (we) m[a] = d;
    q = m[a];
  end
endmodule

//= xc7 RAMB18E1=1 FF=0 WRITE_FIRST
//= ecp5 DP16KD=1 FF=0 WRITETHROUGH
module registered_address (input clk, we, input [8:0] a, input [31:0] d, output [31:0] q);
  reg [31:0] m [0:511];
  reg [8:0] last;
  always @(posedge clk) begin
    if (we) m[a] <= d;
    last <= a;
  end
  assign q = m[last];
endmodule

//= nexus DP16K=1 FF=0
//= xc7 RAMB18E1=1 FF=0 NO_CHANGE
module no_change (input clk, en, we, input [9:0] a, input [15:0] d, output reg [15:0] q);
  reg [15:0] m [1023:0];
  always @(posedge clk) if (en && we) m[a] <= d;
  always @(posedge clk) if (en && !we) q <= m[a];
endmodule

//= xc7 RAMB18E1=1 FF=0
module output_reset (input clk, rst, en, we, input [9:0] a, input [17:0] d,
    output reg [17:0] q = 18'h2a5a5);
  reg [17:0] m [1023:0];
  always @(posedge clk)
    if (en) begin
      if (we) m[a] <= d;
      q <= rst ? 18'h1f00d : m[a];
    end
endmodule

//= ecp5 DP16KD=1 FF=0 LUT=0
//= nexus PDP16K=1 FF=0 LUT=0
module output_clear (input wclk, rclk, arst, we, input [9:0] wa, ra, input [7:0] d, output reg [7:0] q);
  reg [7:0] m [0:1023];
  always @(posedge wclk) if (we) m[wa] <= d;
  always @(posedge rclk or posedge arst)
    if (arst) q <= 0;
    else q <= m[ra];
endmodule

//= xcu RAMB18E2=1 FF=0 LUT=0
//= nexus PDPSC16K=1 FF=0 LUT=0
module simple_dual (input clk, we, re, input [8:0] wa, ra, input [35:0] d, output reg [35:0] q);
  reg [35:0] m [0:511];
  always @(posedge clk) if (we) m[wa] <= d;
  always @(posedge clk) if (re) q <= m[ra];
endmodule

//= ecp5 PDPW16KD=1 FF=0 LUT=0
//= machxo2 PDPW8KC=2 FF=0 LUT=0
//= xc7 RAMB18E1=1 FF=0 LUT=0
module two_clocks (input wclk, rclk, we, re, input [8:0] wa, ra, input [35:0] d, output reg [35:0] q);
  reg [35:0] m [0:511];
  always @(posedge wclk) if (we) m[wa] <= d;
  always @(posedge rclk) if (re) q <= m[ra];
endmodule

//= xc7 RAMB18E1=1 FF=0
//= ecp5 DP16KD=1 FF=1
//= ice40 SB_RAM40_4K=8
module dual (input clk, we, input [9:0] a, b, input [15:0] d, output reg [15:0] qa, qb);
  reg [15:0] m [0:1023];
  always @(posedge clk) begin
    if (we) m[a] <= d;
    qa <= m[a];
    qb <= m[b];
  end
endmodule

//= ecp5 DP16KD=1 FF=0 MB121
//= xc7 RAMB18E1=1 FF=0
module true_dual (
    input clka, clkb, ena, enb, wea, web, input [9:0] a, b, input [17:0] da, db,
    output reg [17:0] qa, qb);
  reg [17:0] m [0:1023];
  always @(posedge clka)
    if (ena) begin
      if (wea) m[a] <= da;
      qa <= m[a];
    end
  always @(posedge clkb)
    if (enb) begin
      if (web) m[b] <= db;
      qb <= m[b];
    end
endmodule

//= xc7 RAMB18E1=1 FF=0
//= ecp5 DP16KD=1 FF=2
module later_write_wins (input clk, wea, web, input [9:0] a, b, input [7:0] da, db,
    output reg [7:0] qa, qb);
  reg [7:0] m [0:1023];
  always @(posedge clk) begin
    if (wea) m[a] <= da;
    if (web) m[b] <= db;
    qa <= m[a];
    qb <= m[b];
  end
endmodule

//= xc7 RAMB36E1=1 FF=0 LUT=0
//= ecp5 DP16KD=2 FF=0
module byte_enables (input clk, input [3:0] we, input [9:0] a, input [31:0] d, output reg [31:0] q);
  reg [31:0] m [0:1023];
  integer i;
  always @(posedge clk) begin
    for (i = 0; i < 4; i = i + 1) if (we[i]) m[a][8*i+:8] <= d[8*i+:8];
    q <= m[a];
  end
endmodule

//= xcu RAMB36E2=1 FF=0 LUT=0
module bytes_write_first (input clka, clkb, input [3:0] wea, web, input [9:0] a, b, input [35:0] da, db,
    output reg [35:0] qa, qb);
  reg [35:0] m [0:1023];
  genvar i;
  generate
    for (i = 0; i < 4; i = i + 1) begin : lane
      always @(posedge clka)
        if (wea[i]) begin
          m[a][9*i+:9] <= da[9*i+:9];
          qa[9*i+:9] <= da[9*i+:9];
        end else qa[9*i+:9] <= m[a][9*i+:9];
      always @(posedge clkb)
        if (web[i]) begin
          m[b][9*i+:9] <= db[9*i+:9];
          qb[9*i+:9] <= db[9*i+:9];
        end else qb[9*i+:9] <= m[b][9*i+:9];
    end
  endgenerate
endmodule

//= xc7 RAMB18E1=1 FF=0 LUT=0
//= ecp5 PDPW16KD=1 FF=0
//= nexus PDP16K=1 FF=0 LUT=0
module bytes_in_words_out (input wclk, rclk, we, input [10:0] wa, input [8:0] ra, input [7:0] d,
    output reg [31:0] q);
  reg [7:0] m [0:2047];
  reg [1:0] low;
  integer i;
  always @(posedge wclk) if (we) m[wa] <= d;
  always @(posedge rclk)
    for (i = 0; i < 4; i = i + 1) begin
      low = i;
      q[8*i+:8] <= m[{ra, low}];
    end
endmodule

//= ecp5 DP16KD=1 FF=0 LUT=0
//= xc7 RAMB18E1=1 FF=0 LUT=0
module words_in_nibbles_out (input wclk, rclk, we, input [9:0] wa, input [11:0] ra, input [15:0] d,
    output reg [3:0] q);
  reg [3:0] m [0:4095];
  integer i;
  always @(posedge wclk) for (i = 0; i < 4; i = i + 1) if (we) m[4*wa+i] <= d[4*i+:4];
  always @(posedge rclk) q <= m[ra];
endmodule

//= xc7 RAMB18E1=1 FF=0
module unequal_true_dual (input clka, clkb, wea, web, input [9:0] a, input [11:0] b,
    input [15:0] da, input [3:0] db, output reg [15:0] qa, output reg [3:0] qb);
  reg [3:0] m [0:4095];
  integer i;
  always @(posedge clka)
    for (i = 0; i < 4; i = i + 1) begin
      if (wea) m[{a, i[1:0]}] = da[4*i+:4];
      qa[4*i+:4] <= m[{a, i[1:0]}];
    end
  always @(posedge clkb) begin
    if (web) m[b] = db;
    qb <= m[b];
  end
endmodule

//= xc7 RAMB18E1=1 FF=0
//= ecp5 DP16KD=1 FF=0
module second_register (input clk, we, en, step, input [9:0] a, input [15:0] d, output reg [15:0] q);
  reg [15:0] m [0:1023];
  reg [15:0] word;
  always @(posedge clk) begin
    if (en) begin
      if (we) m[a] <= d;
      else word <= m[a];
    end
    if (step) q <= word;
  end
endmodule

//= ecp5 DP16KD=1 FF=0
//= xcu RAMB18E2=1 FF=0
module address_and_data_registered (input clk, we, input [9:0] a, input [15:0] d, output reg [15:0] q);
  reg [15:0] m [0:1023];
  reg [9:0] last;
  always @(posedge clk) begin
    if (we) m[a] <= d;
    last <= a;
    q <= m[last];
  end
endmodule

//= ecp5 TRELLIS_DPR16X4=8 FF=0
//= xc7 RAM32M=3 FF=0 LUT=0
//= nexus DPR16X4=8 FF=0
//= machxo2 TRELLIS_DPR16X4=8 FF=0
module register_file (input clk, we, input [4:0] wa, a, b, input [7:0] d, output [7:0] qa, qb);
  reg [7:0] m [0:31];
  always @(posedge clk) if (we) m[wa] <= d;
  assign qa = m[a], qb = m[b];
endmodule

//= xc7 RAM256X1S=4 FF=0 LUT=0
module small_single_port (input clk, we, input [7:0] a, input [3:0] d, output [3:0] q);
  reg [3:0] m [0:255];
  always @(posedge clk) if (we) m[a] <= d;
  assign q = m[a];
endmodule

//= xc7 RAM128X1D=2 FF=0 LUT=0
module small_dual_port (input clk, we, input [6:0] a, b, input [1:0] d, output [1:0] qa, qb);
  reg [1:0] m [0:127];
  always @(negedge clk) if (we) m[a] <= d;
  assign qa = m[a], qb = m[b];
endmodule

//= xcu RAM64M8=1 FF=7
module shallow_and_registered (input clk, we, input [5:0] wa, ra, input [6:0] d, output reg [6:0] q);
  reg [6:0] m [0:63];
  always @(posedge clk) begin
    if (we) m[wa] <= d;
    q <= m[ra];
  end
endmodule

//= machxo2 DP8KC=1 FF=0 LUT=0
//= xc7 RAMB18E1=1 FF=0 LUT=0
//= nexus DP16K=1 FF=0 LUT=0
module two_reads_of_a_table (input clk, input [9:0] a, b, output reg [8:0] qa, qb);
  reg [8:0] m [0:1023];
  integer i;
  initial for (i = 0; i < 1024; i = i + 1) m[i] = i * i * 77 >> 3;
  always @(posedge clk) {qa, qb} <= {m[a], m[b]};
endmodule

//= xc7 RAMB36E1=2 FF=0 LUT=0 UPPER
module cascaded_pair (input clk, we, input [15:0] a, input d, output reg q);
  reg m [0:65535];
  always @(posedge clk) begin
    if (we) m[a] <= d;
    q <= m[a];
  end
endmodule

//= xcu RAMB36E2=3 FF=0 MIDDLE
module chain (input clk, we, re, input [11:0] wa, ra, input [31:0] d, output reg [31:0] q);
  (* cascade_height = 4 *) reg [31:0] m [0:3071];
  always @(posedge clk) if (we) m[wa] <= d;
  always @(posedge clk) if (re) q <= m[ra];
endmodule

//= xcu URAM288=1 FF=0
//= nexus DPSC512K=2 FF=0
module large_block (input clk, we, input [11:0] wa, ra, input [63:0] d, output reg [63:0] q);
  (* ram_style = "ultra" *) reg [63:0] m [0:4095];
  always @(posedge clk) begin
    if (we) m[wa] <= d;
    q <= m[ra];
  end
endmodule

//= xc7 RAMB18E1=2 FF=0
module banks (input clk, input [1:0] we, input [9:0] a, input [15:0] d, output reg [31:0] q);
  reg [15:0] m [0:1][0:1023];
  integer i;
  always @(posedge clk)
    for (i = 0; i < 2; i = i + 1) begin
      if (we[i]) m[i][a] <= d;
      q[16*i+:16] <= m[i][a];
    end
endmodule

//= xc7 RAMB18E1=1 FF=0 LUT=0
//= ecp5 DP16KD=1 FF=0
//= nexus DP16K=1 FF=0
module table_of_cases (input clk, en, input [3:0] a, output [7:0] q);
  (* rom_style = "block" *) reg [7:0] word;
  always @(posedge clk)
    if (en)
      case (a)
        0: word <= 8'h3f;  1: word <= 8'h06;  2: word <= 8'h5b;  3: word <= 8'h4f;
        4: word <= 8'h66;  5: word <= 8'h6d;  6: word <= 8'h7d;  7: word <= 8'h07;
        8: word <= 8'h7f;  9: word <= 8'h6f; 10: word <= 8'hf7; 11: word <= 8'hfc;
       12: word <= 8'hb9; 13: word <= 8'hde; 14: word <= 8'hf9; 15: word <= 8'hf1;
      endcase
  assign q = word;
endmodule
