package weft.vhdl.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static weft.vhdl.Sources.cells;
import static weft.vhdl.Sources.number;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.base.Bits;
import weft.base.Diagnostic;
import weft.base.Severity;
import weft.elaborate.VhdlOptions;
import weft.netlist.Cell;
import weft.netlist.Memory;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Register;
import weft.netlist.sim.Simulator;
import weft.vhdl.Sources;

/** The values and the hardware that one architecture gives. */
class ArchitectureTest {
  @TempDir Path folder;

  private Sources top(String header, String architecture) {
    return new Sources(folder).top(header, architecture);
  }

  @Test
  void signedOperatorsOnSignalsFollowTheStandard() {
    Simulator simulator =
        top(
                """
                port (n : in integer range -8 to 7; s : in signed(5 downto 0);
                      q, m, r : out integer range -8 to 7; shifted : out signed(5 downto 0);
                      cut : out signed(3 downto 0));""",
                """
                begin
                  q <= n / 2; m <= n mod 3; r <= n rem 3;
                  shifted <= shift_right(s, 2); cut <= resize(s, 4);
                """)
            .simulator()
            .set("n", -7)
            .set("s", Bits.parse("100011"))
            .settle();
    assertThat(List.of("q", "m", "r"))
        .map(port -> simulator.get(port).toSigned().intValue())
        .containsExactly(-3, 2, -1);
    assertThat(simulator.get("shifted")).hasToString("111000");
    assertThat(simulator.get("cut")).hasToString("1011");
  }

  @Test
  void aProcessThatWaitsForEverRunsOnceFromItsInitialValues() {
    Simulator simulator =
        top(
                "port (y : out natural range 0 to 15);",
                """
                begin
                  process
                    variable t : natural := 3;
                  begin
                    t := t + 1; y <= t; wait; y <= 9;
                  end process;
                """)
            .simulator()
            .settle();
    assertThat(simulator.get("y")).hasToString("0100");
  }

  @Test
  void integersTakeTheFewestBits() {
    Netlist netlist =
        top(
                """
                port (a : in integer range -6 to 8; b : in natural range 0 to 8; c : in integer;
                      v : in std_logic_vector(31 downto 0); n : out natural range 0 to 32);""",
                """
                begin
                  process (v)
                    variable count : integer;
                  begin
                    count := 0;
                    for i in v'range loop
                      if v(i) = '1' then count := count + 1; end if;
                    end loop;
                    n <= count;
                  end process;
                """)
            .design()
            .top();
    assertThat(netlist.ports()).map(Port::width).containsExactly(5, 4, 32, 32, 6);
    assertThat(cells(netlist, Cell.Add.class)).isNotEmpty().allMatch(adder -> adder.width() <= 6);
  }

  @Test
  void aMemoryFilledFromATextFilePowersUpWithIt() {
    StringBuilder image = new StringBuilder();
    for (int word = 0; word < 1 << 16; word++) {
      image.append("%04x\n".formatted((word * 7) & 0xFFFF));
    }
    Netlist netlist =
        top(
                "port (clk : in std_logic; a : in natural range 0 to 65535; d : in std_logic_vector(15 downto 0); q : out std_logic_vector(15 downto 0));",
                """
                  use std.textio.all;
                  type words is array (0 to 65535) of std_logic_vector(15 downto 0);
                  impure function load return words is
                    file image : text open read_mode is "image.hex";
                    variable row : line;
                    variable result : words;
                  begin
                    for i in words'range loop
                      readline(image, row);
                      hread(row, result(i));
                    end loop;
                    return result;
                  end;
                  signal ram : words := load;
                begin
                  ram(a) <= d when rising_edge(clk);
                  q <= ram(a);
                """)
            .unlisted("image.hex", image.toString())
            .design()
            .top();
    Memory memory = cells(netlist, Memory.class).getFirst();
    assertThat(memory.word(3)).isEqualTo(Bits.of(16, 21));
    assertThat(memory.word(65535)).isEqualTo(Bits.of(16, 65535 * 7));
  }

  @Test
  void lanesOfAWordShareOneWritePort() {
    Netlist netlist =
        top(
                "port (clk : in bit; a : in natural range 0 to 63; we : in bit_vector(0 to 3); d : in bit_vector(7 downto 0); q : out bit);",
                """
                  type word is array (0 to 3) of bit_vector(7 downto 0);
                  type words is array (0 to 63) of word;
                  signal ram : words;
                begin
                  lanes : for i in we'range generate
                    ram(a)(i) <= d when rising_edge(clk) and we(i) = '1';
                  end generate;
                  q <= ram(a)(2)(0);
                """)
            .design()
            .top();
    assertThat(cells(netlist, Memory.class))
        .singleElement()
        .matches(memory -> memory.wordWidth() == 32 && memory.writes().size() == 1);
  }

  private static final String COUNTER =
      """
        type state_t is (s0, s1, s2);
        type both is record state : state_t; count : integer range 5 downto 0; end record;
        signal r : both;
      begin
        process (clk) begin
          if rising_edge(clk) then r <= (s2, 1); end if;
        end process;
        y <= r.state = s1 and r.count = 2;
      """;

