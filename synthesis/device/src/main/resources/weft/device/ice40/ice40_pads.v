// Behavioural models of the iCE40 pads and global buffers.

// PIN_TYPE[1:0], the input:   bit 0 bypasses the register, bit 1 adds the latch.
// PIN_TYPE[3:2], the output:  00 double data rate, 01 registered, 10 direct, 11 registered inverse.
// PIN_TYPE[5:4], the driver:  00 off, 01 on, 10 enabled directly, 11 enabled through a register.
module SB_IO #(
    parameter [5:0] PIN_TYPE = 0,
    parameter [0:0] PULLUP = 0,
    parameter [0:0] NEG_TRIGGER = 0,
    parameter IO_STANDARD = "SB_LVCMOS"
) (
    inout PACKAGE_PIN,
    input LATCH_INPUT_VALUE, CLOCK_ENABLE, INPUT_CLK, OUTPUT_CLK, OUTPUT_ENABLE, D_OUT_0, D_OUT_1,
    output D_IN_0, D_IN_1
);
  wire enabled = CLOCK_ENABLE || CLOCK_ENABLE === 1'bz;
  wire in_clock = INPUT_CLK ^ NEG_TRIGGER;
  wire out_clock = OUTPUT_CLK ^ NEG_TRIGGER;

  // The second half of a cycle obeys the enable as it was at the first edge.
  reg in_first, in_second, in_enabled;
  always @(posedge in_clock) begin
    in_enabled <= enabled;
    if (enabled) in_first <= PACKAGE_PIN;
  end
  always @(negedge in_clock) if (in_enabled) in_second <= PACKAGE_PIN;

  wire sensed = PIN_TYPE[0] ? PACKAGE_PIN : in_first;
  reg latched;
  always @* if (!LATCH_INPUT_VALUE) latched = sensed;
  assign D_IN_0 = PIN_TYPE[1] ? latched : sensed;
  assign D_IN_1 = in_second;

  reg out_first, out_second, out_enabled, drive_registered;
  always @(posedge out_clock) begin
    out_enabled <= enabled;
    if (enabled) begin
      out_first <= D_OUT_0;
      drive_registered <= OUTPUT_ENABLE;
    end
  end
  always @(negedge out_clock) if (out_enabled) out_second <= D_OUT_1;

  wire value = PIN_TYPE[3:2] == 2'b00 ? (out_clock ? out_first : out_second)
             : PIN_TYPE[3:2] == 2'b01 ? out_first
             : PIN_TYPE[3:2] == 2'b10 ? D_OUT_0
             : !out_first;
  wire drive = !PIN_TYPE[5] ? PIN_TYPE[4] : PIN_TYPE[4] ? drive_registered : OUTPUT_ENABLE;
  generate
    if (PIN_TYPE[5:4] != 2'b00) begin : driver
      assign PACKAGE_PIN = drive ? value : 1'bz;
    end
  endgenerate
endmodule

module SB_GB (input USER_SIGNAL_TO_GLOBAL_BUFFER, output GLOBAL_BUFFER_OUTPUT);
  assign GLOBAL_BUFFER_OUTPUT = USER_SIGNAL_TO_GLOBAL_BUFFER;
endmodule

module SB_GB_IO #(
    parameter [5:0] PIN_TYPE = 0,
    parameter [0:0] PULLUP = 0,
    parameter [0:0] NEG_TRIGGER = 0,
    parameter IO_STANDARD = "SB_LVCMOS"
) (
    inout PACKAGE_PIN,
    output GLOBAL_BUFFER_OUTPUT,
    input LATCH_INPUT_VALUE, CLOCK_ENABLE, INPUT_CLK, OUTPUT_CLK, OUTPUT_ENABLE, D_OUT_0, D_OUT_1,
    output D_IN_0, D_IN_1
);
  assign GLOBAL_BUFFER_OUTPUT = PACKAGE_PIN;
  SB_IO #(PIN_TYPE, PULLUP, NEG_TRIGGER, IO_STANDARD) pad (
      PACKAGE_PIN, LATCH_INPUT_VALUE, CLOCK_ENABLE, INPUT_CLK, OUTPUT_CLK, OUTPUT_ENABLE,
      D_OUT_0, D_OUT_1, D_IN_0, D_IN_1
  );
endmodule

// A pad with switchable pull-ups, which this model leaves out.
module SB_IO_I3C #(
    parameter [5:0] PIN_TYPE = 0,
    parameter [0:0] PULLUP = 0,
    parameter [0:0] WEAK_PULLUP = 0,
    parameter [0:0] NEG_TRIGGER = 0,
    parameter IO_STANDARD = "SB_LVCMOS"
) (
    inout PACKAGE_PIN,
    input LATCH_INPUT_VALUE, CLOCK_ENABLE, INPUT_CLK, OUTPUT_CLK, OUTPUT_ENABLE, D_OUT_0, D_OUT_1,
    output D_IN_0, D_IN_1,
    input PU_ENB, WEAK_PU_ENB
);
  SB_IO #(PIN_TYPE, PULLUP, NEG_TRIGGER, IO_STANDARD) pad (
      PACKAGE_PIN, LATCH_INPUT_VALUE, CLOCK_ENABLE, INPUT_CLK, OUTPUT_CLK, OUTPUT_ENABLE,
      D_OUT_0, D_OUT_1, D_IN_0, D_IN_1
  );
endmodule

// An open-drain pad: the two sides of SB_IO, with a driver that only pulls low.
module SB_IO_OD #(
    parameter [5:0] PIN_TYPE = 0,
    parameter [0:0] NEG_TRIGGER = 0
) (
    inout PACKAGEPIN,
    input LATCHINPUTVALUE, CLOCKENABLE, INPUTCLK, OUTPUTCLK, OUTPUTENABLE, DOUT1, DOUT0,
    output DIN1, DIN0
);
  tri1 pushed;
  SB_IO #(.PIN_TYPE(PIN_TYPE), .NEG_TRIGGER(NEG_TRIGGER)) out_side (
      .PACKAGE_PIN(pushed), .CLOCK_ENABLE(CLOCKENABLE), .OUTPUT_CLK(OUTPUTCLK),
      .OUTPUT_ENABLE(OUTPUTENABLE), .D_OUT_0(DOUT0), .D_OUT_1(DOUT1)
  );
  assign PACKAGEPIN = pushed ? 1'bz : 1'b0;

  SB_IO #(.PIN_TYPE({4'b0000, PIN_TYPE[1:0]}), .NEG_TRIGGER(NEG_TRIGGER)) in_side (
      .PACKAGE_PIN(PACKAGEPIN), .LATCH_INPUT_VALUE(LATCHINPUTVALUE), .CLOCK_ENABLE(CLOCKENABLE),
      .INPUT_CLK(INPUTCLK), .D_IN_0(DIN0), .D_IN_1(DIN1)
  );
endmodule
