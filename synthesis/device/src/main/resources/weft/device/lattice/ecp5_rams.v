// Behavioural models of the RAM blocks of ECP5.

// The contents come as numbers, or as strings of "0x" and 80 hexadecimal digits.
`define WEFT_INITVALS \
    INITVAL_00 = 0, INITVAL_01 = 0, INITVAL_02 = 0, INITVAL_03 = 0, \
    INITVAL_04 = 0, INITVAL_05 = 0, INITVAL_06 = 0, INITVAL_07 = 0, \
    INITVAL_08 = 0, INITVAL_09 = 0, INITVAL_0A = 0, INITVAL_0B = 0, \
    INITVAL_0C = 0, INITVAL_0D = 0, INITVAL_0E = 0, INITVAL_0F = 0, \
    INITVAL_10 = 0, INITVAL_11 = 0, INITVAL_12 = 0, INITVAL_13 = 0, \
    INITVAL_14 = 0, INITVAL_15 = 0, INITVAL_16 = 0, INITVAL_17 = 0, \
    INITVAL_18 = 0, INITVAL_19 = 0, INITVAL_1A = 0, INITVAL_1B = 0, \
    INITVAL_1C = 0, INITVAL_1D = 0, INITVAL_1E = 0, INITVAL_1F = 0, \
    INITVAL_20 = 0, INITVAL_21 = 0, INITVAL_22 = 0, INITVAL_23 = 0, \
    INITVAL_24 = 0, INITVAL_25 = 0, INITVAL_26 = 0, INITVAL_27 = 0, \
    INITVAL_28 = 0, INITVAL_29 = 0, INITVAL_2A = 0, INITVAL_2B = 0, \
    INITVAL_2C = 0, INITVAL_2D = 0, INITVAL_2E = 0, INITVAL_2F = 0, \
    INITVAL_30 = 0, INITVAL_31 = 0, INITVAL_32 = 0, INITVAL_33 = 0, \
    INITVAL_34 = 0, INITVAL_35 = 0, INITVAL_36 = 0, INITVAL_37 = 0, \
    INITVAL_38 = 0, INITVAL_39 = 0, INITVAL_3A = 0, INITVAL_3B = 0, \
    INITVAL_3C = 0, INITVAL_3D = 0, INITVAL_3E = 0, INITVAL_3F = 0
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
    row(INITVAL_3F), row(INITVAL_3E), row(INITVAL_3D), row(INITVAL_3C), \
    row(INITVAL_3B), row(INITVAL_3A), row(INITVAL_39), row(INITVAL_38), \
    row(INITVAL_37), row(INITVAL_36), row(INITVAL_35), row(INITVAL_34), \
    row(INITVAL_33), row(INITVAL_32), row(INITVAL_31), row(INITVAL_30), \
    row(INITVAL_2F), row(INITVAL_2E), row(INITVAL_2D), row(INITVAL_2C), \
    row(INITVAL_2B), row(INITVAL_2A), row(INITVAL_29), row(INITVAL_28), \
    row(INITVAL_27), row(INITVAL_26), row(INITVAL_25), row(INITVAL_24), \
    row(INITVAL_23), row(INITVAL_22), row(INITVAL_21), row(INITVAL_20), \
    row(INITVAL_1F), row(INITVAL_1E), row(INITVAL_1D), row(INITVAL_1C), \
    row(INITVAL_1B), row(INITVAL_1A), row(INITVAL_19), row(INITVAL_18), \
    row(INITVAL_17), row(INITVAL_16), row(INITVAL_15), row(INITVAL_14), \
    row(INITVAL_13), row(INITVAL_12), row(INITVAL_11), row(INITVAL_10), \
    row(INITVAL_0F), row(INITVAL_0E), row(INITVAL_0D), row(INITVAL_0C), \
    row(INITVAL_0B), row(INITVAL_0A), row(INITVAL_09), row(INITVAL_08), \
    row(INITVAL_07), row(INITVAL_06), row(INITVAL_05), row(INITVAL_04), \
    row(INITVAL_03), row(INITVAL_02), row(INITVAL_01), row(INITVAL_00) \
  };

module DP16KD #(
    parameter DATA_WIDTH_A = 18, DATA_WIDTH_B = 18, REGMODE_A = "NOREG", REGMODE_B = "NOREG",
    parameter CSDECODE_A = "0b000", CSDECODE_B = "0b000",
    parameter WRITEMODE_A = "NORMAL", WRITEMODE_B = "NORMAL",
    parameter CLKAMUX = "CLKA", CLKBMUX = "CLKB",
    parameter GSR = "ENABLED", RESETMODE = "SYNC", ASYNC_RESET_RELEASE = "SYNC",
    parameter INIT_DATA = "STATIC",
    parameter `WEFT_INITVALS
) (
    input DIA17, DIA16, DIA15, DIA14, DIA13, DIA12, DIA11, DIA10, DIA9, DIA8, DIA7, DIA6, DIA5,
    input DIA4, DIA3, DIA2, DIA1, DIA0,
    input ADA13, ADA12, ADA11, ADA10, ADA9, ADA8, ADA7, ADA6, ADA5, ADA4, ADA3, ADA2, ADA1, ADA0,
    input CEA, OCEA, CLKA, WEA, CSA2, CSA1, CSA0, RSTA,
    input DIB17, DIB16, DIB15, DIB14, DIB13, DIB12, DIB11, DIB10, DIB9, DIB8, DIB7, DIB6, DIB5,
    input DIB4, DIB3, DIB2, DIB1, DIB0,
    input ADB13, ADB12, ADB11, ADB10, ADB9, ADB8, ADB7, ADB6, ADB5, ADB4, ADB3, ADB2, ADB1, ADB0,
    input CEB, OCEB, CLKB, WEB, CSB2, CSB1, CSB0, RSTB,
    output DOA17, DOA16, DOA15, DOA14, DOA13, DOA12, DOA11, DOA10, DOA9, DOA8, DOA7, DOA6, DOA5,
    output DOA4, DOA3, DOA2, DOA1, DOA0,
    output DOB17, DOB16, DOB15, DOB14, DOB13, DOB12, DOB11, DOB10, DOB9, DOB8, DOB7, DOB6, DOB5,
    output DOB4, DOB3, DOB2, DOB1, DOB0
);
  `WEFT_CONTENTS
  weft_trellis_ram #(
      .PINS(18), .CONTENTS(CONTENTS), .RESETMODE(RESETMODE), .WIDTH_A(DATA_WIDTH_A),
      .MODE_A(WRITEMODE_A), .REG_A(REGMODE_A), .SELECT_A(CSDECODE_A), .WIDTH_B(DATA_WIDTH_B),
      .MODE_B(WRITEMODE_B), .REG_B(REGMODE_B), .SELECT_B(CSDECODE_B)
  ) block (
      .clock({CLKB ^ (CLKBMUX == "INV"), CLKA ^ (CLKAMUX == "INV")}),
      .enable({CEB, CEA}), .stage_enable({OCEB, OCEA}), .writing({WEB, WEA}), .reset({RSTB, RSTA}),
      .select_a({CSA2, CSA1, CSA0}), .select_b({CSB2, CSB1, CSB0}),
      .address_a({
          2'b0, ADA13, ADA12, ADA11, ADA10, ADA9, ADA8, ADA7, ADA6, ADA5, ADA4, ADA3, ADA2, ADA1,
          ADA0
      }),
      .address_b({
          2'b0, ADB13, ADB12, ADB11, ADB10, ADB9, ADB8, ADB7, ADB6, ADB5, ADB4, ADB3, ADB2, ADB1,
          ADB0
      }),
      .in({
          DIB17, DIB16, DIB15, DIB14, DIB13, DIB12, DIB11, DIB10, DIB9, DIB8, DIB7, DIB6, DIB5,
          DIB4, DIB3, DIB2, DIB1, DIB0, DIA17, DIA16, DIA15, DIA14, DIA13, DIA12, DIA11, DIA10,
          DIA9, DIA8, DIA7, DIA6, DIA5, DIA4, DIA3, DIA2, DIA1, DIA0
      }),
      .out({
          DOB17, DOB16, DOB15, DOB14, DOB13, DOB12, DOB11, DOB10, DOB9, DOB8, DOB7, DOB6, DOB5,
          DOB4, DOB3, DOB2, DOB1, DOB0, DOA17, DOA16, DOA15, DOA14, DOA13, DOA12, DOA11, DOA10,
          DOA9, DOA8, DOA7, DOA6, DOA5, DOA4, DOA3, DOA2, DOA1, DOA0
      })
  );
endmodule

// A word of the full width comes out with its halves exchanged.
module PDPW16KD #(
    parameter DATA_WIDTH_W = 36, DATA_WIDTH_R = 36, REGMODE = "NOREG",
    parameter CSDECODE_W = "0b000", CSDECODE_R = "0b000", CLKWMUX = "CLKW", CLKRMUX = "CLKR",
    parameter GSR = "ENABLED", RESETMODE = "SYNC", ASYNC_RESET_RELEASE = "SYNC",
    parameter INIT_DATA = "STATIC",
    parameter `WEFT_INITVALS
) (
    input DI35, DI34, DI33, DI32, DI31, DI30, DI29, DI28, DI27, DI26, DI25, DI24, DI23, DI22,
    input DI21, DI20, DI19, DI18, DI17, DI16, DI15, DI14, DI13, DI12, DI11, DI10, DI9, DI8, DI7,
    input DI6, DI5, DI4, DI3, DI2, DI1, DI0,
    input ADW8, ADW7, ADW6, ADW5, ADW4, ADW3, ADW2, ADW1, ADW0, BE3, BE2, BE1, BE0,
    input CEW, CLKW, CSW2, CSW1, CSW0,
    input ADR13, ADR12, ADR11, ADR10, ADR9, ADR8, ADR7, ADR6, ADR5, ADR4, ADR3, ADR2, ADR1, ADR0,
    input CER, OCER, CLKR, CSR2, CSR1, CSR0, RST,
    output DO35, DO34, DO33, DO32, DO31, DO30, DO29, DO28, DO27, DO26, DO25, DO24, DO23, DO22,
    output DO21, DO20, DO19, DO18, DO17, DO16, DO15, DO14, DO13, DO12, DO11, DO10, DO9, DO8, DO7,
    output DO6, DO5, DO4, DO3, DO2, DO1, DO0
);
  `WEFT_CONTENTS
  weft_trellis_ram #(
      .PINS(18), .CONTENTS(CONTENTS), .RESETMODE(RESETMODE), .WIDTH_A(36),
      .WIDTH_B(DATA_WIDTH_R), .REG_B(REGMODE), .SELECT_A(CSDECODE_W), .SELECT_B(CSDECODE_R)
  ) block (
      .clock({CLKR ^ (CLKRMUX == "INV"), CLKW ^ (CLKWMUX == "INV")}),
      .enable({CER, CEW}), .stage_enable({OCER, 1'b0}), .writing(2'b01), .reset({RST, RST}),
      .select_a({CSW2, CSW1, CSW0}), .select_b({CSR2, CSR1, CSR0}),
      .address_a({
          2'b0, ADW8, ADW7, ADW6, ADW5, ADW4, ADW3, ADW2, ADW1, ADW0, 1'b0, BE3, BE2, BE1, BE0
      }),
      .address_b({
          2'b0, ADR13, ADR12, ADR11, ADR10, ADR9, ADR8, ADR7, ADR6, ADR5, ADR4, ADR3, ADR2, ADR1,
          ADR0
      }),
      .in({
          DI35, DI34, DI33, DI32, DI31, DI30, DI29, DI28, DI27, DI26, DI25, DI24, DI23, DI22,
          DI21, DI20, DI19, DI18, DI17, DI16, DI15, DI14, DI13, DI12, DI11, DI10, DI9, DI8, DI7,
          DI6, DI5, DI4, DI3, DI2, DI1, DI0
      }),
      .out({
          DO17, DO16, DO15, DO14, DO13, DO12, DO11, DO10, DO9, DO8, DO7, DO6, DO5, DO4, DO3, DO2,
          DO1, DO0, DO35, DO34, DO33, DO32, DO31, DO30, DO29, DO28, DO27, DO26, DO25, DO24, DO23,
          DO22, DO21, DO20, DO19, DO18
      })
  );
endmodule

`undef WEFT_INITVALS
`undef WEFT_CONTENTS
