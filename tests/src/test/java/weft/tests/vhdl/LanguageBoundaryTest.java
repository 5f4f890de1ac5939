package weft.tests.vhdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.base.Diagnostic;
import weft.base.Diagnostics;
import weft.base.Stop;
import weft.base.Workers;
import weft.elaborate.Compilation;
import weft.elaborate.ElaborationOptions;
import weft.elaborate.SourceInput;
import weft.netlist.sim.PrimitiveModels;
import weft.netlist.sim.Simulator;
import weft.tests.harness.Tools;
import weft.verilog.VerilogFrontEnd;
import weft.vhdl.VhdlFrontEnd;

/** Which unit an instance in the other language finds, and what values reach it. */
class LanguageBoundaryTest {
  private static final String IEEE = "library ieee; use ieee.std_logic_1164.all;\n";
  private static final String OUTPUT = "port (y : out std_logic_vector(7 downto 0));";

  @TempDir Path folder;
  private final List<SourceInput> inputs = new ArrayList<>();
  private final ElaborationOptions.Builder options = ElaborationOptions.builder().top("top");
  private final Diagnostics diagnostics = new Diagnostics();

  private void add(String library, String name, String text) {
    inputs.add(new SourceInput(Tools.write(folder.resolve(name), text), library, null, false));
  }

  private void verilog(String text) {
    add("work", inputs.size() + ".sv", text);
  }

  private void vhdl(String text) {
    add("work", inputs.size() + ".vhd", IEEE + text);
  }

  private void vhdlTop(String clauses, String declarations, String statements) {
    vhdl(
        "%s entity top is %s end; architecture a of top is %s begin %s end;"
            .formatted(clauses, OUTPUT, declarations, statements));
  }

  private int output() {
    Compilation compilation =
        Compilation.read(
            List.of(new VerilogFrontEnd(), new VhdlFrontEnd()),
            inputs,
            options.build(),
            diagnostics,
            new Workers(1));
    Simulator simulator =
        new Simulator(compilation.elaborate(), PrimitiveModels.NONE, Simulator.Unknowns.KEPT);
    return Integer.parseInt(simulator.settle().get("y").toString(), 2);
  }

