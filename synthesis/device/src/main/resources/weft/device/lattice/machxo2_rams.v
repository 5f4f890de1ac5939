// Behavioural models of the RAM blocks of MachXO2.

// The contents come as numbers, or as strings of "0x" and 80 hexadecimal digits.
`define WEFT_INITVALS \
    INITVAL_00 = 0, INITVAL_01 = 0, INITVAL_02 = 0, INITVAL_03 = 0, \
    INITVAL_04 = 0, INITVAL_05 = 0, INITVAL_06 = 0, INITVAL_07 = 0, \
    INITVAL_08 = 0, INITVAL_09 = 0, INITVAL_0A = 0, INITVAL_0B = 0, \
    INITVAL_0C = 0, INITVAL_0D = 0, INITVAL_0E = 0, INITVAL_0F = 0, \
    INITVAL_10 = 0, INITVAL_11 = 0, INITVAL_12 = 0, INITVAL_13 = 0, \
    INITVAL_14 = 0, INITVAL_15 = 0, INITVAL_16 = 0, INITVAL_17 = 0, \
    INITVAL_18 = 0, INITVAL_19 = 0, INITVAL_1A = 0, INITVAL_1B = 0, \
    INITVAL_1C = 0, INITVAL_1D = 0, INITVAL_1E = 0, INITVAL_1F = 0
`define WEFT_CONTENTS \
  function [319:0] row(input [655:0] value); \
    integer n; \
    begin \
      row = value; \
      if (value[655:640] == "0x") \
        for (n = 0; n < 80; n = n + 1) row[4*n+:4] = value[8*n+:4] + (value[8*n+6] ? 9 : 0); \
    end \
  endfunction \
  localparam CONTENTS = { \
    row(INITVAL_1F), row(INITVAL_1E), row(INITVAL_1D), row(INITVAL_1C), \
    row(INITVAL_1B), row(INITVAL_1A), row(INITVAL_19), row(INITVAL_18), \
    row(INITVAL_17), row(INITVAL_16), row(INITVAL_15), row(INITVAL_14), \
    row(INITVAL_13), row(INITVAL_12), row(INITVAL_11), row(INITVAL_10), \
    row(INITVAL_0F), row(INITVAL_0E), row(INITVAL_0D), row(INITVAL_0C), \
    row(INITVAL_0B), row(INITVAL_0A), row(INITVAL_09), row(INITVAL_08), \
    row(INITVAL_07), row(INITVAL_06), row(INITVAL_05), row(INITVAL_04), \
    row(INITVAL_03), row(INITVAL_02), row(INITVAL_01), row(INITVAL_00) \
  };

