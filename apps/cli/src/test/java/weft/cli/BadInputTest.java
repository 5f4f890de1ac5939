package weft.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;
import static weft.cli.Invocation.weft;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Bad input ends with exit 1 and a located message, and leaves no netlist. */
class BadInputTest {
  private static final int ABSURD_DEPTH = 1_000_000;

  @TempDir Path folder;

  static Stream<Arguments> badSources() {
    byte[] noise = new byte[4096];
    new Random(1).nextBytes(noise);
    return Stream.of(
        argumentSet("empty", ""),
        argumentSet("only a comment", "// nothing\n"),
        argumentSet("binary", new String(noise, ISO_8859_1)),
        argumentSet("open comment", "module m; /* and so"),
        argumentSet("open conditional", "`ifdef A\nmodule m; endmodule"),
        argumentSet("include loop", "`include \"bad.v\"\n`include \"bad.v\"\n"),
        argumentSet("missing include", "`include \"absent.vh\"\n"),
        body("macro loop", "\n`define A `B `B\n`define B `A `A\nassign y = `A;"),
        body("macros that double", doublingMacros() + "assign y = `M60;"),
        body("instantiates itself", "m again(a, b, y);"),
        argumentSet(
            "instantiates itself ever larger",
            """
            module tree #(parameter N = 0) (output y);
              wire l, r; tree #(2 * N + 1) left(l); tree #(2 * N + 2) right(r); assign y = l ^ r;
            endmodule
            module m(output y); tree root(y); endmodule
            """),
        body("endless while", "reg r; always @* begin r = a; while (1) r = !r; end assign y = r;"),
        body(
            "endless for",
            "integer i; reg r; always @* for (i = 0; 1; i = i + 1) r = a; assign y = r;"),
        body("endless generate", "genvar i; for (i = 0; i >= 0; i = i + 1) begin : g wire w; end"),
        body(
            "endless recursion",
            "function automatic integer f(input integer n); f = f(n + 1) + f(n + 2); endfunction"
                + " assign y = f(0);"),
        body("absurd vector", "wire [2000000000:0] w = a; assign y = ^w;"),
        body("absurd literal", "assign y = 4000000000'd1;"),
        body("absurd replication", "assign y = ^{1000000{{1000000{a}}}};"),
        body(
            "absurd memory",
            "reg [63:0] w [0:2000000000]; always @(posedge a) w[b] <= 1; assign y = w[b];"),
        body("absurd product", "wire [59999:0] w = {30000{a, b}}; assign y = ^(w * (w + 1));"),
        body(
            "absurd brackets",
            "assign y = " + "(".repeat(ABSURD_DEPTH) + "a" + ")".repeat(ABSURD_DEPTH) + ";"),
        body(
            "absurd blocks",
            "initial " + "begin ".repeat(ABSURD_DEPTH) + "end ".repeat(ABSURD_DEPTH)),
        body("two assignments", "assign y = a; assign y = b;"),
        body(
            "two processes",
            "reg r; always @(posedge a) r <= b; always @(posedge b) r <= a; assign y = r;"),
        body("missing module", "absent part(a, y);"));
  }

  private static Arguments body(String name, String items) {
    return argumentSet(name, "module m(input a, b, output y);\n" + items + "\nendmodule\n");
  }

  private static String doublingMacros() {
    StringBuilder text = new StringBuilder("`define M0 a\n");
    for (int level = 1; level <= 60; level++) {
      text.append("`define M%d `M%d ^ `M%d\n".formatted(level, level - 1, level - 1));
    }
    return text.toString();
  }

  @ParameterizedTest
  @MethodSource("badSources")
  void isRefusedWithAPlace(String text) throws IOException {
    assertRefused(text);
  }

  @Test
  void aFileCutOffAnywhereIsRefusedWithAPlace() throws IOException {
    String text =
        """
        module m #(parameter N = 4'hf) (input a, output reg [1:0] y);
          (* note = "text" *) wire w = {2{a}} ? 1.5e3 : $signed(a); /* comment */
          always @(*) case (w) 0: y[0 +: 1] = 1; default: begin : b y = N; end endcase
        endmodule\
        """;
    for (int length = 1; length < text.length(); length += 3) {
      assertRefused(text.substring(0, length));
    }
  }

  private void assertRefused(String text) throws IOException {
    Path source = Files.writeString(folder.resolve("bad.v"), text, ISO_8859_1);
    Path out = folder.resolve("out");
    Invocation run = weft("synth", source, "-o", out);
    assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
    assertThat(run.err())
        .containsPattern("(?m)^" + Pattern.quote(source.toString()) + ":\\d+:\\d+: error: .*]$")
        .doesNotContain("\tat ", "[FL190]");
    assertThat(out.toFile().list()).allMatch(name -> name.matches(".*\\.srr|report\\.json"));
  }
}
