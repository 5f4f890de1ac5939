package weft.vhdl.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.Workers;
import weft.vhdl.syntax.ConcurrentSyntax;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.UnitSyntax;

class ParserTest {
  private final Diagnostics diagnostics = new Diagnostics();

  private List<UnitSyntax> parse(String text) {
    return Workers.withDeepStack(
        () -> Parser.parse(SourceFile.of("t.vhd", text), true, diagnostics));
  }

  private List<String> unitNames(String text) {
    return parse(text).stream().map(unit -> unit.unit().name().text()).toList();
  }

  private List<ConcurrentSyntax> statements(String declarations, String statements) {
    String text = "architecture a of e is %s begin %s end;".formatted(declarations, statements);
    return ((DeclarationSyntax.Architecture) parse(text).getFirst().unit()).body().statements();
  }

  private List<String> messages() {
    return diagnostics.all().stream().map(each -> each.id() + ":" + each.span().line()).toList();
  }

  private String shown(String expression) {
    return show(Parser.parseExpression(SourceFile.of("t", expression), diagnostics));
  }

  private static String show(ExprSyntax syntax) {
    return switch (syntax) {
      case null -> "error";
      case ExprSyntax.Operator(_, var symbol, var operands) ->
          operands.stream()
              .map(ParserTest::show)
              .collect(Collectors.joining(" ", "(" + symbol.text() + " ", ")"));
      case ExprSyntax.IntegerLiteral literal -> Long.toString(literal.value());
      case ExprSyntax.RealLiteral literal -> Double.toString(literal.value());
      case ExprSyntax.StringLiteral literal -> "<" + literal.text() + ">";
      case ExprSyntax.Qualified qualified -> "qualified " + show(qualified.operand());
      default -> syntax.span().text();
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '~',
      textBlock =
          """
          a or b = c sll d + e * f ** g -> (or a (= b (sll c (+ d (* e (** f g))))))
          -a * b + c -> (+ (- (* a b)) c)
          a / -b * c -> (* (/ a (- b)) c)
          not a and b and or c -> (and (and (not a) b) (or c))
          a - b & c -> (& (- a b) c)
          a ?/= b -> (?/= a b)
          a and b or c -> error
          a nand b nand c -> error
          a = b = c -> error
          1_0 + 16#F_f# + 2#11#e2 + 8:17: -> (+ (+ (+ 10 255) 12) 15)
          2#1.1#e1 + 1.5E-1 -> (+ 3.0 0.15)
          17#1# -> error
          8#8# -> error
          1e-1 -> error
          9223372036854775808 -> error
          X"a_Z" & 7sx"A" & 3ux"7" -> (& (& <1010ZZZZ> <1111010>) <111>)
          d"300" & 2sb"1110" & b"" -> (& (& <100101100> <10>) <>)
          3x"F" -> error
          o"8" -> error
          "a""b" & %c% -> (& <a"b> <c>)
          character'(''') & t'('(') -> (& qualified ''' qualified '(')
          a'b'c & 'x' -> (& a'b'c 'x')
          """)
  void expressionsHaveTheirShapeAndValue(String written, String expected) {
    assertThat(shown(written)).isEqualTo(expected);
    assertThat(diagnostics.hasErrors()).isEqualTo(expected.equals("error"));
  }

  @Test
  void wordsThatLaterEditionsReserveAreStillNames() {
    assertThat(
            statements(
                "signal context, force, default, sequence, cover, protected, parameter : bit;",
                "cover <= force; default(1) <= force - 1; assume : restrict port map (context);"))
        .hasSize(3);
    assertThat(unitNames("entity group is port (shared, xnor : in bit); end;"))
        .containsExactly("group");
    assertThat(messages()).isEmpty();
  }

  @Test
  void pslIsSkippedWithOneNote() {
    List<ConcurrentSyntax> kept =
        statements(
            "default clock is rising_edge(clk); sequence s (boolean a; boolean b) is {a; b[*2]};",
            """
            p : assert always {a; b} |=> next c report "no";
            cover {a[->2]}; restrict {rst; not rst[+]}; assume never (a and b); assert s(a, b);
            assert a = b report "kept";
            """);

    assertThat(kept).hasSize(1);
    assertThat(unitNames("vunit v (e(a)) { assert always a; } entity e is end;"))
        .containsExactly("e");
    assertThat(messages()).containsExactly("HS115:1", "HS115:1");
  }

  @Test
  void pragmasAndDirectivesChooseTheText() {
    String text =
        """
        --pragma translate_off
        entity simulated is $ "
        -- RTL_SYNTHESIS OFF
        -- RTL_SYNTHESIS ON
        entity still_off is end;
        -- Synopsys Translate_On
        /* synthesis synthesis_off */ entity also_off is end; /* synthesis synthesis_on */
        `if tool_type = "SIMULATION" then
        entity no is end;
        `elsif vhdl_version >= "2008" and not (tool_name = "") then
        entity yes is end; -- synthesis is what this comment is about
        `else
        entity neither is end;
        `end if
        """;

    assertThat(unitNames(text)).containsExactly("yes");
    assertThat(messages()).isEmpty();
  }

  @Test
  void synthesisOffCanBeIgnored() {
    String text = "-- synthesis synthesis_off\nentity e is end;\n-- synthesis synthesis_on";

    assertThat(Parser.parse(SourceFile.of("t", text), false, diagnostics)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '~',
      textBlock =
          """
          -- synthesis translate_off -> HS102
          /* open -> HS102
          entity "e is end; -> HS102
          entity e is end f; -> HS107
          entity e is $ end; -> HS106
          `protect begin_protected -> HS111
          `else -> HS112
          `error "stop" -> HS113
          architecture a of e is begin for i in 0 to 1 generate end generate; end; -> HS108
          package p is view v of r is end view; end; -> HS117
          """)
  void eachFaultHasItsMessage(String text, String id) {
    parse(text);

    assertThat(messages()).containsExactly(id + ":1");
  }

  @Test
  void eachIndependentErrorIsReportedOnce() {
    parse(
        """
        entity e is
          port (a : in bit,
                b : out bit; c : out bit);
        end;
        architecture a of e is
          signal s : bit
          signal t : := '0';
        begin
          process begin
            if a = then
              s <= ;
            end if;
            end process;
        end;
        package p is constant 1; end;
        """);

    assertThat(messages())
        .containsExactly("HS101:2", "HS101:6", "HS101:7", "HS101:10", "HS101:11", "HS101:15");
  }

  @Test
  void depthLengthAndErrorsHaveLimits() {
    String constant = "package p is constant c : t := %s; end;\n";
    parse(constant.formatted("(".repeat(900) + "1" + ")".repeat(900) + " + 1".repeat(10_000)));
    assertThat(messages()).isEmpty();

    parse(constant.formatted("(".repeat(100_000)) + constant.formatted("1" + "+1".repeat(100_000)));
    assertThat(messages()).containsExactly("HS103:1", "HS104:2");

    parse(constant.formatted("").repeat(1000));
    assertThat(messages()).hasSizeLessThan(30).last().asString().startsWith("HS116");
  }
}