module DP8KC #(
    parameter DATA_WIDTH_A = 9, DATA_WIDTH_B = 9, REGMODE_A = "NOREG", REGMODE_B = "NOREG",
    parameter CSDECODE_A = "0b000", CSDECODE_B = "0b000",
    parameter WRITEMODE_A = "NORMAL", WRITEMODE_B = "NORMAL",
    parameter CLKAMUX = "CLKA", CLKBMUX = "CLKB",
    parameter GSR = "ENABLED", RESETMODE = "SYNC", ASYNC_RESET_RELEASE = "SYNC",
    parameter INIT_DATA = "STATIC",
    parameter `WEFT_INITVALS
) (
    input DIA8, DIA7, DIA6, DIA5, DIA4, DIA3, DIA2, DIA1, DIA0,
    input ADA12, ADA11, ADA10, ADA9, ADA8, ADA7, ADA6, ADA5, ADA4, ADA3, ADA2, ADA1, ADA0,
    input CEA, OCEA, CLKA, WEA, CSA2, CSA1, CSA0, RSTA,
    input DIB8, DIB7, DIB6, DIB5, DIB4, DIB3, DIB2, DIB1, DIB0,
    input ADB12, ADB11, ADB10, ADB9, ADB8, ADB7, ADB6, ADB5, ADB4, ADB3, ADB2, ADB1, ADB0,
    input CEB, OCEB, CLKB, WEB, CSB2, CSB1, CSB0, RSTB,
    output DOA8, DOA7, DOA6, DOA5, DOA4, DOA3, DOA2, DOA1, DOA0,
    output DOB8, DOB7, DOB6, DOB5, DOB4, DOB3, DOB2, DOB1, DOB0
);
  `WEFT_CONTENTS
  // A word of one bit is on pin 1, and one of two bits on pins 2 and 5.
  wire [8:0] in_a = DATA_WIDTH_A == 1 ? DIA1 : DATA_WIDTH_A == 2 ? {DIA5, DIA2}
                  : {DIA8, DIA7, DIA6, DIA5, DIA4, DIA3, DIA2, DIA1, DIA0};
  wire [8:0] in_b = DATA_WIDTH_B == 1 ? DIB1 : DATA_WIDTH_B == 2 ? {DIB5, DIB2}
                  : {DIB8, DIB7, DIB6, DIB5, DIB4, DIB3, DIB2, DIB1, DIB0};
  weft_trellis_ram #(
      .PINS(9), .CONTENTS(CONTENTS), .RESETMODE(RESETMODE), .WIDTH_A(DATA_WIDTH_A),
      .MODE_A(WRITEMODE_A), .REG_A(REGMODE_A), .SELECT_A(CSDECODE_A), .WIDTH_B(DATA_WIDTH_B),
      .MODE_B(WRITEMODE_B), .REG_B(REGMODE_B), .SELECT_B(CSDECODE_B)
  ) block (
      .clock({CLKB ^ (CLKBMUX == "INV"), CLKA ^ (CLKAMUX == "INV")}),
      .enable({CEB, CEA}), .stage_enable({OCEB, OCEA}), .writing({WEB, WEA}), .reset({RSTB, RSTA}),
      .select_a({CSA2, CSA1, CSA0}), .select_b({CSB2, CSB1, CSB0}),
      .address_a({
          3'b0, ADA12, ADA11, ADA10, ADA9, ADA8, ADA7, ADA6, ADA5, ADA4, ADA3, ADA2, ADA1, ADA0
      }),
      .address_b({
          3'b0, ADB12, ADB11, ADB10, ADB9, ADB8, ADB7, ADB6, ADB5, ADB4, ADB3, ADB2, ADB1, ADB0
      }),
      .in({in_b, in_a}),
      .out({
          DOB8, DOB7, DOB6, DOB5, DOB4, DOB3, DOB2, DOB1, DOB0, DOA8, DOA7, DOA6, DOA5, DOA4,
          DOA3, DOA2, DOA1, DOA0
      })
  );
endmodule

