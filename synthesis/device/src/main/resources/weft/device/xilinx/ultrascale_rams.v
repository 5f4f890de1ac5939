// Behavioural models of the block RAMs and UltraRAMs of UltraScale. Of the cascades only that of a
// block RAM's outputs is modelled. The others, error correction, address enables, input registers
// and INIT_FILE are not: a block that uses them puts out x. SLEEP is ignored.

module RAMB18E2 #(
    parameter SIM_COLLISION_CHECK = "ALL",
    parameter ENADDRENA = "FALSE", ENADDRENB = "FALSE", RDADDRCHANGEA = "FALSE",
    parameter RDADDRCHANGEB = "FALSE", SLEEP_ASYNC = "FALSE",
    parameter CLOCK_DOMAINS = "INDEPENDENT",
    parameter CASCADE_ORDER_A = "NONE", CASCADE_ORDER_B = "NONE", INIT_FILE = "NONE",
    parameter WRITE_MODE_A = "NO_CHANGE", WRITE_MODE_B = "NO_CHANGE",
    parameter RSTREG_PRIORITY_A = "RSTREG", RSTREG_PRIORITY_B = "RSTREG",
    parameter READ_WIDTH_A = 0, READ_WIDTH_B = 0, WRITE_WIDTH_A = 0, WRITE_WIDTH_B = 0,
    parameter DOA_REG = 1, DOB_REG = 1,
    parameter [0:0] IS_CLKARDCLK_INVERTED = 0, IS_CLKBWRCLK_INVERTED = 0, IS_ENARDEN_INVERTED = 0,
    parameter [0:0] IS_ENBWREN_INVERTED = 0,
    parameter [0:0] IS_RSTRAMARSTRAM_INVERTED = 0, IS_RSTRAMB_INVERTED = 0,
    parameter [0:0] IS_RSTREGARSTREG_INVERTED = 0, IS_RSTREGB_INVERTED = 0,
    parameter [17:0] INIT_A = 0, INIT_B = 0, SRVAL_A = 0, SRVAL_B = 0,
    parameter [255:0] INIT_00 = 0, INIT_01 = 0, INIT_02 = 0, INIT_03 = 0,
    parameter [255:0] INIT_04 = 0, INIT_05 = 0, INIT_06 = 0, INIT_07 = 0,
    parameter [255:0] INIT_08 = 0, INIT_09 = 0, INIT_0A = 0, INIT_0B = 0,
    parameter [255:0] INIT_0C = 0, INIT_0D = 0, INIT_0E = 0, INIT_0F = 0,
    parameter [255:0] INIT_10 = 0, INIT_11 = 0, INIT_12 = 0, INIT_13 = 0,
    parameter [255:0] INIT_14 = 0, INIT_15 = 0, INIT_16 = 0, INIT_17 = 0,
    parameter [255:0] INIT_18 = 0, INIT_19 = 0, INIT_1A = 0, INIT_1B = 0,
    parameter [255:0] INIT_1C = 0, INIT_1D = 0, INIT_1E = 0, INIT_1F = 0,
    parameter [255:0] INIT_20 = 0, INIT_21 = 0, INIT_22 = 0, INIT_23 = 0,
    parameter [255:0] INIT_24 = 0, INIT_25 = 0, INIT_26 = 0, INIT_27 = 0,
    parameter [255:0] INIT_28 = 0, INIT_29 = 0, INIT_2A = 0, INIT_2B = 0,
    parameter [255:0] INIT_2C = 0, INIT_2D = 0, INIT_2E = 0, INIT_2F = 0,
    parameter [255:0] INIT_30 = 0, INIT_31 = 0, INIT_32 = 0, INIT_33 = 0,
    parameter [255:0] INIT_34 = 0, INIT_35 = 0, INIT_36 = 0, INIT_37 = 0,
    parameter [255:0] INIT_38 = 0, INIT_39 = 0, INIT_3A = 0, INIT_3B = 0,
    parameter [255:0] INIT_3C = 0, INIT_3D = 0, INIT_3E = 0, INIT_3F = 0,
    parameter [255:0] INITP_00 = 0, INITP_01 = 0, INITP_02 = 0, INITP_03 = 0,
    parameter [255:0] INITP_04 = 0, INITP_05 = 0, INITP_06 = 0, INITP_07 = 0
) (
    output [15:0] CASDOUTA, CASDOUTB,
    output [1:0] CASDOUTPA, CASDOUTPB,
    output [15:0] DOUTADOUT, DOUTBDOUT,
    output [1:0] DOUTPADOUTP, DOUTPBDOUTP,
    input [13:0] ADDRARDADDR, ADDRBWRADDR,
    input ADDRENA, ADDRENB, CASDIMUXA, CASDIMUXB,
    input [15:0] CASDINA, CASDINB,
    input [1:0] CASDINPA, CASDINPB,
    input CASDOMUXA, CASDOMUXB, CASDOMUXEN_A, CASDOMUXEN_B, CASOREGIMUXA, CASOREGIMUXB,
    input CASOREGIMUXEN_A, CASOREGIMUXEN_B, CLKARDCLK, CLKBWRCLK,
    input [15:0] DINADIN, DINBDIN,
    input [1:0] DINPADINP, DINPBDINP,
    input ENARDEN, ENBWREN, REGCEAREGCE, REGCEB, RSTRAMARSTRAM, RSTRAMB, RSTREGARSTREG, RSTREGB,
    input SLEEP,
    input [1:0] WEA,
    input [3:0] WEBWE
);
  localparam CONTENTS = {
    INITP_07, INITP_06, INITP_05, INITP_04, INITP_03, INITP_02, INITP_01, INITP_00,
    INIT_3F, INIT_3E, INIT_3D, INIT_3C, INIT_3B, INIT_3A, INIT_39, INIT_38,
    INIT_37, INIT_36, INIT_35, INIT_34, INIT_33, INIT_32, INIT_31, INIT_30,
    INIT_2F, INIT_2E, INIT_2D, INIT_2C, INIT_2B, INIT_2A, INIT_29, INIT_28,
    INIT_27, INIT_26, INIT_25, INIT_24, INIT_23, INIT_22, INIT_21, INIT_20,
    INIT_1F, INIT_1E, INIT_1D, INIT_1C, INIT_1B, INIT_1A, INIT_19, INIT_18,
    INIT_17, INIT_16, INIT_15, INIT_14, INIT_13, INIT_12, INIT_11, INIT_10,
    INIT_0F, INIT_0E, INIT_0D, INIT_0C, INIT_0B, INIT_0A, INIT_09, INIT_08,
    INIT_07, INIT_06, INIT_05, INIT_04, INIT_03, INIT_02, INIT_01, INIT_00
  };
  localparam MODELLED = INIT_FILE == "NONE" && ENADDRENA == "FALSE" && ENADDRENB == "FALSE";
  localparam FOLLOWS_A = CASCADE_ORDER_A == "MIDDLE" || CASCADE_ORDER_A == "LAST";
  localparam FOLLOWS_B = CASCADE_ORDER_B == "MIDDLE" || CASCADE_ORDER_B == "LAST";

  wire [1:0] clock = {CLKBWRCLK ^ IS_CLKBWRCLK_INVERTED, CLKARDCLK ^ IS_CLKARDCLK_INVERTED};
  wire [1:0] enable = {ENBWREN ^ IS_ENBWREN_INVERTED, ENARDEN ^ IS_ENARDEN_INVERTED};
  wire [1:0] reset = {RSTRAMB ^ IS_RSTRAMB_INVERTED, RSTRAMARSTRAM ^ IS_RSTRAMARSTRAM_INVERTED};
  wire [1:0] stage_reset =
      {RSTREGB ^ IS_RSTREGB_INVERTED, RSTREGARSTREG ^ IS_RSTREGARSTREG_INVERTED};
  wire [15:0] data_a, data_b;
  wire [1:0] parity_a, parity_b;

  weft_xilinx_ram #(
      .BYTES(2), .CONTENTS(CONTENTS),
      .READ_A(READ_WIDTH_A), .WRITE_A(WRITE_WIDTH_A), .MODE_A(WRITE_MODE_A), .REG_A(DOA_REG),
      .READ_B(READ_WIDTH_B), .WRITE_B(WRITE_WIDTH_B), .MODE_B(WRITE_MODE_B), .REG_B(DOB_REG),
      .PRIORITY_A(RSTREG_PRIORITY_A), .INIT_A(INIT_A), .SRVAL_A(SRVAL_A),
      .PRIORITY_B(RSTREG_PRIORITY_B), .INIT_B(INIT_B), .SRVAL_B(SRVAL_B)
  ) block (
      .clock(clock), .enable(enable), .reset(reset),
      .stage_enable({REGCEB, REGCEAREGCE}), .stage_reset(stage_reset),
      .address_a({2'b0, ADDRARDADDR}), .address_b({2'b0, ADDRBWRADDR}), .write_a(WEA), .write_b(WEBWE),
      .data_in({DINBDIN, DINADIN}), .parity_in({DINPBDINP, DINPADINP}),
      .data_out({data_b, data_a}), .parity_out({parity_b, parity_a})
  );

  reg lower_a = 0, lower_b = 0;
  always @(posedge clock[0]) if (CASDOMUXEN_A) lower_a <= CASDOMUXA;
  always @(posedge clock[1]) if (CASDOMUXEN_B) lower_b <= CASDOMUXB;
  wire passes_a = FOLLOWS_A && lower_a;
  wire passes_b = FOLLOWS_B && (READ_WIDTH_A == 36 ? lower_a : lower_b);
  wire unknown = !MODELLED || FOLLOWS_A && (CASDIMUXA || CASOREGIMUXA)
      || FOLLOWS_B && (CASDIMUXB || CASOREGIMUXB);

  assign {DOUTPADOUTP, DOUTADOUT} =
      unknown ? 18'bx : passes_a ? {CASDINPA, CASDINA} : {parity_a, data_a};
  assign {DOUTPBDOUTP, DOUTBDOUT} =
      unknown ? 18'bx : passes_b ? {CASDINPB, CASDINB} : {parity_b, data_b};
  assign {CASDOUTPA, CASDOUTA} = {DOUTPADOUTP, DOUTADOUT};
  assign {CASDOUTPB, CASDOUTB} = {DOUTPBDOUTP, DOUTBDOUT};
