module clocks (input fast, slow, input [7:0] d, output reg [7:0] total, output reg [2:0] late, output reg [1:0] halved);
  reg [7:0] sample;
  reg half = 0;
  always @(posedge fast) begin
    sample <= d;
    total <= total + sample;
    half <= !half;
  end
  always @(negedge slow) late <= total[2:0];
  always @(posedge half) halved <= {halved[0], d[0]};
endmodule
