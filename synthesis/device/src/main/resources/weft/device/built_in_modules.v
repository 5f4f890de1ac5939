// Modules that a design may instantiate on any family. They are elaborated like its own.

// A RAM with two ports whose widths differ by a power of two. The lowest bits of a wide word are
// the narrow word with the lowest address. A read takes one cycle for each of READ_ADDRESS_REG and
// OUTPUT_REG, and RESET clears the output register. A read enable that is left open is on.
module syn_asym_tdp_ram_model #(
    parameter PORT_0_DEPTH = 1024, ADDR_0_WIDTH = 10, DIN_0_WIDTH = 16,
    parameter PORT_1_DEPTH = 1024, ADDR_1_WIDTH = 10, DIN_1_WIDTH = 16,
    parameter OUTPUT_REG = 1, READ_ADDRESS_REG = 0, RESET_TYPE = "None", WRITE_FIRST = 0
) (
    input CLK_0,
    input tri0 WEN_0,
    input tri1 REN_0,
    input tri0 RESET_0,
    input [ADDR_0_WIDTH-1:0] ADDR_0,
    input [DIN_0_WIDTH-1:0] DIN_0,
    output [DIN_0_WIDTH-1:0] DOUT_0,
    input CLK_1,
    input tri0 WEN_1,
    input tri1 REN_1,
    input tri0 RESET_1,
    input [ADDR_1_WIDTH-1:0] ADDR_1,
    input [DIN_1_WIDTH-1:0] DIN_1,
    output [DIN_1_WIDTH-1:0] DOUT_1
);
  localparam NARROW = DIN_0_WIDTH < DIN_1_WIDTH ? DIN_0_WIDTH : DIN_1_WIDTH;
  localparam DEPTH = PORT_0_DEPTH > PORT_1_DEPTH ? PORT_0_DEPTH : PORT_1_DEPTH;
  // The bit that is set in every lower-case letter.
  localparam [95:0] RESETS = RESET_TYPE | {12{8'h20}};

  reg [NARROW-1:0] mem[0:DEPTH-1];

  genvar p;
  generate
    for (p = 0; p < 2; p = p + 1) begin : port
      localparam WIDTH = p ? DIN_1_WIDTH : DIN_0_WIDTH;
      localparam WORDS = WIDTH / NARROW;
      localparam ADDRESS_WIDTH = $clog2(DEPTH / WORDS);

      wire clock = p ? CLK_1 : CLK_0;
      wire writing = p ? WEN_1 : WEN_0;
      wire reading = p ? REN_1 : REN_0;
      wire reset = p ? RESET_1 : RESET_0;
      wire [ADDRESS_WIDTH-1:0] address = p ? ADDR_1 : ADDR_0;
      wire [WIDTH-1:0] data = p ? DIN_1 : DIN_0;

      reg [ADDRESS_WIDTH-1:0] last_address;
      reg [WIDTH-1:0] word, last_word;
      integer written, read;

      always @(posedge clock) begin
        if (reading || writing) last_address <= address;
        for (written = 0; written < WORDS; written = written + 1)
          if (writing) mem[address*WORDS+written] <= data[NARROW*written+:NARROW];
      end

      always @* begin
        for (read = 0; read < WORDS; read = read + 1)
          word[NARROW*read+:NARROW] = mem[(READ_ADDRESS_REG ? last_address : address)*WORDS+read];
      end

      wire [WIDTH-1:0] next_word = WRITE_FIRST && !READ_ADDRESS_REG && writing ? data : word;
      wire clear = RESETS == "asynchronous" && reset;
      always @(posedge clock or posedge clear)
        if (clear) last_word <= 0;
        else if (RESETS == " synchronous" && reset) last_word <= 0;
        else if (reading) last_word <= next_word;
    end
  endgenerate

  assign DOUT_0 = OUTPUT_REG ? port[0].last_word : port[0].word;
  assign DOUT_1 = OUTPUT_REG ? port[1].last_word : port[1].word;
endmodule
