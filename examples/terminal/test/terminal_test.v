// Types a line into the terminal and prints what comes back. Runs on the source or on a netlist.
module terminal_test;
  localparam BIT_TIME = 104 * 10;

  reg clk = 0, rx = 1;
  wire tx;
  wire [4:0] led;
  terminal device(.clk(clk), .rx(rx), .tx(tx), .led(led));
  always #5 clk = !clk;

  task type_character(input [7:0] character);
    integer i;
    for (i = 0; i < 10; i = i + 1) begin
      rx = {1'b1, character, 1'b0} >> i;
      #BIT_TIME;
    end
  endtask

  localparam [8*9-1:0] LINE = {"Weft 0.1", 8'h0d};
  integer position;
  initial begin
    #(2 * BIT_TIME);
    for (position = 8; position >= 0; position = position - 1) type_character(LINE[8*position +: 8]);
    #(120 * BIT_TIME) $finish;
  end

  reg [7:0] echoed;
  always @(negedge tx) begin
    #(BIT_TIME / 2);
    repeat (8) #BIT_TIME echoed = {tx, echoed[7:1]};
    $write("%c", echoed == 8'h0d ? "\n" : echoed);
    #BIT_TIME;
  end
endmodule
