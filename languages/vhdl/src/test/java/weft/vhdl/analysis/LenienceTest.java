package weft.vhdl.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.base.Diagnostic;
import weft.base.Severity;
import weft.vhdl.Sources;

/** Code that is legal only in an older edition, or only in tools, and how it is read. */
class LenienceTest {
  private static final String RESULT = "port (y : out natural range 0 to 255);";

  @TempDir Path folder;

  private static long result(Sources sources) {
    return Sources.number(sources.with(options -> options.top("top")).simulator().settle(), "y");
  }

  private long result(String architecture) {
    return result(new Sources(folder).top(RESULT, architecture));
  }

  @Test
  void theUsersDeclarationsWinOverWhatLaterEditionsAdded() {
    Sources sources =
        new Sources(folder)
            .vhdl(
                """
                @ieee package old is
                  type integer_vector is array (1 to 3) of integer;
                  function to_hstring (v : std_logic_vector) return string;
                  function minimum (l, r : integer) return integer;
                end;
                package body old is
                  function to_hstring (v : std_logic_vector) return string is begin return "four"; end;
                  function minimum (l, r : integer) return integer is begin return 100; end;
                end;
                """)
            .top(
                RESULT,
                """
                use work.old.all;
                constant text : string := to_hstring(std_logic_vector'(x"0"));
                begin y <= text'length + minimum(1, 2) + 10 * integer_vector'length;
                """);

    assertThat(result(sources)).isEqualTo(134);
  }

  @Test
  void overloadsForTheTwoVectorTypesOfVhdl93StayApart() {
    String architecture =
        """
        function f (v : std_ulogic_vector) return natural;
        function f (v : std_logic_vector) return natural is begin return 1; end;
        function f (v : std_ulogic_vector) return natural is
        begin
          return 10 * f(std_logic_vector(v));
        end;
        constant plain : std_ulogic_vector := "01";
        constant resolved_one : std_logic_vector := "01";
        begin y <= f(plain) + f(resolved_one);
        """;

    assertThat(result(architecture)).isEqualTo(11);
  }

  @Test
  void synopsysOperatorsHideThePredefinedOnes() {
    String comparison = "begin y <= 1 when std_logic_vector'(\"011\") = \"11\" else 2;";

    assertThat(result("use ieee.std_logic_unsigned.all; " + comparison)).isEqualTo(1);
    assertThat(result(comparison)).isEqualTo(2);
  }

  @Test
  void operandsWithNoTypeOfTheirOwnTakeTheObviousOne() {
    String architecture =
        """
        constant a : std_logic := '1';
        signal high, low : std_logic;
        begin
        (high, low) <= a & '0';
        with high & low select y <= to_integer(unsigned(a & a) + unsigned("0100")) when "10", 0 when others;
        """;

    assertThat(result(architecture)).isEqualTo(7);
  }

  @Test
  void aLibraryWithNoFilesIsTheOneThatHasTheUnit() {
    Sources sources =
        new Sources(folder)
            .vhdl("package p is constant c : natural := 5; end;")
            .vhdl("other", "package p is constant c : natural := 70; end;")
            .vhdl(
                """
                library absent, other, unused;
                entity top is port (y : out natural range 0 to 255); end;
                architecture a of top is begin y <= absent.p.c + other.p.c; end;
                """);

    assertThat(result(sources)).isEqualTo(75);
    assertThat(sources.messages(Severity.NOTE)).map(Diagnostic::id).contains("HA130");
  }

  @Test
  void anEntityNeedsNoComponentAndAStubDoesNotReplaceIt() {
    String entity = "entity leaf is port (y : out natural range 0 to 255); end;";
    Sources sources =
        new Sources(folder)
            .vhdl(
                "@ieee "
                    + entity
                    + "architecture a of leaf is begin y <= to_integer(unsigned'(\"11\")); end;")
            .vhdl(entity + "architecture a of leaf is begin end;")
            .top(RESULT, "begin leaf : work.leaf port map (y);");

    assertThat(result(sources)).isEqualTo(3);
  }

  @Test
  void aMissingEntityMattersOnlyWhereItIsReached() {
    String architecture =
        "begin y <= 1; g : if false generate i : entity work.absent; end generate;";

    assertThat(result(architecture)).isEqualTo(1);
  }

  @Test
  void filesAndSharedVariablesOfVhdl87And93AreAccepted() {
    String architecture =
        """
        use std.textio.all;
        shared variable plain : natural := 0;
        impure function first_number return natural is
          file source : text is in "numbers.txt";
          variable row : line;
          variable number : natural;
        begin
          readline(source, row);
          read(row, number);
          return number;
        end;
        constant c : natural := first_number;
        begin y <= c;
        """;

    assertThat(
            result(new Sources(folder).unlisted("numbers.txt", "21\n").top(RESULT, architecture)))
        .isEqualTo(21);
  }
}
