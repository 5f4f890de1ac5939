// Behavioural models of the iCE40 memories.

// 256 rows of 16 bits. In mode m a port is 16 >> m bits wide: the row splits into groups of 1 << m
// bits, each behind one data pin, and the address bits from 8 up choose within the group.
// RDATA is unknown until the first read. The silicon leaves a read of a bit that is being written
// undefined. This model gives the old data, or X for a prover that sets WEFT_ONE_CLOCK.
module SB_RAM40_4K #(
    parameter WRITE_MODE = 0,
    parameter READ_MODE = 0,
    parameter [255:0] INIT_0 = 0, INIT_1 = 0, INIT_2 = 0, INIT_3 = 0,
    parameter [255:0] INIT_4 = 0, INIT_5 = 0, INIT_6 = 0, INIT_7 = 0,
    parameter [255:0] INIT_8 = 0, INIT_9 = 0, INIT_A = 0, INIT_B = 0,
    parameter [255:0] INIT_C = 0, INIT_D = 0, INIT_E = 0, INIT_F = 0,
    parameter INIT_FILE = ""
) (
    output [15:0] RDATA,
    input RCLK, RCLKE, RE,
    input [10:0] RADDR,
    input WCLK, WCLKE, WE,
    input [10:0] WADDR,
    input [15:0] MASK, WDATA
);
  localparam [4095:0] CONTENTS = {
    INIT_F, INIT_E, INIT_D, INIT_C, INIT_B, INIT_A, INIT_9, INIT_8,
    INIT_7, INIT_6, INIT_5, INIT_4, INIT_3, INIT_2, INIT_1, INIT_0
  };
  localparam WRITE_GROUP = 1 << WRITE_MODE;
  localparam READ_GROUP = 1 << READ_MODE;

  // The data pin that serves a bit of the row.
  function integer pin(input integer position, input integer group);
    pin = position / group * group + (group - 1) / 2;
  endfunction

  reg [15:0] rows[0:255];
  reg [15:0] row_read;
  reg [2:0] member_read;
  integer row, column;

  initial
    if (INIT_FILE != "") $readmemh(INIT_FILE, rows);
    else for (row = 0; row < 256; row = row + 1) rows[row] = CONTENTS[16*row+:16];

  wire [2:0] member_written = WADDR[10:8] & (WRITE_GROUP - 1);
  wire [15:0] written, value;

  genvar i;
  generate
    for (i = 0; i < 16; i = i + 1) begin : bits
      assign written[i] = WRITE_MODE == 0 ? !MASK[i] || MASK[i] === 1'bz
                                          : member_written == i % WRITE_GROUP;
      assign value[i] = WDATA[pin(i, WRITE_GROUP)];
      assign RDATA[i] = i != pin(i, READ_GROUP) ? 1'b0
                      : READ_MODE == 0 ? row_read[i]
                      : row_read[i/READ_GROUP*READ_GROUP+member_read];
    end
  endgenerate

  always @(posedge WCLK)
    if (WE && (WCLKE || WCLKE === 1'bz))
      for (column = 0; column < 16; column = column + 1)
        if (written[column]) rows[WADDR[7:0]][column] <= value[column];

`ifdef WEFT_ONE_CLOCK
  wire collides = RCLK == WCLK && WE && (WCLKE || WCLKE === 1'bz) && RADDR[7:0] == WADDR[7:0];
  wire [15:0] spoilt = collides ? written & 16'hxxxx : 0;
`else
  wire [15:0] spoilt = 0;
`endif

  always @(posedge RCLK)
    if (RE && (RCLKE || RCLKE === 1'bz)) begin
      row_read <= rows[RADDR[7:0]] ^ spoilt;
      member_read <= RADDR[10:8] & (READ_GROUP - 1);
    end
endmodule

module SB_RAM40_4KNR #(
    parameter WRITE_MODE = 0,
    parameter READ_MODE = 0,
    parameter [255:0] INIT_0 = 0, INIT_1 = 0, INIT_2 = 0, INIT_3 = 0,
    parameter [255:0] INIT_4 = 0, INIT_5 = 0, INIT_6 = 0, INIT_7 = 0,
    parameter [255:0] INIT_8 = 0, INIT_9 = 0, INIT_A = 0, INIT_B = 0,
    parameter [255:0] INIT_C = 0, INIT_D = 0, INIT_E = 0, INIT_F = 0,
    parameter INIT_FILE = ""
) (
    output [15:0] RDATA,
    input RCLKN, RCLKE, RE,
    input [10:0] RADDR,
    input WCLK, WCLKE, WE,
    input [10:0] WADDR,
    input [15:0] MASK, WDATA
);
  SB_RAM40_4K #(
      WRITE_MODE, READ_MODE,
      INIT_0, INIT_1, INIT_2, INIT_3, INIT_4, INIT_5, INIT_6, INIT_7,
      INIT_8, INIT_9, INIT_A, INIT_B, INIT_C, INIT_D, INIT_E, INIT_F,
      INIT_FILE
  ) block (RDATA, ~RCLKN, RCLKE, RE, RADDR, WCLK, WCLKE, WE, WADDR, MASK, WDATA);
endmodule

module SB_RAM40_4KNW #(
    parameter WRITE_MODE = 0,
    parameter READ_MODE = 0,
    parameter [255:0] INIT_0 = 0, INIT_1 = 0, INIT_2 = 0, INIT_3 = 0,
    parameter [255:0] INIT_4 = 0, INIT_5 = 0, INIT_6 = 0, INIT_7 = 0,
    parameter [255:0] INIT_8 = 0, INIT_9 = 0, INIT_A = 0, INIT_B = 0,
    parameter [255:0] INIT_C = 0, INIT_D = 0, INIT_E = 0, INIT_F = 0,
    parameter INIT_FILE = ""
) (
    output [15:0] RDATA,
    input RCLK, RCLKE, RE,
    input [10:0] RADDR,
    input WCLKN, WCLKE, WE,
    input [10:0] WADDR,
    input [15:0] MASK, WDATA
);
  SB_RAM40_4K #(
      WRITE_MODE, READ_MODE,
      INIT_0, INIT_1, INIT_2, INIT_3, INIT_4, INIT_5, INIT_6, INIT_7,
      INIT_8, INIT_9, INIT_A, INIT_B, INIT_C, INIT_D, INIT_E, INIT_F,
      INIT_FILE
  ) block (RDATA, RCLK, RCLKE, RE, RADDR, ~WCLKN, WCLKE, WE, WADDR, MASK, WDATA);
endmodule

module SB_RAM40_4KNRNW #(
    parameter WRITE_MODE = 0,
    parameter READ_MODE = 0,
    parameter [255:0] INIT_0 = 0, INIT_1 = 0, INIT_2 = 0, INIT_3 = 0,
    parameter [255:0] INIT_4 = 0, INIT_5 = 0, INIT_6 = 0, INIT_7 = 0,
    parameter [255:0] INIT_8 = 0, INIT_9 = 0, INIT_A = 0, INIT_B = 0,
    parameter [255:0] INIT_C = 0, INIT_D = 0, INIT_E = 0, INIT_F = 0,
    parameter INIT_FILE = ""
) (
    output [15:0] RDATA,
    input RCLKN, RCLKE, RE,
    input [10:0] RADDR,
    input WCLKN, WCLKE, WE,
    input [10:0] WADDR,
    input [15:0] MASK, WDATA
);
  SB_RAM40_4K #(
      WRITE_MODE, READ_MODE,
      INIT_0, INIT_1, INIT_2, INIT_3, INIT_4, INIT_5, INIT_6, INIT_7,
      INIT_8, INIT_9, INIT_A, INIT_B, INIT_C, INIT_D, INIT_E, INIT_F,
      INIT_FILE
  ) block (RDATA, ~RCLKN, RCLKE, RE, RADDR, ~WCLKN, WCLKE, WE, WADDR, MASK, WDATA);
endmodule

// 16384 words of 16 bits behind one port, written by nibbles. A write leaves DATAOUT unknown.
// POWEROFF is active low and loses the contents.
module SB_SPRAM256KA (
    input [13:0] ADDRESS,
    input [15:0] DATAIN,
    input [3:0] MASKWREN,
    input WREN, CHIPSELECT, CLOCK, STANDBY, SLEEP, POWEROFF,
    output reg [15:0] DATAOUT
);
  reg [15:0] words[0:16383];
  integer nibble, word;
  wire asleep = SLEEP || !POWEROFF;

  always @(posedge CLOCK or posedge asleep)
    if (asleep) DATAOUT <= 16'h0000;
    else if (STANDBY) DATAOUT <= 16'hxxxx;
    else if (CHIPSELECT) DATAOUT <= WREN ? 16'hxxxx : words[ADDRESS];

  always @(posedge CLOCK)
    if (!asleep && !STANDBY && CHIPSELECT && WREN)
      for (nibble = 0; nibble < 4; nibble = nibble + 1)
        if (MASKWREN[nibble]) words[ADDRESS][4*nibble+:4] <= DATAIN[4*nibble+:4];

  // synthesis translate_off
  always @(negedge POWEROFF) for (word = 0; word < 16384; word = word + 1) words[word] = 16'hxxxx;
  // synthesis translate_on
endmodule
