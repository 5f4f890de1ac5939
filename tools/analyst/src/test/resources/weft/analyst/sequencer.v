module sequencer (input clk, input rst, input start, input ready, input error, output busy);
  localparam WIDTH = 4;
  localparam [2:0] IDLE = 0, LOAD = 1, RUN = 2, STORE = 3, DONE = 4, SPARE = 7;
  reg [2:0] state;
  assign busy = state != IDLE;
  always @(posedge clk)
    if (rst) state <= IDLE;
    else
      case (state)
        IDLE: if (start) state <= LOAD;
        LOAD: state <= RUN;
        RUN:
          if (error) state <= IDLE;
          else if (ready) state <= STORE;
        STORE: state <= DONE;
        SPARE: state <= RUN;
        default: if (!start) state <= IDLE;
      endcase
endmodule