  private void assertRefused(String id) {
    assertThatThrownBy(this::output).isInstanceOf(Stop.class);
    assertThat(diagnostics.all()).map(Diagnostic::id).contains(id);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          init => (others => '1'), w => 8 | a => x"01", y => y                            | 0xfe
          w => 8                          | a => (others => '1'), y => y                  | 0xff
          w => 8                          | a(0) => '1', a(1 to 7) => "0000000", y => y   | 0x80
          w => 8 | a => x"12", y(3 downto 0) => y(7 downto 4), y(7 downto 4) => y(3 downto 0) | 0x21
          """)
  void boundsOfAModuleFollowItsParameters(String generics, String ports, int expected) {
    verilog(
        """
        module m #(parameter W = 2, parameter [W-1:0] INIT = 0) (a, y);
          input [0:W-1] a;
          output [W-1:0] y;
          assign y = a ^ INIT;
        endmodule
        """);
    vhdlTop("", "", "u : entity work.m generic map (%s) port map (%s);".formatted(generics, ports));
    assertThat(output()).isEqualTo(expected);
  }

  @Test
  void parametersNeedNoDefaultAndMayBeUnpackedArrays() {
    verilog(
        "module m #(int W, int T[2]) (output [W-1:0] y); assign y = 16 * T[0] + T[1]; endmodule");
    vhdlTop("", "", "u : entity work.m generic map (8, integer_vector'(3, 4)) port map (y);");
    assertThat(output()).isEqualTo(0x34);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {"'1, 0xff", "'0, 0", "1'b1, 1", "\"A\", 0x41", "\"00000101\", 5"})
  void aVectorGenericTakesFillsAndStrings(String actual, int expected) {
    vhdl(
        """
        entity e is generic (v : std_logic_vector(7 downto 0); b : boolean); %s end;
        architecture a of e is begin y <= v when b else not v; end;
        """
            .formatted(OUTPUT));
    verilog("module top(output [7:0] y); e #(" + actual + ", '1) u(y); endmodule");
    assertThat(output()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1",
    "use one.all;, 1",
    "use two.all;, 2",
    "use two.m;, 2",
    "use three.all;, 3",
    "use three.m;, 3"
  })
  void aComponentBindsToTheUnitThatAUseClauseShows(String clause, int expected) {
    add("one", "one.v", "module m(output [7:0] y); assign y = 1; endmodule");
    add("two", "two.v", "module m(output [7:0] y); assign y = 2; endmodule");
    String entity = "entity m is %s end; architecture a of m is begin y <= x\"03\"; end;";
    add("three", "three.vhd", IEEE + entity.formatted(OUTPUT));
    vhdlTop(
        "library one, two, three;" + clause,
        "component m " + OUTPUT + " end component;",
        "u : m port map (y);");
    assertThat(output()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"work", "cores"})
  void aModuleReplacesAnEmptyEntityInAnotherCase(String library) {
    add(library, "core.v", "module Core(output [7:0] Y); assign Y = 7; endmodule");
    vhdl("entity CORE is " + OUTPUT + " end; architecture a of core is begin end;");
    vhdlTop("", "", "u : entity work.core port map (y);");
    assertThat(output()).isEqualTo(7);
  }

  @Test
  void aLibraryFolderIsSearchedInAnyCase() {
    Tools.write(
        folder.resolve("cells/Leaf.v"), "module Leaf(output [7:0] y); assign y = 9; endmodule");
    options.libraryFolders(List.of(folder.resolve("cells")));
    vhdlTop("", "", "u : entity work.leaf port map (y);");
    assertThat(output()).isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource({"m, 2", "first, 1", "\\m(one), 1", "\\work.m, 2"})
  void verilogNamesAnArchitectureOrAConfiguration(String cell, int expected) {
    vhdl(
        """
        entity m is %s end;
        architecture one of m is begin y <= x"01"; end;
        architecture two of m is begin y <= x"02"; end;
        configuration first of m is for one end for; end;
        """
            .formatted(OUTPUT));
    verilog("module top(output [7:0] y); " + cell + " u(y); endmodule");
    assertThat(output()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"string S = {\"a\"}", "T = \"x\"; parameter S = T"})
  void digitsAreTextForAStringParameter(String declaration) {
    verilog(
        "module m(output [7:0] y); parameter %s; assign y = S == \"10\"; endmodule"
            .formatted(declaration));
    vhdlTop("", "", "u : entity work.m generic map (s => \"10\") port map (y);");
    assertThat(output()).isEqualTo(1);
  }

  @Test
  void aModuleFromAnotherLibraryThanTheNamedOneIsNoted() {
    add("one", "one.v", "module m(output [7:0] y); assign y = 1; endmodule");
    vhdlTop("library two;", "", "u : entity two.m port map (y);");
    assertThat(output()).isEqualTo(1);
    assertThat(diagnostics.all()).map(Diagnostic::id).contains("HA130");
  }

  @Test
  void aBooleanForAStringParameterWarns() {
    verilog("module m #(EN = \"FALSE\") (output [7:0] y); assign y = EN; endmodule");
    vhdlTop("", "", "u : entity work.m generic map (true) port map (y);");
    assertThat(output()).isEqualTo(1);
    assertThat(diagnostics.all()).map(Diagnostic::id).contains("HU118");
  }

  @Test
  void anOpenPortMustExist() {
    verilog("module m(output [7:0] y); assign y = 0; endmodule");
    vhdlTop("", "", "u : entity work.m port map (y => y, z => open);");
    assertRefused("HA133");
  }

  @Test
  void nothingIsBoundIntoVhdl() {
    verilog("module probe(input [7:0] y); endmodule bind top probe u(y);");
    vhdlTop("", "", "y <= x\"00\";");
    options.bindAndForce(true);
    assertRefused("VM127");
  }
}