endmodule

module RAMB36E2 #(
    parameter SIM_COLLISION_CHECK = "ALL",
    parameter ENADDRENA = "FALSE", ENADDRENB = "FALSE", EN_ECC_PIPE = "FALSE",
    parameter EN_ECC_READ = "FALSE", EN_ECC_WRITE = "FALSE", RDADDRCHANGEA = "FALSE",
    parameter RDADDRCHANGEB = "FALSE",
    parameter SLEEP_ASYNC = "FALSE",
    parameter CLOCK_DOMAINS = "INDEPENDENT",
    parameter CASCADE_ORDER_A = "NONE", CASCADE_ORDER_B = "NONE", INIT_FILE = "NONE",
    parameter WRITE_MODE_A = "NO_CHANGE", WRITE_MODE_B = "NO_CHANGE",
    parameter RSTREG_PRIORITY_A = "RSTREG", RSTREG_PRIORITY_B = "RSTREG",
    parameter READ_WIDTH_A = 0, READ_WIDTH_B = 0, WRITE_WIDTH_A = 0, WRITE_WIDTH_B = 0,
    parameter DOA_REG = 1, DOB_REG = 1,
    parameter [0:0] IS_CLKARDCLK_INVERTED = 0, IS_CLKBWRCLK_INVERTED = 0, IS_ENARDEN_INVERTED = 0,
    parameter [0:0] IS_ENBWREN_INVERTED = 0,
    parameter [0:0] IS_RSTRAMARSTRAM_INVERTED = 0, IS_RSTRAMB_INVERTED = 0,
    parameter [0:0] IS_RSTREGARSTREG_INVERTED = 0, IS_RSTREGB_INVERTED = 0,
    parameter [255:0] INIT_00 = 0, INIT_01 = 0, INIT_02 = 0, INIT_03 = 0,
    parameter [255:0] INIT_04 = 0, INIT_05 = 0, INIT_06 = 0, INIT_07 = 0,
    parameter [255:0] INIT_08 = 0, INIT_09 = 0, INIT_0A = 0, INIT_0B = 0,
    parameter [255:0] INIT_0C = 0, INIT_0D = 0, INIT_0E = 0, INIT_0F = 0,
    parameter [255:0] INIT_10 = 0, INIT_11 = 0, INIT_12 = 0, INIT_13 = 0,
    parameter [255:0] INIT_14 = 0, INIT_15 = 0, INIT_16 = 0, INIT_17 = 0,
    parameter [255:0] INIT_18 = 0, INIT_19 = 0, INIT_1A = 0, INIT_1B = 0,
    parameter [255:0] INIT_1C = 0, INIT_1D = 0, INIT_1E = 0, INIT_1F = 0,
    parameter [255:0] INIT_20 = 0, INIT_21 = 0, INIT_22 = 0, INIT_23 = 0,
    parameter [255:0] INIT_24 = 0, INIT_25 = 0, INIT_26 = 0, INIT_27 = 0,
    parameter [255:0] INIT_28 = 0, INIT_29 = 0, INIT_2A = 0, INIT_2B = 0,
    parameter [255:0] INIT_2C = 0, INIT_2D = 0, INIT_2E = 0, INIT_2F = 0,
    parameter [255:0] INIT_30 = 0, INIT_31 = 0, INIT_32 = 0, INIT_33 = 0,
    parameter [255:0] INIT_34 = 0, INIT_35 = 0, INIT_36 = 0, INIT_37 = 0,
    parameter [255:0] INIT_38 = 0, INIT_39 = 0, INIT_3A = 0, INIT_3B = 0,
    parameter [255:0] INIT_3C = 0, INIT_3D = 0, INIT_3E = 0, INIT_3F = 0,
    parameter [255:0] INIT_40 = 0, INIT_41 = 0, INIT_42 = 0, INIT_43 = 0,
    parameter [255:0] INIT_44 = 0, INIT_45 = 0, INIT_46 = 0, INIT_47 = 0,
    parameter [255:0] INIT_48 = 0, INIT_49 = 0, INIT_4A = 0, INIT_4B = 0,
    parameter [255:0] INIT_4C = 0, INIT_4D = 0, INIT_4E = 0, INIT_4F = 0,
    parameter [255:0] INIT_50 = 0, INIT_51 = 0, INIT_52 = 0, INIT_53 = 0,
    parameter [255:0] INIT_54 = 0, INIT_55 = 0, INIT_56 = 0, INIT_57 = 0,
    parameter [255:0] INIT_58 = 0, INIT_59 = 0, INIT_5A = 0, INIT_5B = 0,
    parameter [255:0] INIT_5C = 0, INIT_5D = 0, INIT_5E = 0, INIT_5F = 0,
    parameter [255:0] INIT_60 = 0, INIT_61 = 0, INIT_62 = 0, INIT_63 = 0,
    parameter [255:0] INIT_64 = 0, INIT_65 = 0, INIT_66 = 0, INIT_67 = 0,
    parameter [255:0] INIT_68 = 0, INIT_69 = 0, INIT_6A = 0, INIT_6B = 0,
    parameter [255:0] INIT_6C = 0, INIT_6D = 0, INIT_6E = 0, INIT_6F = 0,
    parameter [255:0] INIT_70 = 0, INIT_71 = 0, INIT_72 = 0, INIT_73 = 0,
    parameter [255:0] INIT_74 = 0, INIT_75 = 0, INIT_76 = 0, INIT_77 = 0,
    parameter [255:0] INIT_78 = 0, INIT_79 = 0, INIT_7A = 0, INIT_7B = 0,
    parameter [255:0] INIT_7C = 0, INIT_7D = 0, INIT_7E = 0, INIT_7F = 0,
    parameter [255:0] INITP_00 = 0, INITP_01 = 0, INITP_02 = 0, INITP_03 = 0,
    parameter [255:0] INITP_04 = 0, INITP_05 = 0, INITP_06 = 0, INITP_07 = 0,
    parameter [255:0] INITP_08 = 0, INITP_09 = 0, INITP_0A = 0, INITP_0B = 0,
    parameter [255:0] INITP_0C = 0, INITP_0D = 0, INITP_0E = 0, INITP_0F = 0,
    parameter [35:0] INIT_A = 0, INIT_B = 0, SRVAL_A = 0, SRVAL_B = 0
) (
    output [31:0] CASDOUTA, CASDOUTB,
    output [3:0] CASDOUTPA, CASDOUTPB,
    output CASOUTDBITERR, CASOUTSBITERR, DBITERR,
    output [31:0] DOUTADOUT, DOUTBDOUT,
    output [3:0] DOUTPADOUTP, DOUTPBDOUTP,
    output [7:0] ECCPARITY,
    output [8:0] RDADDRECC,
    output SBITERR,
    input [14:0] ADDRARDADDR, ADDRBWRADDR,
    input ADDRENA, ADDRENB, CASDIMUXA, CASDIMUXB,
    input [31:0] CASDINA, CASDINB,
    input [3:0] CASDINPA, CASDINPB,
    input CASDOMUXA, CASDOMUXB, CASDOMUXEN_A, CASDOMUXEN_B, CASINDBITERR, CASINSBITERR,
    input CASOREGIMUXA, CASOREGIMUXB, CASOREGIMUXEN_A, CASOREGIMUXEN_B, CLKARDCLK, CLKBWRCLK,
    input [31:0] DINADIN, DINBDIN,
    input [3:0] DINPADINP, DINPBDINP,
    input ECCPIPECE, ENARDEN, ENBWREN, INJECTDBITERR, INJECTSBITERR, REGCEAREGCE, REGCEB,
    input RSTRAMARSTRAM, RSTRAMB, RSTREGARSTREG, RSTREGB, SLEEP,
    input [3:0] WEA,
    input [7:0] WEBWE
);
  localparam CONTENTS = {
    INITP_0F, INITP_0E, INITP_0D, INITP_0C, INITP_0B, INITP_0A, INITP_09, INITP_08,
    INITP_07, INITP_06, INITP_05, INITP_04, INITP_03, INITP_02, INITP_01, INITP_00,
    INIT_7F, INIT_7E, INIT_7D, INIT_7C, INIT_7B, INIT_7A, INIT_79, INIT_78,
    INIT_77, INIT_76, INIT_75, INIT_74, INIT_73, INIT_72, INIT_71, INIT_70,
    INIT_6F, INIT_6E, INIT_6D, INIT_6C, INIT_6B, INIT_6A, INIT_69, INIT_68,
    INIT_67, INIT_66, INIT_65, INIT_64, INIT_63, INIT_62, INIT_61, INIT_60,
    INIT_5F, INIT_5E, INIT_5D, INIT_5C, INIT_5B, INIT_5A, INIT_59, INIT_58,
    INIT_57, INIT_56, INIT_55, INIT_54, INIT_53, INIT_52, INIT_51, INIT_50,
    INIT_4F, INIT_4E, INIT_4D, INIT_4C, INIT_4B, INIT_4A, INIT_49, INIT_48,
    INIT_47, INIT_46, INIT_45, INIT_44, INIT_43, INIT_42, INIT_41, INIT_40,
    INIT_3F, INIT_3E, INIT_3D, INIT_3C, INIT_3B, INIT_3A, INIT_39, INIT_38,
    INIT_37, INIT_36, INIT_35, INIT_34, INIT_33, INIT_32, INIT_31, INIT_30,
    INIT_2F, INIT_2E, INIT_2D, INIT_2C, INIT_2B, INIT_2A, INIT_29, INIT_28,
    INIT_27, INIT_26, INIT_25, INIT_24, INIT_23, INIT_22, INIT_21, INIT_20,
    INIT_1F, INIT_1E, INIT_1D, INIT_1C, INIT_1B, INIT_1A, INIT_19, INIT_18,
    INIT_17, INIT_16, INIT_15, INIT_14, INIT_13, INIT_12, INIT_11, INIT_10,
    INIT_0F, INIT_0E, INIT_0D, INIT_0C, INIT_0B, INIT_0A, INIT_09, INIT_08,
    INIT_07, INIT_06, INIT_05, INIT_04, INIT_03, INIT_02, INIT_01, INIT_00
  };
  localparam MODELLED = INIT_FILE == "NONE" && ENADDRENA == "FALSE" && ENADDRENB == "FALSE"
      && EN_ECC_READ == "FALSE" && EN_ECC_WRITE == "FALSE";
  localparam FOLLOWS_A = CASCADE_ORDER_A == "MIDDLE" || CASCADE_ORDER_A == "LAST";
  localparam FOLLOWS_B = CASCADE_ORDER_B == "MIDDLE" || CASCADE_ORDER_B == "LAST";

  wire [1:0] clock = {CLKBWRCLK ^ IS_CLKBWRCLK_INVERTED, CLKARDCLK ^ IS_CLKARDCLK_INVERTED};
  wire [1:0] enable = {ENBWREN ^ IS_ENBWREN_INVERTED, ENARDEN ^ IS_ENARDEN_INVERTED};
  wire [1:0] reset = {RSTRAMB ^ IS_RSTRAMB_INVERTED, RSTRAMARSTRAM ^ IS_RSTRAMARSTRAM_INVERTED};
  wire [1:0] stage_reset =
      {RSTREGB ^ IS_RSTREGB_INVERTED, RSTREGARSTREG ^ IS_RSTREGARSTREG_INVERTED};
  wire [31:0] data_a, data_b;
  wire [3:0] parity_a, parity_b;

  weft_xilinx_ram #(
      .BYTES(4), .CONTENTS(CONTENTS),
      .READ_A(READ_WIDTH_A), .WRITE_A(WRITE_WIDTH_A), .MODE_A(WRITE_MODE_A), .REG_A(DOA_REG),
      .READ_B(READ_WIDTH_B), .WRITE_B(WRITE_WIDTH_B), .MODE_B(WRITE_MODE_B), .REG_B(DOB_REG),
      .PRIORITY_A(RSTREG_PRIORITY_A), .INIT_A(INIT_A), .SRVAL_A(SRVAL_A),
      .PRIORITY_B(RSTREG_PRIORITY_B), .INIT_B(INIT_B), .SRVAL_B(SRVAL_B)
  ) block (
      .clock(clock), .enable(enable), .reset(reset),
      .stage_enable({REGCEB, REGCEAREGCE}), .stage_reset(stage_reset),
      .address_a({1'b0, ADDRARDADDR}), .address_b({1'b0, ADDRBWRADDR}), .write_a(WEA), .write_b(WEBWE),
      .data_in({DINBDIN, DINADIN}), .parity_in({DINPBDINP, DINPADINP}),
      .data_out({data_b, data_a}), .parity_out({parity_b, parity_a})
  );

  reg lower_a = 0, lower_b = 0;
  always @(posedge clock[0]) if (CASDOMUXEN_A) lower_a <= CASDOMUXA;
  always @(posedge clock[1]) if (CASDOMUXEN_B) lower_b <= CASDOMUXB;
  wire passes_a = FOLLOWS_A && lower_a;
  wire passes_b = FOLLOWS_B && (READ_WIDTH_A == 72 ? lower_a : lower_b);
  wire unknown = !MODELLED || FOLLOWS_A && (CASDIMUXA || CASOREGIMUXA)
      || FOLLOWS_B && (CASDIMUXB || CASOREGIMUXB);

  assign {DOUTPADOUTP, DOUTADOUT} =
      unknown ? 36'bx : passes_a ? {CASDINPA, CASDINA} : {parity_a, data_a};
  assign {DOUTPBDOUTP, DOUTBDOUT} =
      unknown ? 36'bx : passes_b ? {CASDINPB, CASDINB} : {parity_b, data_b};
  assign {CASDOUTPA, CASDOUTA} = {DOUTPADOUTP, DOUTADOUT};
  assign {CASDOUTPB, CASDOUTB} = {DOUTPBDOUTP, DOUTBDOUT};
  assign {CASOUTDBITERR, CASOUTSBITERR, DBITERR, ECCPARITY, RDADDRECC, SBITERR} = 21'bx;
