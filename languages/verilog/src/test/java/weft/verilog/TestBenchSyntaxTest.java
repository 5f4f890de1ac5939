package weft.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts of the language that build nothing are parsed all the same. */
class TestBenchSyntaxTest {
  private static final String SOURCE =
      """
      module top(input clk, a, b, input [3:0] v, output y);
        assign y = a;
        specify
          specparam rise = 1:2:3, PATHPULSE$ = (1, 2);
          (a => y) = (1:2:3, rise);
          if (!b) (a, b +*> y) = 1;
          ifnone (a -=> y) = 1, 2;
          (posedge clk => (y +: a)) = (rise);
          $setuphold(posedge clk &&& (b == 1), edge [01, x1] a, 1, 2, , , b);
        endspecify
        default clocking cb @(posedge clk);
          default input #1step output negedge #2;
          input #1 a, low = v[0];
          property p(untyped x, int n = 2); x [*1:n] |-> ##[1:$] b; endproperty
        endclocking
        covergroup cg(int limit) with function sample(bit c);
          option.per_instance = 1;
          bit [3:0] values: coverpoint v iff (a) {
            bins low[] = {[0:3], 5} with (item % 2 == 0);
            wildcard bins steps = (1, 2 => 3 [*2] => [4:5]), (1 => 0);
            illegal_bins rest = default;
          }
          coverpoint b;
          both: cross values, b { ignore_bins i = binsof(values.low) intersect {1} && !binsof(b); }
        endgroup
        class item;
          rand int n, list[4];
          constraint c {
            soft n dist {0 := 1, [1:3] :/ 2};
            n > 1 -> { list[0] == 1; list[1] != 2; }
            if (n == 0) list[2] == 0; else {list[2], list[3]} == 0;
            foreach (list[i]) { list[i] inside {[1:9]}; }
            solve n before list; unique {list};
          }
          task run;
            void'(randomize() with { n < 3; });
            randsequence (main)
              main : first second := 2 | rand join (0.5) first second;
              first : { n++; } if (n) second else second;
              void second : repeat (2) first | case (n) 0: first; default: first; endcase;
            endsequence
          endtask
        endclass
      endmodule
      """;

  @TempDir Path folder;

  @Test
  void parsesAndBuildsNothing() {
    assertThat(new Sources(folder).systemVerilog(SOURCE).design().top().cellCount()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          (a => y) ~ (a -> y) ~ 5
          input #1 a ~ #1 a ~ 13
          bins low ~ bin low ~ 19
          binsof(b) ~ binsof b ~ 24
          :/ 2 ~ :/ ~ 29
          n < 3; ~ n < ; ~ 36
          second := 2 ~ := 2 second ~ 38
          """)
  void findsASyntaxErrorInside(String right, String wrong, int line) {
    assertThat(new Sources(folder).systemVerilog(SOURCE.replace(right, wrong)).errors())
        .first()
        .asString()
        .endsWith(":" + line);
  }
}
