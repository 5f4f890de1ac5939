package weft.tests.xilinx;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.tests.harness.Tools;

/** The netlist and constraints that Vivado is given. */
class VivadoHandOffTest {
  private static final String DESIGN =
      """
      module count (input clk, output reg [1:0] q = 0) /* synthesis syn_hier = "hard" */;
        always @(posedge clk) q <= q + 1;
      endmodule
      module top (
          input clk /* synthesis xc_loc = "E3" syn_pad_type = "LVCMOS_33" */,
          input other,
          output [1:0] led /* synthesis syn_loc = "A1,B2" xc_fast = 1 */,
          output reg seen);
        wire back, fast;
        MMCME2_BASE #(.CLKFBOUT_MULT_F(10.5), .CLKOUT0_DIVIDE_F(4.0), .CLKIN1_PERIOD(10)) pll (
            .CLKIN1(clk), .CLKFBIN(back), .CLKFBOUT(back), .CLKOUT0(fast), .RST(1'b0), .PWRDWN(1'b0));
        count u (fast, led) /* synthesis syn_assign_to_region = "SLICE_X0Y0:SLICE_X9Y9" */;
        always @(posedge other) seen <= led[0];
      endmodule
      """;
  private static final String CONSTRAINTS =
      """
      create_clock -name clk -period 10 [get_ports clk]
      create_clock -name other -period 20 [get_ports other]
      set_max_delay 3 -datapath_only -from [get_clocks clk] -to [get_clocks other]
      set_property -dict {PACKAGE_PIN C5 IOSTANDARD LVCMOS18} [get_ports seen]
      set_property IOB TRUE [get_cells {u.q[0]}]
      set_property INTERNAL_VREF 0.675 [get_iobanks 34]
      set_property CFGBVS VCCO [current_design]
      """;

  @TempDir Path folder;

  private Outputs run(String... more) {
    Path constraints = Tools.write(folder.resolve("pins.xdc"), CONSTRAINTS);
    List<String> options =
        new ArrayList<>(List.of("--family", "xc7", "-c", constraints.toString()));
    options.addAll(List.of(more));
    return Outputs.synthesized(folder, DESIGN, options.toArray(String[]::new));
  }

  @Test
  void theConstraintsHaveClocksPinsAndRegions() {
    Outputs run = run();
    String xdc = run.file("top_edif.xdc");
    assertThat(xdc)
        .startsWith("# Written by Weft")
        .contains(
            "create_clock -name clk -period 10.000",
            "set_max_delay 3.000 -datapath_only -from [get_clocks {clk}]",
            "set_property PACKAGE_PIN E3 [get_ports {clk}]",
            "set_property IOSTANDARD LVCMOS33 [get_ports {clk}]",
            "set_property PACKAGE_PIN A1 [get_ports {led[1]}]",
            "set_property PACKAGE_PIN B2 [get_ports {led[0]}]",
            "set_property SLEW FAST [get_ports {led[0]}]",
            "set_property -dict {PACKAGE_PIN C5 IOSTANDARD LVCMOS18} [get_ports seen]",
            "set_property IOB TRUE [get_cells {u/q_reg[0]}]",
            "set_property INTERNAL_VREF 0.675 [get_iobanks 34]",
            "set_property CFGBVS VCCO [current_design]",
            "resize_pblock [get_pblocks {region_0}] -add SLICE_X0Y0:SLICE_X9Y9")
        .containsPattern("create_generated_clock -name \\S+ \\[get_pins \\{pll/CLKOUT0}]")
        .containsPattern("add_cells_to_pblock .*u.q");
    assertThat(run.file("top_sdc.sdc")).doesNotContain("set_property");
    // 10 ns times 4 over 10.5.
    assertThat(run.file("report.json")).containsPattern("\"period_ns\" ?: 3\\.81");
  }

  @Test
  void theNetlistUsesVivadosConstantsAndKeepsReals() {
    assertThat(run().file("top.edf"))
        .contains(
            "(portRef G (instanceRef GND))",
            "(portRef P (instanceRef VCC))",
            "(property CLKIN1_PERIOD (string \"10.0\"))");
  }

  @Test
  void padsAreInsertedUnlessTurnedOff() {
    Outputs padded = run();
    assertThat(List.of(padded.count("IBUFG?"), padded.count("OBUF"))).containsExactly(2, 3);
    assertThat(run("--no-io").count("IBUFG?|OBUF|BUFG")).isZero();
  }
}
