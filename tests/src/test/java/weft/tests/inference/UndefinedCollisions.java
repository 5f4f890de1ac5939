package weft.tests.inference;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;

/**
 * Synthesizes with Weft, then makes the netlist's block RAMs as unkind as the silicon may be.
 *
 * <p>Yosys's model gives the old data in a collision, which would hide a missing bypass. Here each
 * block has a twin that reads just after the write, and bits on which they differ are random.
 */
final class UndefinedCollisions {
  private static final String WRAPPER =
      """
      `timescale 1ns / 1ps
      module %1$s_%2$s #(parameter WRITE_MODE = 0, READ_MODE = 0, %5$s) (
          output [15:0] RDATA, input %3$s, RCLKE, RE, %4$s, WCLKE, WE,
          input [10:0] RADDR, WADDR, input [15:0] MASK, WDATA);
        wire [15:0] early, late;
        wire #1 late_clock = %3$s;
        wire [11:0] #2 late_read = {RCLKE, RADDR};
        reg [15:0] noise = 0;
        // Unrelated clocks all leave X together, which is no collision.
        always @(%7$s %3$s) if (RCLKE && $time > 25) noise <= $random;
        assign RDATA = early ^ (early ^ late) & noise;
        %2$s #(WRITE_MODE, READ_MODE, %6$s)
          first (early, %3$s, RCLKE, RE, RADDR, %4$s, WCLKE, WE, WADDR, MASK, WDATA),
          twin (late, late_clock, late_read[11], RE, late_read[10:0], %4$s, WCLKE, WE, WADDR, MASK, WDATA);
      endmodule
      """;

  private UndefinedCollisions() {}

  static void synthesize(Trial trial, Path source) {
    Synthesizer.weft(trial, source);
    Path netlist = source.resolveSibling(trial.top() + ".v");
    try {
      String text =
          Files.readString(netlist).replaceAll("\\bSB_RAM40_4K", trial.top() + "_SB_RAM40_4K");
      Tools.write(
          netlist,
          text
              + Stream.of("", "NR", "NW", "NRNW")
                  .map(edges -> wrapper(trial.top(), edges))
                  .collect(Collectors.joining()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String wrapper(String top, String edges) {
    String contents =
        IntStream.range(0, 16).mapToObj("INIT_%X"::formatted).collect(Collectors.joining(", "));
    return WRAPPER.formatted(
        top,
        "SB_RAM40_4K" + edges,
        edges.contains("NR") ? "RCLKN" : "RCLK",
        edges.contains("NW") ? "WCLKN" : "WCLK",
        contents.replaceAll("INIT_.", "$0 = 256'h0"),
        contents,
        edges.contains("NR") ? "negedge" : "posedge");
  }
}
