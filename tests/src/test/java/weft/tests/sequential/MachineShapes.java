package weft.tests.sequential;

import java.util.List;
import java.util.SplittableRandom;
import weft.tests.harness.Trial;

/** Seeded state machines in many styles, with sparse codes and every kind of reset. */
final class MachineShapes {
  private static final List<String> ENCODINGS =
      List.of(
          "default",
          "default",
          "onehot",
          "gray",
          "sequential",
          "safe",
          "safe,gray",
          "original,safe",
          "hamming2",
          "hamming3");

  private final SplittableRandom random;
  private final int[] codes;

  private MachineShapes(int seed) {
    random = new SplittableRandom(seed);
    codes = random.ints(0, 32).distinct().limit(random.nextInt(3, 14)).toArray();
  }

  static Trial of(int seed) {
    String top = "machine" + seed;
    return Trial.of(top, new MachineShapes(seed).source(top)).withCycles(150);
  }

  private String state() {
    return "5'd" + codes[random.nextInt(codes.length)];
  }

  private String input() {
    return (random.nextBoolean() ? "!" : "") + "in[" + random.nextInt(4) + "]";
  }

  private String transition(int from) {
    String onward = "5'd" + codes[(from + 1) % codes.length];
    return switch (random.nextInt(4)) {
      case 0 -> "next = %s;".formatted(onward);
      case 1 -> "if (%s) next = %s;".formatted(input(), onward);
      case 2 ->
          "next = %s ? %s : %s ? %s : %s;".formatted(input(), onward, input(), state(), state());
      default -> "case (in[1:0]) 0, 1: next = %s; 2: next = %s; endcase".formatted(onward, state());
    };
  }

  private String source(String top) {
    boolean usesCase = random.nextBoolean();
    StringBuilder body = new StringBuilder(usesCase ? "case (state)\n" : "");
    for (int i = 0; i < codes.length; i++) {
      body.append(
          usesCase
              ? "%d: begin %s end\n".formatted(codes[i], transition(i))
              : "if (state == %d) begin %s end else\n".formatted(codes[i], transition(i)));
    }
    body.append(
        (usesCase ? "default: next = %s; endcase\n" : "next = %s;\n")
            .formatted(random.nextBoolean() ? state() : "5'bx"));
    if (random.nextBoolean()) {
      body.append(
          "if (in == 15 || (state == %s && %s)) next = %s;\n".formatted(state(), input(), state()));
    }
    int reset = random.nextInt(4);
    String load =
        switch (reset) {
          case 0, 1 ->
              "if (rst) state <= %s; else if (%s) state <= next;"
                  .formatted(state(), random.nextBoolean() ? "en" : "1");
          case 2 -> "if (en) state <= rst ? %s : next;".formatted(state());
          default -> "state <= next;";
        };
    return """
        module %s(input clk, rst, en, input [3:0] in, output [3:0] flags, output reg [3:0] y, output [1:0] raw);
          (* syn_encoding = "%s" *) reg [4:0] state = %s;
          reg [4:0] next;
          always @* begin next = state; %s end
          always @(posedge clk %s) %s
          assign flags = {state == %s, state != %s, next == %s, state[2:1] == 2'd1};
          always @* case (state) %s: y = in; %s: y = ~in; %s: y = 3; default: y = 0; endcase
          assign raw = %s;
        endmodule
        """
        .formatted(
            top,
            ENCODINGS.get(random.nextInt(ENCODINGS.size())),
            state(),
            body,
            reset == 0 ? "or posedge rst" : "",
            load,
            state(),
            state(),
            state(),
            state(),
            state(),
            state(),
            random.nextInt(4) == 0 ? "state[3:2]" : "0");
  }
}
