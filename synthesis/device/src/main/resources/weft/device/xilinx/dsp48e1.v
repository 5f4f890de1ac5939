// Behavioural model of DSP48E1.

module DSP48E1 #(
    parameter ACASCREG = 1, ADREG = 1, ALUMODEREG = 1, AREG = 1, BCASCREG = 1, BREG = 1,
    parameter CARRYINREG = 1, CARRYINSELREG = 1, CREG = 1, DREG = 1, INMODEREG = 1, MREG = 1,
    parameter OPMODEREG = 1, PREG = 1,
    parameter A_INPUT = "DIRECT", B_INPUT = "DIRECT", USE_MULT = "MULTIPLY", USE_SIMD = "ONE48",
    parameter AUTORESET_PATDET = "NO_RESET", SEL_MASK = "MASK", SEL_PATTERN = "PATTERN",
    parameter USE_PATTERN_DETECT = "NO_PATDET",
    parameter USE_DPORT = "FALSE",
    parameter [47:0] MASK = 48'h3FFFFFFFFFFF, PATTERN = 0,
    parameter [0:0] IS_CARRYIN_INVERTED = 0, IS_CLK_INVERTED = 0,
    parameter [3:0] IS_ALUMODE_INVERTED = 0,
    parameter [4:0] IS_INMODE_INVERTED = 0,
    parameter [6:0] IS_OPMODE_INVERTED = 0
) (
    output [29:0] ACOUT,
    output [17:0] BCOUT,
    output CARRYCASCOUT,
    output [3:0] CARRYOUT,
    output MULTSIGNOUT, OVERFLOW,
    output [47:0] P,
    output PATTERNBDETECT, PATTERNDETECT,
    output [47:0] PCOUT,
    output UNDERFLOW,
    input [29:0] A, ACIN,
    input [3:0] ALUMODE,
    input [17:0] B, BCIN,
    input [47:0] C,
    input CARRYCASCIN, CARRYIN,
    input [2:0] CARRYINSEL,
    input CEA1, CEA2, CEAD, CEALUMODE, CEB1, CEB2, CEC, CECARRYIN, CECTRL, CED, CEINMODE, CEM, CEP,
    input CLK,
    input [24:0] D,
    input [4:0] INMODE,
    input MULTSIGNIN,
    input [6:0] OPMODE,
    input [47:0] PCIN,
    input RSTA, RSTALLCARRYIN, RSTALUMODE, RSTB, RSTC, RSTCTRL, RSTD, RSTINMODE, RSTM, RSTP
);
  weft_dsp48 #(
      .A_WIDTH(25), .AREG(AREG), .ACASCREG(ACASCREG), .BREG(BREG), .BCASCREG(BCASCREG), .CREG(CREG),
      .DREG(DREG), .ADREG(ADREG), .MREG(MREG), .PREG(PREG), .INMODEREG(INMODEREG),
      .OPMODEREG(OPMODEREG), .ALUMODEREG(ALUMODEREG), .CARRYINREG(CARRYINREG),
      .CARRYINSELREG(CARRYINSELREG), .USE_SIMD(USE_SIMD), .USE_PATTERN_DETECT(USE_PATTERN_DETECT),
      .SEL_PATTERN(SEL_PATTERN), .SEL_MASK(SEL_MASK), .AUTORESET_PATDET(AUTORESET_PATDET),
      .PATTERN(PATTERN), .MASK(MASK), .SUM_TO_A(USE_DPORT == "TRUE")
  ) block (
      .clock(IS_CLK_INVERTED ? !CLK : CLK), .a(A_INPUT == "CASCADE" ? ACIN : A),
      .b(B_INPUT == "CASCADE" ? BCIN : B), .c(C), .pcin(PCIN), .d(D), .carryinsel(CARRYINSEL),
      .carrycascin(CARRYCASCIN), .inmode(INMODE ^ IS_INMODE_INVERTED),
      .alumode(ALUMODE ^ IS_ALUMODE_INVERTED), .carryin(CARRYIN ^ IS_CARRYIN_INVERTED),
      .opmode({2'b0, OPMODE ^ IS_OPMODE_INVERTED}), .cea1(CEA1), .cea2(CEA2), .ceb1(CEB1),
      .ceb2(CEB2), .cec(CEC), .ced(CED), .cead(CEAD), .cem(CEM), .cep(CEP), .ceinmode(CEINMODE),
      .cectrl(CECTRL), .cealumode(CEALUMODE), .cecarryin(CECARRYIN), .rsta(RSTA),
      .rstallcarryin(RSTALLCARRYIN), .rstalumode(RSTALUMODE), .rstb(RSTB), .rstc(RSTC),
      .rstctrl(RSTCTRL), .rstd(RSTD), .rstinmode(RSTINMODE), .rstm(RSTM), .rstp(RSTP),
      .acout(ACOUT), .bcout(BCOUT), .p(P), .carryout(CARRYOUT), .carrycascout(CARRYCASCOUT),
      .multsignout(MULTSIGNOUT), .overflow(OVERFLOW), .underflow(UNDERFLOW), .found(PATTERNDETECT),
      .found_inverse(PATTERNBDETECT), .parity()
  );
  assign PCOUT = P;
endmodule
