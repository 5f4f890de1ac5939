package weft.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Trial;

/** The order of statements and the names of signals leave no trace in the logic. */
class StabilityTest {
  private static final String HEADER =
      """
      module top(input clk, input rst, input [7:0] a, input [7:0] b, input [2:0] op,
                 output [7:0] y, output flag);
        reg [7:0] s_left = 0, s_right = 0, s_result = 0;
        reg [2:0] s_step = 0;
        reg s_flag;
        wire [7:0] s_sum, s_mix, s_inverse, s_choice;
        wire s_same, s_low;
      """;
  private static final List<String> STATEMENTS =
      List.of(
          "assign s_sum = s_left + s_right;",
          "assign s_inverse = ~s_right;",
          "assign s_low = ~s_right[1] & s_step[0] | ~s_left[2] & op[2];",
          "assign s_mix = (s_left ^ s_result) & s_inverse | s_sum >> s_step;",
          "assign s_same = s_left == s_result;",
          "assign s_choice = op[0] ? s_mix : op[1] ? s_sum : s_result - s_left;",
          "assign y = s_result ^ {8{s_low}};",
          "assign flag = s_flag;",
          "always @(posedge clk) if (s_low) s_left <= a ^ s_mix;",
          "always @(posedge clk) s_right <= s_same ? b : a & b;",
          "always @(posedge clk) s_result <= rst ? 0 : s_choice;",
          "always @(posedge clk) s_step <= rst ? 0 : s_step + op;",
          "always @(posedge clk) s_flag <= s_same ^ (s_sum < s_mix);");

  @Test
  void reorderingAndRenamingGiveTheSameLuts(@TempDir Path folder) throws IOException {
    List<String> first = lutTables(HEADER + String.join("\n", STATEMENTS), folder.resolve("0"));
    assertThat(first).hasSizeGreaterThan(50);
    for (int seed = 1; seed <= 3; seed++) {
      Random random = new Random(seed);
      List<String> statements = new ArrayList<>(STATEMENTS);
      Collections.shuffle(statements, random);
      String source = HEADER + String.join("\n", statements);
      for (String name : List.of("left", "right", "result", "sum", "mix", "step")) {
        source = source.replace("s_" + name, (char) ('a' + random.nextInt(26)) + "_" + name);
      }
      assertThat(lutTables(source, folder.resolve("" + seed))).isEqualTo(first);
    }
  }

  private static List<String> lutTables(String body, Path folder) throws IOException {
    Path results = Equivalence.verify(Trial.of("top", body + "\nendmodule\n"), folder);
    return Pattern.compile("LUT_INIT\\([^)]*\\)")
        .matcher(Files.readString(results.resolve("top.v")))
        .results()
        .map(MatchResult::group)
        .sorted()
        .toList();
  }
}
