// Behavioural models of the Nexus multipliers.

// The product of two numbers, each signed or not. With ADDS, the second is the sum of B and C.
module weft_nexus_multiplier #(
    parameter A_WIDTH = 18, B_WIDTH = 18, ADDS = 0,
    parameter REGINPUTA = "REGISTER", REGINPUTB = "REGISTER", REGINPUTC = "BYPASS",
    parameter REGOUTPUT = "REGISTER", RESETMODE = "SYNC"
) (
    input clock,
    input [A_WIDTH:0] a_with_sign,
    input [B_WIDTH:0] b_with_sign, c_with_sign,
    input [3:0] enables, resets,
    output [A_WIDTH+B_WIDTH-1:0] z
);
  wire [A_WIDTH-1:0] a;
  wire [B_WIDTH-1:0] b, c;
  wire a_signed, b_signed, c_signed;
  weft_multiplier_register #(A_WIDTH + 1, REGINPUTA == "REGISTER", RESETMODE) a_register (
      clock, enables[3], resets[3], a_with_sign, {a_signed, a}
  );
  weft_multiplier_register #(B_WIDTH + 1, REGINPUTB == "REGISTER", RESETMODE) b_register (
      clock, enables[2], resets[2], b_with_sign, {b_signed, b}
  );
  weft_multiplier_register #(B_WIDTH + 1, REGINPUTC == "REGISTER", RESETMODE) c_register (
      clock, enables[1], resets[1], c_with_sign, {c_signed, c}
  );
  wire [B_WIDTH-1:0] sum = ADDS ? b + c : b;
  wire a_sign = a_signed && a[A_WIDTH-1];
  wire sum_sign = (b_signed || c_signed) && sum[B_WIDTH-1];
  weft_multiplier_register #(A_WIDTH + B_WIDTH, REGOUTPUT == "REGISTER", RESETMODE) z_register (
      clock, enables[0], resets[0], {{B_WIDTH{a_sign}}, a} * {{A_WIDTH{sum_sign}}, sum}, z
  );
endmodule

// The adder after a multiplier. The pipeline register delays the addend and the controls too.
module weft_nexus_accumulator #(
    parameter WIDTH = 18,
    parameter REGINPUTC = "REGISTER", REGADDSUB = "REGISTER", REGLOADC = "REGISTER",
    parameter REGLOADC2 = "REGISTER", REGCIN = "REGISTER", REGPIPELINE = "REGISTER",
    parameter REGOUTPUT = "REGISTER", RESETMODE = "SYNC"
) (
    input clock,
    input [2*WIDTH-1:0] product,
    input [3*WIDTH-1:0] c,
    input is_signed, subtracts, takes_c, carry,
    input [3:0] enables, resets,
    output [3*WIDTH-1:0] z
);
  localparam PIPED = REGPIPELINE == "REGISTER";
  wire [3*WIDTH-1:0] c1, c2;
  wire signed1, signed2, subtracts1, subtracts2, takes_c1, takes_c2, carry1, carry2;
  weft_multiplier_register #(3 * WIDTH, REGINPUTC == "REGISTER", RESETMODE) c_first (
      clock, enables[3], resets[3], c, c1
  );
  weft_multiplier_register #(3 * WIDTH, PIPED, RESETMODE) c_second (
      clock, enables[3], resets[3], c1, c2
  );
  weft_multiplier_register #(2, REGADDSUB == "REGISTER", RESETMODE) mode_first (
      clock, enables[2], resets[2], {is_signed, subtracts}, {signed1, subtracts1}
  );
  weft_multiplier_register #(2, PIPED, RESETMODE) mode_second (
      clock, enables[2], resets[2], {signed1, subtracts1}, {signed2, subtracts2}
  );
  weft_multiplier_register #(1, REGLOADC == "REGISTER", RESETMODE) load_first (
      clock, enables[2], resets[2], takes_c, takes_c1
  );
  weft_multiplier_register #(1, REGLOADC2 == "REGISTER", RESETMODE) load_second (
      clock, enables[2], resets[2], takes_c1, takes_c2
  );
  weft_multiplier_register #(1, REGCIN == "REGISTER", RESETMODE) carry_first (
      clock, enables[1], resets[1], carry, carry1
  );
  weft_multiplier_register #(1, PIPED, RESETMODE) carry_second (
      clock, enables[1], resets[1], carry1, carry2
  );
  wire [3*WIDTH-1:0] term = {{WIDTH{signed2 && product[2*WIDTH-1]}}, product};
  wire [3*WIDTH-1:0] base = takes_c2 ? c2 : z;
  weft_multiplier_register #(3 * WIDTH, REGOUTPUT == "REGISTER", RESETMODE) z_register (
      clock, enables[0], resets[0], (subtracts2 ? base - term : base + term) + carry2, z
  );
