package weft.vhdl.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.base.ConsoleFormat;
import weft.base.Severity;
import weft.vhdl.Sources;

/** What analysis refuses, and how it says so. */
class ErrorsTest {
  private static final String PORTS =
      "port (u : in unsigned(3 downto 0); v : in std_logic_vector(3 downto 0);"
          + " y : out std_logic_vector(3 downto 0); z : out std_logic);";

  @TempDir Path folder;

  private String rendered(String architecture) {
    Sources sources = new Sources(folder).top(PORTS, architecture);
    assertThat(sources.errors()).hasSize(1);
    return ConsoleFormat.render(sources.messages(Severity.ERROR).getFirst());
  }

  @Test
  void aMismatchNamesBothTypesAndTheCandidates() {
    assertThat(rendered("begin\ny <= u + 1;\n"))
        .contains("f0.vhd:3:6: error: this is of type unsigned, but std_logic_vector is needed")
        .contains("  y <= u + 1;\n       ^~~~~\n")
        .contains("convert it with std_logic_vector(...)")
        .contains("\"+\"(unsigned, integer) return unsigned in numeric_std");
  }

  @Test
  void aMissingOverloadNamesTheOperandsAndTheNearestCandidatesFirst() {
    assertThat(rendered("begin\ny <= std_logic_vector(u + v);\n"))
        .contains("no operator '+' takes (unsigned, std_logic_vector)")
        .contains("u + v);\n                          ^\n")
        .contains("help: the candidates are \"+\"(unsigned, ");
  }

  @Test
  void anAmbiguityListsItsReadings() {
    assertThat(rendered("constant n : natural := to_integer(\"0101\"); begin"))
        .contains("to_integer(unsigned) return integer", "to_integer(signed) return integer");
  }

  @Test
  void anUndeclaredNameGetsASuggestion() {
    assertThat(rendered("signal counter : bit; begin countr <= '0';"))
        .contains("did you mean 'counter'?");
    assertThat(rendered("constant r : real := log2(2.0); begin"))
        .contains("use ieee.math_real.all");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '~',
      textBlock =
          """
          type r is record a : bit; end record; signal s : r; begin s.b <= '0'; -> HA102
          begin i : entity work.absent; -> HA102
          use ieee.std_logic_arith.all; signal s : signed(1 downto 0); begin -> HA103
          signal y : bit; begin -> HA104
          type t is (a, b, a); begin -> HA104
          begin l : z <= '0'; l : y <= v; -> HA104
          begin z <= bit; -> HA105
          begin z <= z(0); -> HA105
          begin z <= v; -> HA106
          begin z <= '1' when u else '0'; -> HA106
          begin y <= v(true); -> HA106
          begin y <= std_logic_vector(5); -> HA110
          begin y <= "0120"; -> HA111
          begin z <= v(1, 2); -> HA112
          begin z <= v'middle; -> HA113
          begin y <= ('0', 1 => '1'); -> HA114
          type r is record a, b : bit; end record; constant c : r := (a => '0'); begin -> HA114
          signal s : integer(3 downto 0); begin -> HA115
          begin v <= y; -> HA116
          begin process (v) begin y := v; end process; -> HA116
          constant c : bit := '0'; begin c <= '1'; -> HA116
          begin process (v) begin exit; end process; -> HA117
          begin with v select z <= '0' when others, '1' when "0000"; -> HA117
          component c port (a : in bit); end component; begin i : c port map ('0', '1'); -> HA118
          component c port (a : in bit); end component; begin i : c port map (a => '0', a => '1'); -> HA118
          component c port (a : in bit); end component; begin i : c port map (b => '0'); -> HA133
          package g is generic (type t); end; package p is new g; begin -> HA119
          alias f is resize [bit return bit]; begin -> HA120
          constant c : bit; begin -> HA121
          type t; signal s : t; begin -> HA122
          constant t : time := 1e18 hr; begin -> HA132
          constant s : string := integer'image; begin -> HA134
          begin i : entity work.top(absent); -> HA133
          """)
  void eachFaultHasItsMessage(String architecture, String id) {
    assertThat(new Sources(folder).top(PORTS, architecture).errors()).containsExactly(id + ":2");
  }

  @Test
  void independentErrorsAreAllReportedAndTheirEchoesAreNot() {
    String architecture =
        """
        signal a : absent;
        signal b : bit := 1;
        begin
        z <= a and b;
        process (v) begin
          if v then
            y <= u;
          end if;
        end process;
        """;

    assertThat(new Sources(folder).top(PORTS, architecture).errors())
        .containsExactly("HA101:2", "HA106:3", "HA106:7", "HA106:8");
  }

  @Test
  void packagesThatUseEachOtherAreACycle() {
    Sources sources =
        new Sources(folder)
            .vhdl("use work.b.all; package a is end;\nuse work.a.all; package b is end;")
            .top("", "use work.a.all; begin");

    assertThat(sources.errors()).containsExactly("HA123:1");
  }

  @Test
  void aGenericPackageThatInstantiatesItselfEnds() {
    Sources sources =
        new Sources(folder)
            .vhdl(
                """
                package g is generic (n : natural); end;
                package body g is package inner is new work.g generic map (n + 1); end;
                """)
            .top("", "package p is new work.g generic map (0); begin");

    assertThat(sources.errors()).containsExactly("HA124:2");
  }
}
