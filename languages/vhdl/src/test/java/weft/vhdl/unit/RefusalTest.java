package weft.vhdl.unit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.base.Severity;
import weft.vhdl.Sources;

/** What cannot be synthesized gets an error with its line. */
class RefusalTest {
  private static final String PORTS =
      "port (clk, a : in std_logic; n : in natural; v : in std_logic_vector(3 downto 0); y : out std_logic);";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          HR101 | signal s : std_logic bus; begin y <= s;
          HR101 | begin b : block (a = '1') begin y <= guarded clk; end block;
          HR101 | begin process begin y <= a; wait for 1 ns; end process;
          HR101 | begin y <= '0', '1' after 1 ns;
          HR101 | begin process begin wait until clk = '1'; y <= a; wait until clk = '1'; end process;
          HR101 | begin process begin wait until clk = '1' and a = '1'; y <= a; end process;
          HR101 | begin y <= a'delayed(1 ns);
          HR101 | begin y <= '1' when real(n) > 0.5 else '0';
          HR101 | begin process (clk) variable r : real := 0.0; begin r := r + 1.0; end process;
          HR101 | begin process (a) variable r : real; begin r := 0.0; if a then r := 1.0; end if; y <= v(integer(r)); end process;
          HR101 | function f(a, b : bit_vector) return bit is begin return '0'; end; function g(all_of : bit_vector) return bit is begin return '0'; end; subtype r is g bit; signal s : r; begin s <= '0'; s <= to_bit(a);
          PR114 | begin process (clk) begin if rising_edge(clk) then y <= a; elsif falling_edge(clk) then y <= '0'; end if; end process;
          PR114 | begin y <= a when clk'event;
          PR115 | begin process (clk, a) begin if rising_edge(clk) then if rising_edge(a) then y <= '1'; end if; end if; end process;
          PR101 | begin y <= a when rising_edge(clk); y <= clk when rising_edge(a);
          HR103 | begin y <= v(4);
          HR104 | constant c : natural := -1; begin
          HR105 | signal s : std_logic_vector(2 downto 0); begin s <= v;
          HR106 | begin y <= to_unsigned(1, n)(0);
          HR107 | signal s : bit_vector(natural); begin
          HR108 | procedure p is variable w : bit_vector(1 to 9999); begin loop w := w; end loop; end; begin p;
          HR108 | begin process (n) begin for i in 0 to n loop y <= a; end loop; end process;
          HR108 | function f(i : natural) return natural is begin return f(i) + 1; end; constant c : natural := f(0); begin
          HR109 | constant c : integer := 1 / (v'length - 4); begin
          HR112 | begin assert v'length = 8 severity failure;
          HR113 | function f return bit is begin end; constant c : bit := f; begin
          HR124 | begin with v select y <= a when x"0", '1' when x"1";
          HR124 | begin with n select y <= a when 0, '1' when 2 to natural'high;
          HR117 | file f : std.textio.text open read_mode is "missing.txt"; begin
          """)
  void isRefusedAtItsLine(String id, String architecture) {
    assertThat(new Sources(folder).top(PORTS, architecture).errors()).containsOnly(id + ":2");
  }

  @Test
  void theTopNeedsBoundsForItsPorts() {
    assertThat(new Sources(folder).top("port (v : in bit_vector);", "begin").errors())
        .containsExactly("HU105:1");
  }

  @Test
  void anEntityMayNotInstantiateItselfForever() {
    Sources sources =
        new Sources(folder).top("port (a : in bit);", "begin u : entity work.top port map (a);");
    assertThat(sources.errors()).containsExactly("EH107:2");
  }

  @Test
  void anUnknownOverrideListsTheRealGenerics() {
    Sources sources =
        new Sources(folder)
            .top("generic (width : natural := 1; fast : boolean := true);", "begin")
            .with(options -> options.parameters(Map.of("depth", "3")));
    assertThat(sources.errors()).containsExactly("HU101:1");
    assertThat(sources.messages(Severity.ERROR).getFirst().help()).contains("width", "fast");
  }
}
