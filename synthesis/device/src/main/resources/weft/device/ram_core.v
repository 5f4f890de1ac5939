// What the models of the RAM blocks with nine-bit bytes are made of. Neither module is a primitive.

// ROWS rows of ROW bits, with two ports. Each vector has port A in its lower half.
//
// An address counts data bits, and a port ignores the bits of it that lie within its word. A word
// of 9 bits or more has a parity bit after each byte; narrower ones skip the parity bits.
// While a port writes, its output is as MODE says: "HOLD", "OLD", "NEW", or "NEW_LANES", which
// leaves the lanes that are not written unknown.
module weft_ram_core #(
    parameter ROW = 36, ROWS = 512,
    // Where CONTENTS has the bytes: "SPLIT" is all data bits and then all parity bits, "PAIRS" is
    // two bytes in every 20 bits, and "TENS" one in every 10.
    parameter LAYOUT = "SPLIT",
    parameter [ROWS*ROW/9*10-1:0] CONTENTS = 0,
    parameter WRITE_A = 1, READ_A = 1, WRITE_B = 1, READ_B = 1,
    parameter MODE_A = "HOLD", MODE_B = "HOLD",
    // A port in mode "OLD" lets the other read the old value of what it writes.
    parameter OLD_ACROSS_PORTS = 0,
    parameter [1:0] ASYNCHRONOUS = 0,
    parameter [2*ROW-1:0] START = 0, RESET_VALUE = 0
) (
    input [1:0] clock, enable, writing, reset,
    input [15:0] lanes,
    input [31:0] address,
    input [2*ROW-1:0] data,
    output [2*ROW-1:0] q
);
  localparam BYTES = ROW / 9;
  localparam [ROW-1:0] UNKNOWN = {ROW{1'bx}};

  reg [ROW-1:0] rows[0:ROWS-1];
  reg [ROWS*BYTES*10-1:0] image;
  reg [10*BYTES-1:0] stated;
  reg [ROW-1:0] loaded;
  integer r, n;

  initial begin
    image = CONTENTS;
    for (r = 0; r < ROWS; r = r + 1) begin
      stated = LAYOUT == "SPLIT" ? {image[(8*ROWS+r)*BYTES+:BYTES], image[8*BYTES*r+:8*BYTES]}
                                 : image[10*BYTES*r+:10*BYTES];
      loaded = 0;
      if (stated != 0)
        for (n = 0; n < BYTES; n = n + 1)
          loaded[9*n+:9] = LAYOUT == "SPLIT" ? {stated[8*BYTES+n], stated[8*n+:8]}
                         : LAYOUT == "PAIRS" ? stated[n/2*20+n%2*9+:9]
                         : stated[10*n+:9];
      rows[r] = loaded;
    end
  end

  // Where in its row a word of some width starts.
  function [6:0] offset(input [15:0] at, input integer width);
    reg [6:0] data_bit;
    begin
      data_bit = at & (8 * BYTES - 1) & ~(width - width / 9 - 1);
      offset = data_bit + data_bit / 8;
    end
  endfunction

  genvar p, i;
  generate
    for (p = 0; p < 2; p = p + 1) begin : ports
      localparam WRITE = p ? WRITE_B : WRITE_A;
      localparam READ = p ? READ_B : READ_A;
      localparam [71:0] MODE = p ? MODE_B : MODE_A;
      localparam [ROW-1:0] WORD = ~({ROW{1'b1}} << READ);

      wire [15:0] at = address[16*p+:16];
      wire [15:0] row = at / (8 * BYTES) % ROWS;
      wire [ROW-1:0] bytes;
      for (i = 0; i < BYTES; i = i + 1) begin : lane
        assign bytes[9*i+:9] = {9{lanes[8*p+i]}};
      end
      wire [ROW-1:0] enables = writing[p] ? bytes & ~({ROW{1'b1}} << WRITE) : 0;
      wire [6:0] lowest = offset(at, WRITE);
      wire [ROW-1:0] written = enables << lowest;
      wire [ROW-1:0] value = data[ROW*p+:ROW] << lowest;
      wire [6:0] first = offset(at, READ);
      wire reads = enable[p] && !(writing[p] && MODE == "HOLD");
      integer column;

      always @(posedge clock[p])
        if (enable[p] && writing[p])
          for (column = 0; column < WRITE; column = column + 1)
            if (enables[column]) rows[row][lowest+column] <= data[ROW*p+column];

      function [ROW-1:0] shown(input [ROW-1:0] old);
        if (!writing[p] || MODE == "OLD") shown = old;
        else shown = value & written | (MODE == "NEW" ? old : UNKNOWN) & ~written;
      endfunction

      // A prover sets this macro for a block whose clock pins are one net, and has no time to go by.
      localparam OTHER_KEEPS_OLD = OLD_ACROSS_PORTS && (p ? MODE_A : MODE_B) == "OLD";
`ifdef WEFT_ONE_CLOCK
      wire collides = !OTHER_KEEPS_OLD && clock[0] == clock[1] && enable[1-p] && row == ports[1-p].row;
      wire [ROW-1:0] spoilt = collides ? ports[1-p].written & UNKNOWN : 0;
`else
      wire [ROW-1:0] spoilt = 0;
`endif

      reg [ROW-1:0] latch = START[ROW*p+:ROW];
      wire clear = ASYNCHRONOUS[p] && reset[p];
      always @(posedge clock[p] or posedge clear)
        if (clear) latch <= RESET_VALUE[ROW*p+:ROW];
        else if (reset[p]) latch <= RESET_VALUE[ROW*p+:ROW];
        else if (reads) latch <= shown(rows[row] ^ spoilt) >> first & WORD;
      assign q[ROW*p+:ROW] = latch;

      // synthesis translate_off
      // Edges at one time collide. The edge by which a clock leaves x does not count.
      reg was_low = 0, did_read;
      reg [63:0] edge_time, last_time;
      reg [15:0] last_row;
      reg [6:0] last_first;
      reg [ROW-1:0] last_written;

      always @(negedge clock[p]) was_low <= 1;
      always @(posedge clock[p])
        if (was_low && enable[p]) begin
          {last_row, last_first, last_written} <= {row, first, written};
          did_read <= reads && !reset[p];
          edge_time <= $realtobits($realtime);
        end
      // One step later, when all that the edge assigns has its value.
      always @(edge_time) last_time <= edge_time;
      always @(ports[0].last_time or ports[1].last_time)
        if (ports[0].last_time == ports[1].last_time && ports[0].last_row == ports[1].last_row) begin
          rows[last_row] <= rows[last_row] ^ ports[0].last_written & ports[1].last_written & UNKNOWN;
          if (did_read && !OTHER_KEEPS_OLD)
            latch <= latch ^ ports[1-p].last_written >> last_first & WORD & UNKNOWN;
        end
      // synthesis translate_on
    end
  endgenerate
endmodule

// The optional second register at a port's output. Its reset acts whether or not it is enabled.
module weft_ram_stage #(
    parameter WIDTH = 1, USED = 0, ASYNCHRONOUS = 0,
    parameter [WIDTH-1:0] START = 0, RESET_VALUE = 0
) (
    input clock, enable, reset,
    input [WIDTH-1:0] d,
    output [WIDTH-1:0] q
);
  reg [WIDTH-1:0] held = START;
  wire clear = ASYNCHRONOUS && reset;
  always @(posedge clock or posedge clear)
    if (clear) held <= RESET_VALUE;
    else if (reset) held <= RESET_VALUE;
    else if (enable) held <= d;
  assign q = USED ? held : d;
endmodule
