package weft.lint.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weft.lint.Runs;
import weft.lint.report.Finding;
import weft.lint.report.Report;

/** Users' rules about the netlist. */
final class TclRulesTest {
  private static final String DESIGN =
      """
      module part(input clk, rst_n, clear, en, input [7:0] d, output reg [7:0] q);
        always @(negedge clk or negedge rst_n)
          if (!rst_n) q <= 0;
          else if (clear) q <= 0;
          else if (en) q <= d;
      endmodule
      module top(input sys, arst_n, wipe, go, input [7:0] d, output [7:0] q, output reg held);
        reg [3:0] count;
        reg [7:0] mem [0:15];
        always @(posedge sys) begin
          count <= count + 1;
          mem[count] <= d;
        end
        always @* if (go) held = count[0];
        part u0(.clk(sys), .rst_n(arst_n), .clear(wipe), .en(go), .d(mem[count]), .q(q));
      endmodule
      """;
  private static final String WIDE =
      """
      lint_rule wide -severity error -message "too wide" -parameter {MAX 4} {
        foreach ff [nl_cells -kind ff] {
          if {[nl_get $ff width] > [lint_param MAX]} { lint_report $ff }
        }
      }
      """;

  @TempDir Path folder;

  private Runs run(String rules) {
    return new Runs(folder).source("top.v", DESIGN).rules("own.tcl", rules).only("own");
  }

  /** The value of a script, in which {@code $q} is the register of the instance. */
  private String value(String script) {
    String rules =
        """
        lint_rule show {
          foreach ff [nl_cells -kind ff] { if {[nl_get $ff name] eq "u0.q"} { set q $ff } }
          lint_report $q [%s]
        }
        proc names {things} { lsort [lmap thing $things { nl_get $thing name }] }
        """;
    return run(rules.formatted(script)).findings().getFirst().message();
  }

  @Test
  void aRuleReportsAtTheFirstAssignment() {
    Finding finding = run(WIDE).findings().getFirst();
    assertThat(
            List.of(
                finding.rule().policy(),
                finding.level().word(),
                finding.message(),
                finding.unit(),
                finding.object()))
        .containsExactly("user", "error", "too wide", "part", "q");
    assertThat(finding.span().line() + ":" + finding.span().column()).isEqualTo("3:17");
    assertThat(finding.instances()).containsExactly("top.u0");
  }

  @Test
  void aRuleObeysItsParameter() {
    assertThat(run(WIDE).lines()).containsExactly("3 wide");
    String config = "rule_set_parameter -rule wide -parameter MAX -value 3";
    assertThat(run(WIDE).file("weft-lint.tcl", config).lines())
        .containsExactly("3 wide", "11 wide");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          names [nl_cells -kind ff]                  | count u0.q
          names [nl_cells -kind latch]               | held
          names [nl_cells -kind ram]                 | mem
          names [nl_ports -direction out]            | held q
          names [nl_nets]                            | arst_n count d go held q sys u0.d wipe
          names [nl_fanin $q]                        | count go mem u0.q wipe
          names [nl_fanout $q]                       | q u0.q
          names [nl_fanout [nl_get $q enable]]       | held u0.q
          lmap p {kind width line edge domain unit} {nl_get $q $p} | ff 8 3 falling sys part
          file tail [nl_get $q file]                 | top.v
          lmap p {clock enable async_reset sync_reset} {nl_get [nl_get $q $p] name} | sys go arst_n wipe
          list [nl_get [lindex [nl_cells -kind ff] 0] enable] [nl_get [nl_cells -kind ram] sync_reset] | {} {}
          """)
  void theCommandsShowTheNetlist(String script, String expected) {
    assertThat(value(script)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nl_get nothing name",
        "nl_get [lindex [nl_nets] 0] colour",
        "lint_param MIN",
        "nl_cells -kind gate",
        "expr {1 / 0}",
        "no_such_command",
        "lint_rule inner {}"
      })
  void anErrorInABodyHasItsLineAndSparesOtherRules(String command) {
    Report report = run("lint_rule broken {\n  set x 1\n  " + command + "\n}\n" + WIDE).report();
    assertThat(report.errors())
        .map(error -> String.valueOf(error.span()))
        .singleElement()
        .asString()
        .contains("own.tcl:3:");
    assertThat(report.unwaived()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nl_cells",
        "lint_rule wide {}",
        "lint_rule other -severity loud {}",
        "lint_rule other -parameter MAX {}",
        "lint_rule {two words} {}"
      })
  void aMalformedFileIsALocatedError(String command) {
    assertThat(run(WIDE + command).report().errors())
        .map(error -> String.valueOf(error.span()))
        .singleElement()
        .asString()
        .contains("own.tcl:6:");
  }
}
