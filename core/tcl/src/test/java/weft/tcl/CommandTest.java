package weft.tcl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.base.Diagnostic;

class CommandTest {
  private final Session session = new Session();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          make_clock a -period { 10 } b       | [[a, b], [10.0], [], [], []]
          mk -peri -2.5 -1 -.5                | [[-1, -.5], [-2.5], [], [], []]
          mk -thru x -THROUGH -y -th z        | [[], [], [x, -y, z], [], []]
          mk -active -period 1e1 -active r2   | [[], [10.0], [], [, r2], []]
          mk a -filter @x == -period          | [[a], [], [], [], [@x == -period]]
          mk -- -period                       | [[-period], [], [], [], []]
          mk \u2013period 4                   | [[], [4.0], [], [], []]
          """)
  void parsesArguments(String script, String expected) {
    assertThat(session.result(script)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          make_clok a      | TL103 | make_clok | did you mean 'make_clock'?
          mk a -peroid 3   | TL104 | -peroid   | did you mean '-period'?
          mk -zzz          | TL104 | -zzz      | 'mk -help' lists the options
          mk -per 3        | TL105 | -per      |
          mk -period       | TL106 | -period   |
          mk -period 10ns  | TL107 | 10ns      |
          mk -period NaN   | TL107 | NaN       |
          mk -period 1e999 | TL107 | 1e999     |
          each x           | TL108 | each x    | usage: each VARIABLE LIST BODY
          mk a b c         | TL109 | c         | usage: make_clock [options] [SOURCE...]
          """)
  void pointsAtTheWrongWord(String line, String id, String word, String help) {
    Diagnostic error = session.failure("# first\n  " + line + "\n");
    assertThat(error.id()).isEqualTo(id);
    assertThat(error.span().line()).isEqualTo(2);
    assertThat(error.span().text()).isEqualTo(word);
    assertThat(error.help()).isEqualTo(help);
  }

  @Test
  void helpListsCommandsAndOptions() {
    session.result("help; help mk; here -help");
    assertThat(session.out.toString())
        .containsPattern("(?m)^each +A loop$")
        .containsPattern("-through, -thru X +Via")
        .contains("here\n  Its own place")
        .doesNotContain("::weft");
  }

  @Test
  void loopsHonourBreakContinueAndReturn() {
    String script =
        """
        proc first_even {all} { each x $all { if {$x % 2 == 0} { return $x } }; return none }
        each x {1 2 3 4} { if {$x == 2} continue; if {$x == 4} break; lappend seen $x }
        list $seen [first_even {1 6 8}]
        """;
    assertThat(session.result(script)).isEqualTo("{1 3} 6");
  }

  @Test
  void theUnknownHookMayAnswer() {
    session.with(
        tcl -> {
          tcl.onUnknown(call -> "[" + call.words().getFirst() + "]");
          assertThat(tcl.eval("set x data[3]")).isEqualTo("data[3]");
        });
  }
}
