// Behavioural models of the block RAMs of the 7 series. Error correction and INIT_FILE are not
// modelled: a block that uses them puts out x.

module RAMB18E1 #(
    parameter SIM_COLLISION_CHECK = "ALL",
    parameter RDADDR_COLLISION_HWCONFIG = "DELAYED_WRITE",
    parameter INIT_FILE = "NONE",
    parameter RSTREG_PRIORITY_A = "RSTREG", RSTREG_PRIORITY_B = "RSTREG",
    parameter RAM_MODE = "TDP",
    parameter SIM_DEVICE = "VIRTEX6",
    parameter WRITE_MODE_A = "WRITE_FIRST", WRITE_MODE_B = "WRITE_FIRST",
    parameter DOA_REG = 0, DOB_REG = 0, READ_WIDTH_A = 0, READ_WIDTH_B = 0, WRITE_WIDTH_A = 0,
    parameter WRITE_WIDTH_B = 0,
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
    output [15:0] DOADO, DOBDO,
    output [1:0] DOPADOP, DOPBDOP,
    input [13:0] ADDRARDADDR, ADDRBWRADDR,
    input CLKARDCLK, CLKBWRCLK,
    input [15:0] DIADI, DIBDI,
    input [1:0] DIPADIP, DIPBDIP,
    input ENARDEN, ENBWREN, REGCEAREGCE, REGCEB, RSTRAMARSTRAM, RSTRAMB, RSTREGARSTREG, RSTREGB,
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
  localparam MODELLED = INIT_FILE == "NONE";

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
      .data_in({DIBDI, DIADI}), .parity_in({DIPBDIP, DIPADIP}),
      .data_out({data_b, data_a}), .parity_out({parity_b, parity_a})
  );

  assign {DOPADOP, DOADO, DOPBDOP, DOBDO} = MODELLED ? {parity_a, data_a, parity_b, data_b} : 36'bx;
endmodule

// Of a cascaded pair, the UPPER block has the words whose address bit 15 is set.
module RAMB36E1 #(
    parameter SIM_COLLISION_CHECK = "ALL",
    parameter RDADDR_COLLISION_HWCONFIG = "DELAYED_WRITE",
    parameter EN_ECC_READ = "FALSE", EN_ECC_WRITE = "FALSE",
    parameter INIT_FILE = "NONE", RAM_EXTENSION_A = "NONE", RAM_EXTENSION_B = "NONE",
    parameter RSTREG_PRIORITY_A = "RSTREG", RSTREG_PRIORITY_B = "RSTREG",
    parameter RAM_MODE = "TDP",
    parameter SIM_DEVICE = "VIRTEX6",
    parameter WRITE_MODE_A = "WRITE_FIRST", WRITE_MODE_B = "WRITE_FIRST",
    parameter DOA_REG = 0, DOB_REG = 0, READ_WIDTH_A = 0, READ_WIDTH_B = 0, WRITE_WIDTH_A = 0,
    parameter WRITE_WIDTH_B = 0,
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
    output CASCADEOUTA, CASCADEOUTB, DBITERR,
    output [31:0] DOADO, DOBDO,
    output [3:0] DOPADOP, DOPBDOP,
    output [7:0] ECCPARITY,
    output [8:0] RDADDRECC,
    output SBITERR,
    input [15:0] ADDRARDADDR, ADDRBWRADDR,
    input CASCADEINA, CASCADEINB, CLKARDCLK, CLKBWRCLK,
    input [31:0] DIADI, DIBDI,
    input [3:0] DIPADIP, DIPBDIP,
    input ENARDEN, ENBWREN, INJECTDBITERR, INJECTSBITERR, REGCEAREGCE, REGCEB, RSTRAMARSTRAM,
    input RSTRAMB, RSTREGARSTREG, RSTREGB,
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
  localparam MODELLED = INIT_FILE == "NONE" && EN_ECC_READ == "FALSE" && EN_ECC_WRITE == "FALSE";
  localparam [1:0] ALONE = {RAM_EXTENSION_B == "NONE", RAM_EXTENSION_A == "NONE"};
  localparam [1:0] UPPER = {RAM_EXTENSION_B == "UPPER", RAM_EXTENSION_A == "UPPER"};

  wire [1:0] clock = {CLKBWRCLK ^ IS_CLKBWRCLK_INVERTED, CLKARDCLK ^ IS_CLKARDCLK_INVERTED};
  wire [1:0] enable = {ENBWREN ^ IS_ENBWREN_INVERTED, ENARDEN ^ IS_ENARDEN_INVERTED};
  wire [1:0] reset = {RSTRAMB ^ IS_RSTRAMB_INVERTED, RSTRAMARSTRAM ^ IS_RSTRAMARSTRAM_INVERTED};
  wire [1:0] stage_reset =
      {RSTREGB ^ IS_RSTREGB_INVERTED, RSTREGARSTREG ^ IS_RSTREGARSTREG_INVERTED};
  wire [1:0] addressed = ALONE | ~(UPPER ^ {ADDRBWRADDR[15], ADDRARDADDR[15]});
  wire [31:0] data_a, data_b;
  wire [3:0] parity_a, parity_b;

  weft_xilinx_ram #(
      .BYTES(4), .CONTENTS(CONTENTS),
      .READ_A(READ_WIDTH_A), .WRITE_A(WRITE_WIDTH_A), .MODE_A(WRITE_MODE_A), .REG_A(DOA_REG),
      .READ_B(READ_WIDTH_B), .WRITE_B(WRITE_WIDTH_B), .MODE_B(WRITE_MODE_B), .REG_B(DOB_REG),
      .PRIORITY_A(RSTREG_PRIORITY_A), .INIT_A(INIT_A), .SRVAL_A(SRVAL_A),
      .PRIORITY_B(RSTREG_PRIORITY_B), .INIT_B(INIT_B), .SRVAL_B(SRVAL_B)
  ) block (
      .clock(clock), .enable(enable & addressed), .reset(reset),
      .stage_enable({REGCEB, REGCEAREGCE}), .stage_reset(stage_reset),
      .address_a(ADDRARDADDR), .address_b(ADDRBWRADDR), .write_a(WEA), .write_b(WEBWE),
      .data_in({DIBDI, DIADI}), .parity_in({DIPBDIP, DIPADIP}),
      .data_out({data_b, data_a}), .parity_out({parity_b, parity_a})
  );

  // Whether the word is that of the lower block, in step with the word.
  reg lower_a = 0, lower_b = 0;
  wire passes_a, passes_b;
  always @(posedge clock[0]) if (enable[0]) lower_a <= !addressed[0];
  always @(posedge clock[1]) if (enable[1]) lower_b <= !addressed[1];
  weft_ram_stage #(.USED(DOA_REG)) stage_a (clock[0], REGCEAREGCE, 1'b0, lower_a, passes_a);
  weft_ram_stage #(.USED(DOB_REG)) stage_b (clock[1], REGCEB, 1'b0, lower_b, passes_b);
  assign CASCADEOUTA = UPPER[0] && passes_a ? CASCADEINA : data_a[0];
  assign CASCADEOUTB = UPPER[1] && passes_b ? CASCADEINB : data_b[0];

  assign {DOPADOP, DOADO} = MODELLED ? {parity_a, data_a[31:1], CASCADEOUTA} : 36'bx;
  assign {DOPBDOP, DOBDO} = MODELLED ? {parity_b, data_b[31:1], CASCADEOUTB} : 36'bx;
  assign {ECCPARITY, RDADDRECC, SBITERR, DBITERR} = 19'bx;
endmodule
