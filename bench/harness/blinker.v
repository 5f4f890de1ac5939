// A little of everything that a family maps: carries, RAM of both kinds, a product, a wide choice.
module blinker (input clk, input rst_n, input button, output reg lamp, inout shared);
  reg [15:0] count;
  reg [7:0] samples [0:511];
  reg [3:0] notes [0:15];
  reg [7:0] sample;
  reg [15:0] product;

  always @(posedge clk, negedge rst_n)
    if (!rst_n) count <= 0;
    else if (button) count <= product;
    else count <= count + 1;

  always @(posedge clk) begin
    if (button) samples[count[8:0]] <= {count[15:9], shared};
    else sample <= samples[count[8:0]];
    if (lamp) notes[count[3:0]] <= sample[3:0];
    product <= sample * count[7:0];
  end

  always @(negedge clk) lamp <= product[notes[count[7:4]]] ^ (product < count);
  assign shared = lamp ? sample[0] : 1'bz;
endmodule