endmodule

module MULT9X9 #(
    parameter REGINPUTA = "REGISTER", REGINPUTB = "REGISTER", REGOUTPUT = "REGISTER",
    parameter GSR = "ENABLED", RESETMODE = "SYNC"
) (
    input [8:0] A,
    input [8:0] B,
    input CLK, CEA, RSTA, CEB, RSTB, SIGNEDA, SIGNEDB, RSTOUT, CEOUT,
    output [17:0] Z
);
  weft_nexus_multiplier #(9, 9, 0, REGINPUTA, REGINPUTB, "BYPASS", REGOUTPUT, RESETMODE) core (
      CLK, {SIGNEDA, A}, {SIGNEDB, B}, 10'b0, {CEA, CEB, 1'b0, CEOUT}, {RSTA, RSTB, 1'b0, RSTOUT}, Z
  );
endmodule

module MULT18X18 #(
    parameter REGINPUTA = "REGISTER", REGINPUTB = "REGISTER", REGOUTPUT = "REGISTER",
    parameter GSR = "ENABLED", RESETMODE = "SYNC"
) (
    input [17:0] A,
    input [17:0] B,
    input CLK, CEA, RSTA, CEB, RSTB, SIGNEDA, SIGNEDB, RSTOUT, CEOUT,
    output [35:0] Z
);
  weft_nexus_multiplier #(18, 18, 0, REGINPUTA, REGINPUTB, "BYPASS", REGOUTPUT, RESETMODE) core (
      CLK, {SIGNEDA, A}, {SIGNEDB, B}, 19'b0, {CEA, CEB, 1'b0, CEOUT}, {RSTA, RSTB, 1'b0, RSTOUT}, Z
  );
endmodule

module MULT18X36 #(
    parameter REGINPUTA = "REGISTER", REGINPUTB = "REGISTER", REGOUTPUT = "REGISTER",
    parameter GSR = "ENABLED", RESETMODE = "SYNC"
) (
    input [17:0] A,
    input [35:0] B,
    input CLK, CEA, RSTA, CEB, RSTB, SIGNEDA, SIGNEDB, RSTOUT, CEOUT,
    output [53:0] Z
);
  weft_nexus_multiplier #(18, 36, 0, REGINPUTA, REGINPUTB, "BYPASS", REGOUTPUT, RESETMODE) core (
      CLK, {SIGNEDA, A}, {SIGNEDB, B}, 37'b0, {CEA, CEB, 1'b0, CEOUT}, {RSTA, RSTB, 1'b0, RSTOUT}, Z
  );
endmodule

module MULT36X36 #(
    parameter REGINPUTA = "REGISTER", REGINPUTB = "REGISTER", REGOUTPUT = "REGISTER",
    parameter GSR = "ENABLED", RESETMODE = "SYNC"
) (
    input [35:0] A,
    input [35:0] B,
    input CLK, CEA, RSTA, CEB, RSTB, SIGNEDA, SIGNEDB, RSTOUT, CEOUT,
    output [71:0] Z
);
  weft_nexus_multiplier #(36, 36, 0, REGINPUTA, REGINPUTB, "BYPASS", REGOUTPUT, RESETMODE) core (
      CLK, {SIGNEDA, A}, {SIGNEDB, B}, 37'b0, {CEA, CEB, 1'b0, CEOUT}, {RSTA, RSTB, 1'b0, RSTOUT}, Z
  );
endmodule

module MULTPREADD9X9 #(
    parameter REGINPUTA = "REGISTER", REGINPUTB = "REGISTER", REGINPUTC = "REGISTER",
    parameter REGOUTPUT = "REGISTER", GSR = "ENABLED", RESETMODE = "SYNC"
) (
    input [8:0] A, B, C,
    input CLK, CEA, RSTA, CEB, RSTB, CEC, RSTC, SIGNEDA, SIGNEDB, SIGNEDC, RSTOUT, CEOUT,
    output [17:0] Z
);
  weft_nexus_multiplier #(9, 9, 1, REGINPUTA, REGINPUTB, REGINPUTC, REGOUTPUT, RESETMODE) core (
      CLK, {SIGNEDA, A}, {SIGNEDB, B}, {SIGNEDC, C},
      {CEA, CEB, CEC, CEOUT}, {RSTA, RSTB, RSTC, RSTOUT}, Z
  );
