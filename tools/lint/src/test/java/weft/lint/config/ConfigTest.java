package weft.lint.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.base.Diagnostic;
import weft.lint.Runs;
import weft.lint.report.Finding;
import weft.lint.report.Report;
import weft.lint.rule.Level;

final class ConfigTest {
  private static final String LATCHES =
      """
      module a(input e, d, output reg p, q);
        always @* if (e) p = d;
        always @* if (e) q = d;
      endmodule
      """;

  @TempDir Path folder;

  private Runs configured(String config) {
    return new Runs(folder).file("weft-lint.tcl", config).source("rtl/a.v", LATCHES);
  }

  @Test
  void theNearestConfigurationSelectsAndGrades() {
    List<Finding> findings =
        configured(
                "rule_deselect -all\nrule_select -policy weft -ruleset synth -rule latch\nrule_set_severity -rule latch -severity FATAL")
            .findings();
    assertThat(findings).map(Finding::level).containsExactly(Level.FATAL, Level.FATAL);
    assertThat(
            configured("rule_select -all").file("rtl/weft-lint.tcl", "rule_deselect -all").lines())
        .isEmpty();
  }

  @Test
  void theCommandLineComesAfterTheConfiguration() {
    assertThat(configured("rule_deselect -all").only("latc?").lines())
        .containsExactly("2 latch", "3 latch");
  }

  @Test
  void aPolicyIsCompiledFromBesideTheConfiguration() {
    Runs run =
        configured(
                "rule_deselect -all\nrule_manage_policy -policy OURS create\nrule_manage_policy -policy OURS compile r.sl")
            .file("r.sl", "R: no module_declaration message \"m\"");
    assertThat(run.findings()).map(finding -> finding.rule().policy()).containsExactly("OURS");
  }

  @Test
  void anUnknownRuleOnlyWarns() {
    Report report = configured("rule_deselect -rule latsh").report();
    assertThat(report.errors()).isEmpty();
    assertThat(report.messages()).map(Diagnostic::help).containsExactly("did you mean 'latch'?");
  }

  @ParameterizedTest
  @CsvSource({
    "rule_selct -all",
    "rule_select",
    "rule_set_severity -rule latch -severity loud",
    "rule_set_parameter -rule fanout -parameter MAX -value many",
    "rule_set_parameter -rule fanout -parameter MOST -value 1",
    "rule_set_parameter -rule name-clock -parameter PATTERN -value (",
    "rule_manage_policy -policy P compile absent.rl",
    "lint_waive -rule latch",
    "source absent.tcl",
    "set a {"
  })
  void aBrokenConfigurationGivesALocatedError(String line) {
    assertThat(configured("# ours\n" + line + "\n").report().errors())
        .map(error -> Path.of(error.span().file().name()).getFileName() + ":" + error.span().line())
        .containsExactly("weft-lint.tcl:2");
  }

  @Test
  void waiversByNameKeepTheirReasonAndStaleOnesAreNoted() {
    Runs run =
        configured(
            """
            lint_waive -rule lat* -file rtl/*.v -unit a -object p -reason "meant"
            lint_waive -rule latch -unit b -reason stale
            lint_waive -rule fanout -reason "not selected"
            """);
    assertThat(run.lines()).containsExactly("3 latch", "2 waiver-unused");
    assertThat(run.report().findings().getFirst().waiverReason()).isEqualTo("meant");
  }

  @Test
  void commentsWaiveLinesAndRegions() {
    Report report =
        new Runs(folder)
            .only("latch", "waiver-unused")
            .source(
                "a.v",
                """
                module a(input e, d, output reg p, q, r, s, t, u, v);
                  always @* if (e) p = d; // weft-lint waive fanout,latch slow, but safe
                  always @* if (e) q = d;
                  // weft-lint waive latch as the next
                  // comment explains
                  always @* if (e) r = d;
                  // leda W123 off
                  /* leda latch off */
                  always @* if (e) s = d;
                  // leda latch on
                  initial $display("// weft-lint off");
                  always @* if (e) t = d;
                  // weft-lint off
                  always @* if (e) u = d;
                endmodule
                """)
            .source(
                "b.vhd",
                """
                entity b is port (e, d : in bit; p, q : out bit); end;
                architecture rtl of b is begin
                  p <= d when e = '1'; -- WEFT-LINT waive latch meant
                  q <= d when e = '1';
                end;
                """)
            .report();
    assertThat(report.messages()).isEmpty();
    assertThat(report.findings())
        .map(finding -> finding.unit() + "." + finding.object() + " " + finding.waiverReason())
        .containsExactly(
            "a.p slow, but safe",
            "a.q null",
            "a.r as the next",
            "a.s leda off",
            "a.t null",
            "a.u weft-lint off",
            "b.p meant",
            "b.q null");
  }
}
