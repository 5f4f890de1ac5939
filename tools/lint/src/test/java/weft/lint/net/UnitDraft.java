package weft.lint.net;

import java.util.ArrayList;
import java.util.List;

/**
 * A unit between the clocks {@code a} and {@code b}, which can be written in either language. It
 * takes {@code d} in the first domain and gives {@code q} in the second.
 *
 * <p>Expressions are in Verilog, limited to what {@link #inVhdl} translates.
 */
final class UnitDraft {
  static final int WIDTH = 4;

  /** How the registers of a unit are reset. */
  enum Reset {
    NONE,
    SYNCHRONOUS,
    ASYNCHRONOUS
  }

  private final String name;
  private final boolean isVhdl;
  private final Reset reset;
  private final List<String> declarations = new ArrayList<>();
  private final List<String> statements = new ArrayList<>();

  UnitDraft(String name, boolean isVhdl, Reset reset) {
    this.name = name;
    this.isVhdl = isVhdl;
    this.reset = reset;
  }

  /** A module that passes one bit through some stages. */
  static String synchronizer(String name, boolean isVhdl, int stages) {
    return (isVhdl
            ? """
            library ieee; use ieee.std_logic_1164.all;
            entity %1$s is port (clk, d : in std_logic; q : out std_logic); end;
            architecture rtl of %1$s is
              signal chain : std_logic_vector(%2$d downto 0);
            begin
              chain <= chain(%2$d - 1 downto 0) & d when rising_edge(clk);
              q <= chain(%2$d);
            end;
            """
            : """
            module %1$s(input clk, input d, output q);
              reg [%2$d:0] chain;
              always @(posedge clk) chain <= {chain[%2$d - 1:0], d};
              assign q = chain[%2$d];
            endmodule
            """)
        .formatted(name, stages - 1);
  }

  void wire(String wire, int width, String value) {
    declare("wire", wire, width);
    assign(wire, value);
  }

  void assign(String target, String value) {
    statements.add(
        isVhdl ? target + " <= " + inVhdl(value) + ";" : "assign " + target + " = " + value + ";");
  }

  /** A wire of one bit that is 1 while two vectors differ. */
  void differs(String wire, String first, String second) {
    declare("wire", wire, 1);
    statements.add(
        (isVhdl ? "%s <= \"1\" when %s /= %s else \"0\";" : "assign %s = %s != %s;")
            .formatted(wire, isVhdl ? inVhdl(first) : first, isVhdl ? inVhdl(second) : second));
  }

  void register(String side, String register, int width, String next) {
    register(side, register, width, next, "");
  }

  /** A register on the clock of one side, with an enable unless that is empty. */
  void register(String side, String register, int width, String next, String enable) {
    declare("reg", register, width);
    process(side, reset, "rst_" + side, register, next, enable);
  }

  /** A register that a bit of the unit resets asynchronously. */
  void resetRegister(String side, String register, int width, String next, String by) {
    declare("reg", register, width);
    process(side, Reset.ASYNCHRONOUS, isVhdl ? by + "(0)" : by, register, next, "");
  }

  private void process(
      String side, Reset kind, String by, String register, String next, String enable) {
    if (isVhdl) {
      String clear = "if %s = '1' then %s <= (others => '0'); els".formatted(by, register);
      String load = guarded(enable, register + " <= " + inVhdl(next) + ";");
      String body = kind == Reset.SYNCHRONOUS ? clear + "e " + load + " end if;" : load;
      statements.add(
          "process (clk_%1$s, %2$s) begin %3$sif rising_edge(clk_%1$s) then %4$s end if; end process;"
              .formatted(side, by, kind == Reset.ASYNCHRONOUS ? clear : "", body));
    } else {
      statements.add(
          "always @(posedge clk_%s%s) %s%s"
              .formatted(
                  side,
                  kind == Reset.ASYNCHRONOUS ? " or posedge " + by : "",
                  kind == Reset.NONE ? "" : "if (%s) %s <= 0; else ".formatted(by, register),
                  guarded(enable, register + " <= " + next + ";")));
    }
  }

  private String guarded(String enable, String statement) {
    if (enable.isEmpty()) {
      return statement;
    }
    return isVhdl
        ? "if (" + inVhdl(enable) + ") = \"1\" then " + statement + " end if;"
        : "if (" + enable + ") " + statement;
  }

  /** A wire whose bits each come from a signal's through an instance of a synchroniser. */
  void instances(String side, String unit, String wire, int width, String source) {
    declare("wire", wire, width);
    for (int bit = 0; bit < width; bit++) {
      statements.add(
          (isVhdl
                  ? "%2$s_u%3$d : entity work.%1$s port map (clk => clk_%4$s, d => %5$s(%3$d), q => %2$s(%3$d));"
                  : "%1$s %2$s_u%3$d(.clk(clk_%4$s), .d(%5$s[%3$d]), .q(%2$s[%3$d]));")
              .formatted(unit, wire, bit, side, source));
    }
  }

  /** A RAM that side a writes {@code d} into, and that a wire reads. */
  void memory(String writeAddress, String enable, String wire, String readAddress) {
    declare("wire", wire, WIDTH);
    if (isVhdl) {
      declarations.add(
          "type words is array (0 to 15) of unsigned(3 downto 0); signal mem : words;");
      String write = guarded(enable, "mem(to_integer(" + writeAddress + ")) <= d;");
      statements.add(
          "process (clk_a) begin if rising_edge(clk_a) then " + write + " end if; end process;");
      statements.add(wire + " <= mem(to_integer(" + readAddress + "));");
    } else {
      declarations.add("reg [3:0] mem [0:15];");
      statements.add(
          "always @(posedge clk_a) " + guarded(enable, "mem[" + writeAddress + "] <= d;"));
      statements.add("assign " + wire + " = mem[" + readAddress + "];");
    }
  }

  private void declare(String kind, String signal, int width) {
    declarations.add(
        isVhdl
            ? "signal %s : unsigned(%d downto 0);".formatted(signal, width - 1)
            : "%s [%d:0] %s;".formatted(kind, width - 1, signal));
  }

  private static String inVhdl(String expression) {
    return expression
        .replace("&", "and")
        .replace("^", "xor")
        .replace("~", "not ")
        .replace("1'b1", "\"1\"")
        .replaceAll("\\((\\w+) >> 1\\)", "shift_right($1, 1)")
        .replaceAll("\\[(\\d)]", "($1 downto $1)")
        .replaceAll("\\{4\\{(.*?)}}", "resize($1, 4)");
  }

  String fileName() {
    return name + (isVhdl ? ".vhd" : ".v");
  }

  String text() {
    return (isVhdl
            ? """
            library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
            entity %1$s is
              port (clk_a, rst_a, clk_b, rst_b : in std_logic;
                    d : in unsigned(3 downto 0); q : out unsigned(3 downto 0));
            end;
            architecture rtl of %1$s is
            %2$s
            begin
            %3$s
            end;
            """
            : """
            module %1$s(input clk_a, rst_a, clk_b, rst_b, input [3:0] d, output [3:0] q);
            %2$s
            %3$s
            endmodule
            """)
        .formatted(name, String.join("\n", declarations), String.join("\n", statements));
  }
}
