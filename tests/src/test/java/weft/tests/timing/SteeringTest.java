package weft.tests.timing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A tight clock buys speed, and time to spare is given back as area. */
final class SteeringTest {
  /** Each half finds the first set bit after a rotating position, which is small or fast. */
  private static final String DESIGN =
      """
      module arbiter(input clk, input [23:0] wants, after, output reg [23:0] grant);
        reg [23:0] want, start, next;
        reg open;
        integer i;
        always @* begin
          open = 0;
          for (i = 0; i < 24; i = i + 1) begin
            next[i] = open & want[i];
            open = start[i] | open & ~want[i];
          end
        end
        always @(posedge clk) begin want <= wants; start <= after; grant <= next; end
      endmodule
      module top(input clk_a, clk_b, input [23:0] wants, after, output [23:0] x, y);
        arbiter critical(clk_a, wants, after, x);
        arbiter relaxed(clk_b, wants, after, y);
      endmodule
      """;

  private static final int TIGHT = 5;
  private static final int LOOSE = 100;

  private final Path folder;

  SteeringTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private TimedRun run(int periodA, int periodB, String more) {
    String clocks =
        "create_clock -name a -period %d clk_a\ncreate_clock -name b -period %d clk_b\n";
    return TimedRun.of(folder, DESIGN, clocks.formatted(periodA, periodB) + more);
  }

  private static int luts(TimedRun run) {
    return run.cells("SB_LUT4");
  }

  private static double speed(TimedRun run) {
    return requireNonNull(run.clock("a").fmaxMhz());
  }

  @Test
  void eachClockGetsWhatItNeeds() {
    TimedRun mixed = run(TIGHT, LOOSE, "");
    TimedRun tight = run(TIGHT, TIGHT, "");
    assertThat(luts(mixed)).isLessThan(luts(tight));
    assertThat(speed(mixed))
        .isGreaterThan(1.5 * speed(run(LOOSE, LOOSE, "")))
        .isGreaterThan(0.9 * speed(tight));
  }

  @Test
  void exceptionsGiveAreaBack() {
    int tight = luts(run(TIGHT, TIGHT, ""));
    assertThat(luts(run(TIGHT, TIGHT, "set_false_path -to relaxed.grant"))).isLessThan(tight);
    assertThat(luts(run(TIGHT, TIGHT, "set_multicycle_path 20 -from {relaxed.want relaxed.start}")))
        .isLessThan(tight);
  }
}
