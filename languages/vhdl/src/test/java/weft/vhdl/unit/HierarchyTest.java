package weft.vhdl.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static weft.vhdl.Sources.cells;
import static weft.vhdl.Sources.number;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.base.Diagnostic;
import weft.base.Severity;
import weft.netlist.Design;
import weft.netlist.Instance;
import weft.netlist.sim.Simulator;
import weft.netlist.text.NetlistText;
import weft.vhdl.Sources;

/** Entities, their generics and ports, and what instances are bound to. */
class HierarchyTest {
  private static final String GATE =
      """
      entity gate is generic (n : natural := 1); port (a : in natural range 0 to 99; y : out natural range 0 to 99); end;
      architecture plus of gate is begin y <= a + n; end;
      architecture times of gate is begin y <= a * n; end;
      """;

  private static final String CHAIN =
      """
      entity chain is port (a : in natural range 0 to 99; y : out natural range 0 to 99); end;
      architecture rtl of chain is
        component gate is
          generic (n : natural := 3);
          port (a : in natural range 0 to 99; y : out natural range 0 to 99);
        end component;
        type links is array (0 to 2) of natural range 0 to 99;
        signal link : links;
      begin
        link(0) <= a;
        stages : for i in 0 to 1 generate
          u : gate port map (link(i), link(i + 1));
        end generate;
        y <= link(2);
      end;
      """;

  @TempDir Path folder;

  private Sources sources() {
    return new Sources(folder);
  }

  private static long resultFor(Sources sources, long input) {
    return number(sources.simulator().set("a", input).settle(), "y");
  }

  @Test
  void theLastArchitectureIsBoundAndTheChosenTopIsLogged() {
    Sources sources = sources().vhdl(GATE).vhdl(CHAIN);
    assertThat(resultFor(sources, 2)).isEqualTo(18);
    assertThat(sources.messages(Severity.NOTE))
        .map(Diagnostic::text)
        .anyMatch(text -> text.startsWith("the top is 'chain'"));
  }

  @Test
  void theOrderOfFilesChangesNothing() {
    String constants = "package constants is constant seven : natural := 7; end;";
    String user =
        "use work.constants.all;" + CHAIN.replace("n : natural := 3", "n : natural := seven");
    Design forward = sources().vhdl(constants).vhdl(GATE).vhdl(user).design();
    Design backward = sources().vhdl(user).vhdl(GATE).vhdl(constants).design();
    assertThat(NetlistText.print(backward).replaceAll("f\\d\\.vhd", ""))
        .isEqualTo(NetlistText.print(forward).replaceAll("f\\d\\.vhd", ""));
  }

  @ParameterizedTest
  @CsvSource({"gate, 5", "GATE.Plus, 6", "work.gate.plus, 6", "gate(plus), 6", "mixed, 45"})
  void theTopMayNameAnArchitectureOrAConfiguration(String top, long result) {
    Sources sources =
        sources()
            .vhdl(GATE + CHAIN)
            .vhdl(
                """
                configuration mixed of chain is
                  for rtl
                    for stages(0)
                      for u : gate use entity work.gate(plus) generic map (n => n + 7); end for;
                    end for;
                  end for;
                end;
                """);
    assertThat(resultFor(sources.with(options -> options.top(top)), 5)).isEqualTo(result);
  }

  @Test
  void overridesTakeEveryKindOfValue() {
    Map<String, String> overrides =
        Map.of(
            "I", "16#10#", "r", "2.5", "b", "TRUE", "s", "four", "e", "fast", "v", "1010", "w",
            "8'h21");
    Simulator simulator =
        sources()
            .vhdl("package kinds is type speed is (slow, fast); end;")
            .vhdl(
                """
                @ieee use work.kinds.all;
                entity top is
                  generic (i : integer; r : real; b : boolean; s : string; e : speed;
                           v : unsigned(3 downto 0); w : unsigned(7 downto 0));
                  port (y : out natural);
                end;
                architecture rtl of top is begin
                  y <= i + integer(r * 2.0) + boolean'pos(b) + s'length + speed'pos(e) + to_integer(v) + to_integer(w);
                end;
                """)
            .with(options -> options.parameters(overrides))
            .simulator();
    assertThat(number(simulator.settle(), "y")).isEqualTo(16 + 5 + 1 + 4 + 1 + 10 + 33);
  }

