package weft.tests.vhdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

/** A Verilog top over a VHDL entity over a Verilog module. */
class MixedLanguageTest {
  private static final String VERILOG =
      """
      module top(input [7:0] a, output [7:0] y);
        MIDDLE #(.step(3), .Negate("TRUE"), .MODE("add")) u(.DATA(a), .result(y));
      endmodule
      module Leaf #(parameter STEP = 0, NEGATE = 0, MODE = "none") (input [7:0] D, output [7:0] Q);
        wire [7:0] changed = MODE == "add" ? D + STEP : D;
        assign Q = NEGATE ? ~changed : changed;
      endmodule
      """;

  private static final String VHDL =
      """
      library ieee;
      use ieee.std_logic_1164.all;
      entity Middle is
        generic (Step : natural range 0 to 7; negate : boolean; Mode : string);
        port (data : in std_logic_vector; Result : out std_logic_vector(0 to 7));
      end;
      architecture rtl of middle is
        component LEAF is
          generic (step : integer; negate : boolean; mode : string);
          port (d : in std_logic_vector(data'range); q : out std_logic_vector(7 downto 0));
        end component;
      begin
        u : leaf generic map (2 * step, negate, mode) port map (data, result);
      end;
      """;

  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  private Simulator elaborate(String verilog, String vhdl) {
    List<SourceInput> inputs =
        List.of(
            SourceInput.of(Tools.write(folder.resolve("outer.v"), verilog)),
            SourceInput.of(Tools.write(folder.resolve("middle.vhd"), vhdl)));
    Compilation compilation =
        Compilation.read(
            List.of(new VerilogFrontEnd(), new VhdlFrontEnd()),
            inputs,
            ElaborationOptions.builder().build(),
            diagnostics,
            new Workers(1));
    return new Simulator(compilation.elaborate(), PrimitiveModels.NONE, Simulator.Unknowns.KEPT);
  }

  private void assertRefused(String verilog, String vhdl, String id) {
    assertThatThrownBy(() -> elaborate(verilog, vhdl)).isInstanceOf(Stop.class);
    assertThat(diagnostics.all()).map(Diagnostic::id).contains(id);
  }

  @Test
  void integersBooleansAndStringsPassUnderNamesThatDifferInCase() {
    assertThat(elaborate(VERILOG, VHDL).set("a", 1).settle().get("y")).hasToString("11111000");
  }

  @Test
  void aValueOutsideTheSubtypeOfAGenericIsAnError() {
    assertRefused(VERILOG.replace(".step(3)", ".step(8)"), VHDL, "HU104");
  }

  @Test
  void aWidthMismatchUnderVhdlIsAnError() {
    assertRefused(VERILOG.replace("[7:0] Q", "[6:0] Q"), VHDL, "HU106");
  }
}