// A word of the full width comes out with its halves exchanged.
module PDPW8KC #(
    parameter DATA_WIDTH_W = 18, DATA_WIDTH_R = 9, REGMODE = "NOREG",
    parameter CSDECODE_W = "0b000", CSDECODE_R = "0b000", CLKWMUX = "CLKW", CLKRMUX = "CLKR",
    parameter GSR = "ENABLED", RESETMODE = "SYNC", ASYNC_RESET_RELEASE = "SYNC",
    parameter INIT_DATA = "STATIC",
    parameter `WEFT_INITVALS
) (
    input DI17, DI16, DI15, DI14, DI13, DI12, DI11, DI10, DI9, DI8, DI7, DI6, DI5, DI4, DI3, DI2,
    input DI1, DI0,
    input ADW8, ADW7, ADW6, ADW5, ADW4, ADW3, ADW2, ADW1, ADW0, BE1, BE0,
    input CEW, CLKW, CSW2, CSW1, CSW0,
    input ADR12, ADR11, ADR10, ADR9, ADR8, ADR7, ADR6, ADR5, ADR4, ADR3, ADR2, ADR1, ADR0,
    input CER, OCER, CLKR, CSR2, CSR1, CSR0, RST,
    output DO17, DO16, DO15, DO14, DO13, DO12, DO11, DO10, DO9, DO8, DO7, DO6, DO5, DO4, DO3,
    output DO2, DO1, DO0
);
  `WEFT_CONTENTS
  weft_trellis_ram #(
      .PINS(9), .CONTENTS(CONTENTS), .RESETMODE(RESETMODE), .WIDTH_A(18), .WIDTH_B(DATA_WIDTH_R),
      .REG_B(REGMODE), .SELECT_A(CSDECODE_W), .SELECT_B(CSDECODE_R)
  ) block (
      .clock({CLKR ^ (CLKRMUX == "INV"), CLKW ^ (CLKWMUX == "INV")}),
      .enable({CER, CEW}), .stage_enable({OCER, 1'b0}), .writing(2'b01), .reset({RST, RST}),
      .select_a({CSW2, CSW1, CSW0}), .select_b({CSR2, CSR1, CSR0}),
      .address_a({
          3'b0, ADW8, ADW7, ADW6, ADW5, ADW4, ADW3, ADW2, ADW1, ADW0, 2'b0, BE1, BE0
      }),
      .address_b({
          3'b0, ADR12, ADR11, ADR10, ADR9, ADR8, ADR7, ADR6, ADR5, ADR4, ADR3, ADR2, ADR1, ADR0
      }),
      .in({
          DI17, DI16, DI15, DI14, DI13, DI12, DI11, DI10, DI9, DI8, DI7, DI6, DI5, DI4, DI3, DI2,
          DI1, DI0
      }),
      .out({
          DO8, DO7, DO6, DO5, DO4, DO3, DO2, DO1, DO0, DO17, DO16, DO15, DO14, DO13, DO12, DO11,
          DO10, DO9
      })
  );
endmodule

module SP8KC #(
    parameter DATA_WIDTH = 9, REGMODE = "NOREG", CSDECODE = "0b000", WRITEMODE = "NORMAL",
    parameter GSR = "ENABLED", RESETMODE = "SYNC", ASYNC_RESET_RELEASE = "SYNC",
    parameter INIT_DATA = "STATIC",
    parameter `WEFT_INITVALS
) (
    input DI8, DI7, DI6, DI5, DI4, DI3, DI2, DI1, DI0,
    input AD12, AD11, AD10, AD9, AD8, AD7, AD6, AD5, AD4, AD3, AD2, AD1, AD0,
    input CE, OCE, CLK, WE, CS2, CS1, CS0, RST,
    output DO8, DO7, DO6, DO5, DO4, DO3, DO2, DO1, DO0
);
  `WEFT_CONTENTS
  wire [8:0] in_a = DATA_WIDTH == 1 ? DI1 : DATA_WIDTH == 2 ? {DI5, DI2}
                  : {DI8, DI7, DI6, DI5, DI4, DI3, DI2, DI1, DI0};
  wire [8:0] unused;
  weft_trellis_ram #(
      .PINS(9), .CONTENTS(CONTENTS), .RESETMODE(RESETMODE), .WIDTH_A(DATA_WIDTH),
      .MODE_A(WRITEMODE), .REG_A(REGMODE), .SELECT_A(CSDECODE)
  ) block (
      .clock({1'b0, CLK}), .enable({1'b0, CE}), .stage_enable({1'b0, OCE}),
      .writing({1'b0, WE}), .reset({1'b0, RST}), .select_a({CS2, CS1, CS0}), .select_b(3'b0),
      .address_a({
          3'b0, AD12, AD11, AD10, AD9, AD8, AD7, AD6, AD5, AD4, AD3, AD2, AD1, AD0
      }),
      .address_b(16'b0), .in({9'b0, in_a}),
      .out({unused, DO8, DO7, DO6, DO5, DO4, DO3, DO2, DO1, DO0})
  );
endmodule

`undef WEFT_INITVALS
`undef WEFT_CONTENTS