  private List<Register> counterRegisters(VhdlOptions options) {
    Sources sources = top("port (clk : in bit; y : out boolean);", COUNTER);
    return cells(sources.with(all -> all.vhdl(options)).design().top(), Register.class);
  }

  @Test
  void fieldsAreRegistersOfTheirOwnThatStartAtTheLeft() {
    List<Register> registers = counterRegisters(VhdlOptions.DEFAULT);
    assertThat(registers)
        .map(register -> register.names().getLast())
        .containsExactly("r.state[1]", "r.count[2]");
    assertThat(registers)
        .map(register -> register.init().toBits().toString())
        .containsExactly("00", "101");
  }

  @Test
  void optionsChooseTheEncodingAndDropTheDefaults() {
    assertThat(counterRegisters(new VhdlOptions(false, true, "onehot")))
        .map(register -> register.data().toBits() + " " + register.init().toBits())
        .containsExactly("100 xxx", "001 xxx");
  }

  @Test
  void onlyValuesThatExistNeedAssigning() {
    Sources sources =
        top(
            "port (n : in natural range 0 to 2; e, d : in bit; y, latched : out bit);",
            """
            begin
              process (n, d) begin
                case n is
                  when 0 => y <= d;
                  when 1 to 2 => y <= not d;
                  when others => null;
                end case;
              end process;
              process (e) begin if e = '1' then latched <= d; end if; end process;
            """);
    assertThat(cells(sources.design().top(), Cell.Latch.class))
        .flatMap(Cell.Latch::names)
        .containsExactly("latched");
    assertThat(sources.warnings()).containsExactlyInAnyOrder("PR102:10", "HU112:10");
  }

  @Test
  void attributesReachSignalsFromTheirDeclarationsAndTypes() {
    Netlist netlist =
        top(
                "port (clk : in bit; y : out boolean);",
                """
                  type state_t is (s0, s1);
                  signal state : state_t;
                  constant limit : natural := 8;
                  attribute syn_encoding : string;
                  attribute syn_maxfan : integer;
                  attribute syn_encoding of state_t : type is "gray";
                  attribute syn_maxfan of state : signal is limit;
                begin
                  state <= s1 when rising_edge(clk);
                  y <= state = s1;
                """)
            .design()
            .top();
    assertThat(netlist.names())
        .filteredOn(name -> name.origin().name().equals("state"))
        .flatMap(name -> name.origin().attributes().all())
        .map(attribute -> attribute.name() + "=" + attribute.keyword())
        .containsExactly("syn_encoding=gray", "syn_maxfan=8");
  }

  @Test
  void aFalseStaticAssertionPrintsItsText() {
    Sources sources =
        top(
            "generic (n : natural := 3); port (a : in bit; y : out bit);",
            """
            begin
              assert n > 4 report "n is " & integer'image(n) severity error;
              assert a = '1' report "only in simulation" severity failure;
              assert a'stable(2 ns) and real(bit'pos(a)) < 0.5 severity failure;
              y <= a;
            """);
    sources.design();
    assertThat(sources.messages(Severity.WARNING)).map(Diagnostic::text).containsExactly("n is 3");
  }

  @Test
  void timeAndRealsAreComputedDuringElaboration() {
    Simulator simulator =
        top(
                "generic (period : time := 20 ns; rate : real := 115.2e3); port (y, z : out natural);",
                "begin y <= 1.5 ms / period; z <= integer(real(1 sec / period) / rate);")
            .simulator()
            .settle();
    assertThat(number(simulator, "y")).isEqualTo(75_000);
    assertThat(number(simulator, "z")).isEqualTo(434);
  }

  @Test
  void aClockMayBeAnElementOfAnArray() {
    Netlist netlist =
        top(
                "port (clk, d : in bit; q : out bit);",
                """
                  type clocks_t is array (0 to 1) of bit;
                  signal clocks : clocks_t;
                begin
                  clocks <= (clk, not clk);
                  q <= d when rising_edge(clocks(0));
                """)
            .design()
            .top();
    assertThat(cells(netlist, Register.class)).hasSize(1);
  }

  @Test
  void aProcessThatAlsoWritesALogKeepsItsLogic() {
    Netlist netlist =
        top(
                "port (clk : in bit; d : in natural; q : out natural);",
                """
                  use std.textio.all;
                begin
                  process (clk)
                    variable row : line;
                  begin
                    if rising_edge(clk) then
                      write(row, "d is " & integer'image(d));
                      writeline(output, row);
                      q <= d;
                    end if;
                  end process;
                """)
            .design()
            .top();
    assertThat(cells(netlist, Register.class)).map(Register::width).containsExactly(31);
  }

  @Test
  void choicesThatCannotOccurStillCoverTheirValues() {
    Simulator simulator =
        top(
                "port (n : in natural range 0 to 2; y : out bit);",
                """
                  subtype small is natural range 0 to 4;
                begin
                  with small'(2 * n) select y <= '1' when 2, '0' when 0 | 4, '1' when 1 | 3;
                """)
            .simulator();
    assertThat(number(simulator.set("n", 1).settle(), "y")).isEqualTo(1);
    assertThat(number(simulator.set("n", 2).settle(), "y")).isEqualTo(0);
  }
}
