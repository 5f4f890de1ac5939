package weft.lint.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.lint.Runs;
import weft.lint.report.Finding;

final class VerilogRulesTest {
  @TempDir Path folder;

  private void check(String rules, String source) {
    MarkedSource.check(folder, "pump.sv", rules, source);
  }

  @Test
  void hardwareStandsWhereItsSourceDoes() {
    check(
        """
        LATCH: no latch message "m"
        SYNC: force synchronous_reset in flipflop message "m"
        EDGES: no mixed_clock in design message "m"
        LOW: set edge in asynchronous_reset to low_level message "m"
        NAME: limit clock to "^ck_" message "m"
        """,
        """
        module pump(input ck_a, ck_b, tick, clear, d, output reg p, q, r, s);
          always @(posedge ck_a)
            if (clear) p <= 0;
            else p <= d;
          always @(posedge tick, //! NAME
                   posedge clear)
            if (clear) //! LOW
              q <= 0; //! SYNC
            else q <= d;
          always @(negedge ck_b) //! EDGES
            r <= d; //! SYNC
          always @*
            if (d)
              s = p; //! LATCH
        endmodule
        """);
  }

  @Test
  void theCopiesOfAGenerateLoopAreOneNodeUnderItsDeclaredName() {
    check(
        """
        NAME: limit flipflop to "^r_" message "m"
        """,
        """
        module pump(input clk, input [1:0] d);
          for (genvar i = 0; i < 2; i++) begin : lane
            logic r_kept, kept;
            always_ff @(posedge clk) r_kept <= d[i];
            always_ff @(posedge clk) kept <= d[i]; //! NAME
          end
        endmodule
        """);
  }

  @Test
  void guardsSeeOnlyTheirNodesAndNest() {
    check(
        """
        template CLOCKED is always_construct no combinatorial end
        template PLAIN is always_construct force combinatorial end
        template OPEN is case_statement no default_choice end
        limit always_construct to (CLOCKED, PLAIN) severity note
        if CLOCKED then
          BLOCKING: no blocking_assignment message "m"
        end if
        if (PLAIN) then
          LIST: force complete_sensitivity in always_construct message "m"
          limit case_statement to OPEN
          if OPEN then
            ARMS: min case_item is 2 message "m"
          end if
        end if
        """,
        """
        module pump(input clk, a, b, c, output reg p, q);
          integer i;
          always @(posedge clk) begin
            for (i = 0; i < 2; i = i + 1)
              p = a; //! BLOCKING
            case (b) 0: p <= c; endcase
          end
          always @(a or c) begin //! LIST
            q = a;
            case (b) 0: q = 1; endcase //! LIST ARMS
            case (b) default: ; endcase
          end
        endmodule
        """);
  }

  @Test
  void expressionsHaveOperatorsValuesAndTimes() {
    check(
        """
        template SAME is binary_operation limit operator_symbol to "==" end
        template SHIFT is binary_operation limit operator_symbol to "<<<" end
        template FIXED is conditional_expression
          set evaluation_time to globally_static_evaluation
        end
        template BYTE is literal set base to 16 limit value to 255 end
        SAME: no SAME message "m"
        limit binary_operation to SHIFT
        if SHIFT then SHIFT: limit right_expression in binary_operation to FIXED message "m" end if
        BYTE: no BYTE message "m"
        WIDE: max high_bound in range is 7 message "m"
        BOUND: limit expression in for_statement to FIXED, binary_operation message "m"
        """,
        """
        module pump #(parameter N = 2**3) (
            input [N-1:0] a,
            output [N:0] b, //! WIDE
            output logic c, d, e, f);
          assign b = a <<< N | a << a;
          assign c = a <<< a; //! SHIFT
          assign d = a === 8'd255;
          `define FULL 8'hF_f
          assign e = a == `FULL; //! SAME BYTE
          always_comb begin
            f = 0;
            for (int i = a; i < 0; i++) f = 1; //! BOUND
          end
        endmodule
        """);
  }

  @Test
  void instancesAndUnits() {
    check(
        """
        template KIND is identifier limit limit_id to "^io", "^dsp" end
        NAMED: force named_port_connection in module_instantiation message "m"
        WHOLE: force complete_port_connection in module_instantiation message "m"
        LABEL: limit instance_identifier in module_instantiation to "<KIND>_[0-9]$" message "m"
        FILE: limit file_name in module_declaration to "^<module>\\.sv$" message "m"
        MACRO: no macromodule in module_declaration message "m"
        INOUT: no inout_declaration message "m"
        """,
        """
        macromodule valve(input a, output b); //! FILE MACRO
          assign b = a;
        endmodule
        module pump(input a, output b, c, d,
                    inout e, //! INOUT
                          f); //! INOUT
          valve io_1(a, b); //! NAMED
          valve dsp_2(.a(a), .b()); //! WHOLE
          valve io_3(.a(a)); //! WHOLE
          valve other(.a, .b(c)); //! LABEL
        endmodule
        """);
  }

  @Test
  void sourceRulesAlsoCheckWhatIsNoCircuit() {
    check(
        """
        A: no procedural_continuous_assign message "m"
        B: no wait_statement message "m"
        C: no forever_statement message "m"
        D: no delay_control message "m"
        """,
        """
        module pump(input a, b, output reg q);
          always begin
            @(a) assign q = b; //! A
            wait (b); //! B
            forever #1 q = a; //! C D
          end
        endmodule
        """);
  }

  @Test
  void aConfigurationChangesParametersAndLabelsAreShared() {
    List<Finding> findings =
        new Runs(folder)
            .only()
            .rules(
                "team.sl",
                """
                ruleset Names is
                  parameter LONGEST is 10
                  template SHORT is identifier max character_count is LONGEST end
                  N1: limit identifier in input_declaration to SHORT message "too
                      long" html_document "rules.html#n1"
                  N1: no initial_construct message "no initial" severity FATAL
                  no output_declaration message "unlabelled"
                  no input_declaration
                end ruleset
                """)
            .file("weft-lint.tcl", "rule_set_parameter -rule N1 -parameter LONGEST -value 3")
            .source("a.v", "module a(input abc, abcd, output reg q);\ninitial q = 0;\nendmodule\n")
            .findings();
    assertThat(findings)
        .map(
            found ->
                String.join(
                    "|",
                    found.rule().id(),
                    found.level().word(),
                    found.message(),
                    found.unit(),
                    found.object(),
                    found.rule().document()))
        .containsExactly(
            "N1|warning|too long|a|abcd|rules.html#n1",
            "Names_7|warning|unlabelled|a|q|null",
            "N1|fatal|no initial|a||null");
  }
}
