// Diamond's flip-flops, in slices and in pads. Global set and reset is not modelled.

module FD1S3AX (input D, CK, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b0;
  always @(posedge CK) Q <= D;
endmodule

module FD1S3AY (input D, CK, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b1;
  always @(posedge CK) Q <= D;
endmodule

module FD1S3BX (input D, CK, PD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b1;
  always @(posedge CK or posedge PD)
    if (PD) Q <= 1'b1;
    else Q <= D;
endmodule

module FD1S3DX (input D, CK, CD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b0;
  always @(posedge CK or posedge CD)
    if (CD) Q <= 1'b0;
    else Q <= D;
endmodule

module FD1S3IX (input D, CK, CD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b0;
  always @(posedge CK)
    if (CD) Q <= 1'b0;
    else Q <= D;
endmodule

module FD1S3JX (input D, CK, PD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b1;
  always @(posedge CK)
    if (PD) Q <= 1'b1;
    else Q <= D;
endmodule

module FD1P3AX (input D, SP, CK, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b0;
  always @(posedge CK) if (SP) Q <= D;
endmodule

module FD1P3AY (input D, SP, CK, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b1;
  always @(posedge CK) if (SP) Q <= D;
endmodule

module FD1P3BX (input D, SP, CK, PD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b1;
  always @(posedge CK or posedge PD)
    if (PD) Q <= 1'b1;
    else if (SP) Q <= D;
endmodule

module FD1P3DX (input D, SP, CK, CD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b0;
  always @(posedge CK or posedge CD)
    if (CD) Q <= 1'b0;
    else if (SP) Q <= D;
endmodule

module FD1P3IX (input D, SP, CK, CD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b0;
  always @(posedge CK)
    if (CD) Q <= 1'b0;
    else if (SP) Q <= D;
endmodule

module FD1P3JX (input D, SP, CK, PD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b1;
  always @(posedge CK)
    if (PD) Q <= 1'b1;
    else if (SP) Q <= D;
endmodule

module IFS1P3BX (input D, SP, SCLK, PD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b1;
  always @(posedge SCLK or posedge PD)
    if (PD) Q <= 1'b1;
    else if (SP) Q <= D;
endmodule

module IFS1P3DX (input D, SP, SCLK, CD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b0;
  always @(posedge SCLK or posedge CD)
    if (CD) Q <= 1'b0;
    else if (SP) Q <= D;
endmodule

module IFS1P3IX (input D, SP, SCLK, CD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b0;
  always @(posedge SCLK)
    if (CD) Q <= 1'b0;
    else if (SP) Q <= D;
endmodule

module IFS1P3JX (input D, SP, SCLK, PD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b1;
  always @(posedge SCLK)
    if (PD) Q <= 1'b1;
    else if (SP) Q <= D;
endmodule

module OFS1P3BX (input D, SP, SCLK, PD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b1;
  always @(posedge SCLK or posedge PD)
    if (PD) Q <= 1'b1;
    else if (SP) Q <= D;
endmodule

module OFS1P3DX (input D, SP, SCLK, CD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b0;
  always @(posedge SCLK or posedge CD)
    if (CD) Q <= 1'b0;
    else if (SP) Q <= D;
endmodule

module OFS1P3IX (input D, SP, SCLK, CD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b0;
  always @(posedge SCLK)
    if (CD) Q <= 1'b0;
    else if (SP) Q <= D;
endmodule

module OFS1P3JX (input D, SP, SCLK, PD, output reg Q);
  parameter GSR = "ENABLED";
  initial Q = 1'b1;
  always @(posedge SCLK)
    if (PD) Q <= 1'b1;
    else if (SP) Q <= D;
endmodule
