// Behavioural models of the pads and the clock buffers that synthesis inserts.

module IBUF #(
    parameter CAPACITANCE = "DONT_CARE", CCIO_EN = "TRUE", IBUF_DELAY_VALUE = "0",
    parameter IBUF_LOW_PWR = "TRUE", IFD_DELAY_VALUE = "AUTO", IOSTANDARD = "DEFAULT"
) (output O, input I);
  assign O = I;
endmodule

module IBUFG #(
    parameter CAPACITANCE = "DONT_CARE", IBUF_DELAY_VALUE = "0", IBUF_LOW_PWR = "TRUE",
    parameter IOSTANDARD = "DEFAULT"
) (output O, input I);
  assign O = I;
endmodule

module OBUF #(
    parameter CAPACITANCE = "DONT_CARE", DRIVE = 12, IOSTANDARD = "DEFAULT", SLEW = "SLOW"
) (output O, input I);
  assign O = I;
endmodule

module OBUFT #(
    parameter CAPACITANCE = "DONT_CARE", DRIVE = 12, IOSTANDARD = "DEFAULT", SLEW = "SLOW"
) (output O, input I, T);
  assign O = T ? 1'bz : I;
endmodule

module IOBUF #(
    parameter DRIVE = 12, IBUF_LOW_PWR = "TRUE", IOSTANDARD = "DEFAULT", SLEW = "SLOW"
) (output O, inout IO, input I, T);
  assign IO = T ? 1'bz : I;
  assign O = IO;
endmodule

// The differential inputs take the two pins to be opposite, and follow the positive one.
module IBUFDS #(
    parameter CAPACITANCE = "DONT_CARE", DIFF_TERM = "FALSE", DQS_BIAS = "FALSE",
    parameter IBUF_DELAY_VALUE = "0", IBUF_LOW_PWR = "TRUE", IFD_DELAY_VALUE = "AUTO",
    parameter IOSTANDARD = "DEFAULT"
) (output O, input I, IB);
  assign O = I;
endmodule

module IBUFGDS #(
    parameter CAPACITANCE = "DONT_CARE", DIFF_TERM = "FALSE", IBUF_DELAY_VALUE = "0",
    parameter IBUF_LOW_PWR = "TRUE", IOSTANDARD = "DEFAULT"
) (output O, input I, IB);
  assign O = I;
endmodule

module OBUFDS #(
    parameter CAPACITANCE = "DONT_CARE", IOSTANDARD = "DEFAULT", SLEW = "SLOW"
) (output O, OB, input I);
  assign O = I;
  assign OB = !I;
endmodule

module OBUFTDS #(
    parameter CAPACITANCE = "DONT_CARE", IOSTANDARD = "DEFAULT", SLEW = "SLOW"
) (output O, OB, input I, T);
  assign O = T ? 1'bz : I;
  assign OB = T ? 1'bz : !I;
endmodule

module IOBUFDS #(
    parameter DIFF_TERM = "FALSE", DQS_BIAS = "FALSE", IBUF_LOW_PWR = "TRUE",
    parameter IOSTANDARD = "DEFAULT", SLEW = "SLOW"
) (output O, inout IO, IOB, input I, T);
  assign IO = T ? 1'bz : I;
  assign IOB = T ? 1'bz : !I;
  assign O = IO;
endmodule

module BUFG (output O, input I);
  assign O = I;
endmodule

module BUFH (output O, input I);
  assign O = I;
endmodule

// SYNC lets go of one clock while that is low, and then takes the other while that is low.
module BUFGMUX #(
    parameter CLK_SEL_TYPE = "SYNC"
) (output O, input I0, I1, S);
  generate
    if (CLK_SEL_TYPE == "ASYNC") begin : at_once
      assign O = S ? I1 : I0;
    end else begin : when_low
      reg passes_0 = 0, passes_1 = 0;
      always @* if (!I0) passes_0 = !S && !passes_1;
      always @* if (!I1) passes_1 = S && !passes_0;
      assign O = I0 && passes_0 || I1 && passes_1;
    end
  endgenerate
endmodule

// A divided clock is high for the first half of its period, or the shorter part of an odd one.
module BUFR #(
    parameter BUFR_DIVIDE = "BYPASS", SIM_DEVICE = "7SERIES"
) (output O, input CE, CLR, I);
  generate
    if (BUFR_DIVIDE == "BYPASS") begin : bypassed
      assign O = I;
    end else if (BUFR_DIVIDE == "1") begin : gated
      reg passes = 0;
      always @* if (!I) passes = CE;
      assign O = I && passes && !CLR;
    end else begin : divided
      localparam DIVIDE = BUFR_DIVIDE - "0";
      reg [2:0] phase = 0;
      reg level = 0;
      always @(posedge I or posedge CLR)
        if (CLR) {phase, level} <= 0;
        else if (CE) begin
          level <= phase < DIVIDE / 2;
          phase <= phase == DIVIDE - 1 ? 0 : phase + 1;
        end
      assign O = level;
    end
  endgenerate
endmodule
