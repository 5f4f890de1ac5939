package weft.tests.vhdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.api.Job;
import weft.api.Outcome;
import weft.base.Diagnostics;
import weft.base.Workers;
import weft.elaborate.Compilation;
import weft.elaborate.ElaborationOptions;
import weft.elaborate.SourceInput;
import weft.netlist.sim.PrimitiveModels;
import weft.netlist.sim.Simulator;
import weft.tests.harness.Tools;
import weft.tests.harness.Weft;
import weft.verilog.VerilogFrontEnd;
import weft.vhdl.VhdlFrontEnd;

/** Primitives and Verilog modules that VHDL instantiates without declaring a component. */
class ForeignUnitsTest {
  private static final String PORTABLE =
      """
      library ieee, unisim, sb_ice40_components_syn;
      use ieee.std_logic_1164.all;
      use unisim.vcomponents.all, sb_ice40_components_syn.components.all;
      entity top is
        generic (family : string := "xc7");
        port (clk : in std_logic; a : in std_logic_vector(3 downto 0); y, z : out std_logic);
      end;
      architecture rtl of top is
      begin
        chosen : if family = "xc7" generate
          table : lut2 generic map (init => "0110") port map (o => y, i0 => a(0), i1 => a(1));
          flop : unisim.vcomponents.FDSE
            generic map (INIT => '1') port map (Q => z, C => clk, CE => '1', D => a(2), S => a(3));
        else generate
          table : SB_LUT4
            generic map (LUT_INIT => x"6996")
            port map (O => y, I0 => a(0), I1 => a(1), I2 => a(2), I3 => a(3));
          z <= clk;
        end generate;
      end;
      """;

  @TempDir Path folder;

  private Job portable(String family, String branch) {
    return new Job()
        .source(Tools.write(folder.resolve("top.vhd"), PORTABLE))
        .family(family)
        .parameter("family", branch);
  }

  @Test
  void vendorPackagesStandForThePrimitivesOfTheFamily() throws IOException {
    Outcome amd = Weft.synthesize(portable("xc7", "xc7"), folder.resolve("amd"));
    Outcome lattice = Weft.synthesize(portable("ice40", "ice40"), folder.resolve("lattice"));

    assertThat(amd.cells()).containsEntry("LUT2", 1).containsEntry("FDSE", 1);
    assertThat(Files.readString(folder.resolve("amd/top.v"))).containsAnyOf("4'h6", "4'b0110");
    assertThat(lattice.cells()).containsEntry("SB_LUT4", 1);
    assertThat(Files.readString(folder.resolve("lattice/top.v"))).contains("16'h6996");
  }

  @Test
  void aPrimitiveOfAnotherFamilyIsAnErrorWhereItIsReached() {
    Outcome outcome = portable("ecp5", "ice40").check();

    assertThat(outcome.succeeded()).isFalse();
    assertThat(outcome.messages())
        .anyMatch(message -> message.text().equals("'SB_LUT4' is not declared"));
  }

  @Test
  void aComponentThatOnlySharesAPrimitivesNameIsABlackBox() {
    String source =
        """
        entity top is port (a, b : in bit; y : out bit); end;
        architecture rtl of top is
          component and2 port (left, right : in bit; both : out bit); end component;
        begin
          gate : and2 port map (a, b, y);
        end;
        """;
    Job job = new Job().source(Tools.write(folder.resolve("top.vhd"), source)).family("xc7");

    assertThat(Weft.synthesize(job, folder.resolve("out")).cells()).containsEntry("and2", 1);
  }

  @Test
  void aModuleNamedAsAnEntityTakesActualsOfAnyType() {
    String verilog =
        """
        module Mix #(parameter WIDTH = 4, MODE = "none", parameter [7:0] MASK = 0)
            (input [WIDTH-1:0] a, input [2:0] n, input [1:0] parts, input [1:0] none, input on,
             output [WIDTH-1:0] y, output [1:0] echo);
          assign y = on && MODE == "10" ? (a + n + none) ^ MASK : 0;
          assign echo = parts;
        endmodule
        """;
    String vhdl =
        """
        library ieee, cores;
        use ieee.std_logic_1164.all, ieee.numeric_std.all;
        entity top is
          port (a : in unsigned(7 downto 0); n : in natural range 0 to 7;
                y : out signed(7 downto 0); echo : out unsigned(1 downto 0));
        end;
        architecture rtl of top is
        begin
          u : entity cores.mix
            generic map (width => a'length, mode => "10", mask => x"80")
            port map (a => a, n => n, parts(1) => a(0), parts(0) => '0', none => (others => '0'),
                      \\on\\ => true, y => y, unsigned(echo) => echo);
        end;
        """;
    List<SourceInput> inputs =
        List.of(
            new SourceInput(Tools.write(folder.resolve("mix.v"), verilog), "cores", null, false),
            SourceInput.of(Tools.write(folder.resolve("top.vhd"), vhdl)));
    Compilation compilation =
        Compilation.read(
            List.of(new VerilogFrontEnd(), new VhdlFrontEnd()),
            inputs,
            ElaborationOptions.builder().build(),
            new Diagnostics(message -> assertThat(message.id()).doesNotStartWith("HA")),
            new Workers(1));
    Simulator simulator =
        new Simulator(compilation.elaborate(), PrimitiveModels.NONE, Simulator.Unknowns.KEPT);

    simulator.set("a", 9).set("n", 5).settle();

    assertThat(simulator.get("y")).hasToString("10001110");
    assertThat(simulator.get("echo")).hasToString("10");
  }
}
