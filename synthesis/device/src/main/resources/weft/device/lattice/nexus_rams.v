// Behavioural models of the RAMs of Nexus. Error correction and GSR are not modelled, and an
// asynchronous reset always ends at once.

module DPR16X4 #(
    parameter INITVAL = "0x0000000000000000"
) (
    input [3:0] RAD, DI, WAD,
    input WRE, WCK,
    output [3:0] DO
);
  function [63:0] number(input [143:0] value);
    integer n;
    begin
      number = value;
      if (value[143:128] == "0x")
        for (n = 0; n < 16; n = n + 1) number[4*n+:4] = value[8*n+:4] + (value[8*n+6] ? 9 : 0);
    end
  endfunction

  localparam [63:0] CONTENTS = number(INITVAL);
  reg [3:0] words[0:15];
  integer word;
  initial for (word = 0; word < 16; word = word + 1) words[word] = CONTENTS[4*word+:4];
  always @(posedge WCK) if (WRE) words[WAD] <= DI;
  assign DO = words[RAD];
endmodule

// Not a primitive. Each vector has port A in its lower half. From 18 bits up, the lowest address
// bits are byte enables. The selects are taken as active high, whatever CSDECODE says, since tools
// disagree on its sense. A second register is modelled only for a port that is always enabled.
module weft_nexus_ram #(
    parameter WIDTH_A = "X18", WIDTH_B = "X18", REG_A = "BYPASSED", REG_B = "BYPASSED",
    parameter RESET_A = "SYNC", RESET_B = "SYNC", OLD_ACROSS_PORTS = 0,
    parameter CONTENTS = 0
) (
    input [1:0] clock, enable, selected, writing, reset,
    input [13:0] address_a, address_b,
    input [35:0] in_a, in_b,
    output [35:0] out_a, out_b
);
  function integer bits(input [23:0] name);
    bits = name == "X36" ? 36 : name == "X18" ? 18 : name[3:0];
  endfunction

  localparam A = bits(WIDTH_A), B = bits(WIDTH_B);
  localparam [1:0] ASYNCHRONOUS = {RESET_B == "ASYNC", RESET_A == "ASYNC"};

  wire [1:0] resetting = reset & (enable | ASYNCHRONOUS);
  wire [7:0] lanes_a = A < 18 ? 1 : address_a[3:0];
  wire [7:0] lanes_b = B < 18 ? 1 : address_b[3:0];
  wire [35:0] latch_a, latch_b;

  weft_ram_core #(
      .LAYOUT("TENS"), .CONTENTS(CONTENTS), .ASYNCHRONOUS(ASYNCHRONOUS),
      .WRITE_A(A), .READ_A(A), .WRITE_B(B), .READ_B(B),
      .OLD_ACROSS_PORTS(OLD_ACROSS_PORTS), .MODE_A(OLD_ACROSS_PORTS ? "OLD" : "HOLD")
  ) core (
      .clock(clock), .enable(enable & selected), .writing(writing), .reset(resetting),
      .lanes({lanes_b, lanes_a}), .address({2'b0, address_b, 2'b0, address_a}),
      .data({in_b, in_a}), .q({latch_b, latch_a})
  );

  weft_ram_stage #(36, REG_A == "USED", ASYNCHRONOUS[0]) stage_a (
      clock[0], 1'b1, resetting[0], enable[0] || REG_A != "USED" ? latch_a : 36'bx, out_a
  );
  weft_ram_stage #(36, REG_B == "USED", ASYNCHRONOUS[1]) stage_b (
      clock[1], 1'b1, resetting[1], enable[1] || REG_B != "USED" ? latch_b : 36'bx, out_b
  );
endmodule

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

