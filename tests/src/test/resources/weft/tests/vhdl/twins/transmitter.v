// A serial transmitter: a state machine with two counters.
module transmitter (
    input clk,
    input rst,
    input send,
    input [7:0] data,
    output serial,
    output busy
);
  localparam IDLE = 0, LEAD = 1, BITS = 2, PARITY = 3, STOP = 4;
  reg [2:0] state = IDLE;
  reg [1:0] ticks = 0;
  reg [2:0] index = 0;
  reg [7:0] held = 0;
  reg level = 1;
  always @(posedge clk)
    if (rst) begin
      state <= IDLE;
      level <= 1;
    end else if (ticks != 0) ticks <= ticks - 1;
    else begin
      ticks <= 3;
      case (state)
        IDLE: if (send) begin
          held <= data;
          state <= LEAD;
        end
        LEAD: begin
          level <= 0;
          index <= 0;
          state <= BITS;
        end
        BITS: begin
          level <= held[index];
          if (index == 7) state <= PARITY;
          else index <= index + 1;
        end
        PARITY: begin
          level <= ^held;
          state <= STOP;
        end
        default: begin
          level <= 1;
          state <= IDLE;
        end
      endcase
    end
  assign serial = level;
  assign busy = state != IDLE;
endmodule
