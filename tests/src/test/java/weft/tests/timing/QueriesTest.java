package weft.tests.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.base.Diagnostics;
import weft.tcl.Console;
import weft.tcl.Interpreter;

/** Names, patterns, queries and collections, on {@link Designs#NESTED}. */
final class QueriesTest {
  private final Path folder;

  QueriesTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private String printed(String script) {
    return TimedRun.check(folder, Designs.NESTED, Designs.PIPE_CLOCK + script)
        .hasNoWarnings()
        .printed()
        .strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          get_ports {bus[6:5]}                                  => bus[5] bus[6]
          get_ports { b:q[1] p:d }                              => d q[1]
          get_ports q\\[0\\]                                    => q[0]
          get_ports q[*]                                        => q[0] q[1]
          get_port ?                                            => d q[0] q[1]
          get_ports -nocase CLK                                 => clk
          get_ports -regexp {bus.[45].|d}                       => bus[4] bus[5] d
          get_ports -filter {direction == out} *                => q[0] q[1]
          get_pins -compatibility_mode -nowarn {*1*.s.other}    => g[1].u.s.other
          get_ports -quiet missing                              => ''
          all_inputs -no_clocks                                 => bus[4] bus[5] bus[6] bus[7] d
          get_cells *                                           => g[0].u g[1].u source
          get_cells {g\\[1\\]\\.u.s.count[1:0]}                 => g[1].u.s.count[0] g[1].u.s.count[1]
          get_cells {g[0].u/s/count[2]}                         => g[0].u.s.count[2]
          get_cells {*.s}                                       => g[0].u.s g[1].u.s
          get_cells -hier {count[3]}                            => g[0].u.s.count[3] g[1].u.s.count[3]
          get_cells {work.stage|i:count[0]}                     => g[0].u.s.count[0] g[1].u.s.count[0]
          get_registers *                                       => source
          get_pins {g[0].u.s.count.Q[2] source/C g[1].u.in}     => g[0].u.s.count[2].Q g[1].u.in source.C
          get_pins -of_objects [get_cells source]               => source.C source.D source.Q
          get_cells -of_objects [get_ports d]                   => source
          get_nets -of_objects {t:source.D}                     => d
          get_clocks -of_objects [get_pins source.C]            => sys
          get_clocks s*                                         => sys
          find -flat -seq {*0*count[3]}                         => g[0].u.s.count[3]
          find -view *                                          => lane stage top
          find -hier -inst * -filter @view == stage             => g[0].u.s g[1].u.s
          find -hier -inst * -filter @view==l* || @fanout > 1   => g[0].u g[1].u source
          find -seq * -filter {@clock==sys && !(@is_black_box)} => source
          expand -hier -seq -from i:source                      => g[0].u.s.count[0] g[1].u.s.count[0] source
          expand -hier -port -to {i:g[1].u.s.count[0]}          => bus[5]
          find -seq * -in [expand -hier -from {p:bus[4]}]       => g[0].u.s.count[0]
          c_diff [all_outputs] {q[0]}                           => q[1]
          c_intersect [all_inputs] {p:d p:q}                    => d
          c_symdiff {p:d p:clk} {p:clk i:source}                => d source
          add_to_collection [get_ports d] [list [all_clocks]]   => d sys
          set_rtl_ff_names _reg; get_cells source_reg           => source
          bus_naming_style %s_%d; get_ports bus_7               => bus[7]
          set_hierarchy_separator :; get_cells {g[0].u:s}       => g[0].u.s
          """)
  void aQueryFinds(String query, String expected) {
    String script =
        """
        set names {}
        foreach_in_collection each [%s] { lappend names [get_object_name $each] }
        puts [join [lsort $names]]
        """;
    assertThat(printed(script.formatted(query))).isEqualTo(expected);
  }

  @Test
  void listedNamesFindTheSameObjectsAgain() {
    String script =
        """
        set all [c_union [find -hier -inst -net -port -pin *] [all_clocks]]
        puts [sizeof_collection [c_symdiff $all [c_list $all]]]
        puts [sizeof_collection [all_registers -clock sys]]
        """;
    assertThat(printed(script).lines()).containsExactly("0", "9");
  }

  @Test
  void theMappedDesignCanBeQueriedBySlack() {
    TimedRun run =
        TimedRun.of(
            folder, Designs.NESTED, Designs.PIPE_CLOCK + "set_max_delay 1 -to {g[1].u.s.count[2]}");
    String late =
        Interpreter.run(
            Console.system(),
            tcl -> {
              run.mapping().queries().defineIn(tcl, new Diagnostics());
              return tcl.eval(
                  "join [lsort [get_object_name [find -hier -seq * -filter @slack < 0 && @view == SB_DFF]]]");
            });
    assertThat(late).isEqualTo("g[1].u.s.count[1] g[1].u.s.count[2]");
  }

  @Test
  void propertiesArePrinted() {
    assertThat(printed("c_print -prop view -prop clock -prop fanout i:source"))
        .containsPattern("i:source +dff +sys +2");
  }

  @Test
  void theCheckListsWhatWildcardsMatchUpToALimit() {
    String constraints = "set wildcard_report_limit 2\nset_false_path -to [get_cells -hier count*]";
    assertThat(TimedRun.check(folder, Designs.NESTED, constraints).file("top_cck.rpt"))
        .containsSubsequence(
            "design.sdc:2: count* matches 8", "i:g[0]\\.u.s.count[0]", "and 6 more");
  }
}