module DP16K #(
    parameter DATA_WIDTH_A = "X18", DATA_WIDTH_B = "X18",
    parameter OUTREG_A = "BYPASSED", OUTREG_B = "BYPASSED",
    parameter RESETMODE_A = "SYNC", RESETMODE_B = "SYNC", CSDECODE_A = "000", CSDECODE_B = "000",
    parameter ASYNC_RST_RELEASE_A = "SYNC", ASYNC_RST_RELEASE_B = "SYNC",
    parameter GSR = "ENABLED", INIT_DATA = "STATIC",
    parameter `WEFT_INITVALS
) (
    input [17:0] DIA, DIB,
    input [13:0] ADA, ADB,
    input CLKA, CLKB, CEA, CEB, WEA, WEB,
    input [2:0] CSA, CSB,
    input RSTA, RSTB,
    output [17:0] DOA, DOB
);
  `WEFT_CONTENTS
  wire [35:0] out_a, out_b;
  weft_nexus_ram #(
      .WIDTH_A(DATA_WIDTH_A), .REG_A(OUTREG_A), .RESET_A(RESETMODE_A),
      .WIDTH_B(DATA_WIDTH_B), .REG_B(OUTREG_B), .RESET_B(RESETMODE_B), .CONTENTS(CONTENTS)
  ) block (
      {CLKB, CLKA}, {CEB, CEA}, {&CSB, &CSA}, {WEB, WEA}, {RSTB, RSTA},
      ADA, ADB, {18'b0, DIA}, {18'b0, DIB}, out_a, out_b
  );
  assign {DOB, DOA} = {out_b[17:0], out_a[17:0]};
endmodule

module PDP16K #(
    parameter DATA_WIDTH_W = "X36", DATA_WIDTH_R = "X36", CSDECODE_W = "000", CSDECODE_R = "000",
    parameter OUTREG = "BYPASSED", RESETMODE = "SYNC", ASYNC_RST_RELEASE = "SYNC",
    parameter ECC = "DISABLED", GSR = "ENABLED", INIT_DATA = "STATIC",
    parameter `WEFT_INITVALS
) (
    input [35:0] DI,
    input [13:0] ADW, ADR,
    input CLKW, CLKR, CEW, CER,
    input [2:0] CSW, CSR,
    input RST,
    output [35:0] DO,
    output ONEBITERR, TWOBITERR
);
  `WEFT_CONTENTS
  wire [35:0] unused, word;
  weft_nexus_ram #(
      .WIDTH_A(DATA_WIDTH_W), .WIDTH_B(DATA_WIDTH_R), .REG_B(OUTREG), .RESET_B(RESETMODE),
      .OLD_ACROSS_PORTS(0), .CONTENTS(CONTENTS)
  ) block (
      {CLKR, CLKW}, {CER, CEW}, {&CSR, &CSW}, 2'b01, {RST, 1'b0}, ADW, ADR, DI, 36'b0, unused, word
  );
  assign {DO, ONEBITERR, TWOBITERR} = ECC == "DISABLED" ? {word, 2'b0} : 38'bx;
endmodule

module PDPSC16K #(
    parameter DATA_WIDTH_W = "X36", DATA_WIDTH_R = "X36", CSDECODE_W = "000", CSDECODE_R = "000",
    parameter OUTREG = "BYPASSED", RESETMODE = "SYNC", ASYNC_RST_RELEASE = "SYNC",
    parameter ECC = "DISABLED", GSR = "ENABLED", INIT_DATA = "STATIC",
    parameter `WEFT_INITVALS
) (
    input [35:0] DI,
    input [13:0] ADW, ADR,
    input CLK, CER, CEW,
    input [2:0] CSW, CSR,
    input RST,
    output [35:0] DO,
    output ONEBITERR, TWOBITERR
);
  `WEFT_CONTENTS
  wire [35:0] unused, word;
  weft_nexus_ram #(
      .WIDTH_A(DATA_WIDTH_W), .WIDTH_B(DATA_WIDTH_R), .REG_B(OUTREG), .RESET_B(RESETMODE),
      .OLD_ACROSS_PORTS(1), .CONTENTS(CONTENTS)
  ) block (
      {CLK, CLK}, {CER, CEW}, {&CSR, &CSW}, 2'b01, {RST, 1'b0}, ADW, ADR, DI, 36'b0, unused, word
  );
  assign {DO, ONEBITERR, TWOBITERR} = ECC == "DISABLED" ? {word, 2'b0} : 38'bx;
endmodule

module SP16K #(
    parameter DATA_WIDTH = "X18", CSDECODE = "000",
    parameter OUTREG = "BYPASSED", RESETMODE = "SYNC", ASYNC_RST_RELEASE = "SYNC",
    parameter GSR = "ENABLED", INIT_DATA = "STATIC",
    parameter `WEFT_INITVALS
) (
    input [17:0] DI,
    input [13:0] AD,
    input CLK, CE, WE,
    input [2:0] CS,
    input RST,
    output [17:0] DO
);
  `WEFT_CONTENTS
  wire [35:0] word, unused;
  weft_nexus_ram #(
      .WIDTH_A(DATA_WIDTH), .REG_A(OUTREG), .RESET_A(RESETMODE), .CONTENTS(CONTENTS)
  ) block (
      {1'b0, CLK}, {1'b0, CE}, {1'b0, &CS}, {1'b0, WE}, {1'b0, RST},
      AD, 14'b0, {18'b0, DI}, 36'b0, word, unused
  );
  assign DO = word[17:0];