endmodule

// At each edge port A acts first, so port B sees what A writes.
module URAM288 #(
    parameter EN_AUTO_SLEEP_MODE = "FALSE", EN_ECC_RD_A = "FALSE", EN_ECC_RD_B = "FALSE",
    parameter EN_ECC_WR_A = "FALSE", EN_ECC_WR_B = "FALSE", IREG_PRE_A = "FALSE",
    parameter IREG_PRE_B = "FALSE",
    parameter OREG_A = "FALSE", OREG_B = "FALSE", OREG_ECC_A = "FALSE", OREG_ECC_B = "FALSE",
    parameter REG_CAS_A = "FALSE", REG_CAS_B = "FALSE", USE_EXT_CE_A = "FALSE",
    parameter USE_EXT_CE_B = "FALSE",
    parameter CASCADE_ORDER_A = "NONE", CASCADE_ORDER_B = "NONE", MATRIX_ID = "NONE",
    parameter BWE_MODE_A = "PARITY_INTERLEAVED", BWE_MODE_B = "PARITY_INTERLEAVED",
    parameter RST_MODE_A = "SYNC", RST_MODE_B = "SYNC",
    parameter NUM_UNIQUE_SELF_ADDR_A = 1, NUM_UNIQUE_SELF_ADDR_B = 1, NUM_URAM_IN_MATRIX = 1,
    parameter [0:0] IS_CLK_INVERTED = 0, IS_EN_A_INVERTED = 0, IS_EN_B_INVERTED = 0,
    parameter [0:0] IS_RDB_WR_A_INVERTED = 0, IS_RDB_WR_B_INVERTED = 0,
    parameter [0:0] IS_RST_A_INVERTED = 0, IS_RST_B_INVERTED = 0,
    parameter AVG_CONS_INACTIVE_CYCLES = 10,
    parameter [10:0] SELF_ADDR_A = 0, SELF_ADDR_B = 0,
    parameter [10:0] SELF_MASK_A = 11'h7FF, SELF_MASK_B = 11'h7FF,
    parameter AUTO_SLEEP_LATENCY = 8
) (
    output [22:0] CAS_OUT_ADDR_A, CAS_OUT_ADDR_B,
    output [8:0] CAS_OUT_BWE_A, CAS_OUT_BWE_B,
    output CAS_OUT_DBITERR_A, CAS_OUT_DBITERR_B,
    output [71:0] CAS_OUT_DIN_A, CAS_OUT_DIN_B, CAS_OUT_DOUT_A, CAS_OUT_DOUT_B,
    output CAS_OUT_EN_A, CAS_OUT_EN_B, CAS_OUT_RDACCESS_A, CAS_OUT_RDACCESS_B, CAS_OUT_RDB_WR_A,
    output CAS_OUT_RDB_WR_B, CAS_OUT_SBITERR_A, CAS_OUT_SBITERR_B, DBITERR_A, DBITERR_B,
    output [71:0] DOUT_A, DOUT_B,
    output RDACCESS_A, RDACCESS_B, SBITERR_A, SBITERR_B,
    input [22:0] ADDR_A, ADDR_B,
    input [8:0] BWE_A, BWE_B,
    input [22:0] CAS_IN_ADDR_A, CAS_IN_ADDR_B,
    input [8:0] CAS_IN_BWE_A, CAS_IN_BWE_B,
    input CAS_IN_DBITERR_A, CAS_IN_DBITERR_B,
    input [71:0] CAS_IN_DIN_A, CAS_IN_DIN_B, CAS_IN_DOUT_A, CAS_IN_DOUT_B,
    input CAS_IN_EN_A, CAS_IN_EN_B, CAS_IN_RDACCESS_A, CAS_IN_RDACCESS_B, CAS_IN_RDB_WR_A,
    input CAS_IN_RDB_WR_B, CAS_IN_SBITERR_A, CAS_IN_SBITERR_B, CLK,
    input [71:0] DIN_A, DIN_B,
    input EN_A, EN_B, INJECT_DBITERR_A, INJECT_DBITERR_B, INJECT_SBITERR_A, INJECT_SBITERR_B,
    input OREG_CE_A, OREG_CE_B, OREG_ECC_CE_A, OREG_ECC_CE_B, RDB_WR_A, RDB_WR_B, RST_A, RST_B,
    input SLEEP
);
  localparam MODELLED = CASCADE_ORDER_A == "NONE" && CASCADE_ORDER_B == "NONE"
      && IREG_PRE_A == "FALSE" && IREG_PRE_B == "FALSE"
      && OREG_ECC_A == "FALSE" && OREG_ECC_B == "FALSE"
      && EN_ECC_RD_A == "FALSE" && EN_ECC_RD_B == "FALSE"
      && EN_ECC_WR_A == "FALSE" && EN_ECC_WR_B == "FALSE";

  function [71:0] mask(input [8:0] lanes, input interleaved);
    integer n;
    for (n = 0; n < 72; n = n + 1) mask[n] = n >= 64 && interleaved ? lanes[n%8] : lanes[n/8];
  endfunction

  reg [71:0] words[0:4095];
  integer word;
  initial for (word = 0; word < 4096; word = word + 1) words[word] = 0;

  wire clock = CLK ^ IS_CLK_INVERTED;
  wire [1:0] enable = {EN_B ^ IS_EN_B_INVERTED, EN_A ^ IS_EN_A_INVERTED};
  wire [1:0] writing = {RDB_WR_B ^ IS_RDB_WR_B_INVERTED, RDB_WR_A ^ IS_RDB_WR_A_INVERTED};
  wire [1:0] reset = {RST_B ^ IS_RST_B_INVERTED, RST_A ^ IS_RST_A_INVERTED};
  wire [1:0] reads = enable & ~writing;
  wire [11:0] at_a = ADDR_A[11:0], at_b = ADDR_B[11:0];
  wire [71:0] mask_a = mask(BWE_A, BWE_MODE_A == "PARITY_INTERLEAVED");
  wire [71:0] mask_b = mask(BWE_B, BWE_MODE_B == "PARITY_INTERLEAVED");

  wire [71:0] old_a = words[at_a];
  wire [71:0] new_a = old_a & ~mask_a | DIN_A & mask_a;
  wire [71:0] old_b = enable[0] && writing[0] && at_a == at_b ? new_a : words[at_b];
  always @(posedge clock) begin
    if (enable[0] && writing[0]) words[at_a] <= new_a;
    if (enable[1] && writing[1]) words[at_b] <= old_b & ~mask_b | DIN_B & mask_b;
  end

  // Without an enable from outside, the second register follows each read.
  reg [1:0] did_read = 0;
  always @(posedge clock) did_read <= reads;
  wire [71:0] latch_a, latch_b, out_a, out_b;
  weft_ram_stage #(72, 1, RST_MODE_A == "ASYNC") first_a (clock, reads[0], reset[0], old_a, latch_a);
  weft_ram_stage #(72, 1, RST_MODE_B == "ASYNC") first_b (clock, reads[1], reset[1], old_b, latch_b);
  weft_ram_stage #(72, OREG_A == "TRUE", RST_MODE_A == "ASYNC") second_a (
      clock, USE_EXT_CE_A == "TRUE" ? OREG_CE_A : did_read[0], reset[0], latch_a, out_a
  );
  weft_ram_stage #(72, OREG_B == "TRUE", RST_MODE_B == "ASYNC") second_b (
      clock, USE_EXT_CE_B == "TRUE" ? OREG_CE_B : did_read[1], reset[1], latch_b, out_b
  );
  assign {DOUT_B, DOUT_A} = MODELLED ? {out_b, out_a} : 144'bx;
endmodule