  @Test
  void portsTakeBoundsFromPartsConversionsAndExpressions() {
    Sources sources =
        sources()
            .vhdl(
                """
                @ieee entity swap is port (d : in unsigned; e : in unsigned; q : out unsigned; none : out bit_vector(0 downto 1)); end;
                architecture rtl of swap is begin q <= d(d'high) & d(d'low) & e; end;
                """)
            .top(
                "port (a : in std_logic_vector(3 downto 0); y : out std_logic_vector(4 downto 0));",
                """
                begin
                  u : entity work.swap port map (
                    d(5) => a(0), d(6) => a(1), e => not unsigned(a(3 downto 1)), std_logic_vector(q) => y);
                """);
    assertThat(resultFor(sources, 0b0110)).isEqualTo(0b10100);
  }

  @Test
  void anEntityMayInstantiateItselfWithSmallerPorts() {
    Sources sources =
        sources()
            .vhdl(
                """
                entity parity is port (a : in bit_vector; y : out bit); end;
                architecture rtl of parity is
                  signal rest : bit;
                begin
                  last : if a'length = 1 generate y <= a(a'left);
                  else generate
                    u : entity work.parity port map (a(a'left - 1 downto 0), rest);
                    y <= rest xor a(a'left);
                  end generate;
                end;
                """)
            .top(
                "port (a : in bit_vector(4 downto 0); y : out bit);",
                "begin u : entity work.parity port map (a, y);");
    assertThat(resultFor(sources, 0b10110)).isEqualTo(1);
  }

  @Test
  void caseGenerateGenericTypesAndFixedPointWorkTogether() {
    Sources sources =
        sources()
            .vhdl(
                """
                entity apply is
                  generic (type item; function combine(l, r : item) return item; times : positive);
                  port (d : in item; q : out item);
                end;
                architecture rtl of apply is begin
                  how : case times generate
                    when 1 => q <= d;
                    when others => q <= combine(d, d);
                  end generate;
                end;
                @ieee use ieee.fixed_pkg.all;
                entity top is port (a : in ufixed(3 downto -4); y : out ufixed(3 downto -4)); end;
                architecture rtl of top is
                  function product(l, r : ufixed) return ufixed is begin return resize(l * r, l); end;
                begin
                  u : entity work.apply generic map (ufixed(3 downto -4), product, 2) port map (a, y);
                end;
                """);
    assertThat(resultFor(sources, 0x18)).isEqualTo(0x24);
  }

  @Test
  void anUnboundComponentIsABlackBoxWithItsGenerics() {
    Sources sources = sources().vhdl(CHAIN);
    assertThat(cells(sources.design().top(), Instance.class))
        .hasSize(2)
        .allMatch(instance -> instance.kind() == Instance.Kind.BLACK_BOX)
        .allMatch(instance -> instance.parameters().toString().contains("n="));
    assertThat(sources.warnings()).containsExactly("HU108:3");
  }

  @Test
  void packageSignalsAndExternalNamesCrossTheHierarchy() {
    Sources sources =
        sources()
            .vhdl(
                """
                package wiring is signal global : natural range 0 to 15; end;
                entity source is port (a : in natural range 0 to 15); end;
                architecture rtl of source is begin work.wiring.global <= a; end;
                entity sink is end;
                architecture rtl of sink is
                  constant step : natural := 2;
                  signal seen : natural range 0 to 31;
                begin
                  seen <= work.wiring.global + step;
                end;
                entity middle is end;
                architecture rtl of middle is begin v : entity work.sink; end;
                """)
            .top(
                "port (a : in natural range 0 to 15; y : out natural);",
                """
                begin
                  s : entity work.source port map (a);
                  u : entity work.middle;
                  y <= <<signal u.v.seen : natural range 0 to 31>> * <<constant .top.u.v.step : natural>>;
                """);
    assertThat(resultFor(sources, 5)).isEqualTo(14);
  }

  @Test
  void aRecordOnTheTopIsOneVectorWhoseMappingIsLogged() {
    Sources sources =
        sources()
            .vhdl(
                """
                package types is type pair is record flag : bit; count : natural range 0 to 7; end record; end;
                entity top is port (a : in work.types.pair; y : out natural); end;
                architecture rtl of top is begin y <= a.count + 10 * bit'pos(a.flag); end;
                """);
    assertThat(resultFor(sources, 0b1010)).isEqualTo(12);
    assertThat(sources.messages(Severity.NOTE))
        .map(Diagnostic::text)
        .contains("the port 'a' is one vector: a.flag is [3], a.count is [2:0]");
  }
}