endmodule

`undef WEFT_INITVALS
`undef WEFT_CONTENTS

// Each INITVAL is a string of "0x" and ten hexadecimal digits for each of 128 words.
module DPSC512K #(
    parameter OUTREG_A = "NO_REG", OUTREG_B = "NO_REG", ECC_BYTE_SEL = "ECC_EN",
    parameter GSR = "ENABLED", RESETMODE = "SYNC", ASYNC_RESET_RELEASE = "SYNC",
    parameter INITVAL_00 = 0, INITVAL_01 = 0, INITVAL_02 = 0, INITVAL_03 = 0, INITVAL_04 = 0,
    parameter INITVAL_05 = 0, INITVAL_06 = 0, INITVAL_07 = 0, INITVAL_08 = 0, INITVAL_09 = 0,
    parameter INITVAL_0A = 0, INITVAL_0B = 0, INITVAL_0C = 0, INITVAL_0D = 0, INITVAL_0E = 0,
    parameter INITVAL_0F = 0, INITVAL_10 = 0, INITVAL_11 = 0, INITVAL_12 = 0, INITVAL_13 = 0,
    parameter INITVAL_14 = 0, INITVAL_15 = 0, INITVAL_16 = 0, INITVAL_17 = 0, INITVAL_18 = 0,
    parameter INITVAL_19 = 0, INITVAL_1A = 0, INITVAL_1B = 0, INITVAL_1C = 0, INITVAL_1D = 0,
    parameter INITVAL_1E = 0, INITVAL_1F = 0, INITVAL_20 = 0, INITVAL_21 = 0, INITVAL_22 = 0,
    parameter INITVAL_23 = 0, INITVAL_24 = 0, INITVAL_25 = 0, INITVAL_26 = 0, INITVAL_27 = 0,
    parameter INITVAL_28 = 0, INITVAL_29 = 0, INITVAL_2A = 0, INITVAL_2B = 0, INITVAL_2C = 0,
    parameter INITVAL_2D = 0, INITVAL_2E = 0, INITVAL_2F = 0, INITVAL_30 = 0, INITVAL_31 = 0,
    parameter INITVAL_32 = 0, INITVAL_33 = 0, INITVAL_34 = 0, INITVAL_35 = 0, INITVAL_36 = 0,
    parameter INITVAL_37 = 0, INITVAL_38 = 0, INITVAL_39 = 0, INITVAL_3A = 0, INITVAL_3B = 0,
    parameter INITVAL_3C = 0, INITVAL_3D = 0, INITVAL_3E = 0, INITVAL_3F = 0, INITVAL_40 = 0,
    parameter INITVAL_41 = 0, INITVAL_42 = 0, INITVAL_43 = 0, INITVAL_44 = 0, INITVAL_45 = 0,
    parameter INITVAL_46 = 0, INITVAL_47 = 0, INITVAL_48 = 0, INITVAL_49 = 0, INITVAL_4A = 0,
    parameter INITVAL_4B = 0, INITVAL_4C = 0, INITVAL_4D = 0, INITVAL_4E = 0, INITVAL_4F = 0,
    parameter INITVAL_50 = 0, INITVAL_51 = 0, INITVAL_52 = 0, INITVAL_53 = 0, INITVAL_54 = 0,
    parameter INITVAL_55 = 0, INITVAL_56 = 0, INITVAL_57 = 0, INITVAL_58 = 0, INITVAL_59 = 0,
    parameter INITVAL_5A = 0, INITVAL_5B = 0, INITVAL_5C = 0, INITVAL_5D = 0, INITVAL_5E = 0,
    parameter INITVAL_5F = 0, INITVAL_60 = 0, INITVAL_61 = 0, INITVAL_62 = 0, INITVAL_63 = 0,
    parameter INITVAL_64 = 0, INITVAL_65 = 0, INITVAL_66 = 0, INITVAL_67 = 0, INITVAL_68 = 0,
    parameter INITVAL_69 = 0, INITVAL_6A = 0, INITVAL_6B = 0, INITVAL_6C = 0, INITVAL_6D = 0,
    parameter INITVAL_6E = 0, INITVAL_6F = 0, INITVAL_70 = 0, INITVAL_71 = 0, INITVAL_72 = 0,
    parameter INITVAL_73 = 0, INITVAL_74 = 0, INITVAL_75 = 0, INITVAL_76 = 0, INITVAL_77 = 0,
    parameter INITVAL_78 = 0, INITVAL_79 = 0, INITVAL_7A = 0, INITVAL_7B = 0, INITVAL_7C = 0,
    parameter INITVAL_7D = 0, INITVAL_7E = 0, INITVAL_7F = 0
) (
    input [31:0] DIA, DIB,
    input [13:0] ADA, ADB,
    input CLK, CEA, CEB, WEA, WEB, CSA, CSB, RSTA, RSTB,
    input [3:0] BENA_N, BENB_N,
    input CEOUTA, CEOUTB,
    output [31:0] DOA, DOB,
    output [1:0] ERRDECA, ERRDECB
);
  localparam ASYNCHRONOUS = RESETMODE == "ASYNC";
  reg [31:0] words[0:16383];

  task load(input integer row, input [10255:0] text);
    reg [63:0] digits;
    integer word, n;
    for (word = 0; word < 128; word = word + 1) begin
      digits = text[80*word+:64];
      words[128*row+word] = 0;
      if (digits != 0 && digits != "00000000")
        for (n = 0; n < 8; n = n + 1)
          words[128*row+word][4*n+:4] = digits[8*n+:4] + (digits[8*n+6] ? 9 : 0);
    end
  endtask

  initial begin
    load(0, INITVAL_00); load(1, INITVAL_01); load(2, INITVAL_02); load(3, INITVAL_03);
    load(4, INITVAL_04); load(5, INITVAL_05); load(6, INITVAL_06); load(7, INITVAL_07);
    load(8, INITVAL_08); load(9, INITVAL_09); load(10, INITVAL_0A); load(11, INITVAL_0B);
    load(12, INITVAL_0C); load(13, INITVAL_0D); load(14, INITVAL_0E); load(15, INITVAL_0F);
    load(16, INITVAL_10); load(17, INITVAL_11); load(18, INITVAL_12); load(19, INITVAL_13);
    load(20, INITVAL_14); load(21, INITVAL_15); load(22, INITVAL_16); load(23, INITVAL_17);
    load(24, INITVAL_18); load(25, INITVAL_19); load(26, INITVAL_1A); load(27, INITVAL_1B);
    load(28, INITVAL_1C); load(29, INITVAL_1D); load(30, INITVAL_1E); load(31, INITVAL_1F);
    load(32, INITVAL_20); load(33, INITVAL_21); load(34, INITVAL_22); load(35, INITVAL_23);
    load(36, INITVAL_24); load(37, INITVAL_25); load(38, INITVAL_26); load(39, INITVAL_27);
    load(40, INITVAL_28); load(41, INITVAL_29); load(42, INITVAL_2A); load(43, INITVAL_2B);
    load(44, INITVAL_2C); load(45, INITVAL_2D); load(46, INITVAL_2E); load(47, INITVAL_2F);
    load(48, INITVAL_30); load(49, INITVAL_31); load(50, INITVAL_32); load(51, INITVAL_33);
    load(52, INITVAL_34); load(53, INITVAL_35); load(54, INITVAL_36); load(55, INITVAL_37);
    load(56, INITVAL_38); load(57, INITVAL_39); load(58, INITVAL_3A); load(59, INITVAL_3B);
    load(60, INITVAL_3C); load(61, INITVAL_3D); load(62, INITVAL_3E); load(63, INITVAL_3F);
    load(64, INITVAL_40); load(65, INITVAL_41); load(66, INITVAL_42); load(67, INITVAL_43);
    load(68, INITVAL_44); load(69, INITVAL_45); load(70, INITVAL_46); load(71, INITVAL_47);
    load(72, INITVAL_48); load(73, INITVAL_49); load(74, INITVAL_4A); load(75, INITVAL_4B);
    load(76, INITVAL_4C); load(77, INITVAL_4D); load(78, INITVAL_4E); load(79, INITVAL_4F);
    load(80, INITVAL_50); load(81, INITVAL_51); load(82, INITVAL_52); load(83, INITVAL_53);
    load(84, INITVAL_54); load(85, INITVAL_55); load(86, INITVAL_56); load(87, INITVAL_57);
    load(88, INITVAL_58); load(89, INITVAL_59); load(90, INITVAL_5A); load(91, INITVAL_5B);
    load(92, INITVAL_5C); load(93, INITVAL_5D); load(94, INITVAL_5E); load(95, INITVAL_5F);
    load(96, INITVAL_60); load(97, INITVAL_61); load(98, INITVAL_62); load(99, INITVAL_63);
    load(100, INITVAL_64); load(101, INITVAL_65); load(102, INITVAL_66); load(103, INITVAL_67);
    load(104, INITVAL_68); load(105, INITVAL_69); load(106, INITVAL_6A); load(107, INITVAL_6B);
    load(108, INITVAL_6C); load(109, INITVAL_6D); load(110, INITVAL_6E); load(111, INITVAL_6F);
    load(112, INITVAL_70); load(113, INITVAL_71); load(114, INITVAL_72); load(115, INITVAL_73);
    load(116, INITVAL_74); load(117, INITVAL_75); load(118, INITVAL_76); load(119, INITVAL_77);
    load(120, INITVAL_78); load(121, INITVAL_79); load(122, INITVAL_7A); load(123, INITVAL_7B);
    load(124, INITVAL_7C); load(125, INITVAL_7D); load(126, INITVAL_7E); load(127, INITVAL_7F);
  end

  wire [1:0] enable = {CEB && CSB, CEA && CSA};
  wire [1:0] reset = {RSTB, RSTA} & (ASYNCHRONOUS ? 2'b11 : {CEB, CEA});
  wire [3:0] lanes_a = enable[0] && WEA ? ~BENA_N : 0;
  wire [3:0] lanes_b = enable[1] && WEB ? ~BENB_N : 0;
  integer lane;
  always @(posedge CLK)
    for (lane = 0; lane < 4; lane = lane + 1) begin
      if (lanes_a[lane]) words[ADA][8*lane+:8] <= DIA[8*lane+:8];
      if (lanes_b[lane]) words[ADB][8*lane+:8] <= lanes_a[lane] && ADA == ADB ? 8'bx : DIB[8*lane+:8];
    end

  wire [31:0] latch_a, latch_b;
  weft_ram_stage #(32, 1, ASYNCHRONOUS) first_a (CLK, enable[0] && !WEA, reset[0], words[ADA], latch_a);
  weft_ram_stage #(32, 1, ASYNCHRONOUS) first_b (CLK, enable[1] && !WEB, reset[1], words[ADB], latch_b);
  weft_ram_stage #(32, OUTREG_A != "NO_REG", ASYNCHRONOUS) second_a (CLK, CEOUTA, reset[0], latch_a, DOA);
  weft_ram_stage #(32, OUTREG_B != "NO_REG", ASYNCHRONOUS) second_b (CLK, CEOUTB, reset[1], latch_b, DOB);
  assign {ERRDECA, ERRDECB} = 4'bx;
endmodule
