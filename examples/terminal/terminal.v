// A serial terminal for the iCEstick board (iCE40HX1K, 12 MHz).
//
// What is typed at 115200 baud is held back until Enter, and then sent back in capitals.
// Four LEDs show the low bits of the last character, and the fifth glows while text waits.
`default_nettype none

module terminal #(
  parameter CLOCK_HZ = 12_000_000,
  parameter BAUD = 115_200
) (
  input  wire       clk,
  input  wire       rx,
  output wire       tx,
  output wire [4:0] led
);
  localparam TICKS_PER_BIT = (CLOCK_HZ + BAUD / 2) / BAUD;
  localparam [7:0] ENTER = 8'h0d;

  function [7:0] capital(input [7:0] character);
    capital = character >= "a" && character <= "z" ? character - 8'd32 : character;
  endfunction

  wire [7:0] typed, echoed;
  wire typed_valid, echoed_valid, sender_ready, empty, full;

  // A full buffer is sent as well, so that a long line cannot block the terminal.
  reg sending = 0;
  always @(posedge clk)
    if (full || (typed_valid && typed == ENTER)) sending <= 1;
    else if (empty) sending <= 0;

  uart_receiver #(.TICKS_PER_BIT(TICKS_PER_BIT)) receiver (
    .clk(clk), .rx(rx), .data(typed), .valid(typed_valid));

  fifo #(.WIDTH(8), .ADDRESS_BITS(9)) line (
    .clk(clk),
    .push(typed_valid), .data_in(capital(typed)), .full(full),
    .pop(sending && sender_ready && !echoed_valid), .data_out(echoed), .popped(echoed_valid),
    .empty(empty));

  uart_sender #(.TICKS_PER_BIT(TICKS_PER_BIT)) sender (
    .clk(clk), .data(echoed), .start(echoed_valid), .ready(sender_ready), .tx(tx));

  // The brightness rises and falls about once a second; the carry of a sum makes the pulses.
  reg [23:0] phase = 0;
  reg [8:0] pulses = 0;
  reg [3:0] last = 0;
  wire [7:0] brightness = phase[23] ? ~phase[22:15] : phase[22:15];
  always @(posedge clk) begin
    phase <= phase + 1;
    pulses <= pulses[7:0] + brightness;
    if (typed_valid) last <= typed[3:0];
  end

  assign led = {pulses[8] && !empty, last};
endmodule

`default_nettype wire
