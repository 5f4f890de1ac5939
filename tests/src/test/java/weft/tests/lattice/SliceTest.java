package weft.tests.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Trial;

/**
 * Carries, flip-flops and wide multiplexers match their source, at the cost that a slice allows.
 */
class SliceTest {
  private static final int WIDTH = 16;

  /** A chain takes a LUT for each bit and one to start it. */
  private static final int CHAIN = WIDTH + 1;

  private static final String PORTS =
      "(input clk, rst, rst_n, s, t, input [15:0] a, b, c, output reg [15:0] y);";

  @TempDir Path folder;

  private record Shape(String body, int mostLuts) {}

  private static Shape logic(String value, int mostLuts) {
    return new Shape("always @* y = " + value + ";", mostLuts);
  }

  private static Shape register(String statement, int mostLuts) {
    return new Shape("initial y = 0; always @(posedge clk) " + statement, mostLuts);
  }

  private List<Written> check(String family, Shape... shapes) {
    List<Trial> trials = new ArrayList<>();
    for (Shape shape : shapes) {
      String top = "shape" + trials.size();
      String source = "module " + top + PORTS + shape.body() + " endmodule";
      trials.add(Trial.of(top, source, "--family", family).withCycles(100));
    }
    List<Written> results = Written.verified(folder, trials, Synthesizer::weft);
    for (int at = 0; at < shapes.length; at++) {
      assertThat(results.get(at).lutSites())
          .as(shapes[at].body())
          .isLessThanOrEqualTo(shapes[at].mostLuts());
    }
    return results;
  }

  @ParameterizedTest
  @ValueSource(strings = {"ecp5", "machxo2", "nexus"})
  void aChainTakesInTheLogicAroundIt(String family) {
    List<Written> results =
        check(
            family,
            logic("a + b", CHAIN),
            logic("a - b", CHAIN),
            logic("a[14:0] - ~b[14:0] & 16'h7fff", CHAIN - 1),
            logic("a + b + s", CHAIN + 1),
            logic("a - b - s", CHAIN + 1),
            logic("a + (b & c)", CHAIN + 1),
            logic("a + (s ? b : c)", CHAIN + 1),
            logic("(a & {16{s}}) + (b & {16{t}})", CHAIN + 2),
            logic("s ? a + b : a - b", CHAIN + 1),
            logic("s ? a + b : c", CHAIN + 2),
            logic("s ? a + b : a", CHAIN + 1),
            logic("a < b", CHAIN + 1),
            logic("$signed(a[14:0]) >= $signed(b[14:0])", CHAIN),
            register("y <= y + 1;", CHAIN),
            register("if (s) y <= a; else if (t) y <= y - 1;", CHAIN + 2));
    assertThat(results).allSatisfy(result -> assertThat(result.count("CCU2.?")).isBetween(7, 9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ecp5", "machxo2", "nexus"})
  void aChoiceThatDependsOnTheSumStaysBehindTheChain(String family) {
    String difference = "wire [16:0] d = a - b; always @* y = d[16] ? a : d[15:0];";
    check(family, new Shape(difference, 2 * CHAIN + 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ecp5", "machxo2", "nexus"})
  void flipFlopsStartAsStatedAndTakeTheirControlsOnPins(String family) {
    int inverter = family.equals("nexus") ? 1 : 0;
    String start = "initial y = 16'h0ff0; ";
    check(
        family,
        new Shape(start + "always @(posedge clk) if (!s) y <= a;", inverter),
        new Shape(start + "always @(negedge clk) if (rst) y <= 16'h0ff0; else y <= a;", inverter),
        new Shape(
            start + "always @(posedge clk, negedge rst_n) if (!rst_n) y <= 16'h0ff0; else y <= a;",
            inverter),
        new Shape(start + "always @(posedge clk) if (rst) y <= 16'h00ff; else y <= a;", WIDTH / 2),
        new Shape(
            start + "always @(posedge clk, posedge rst) if (rst) y <= 16'h00ff; else y <= a;",
            WIDTH));
  }

  @ParameterizedTest
  @CsvSource({"ecp5, PFUMX, 8", "machxo2, PFUMX, 8", "nexus, WIDEFN9, 11"})
  void aWideChoiceUsesTheSlicesMultiplexers(String family, String multiplexer, int mostLuts) {
    Written result = check(family, logic("a[b[3:0]]", mostLuts)).getFirst();
    assertThat(result.count(multiplexer)).isPositive();
  }
}