endmodule

module MULTPREADD18X18 #(
    parameter REGINPUTA = "REGISTER", REGINPUTB = "REGISTER", REGINPUTC = "REGISTER",
    parameter REGOUTPUT = "REGISTER", GSR = "ENABLED", RESETMODE = "SYNC"
) (
    input [17:0] A, B, C,
    input CLK, CEA, RSTA, CEB, RSTB, CEC, RSTC, SIGNEDA, SIGNEDB, SIGNEDC, RSTOUT, CEOUT,
    output [35:0] Z
);
  weft_nexus_multiplier #(18, 18, 1, REGINPUTA, REGINPUTB, REGINPUTC, REGOUTPUT, RESETMODE) core (
      CLK, {SIGNEDA, A}, {SIGNEDB, B}, {SIGNEDC, C},
      {CEA, CEB, CEC, CEOUT}, {RSTA, RSTB, RSTC, RSTOUT}, Z
  );
endmodule

module MULTADDSUB18X18 #(
    parameter REGINPUTA = "REGISTER", REGINPUTB = "REGISTER", REGINPUTC = "REGISTER",
    parameter REGADDSUB = "REGISTER", REGLOADC = "REGISTER", REGLOADC2 = "REGISTER",
    parameter REGCIN = "REGISTER", REGPIPELINE = "REGISTER", REGOUTPUT = "REGISTER",
    parameter GSR = "ENABLED", RESETMODE = "SYNC"
) (
    input [17:0] A, B,
    input [53:0] C,
    input CLK, CEA, RSTA, CEB, RSTB, CEC, RSTC, SIGNED, RSTPIPE, CEPIPE, RSTCTRL, CECTRL, RSTCIN,
    input CECIN, LOADC, ADDSUB,
    output [53:0] Z,
    input RSTOUT, CEOUT, CIN
);
  wire [35:0] product;
  weft_nexus_multiplier #(18, 18, 0, REGINPUTA, REGINPUTB, "BYPASS", REGPIPELINE, RESETMODE) core (
      CLK, {SIGNED, A}, {SIGNED, B}, 19'b0,
      {CEA, CEB, 1'b0, CEPIPE}, {RSTA, RSTB, 1'b0, RSTPIPE}, product
  );
  weft_nexus_accumulator #(
      18, REGINPUTC, REGADDSUB, REGLOADC, REGLOADC2, REGCIN, REGPIPELINE, REGOUTPUT, RESETMODE
  ) adder (
      CLK, product, C, SIGNED, ADDSUB, LOADC, CIN,
      {CEC, CECTRL, CECIN, CEOUT}, {RSTC, RSTCTRL, RSTCIN, RSTOUT}, Z
  );
endmodule

module MULTADDSUB36X36 #(
    parameter REGINPUTA = "REGISTER", REGINPUTB = "REGISTER", REGINPUTC = "REGISTER",
    parameter REGADDSUB = "REGISTER", REGLOADC = "REGISTER", REGLOADC2 = "REGISTER",
    parameter REGCIN = "REGISTER", REGPIPELINE = "REGISTER", REGOUTPUT = "REGISTER",
    parameter GSR = "ENABLED", RESETMODE = "SYNC"
) (
    input [35:0] A, B,
    input [107:0] C,
    input CLK, CEA, RSTA, CEB, RSTB, CEC, RSTC, SIGNED, RSTPIPE, CEPIPE, RSTCTRL, CECTRL, RSTCIN,
    input CECIN, LOADC, ADDSUB,
    output [107:0] Z,
    input RSTOUT, CEOUT, CIN
);
  wire [71:0] product;
  weft_nexus_multiplier #(36, 36, 0, REGINPUTA, REGINPUTB, "BYPASS", REGPIPELINE, RESETMODE) core (
      CLK, {SIGNED, A}, {SIGNED, B}, 37'b0,
      {CEA, CEB, 1'b0, CEPIPE}, {RSTA, RSTB, 1'b0, RSTPIPE}, product
  );
  weft_nexus_accumulator #(
      36, REGINPUTC, REGADDSUB, REGLOADC, REGLOADC2, REGCIN, REGPIPELINE, REGOUTPUT, RESETMODE
  ) adder (
      CLK, product, C, SIGNED, ADDSUB, LOADC, CIN,
      {CEC, CECTRL, CECIN, CEOUT}, {RSTC, RSTCTRL, RSTCIN, RSTOUT}, Z
  );
endmodule
