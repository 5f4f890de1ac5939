package weft.tests.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;

/** What Diamond, Radiant, iCEcube2 and nextpnr are given. */
class HandOffTest {
  private static final String MIXED =
      """
      module top(input clk, rst_n, s, t, input [7:0] a, output reg [7:0] count, output [3:0] word,
                 output late, output pulled, inout pin, output back, output chosen);
        initial count = 0;
        always @(negedge clk, negedge rst_n) if (!rst_n) count <= 0; else if (!s) count <= count + a;
        wire inner, first;
        IBPU in (.I(t), .O(inner));
        FD1S3AY flop (.D(inner), .CK(clk), .Q(first));
        OFS1P3DX out (.D(first), .SP(1'b1), .SCLK(clk), .CD(1'b0), .Q(late));
        OBZPU drive (.I(first), .T(s), .O(pulled));
        TRELLIS_IO #(.DIR("BIDIR")) both (.B(pin), .I(first), .T(s), .O(back));
        TRELLIS_DPR16X4 #(.WCKMUX("INV"), .INITVAL(64'h0123456789abcdef))
          ram (.DI(a[3:0]), .WAD(a[7:4]), .WRE(s), .WCK(clk), .RAD(count[3:0]), .DO(word));
        PFUMX mux (.ALUT(a[0]), .BLUT(a[1]), .C0(s), .Z(chosen));
      endmodule
      """;

  private static final String TWO_CLOCKS =
      """
      module top(input clk, other_clk, input [1:0] d,
                 (* syn_loc = "A1,B2", IO_TYPE = "LVCMOS18" *) output reg [1:0] q, output reg r);
        reg [1:0] first, second;
        wire fast;
        EHXPLLL #(.CLKFB_DIV(3)) pll (.CLKI(other_clk), .CLKFB(fast), .CLKOP(fast));
        always @(posedge clk) {q, second, first} <= {second, first, d};
        always @(posedge fast) r <= first[0];
      endmodule
      """;

  @TempDir Path folder;

  private String file(String name, String text) {
    return Tools.write(folder.resolve(name), text).toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ecp5", "machxo2"})
  void eachToolGetsOnlyTheCellsThatItKnows(String family) {
    Written result = Written.of(folder, family, MIXED);
    assertThat(result.placerCells())
        .allMatch(type -> type.matches("LUT4|CCU2[CD]|TRELLIS_(FF|IO|DPR16X4)"))
        .contains("TRELLIS_IO", "TRELLIS_DPR16X4");
    assertThat(result.file("top.json")).contains("\"syn_useioff\"", "\"PULLMODE\"");
    assertThat(result.edifCells("top.edf"))
        .noneMatch(type -> type.matches("TRELLIS.*|GND|VCC"))
        .contains("FD1P3DX", "FD1S3AY", "OFS1P3DX", "IBPU", "BB", "DPR16X4C", "INV", "VLO");
    assertThat(result.file("top.edf"))
        .contains("(property initval (string \"0x0123456789ABCDEF\"))")
        .containsPattern("\\(property INIT0 \\(string \"0x[0-9A-F]{4}\"\\)\\)")
        .doesNotContain("MUX (", "'h");
  }

  /** Yosys's models also cover Diamond's flip-flops, but not its spelling of a LUT's table. */
  @Test
  void diamondsNetlistDoesWhatTheSourceDoes() {
    String source =
        """
        module top(input clk, rst_n, rst, s, input [7:0] a, output reg [7:0] x, y, z, w);
          initial {x, y, z, w} = 32'h0f0f0f0f;
          always @(negedge clk, negedge rst_n) if (!rst_n) x <= 15; else if (!s) x <= x + a;
          always @(posedge clk) if (rst) y <= 15; else y <= a ^ z;
          always @(posedge clk) if (s) z <= a;
          always @(posedge clk) w <= a;
        endmodule
        """;
    Synthesizer forDiamond =
        (trial, file) -> {
          Synthesizer.weft(trial, file);
          String script =
              "set_option -technology ECP5U; add_file {%s}; project -result_file {%s}; project -run"
                  .formatted(file, folder.resolve("diamond/top.vm"));
          Written run = Written.attempt(folder.resolve("diamond"), "run", file("run.tcl", script));
          String netlist = run.file("top.vm");
          assertThat(netlist).doesNotContain("TRELLIS").contains(".init(");
          Tools.write(file.resolveSibling("top.v"), netlist.replace(".init(", ".INIT("));
        };
    Trial trial = Trial.of("top", source, "--family", "ecp5");
    assertThat(Written.verified(folder, List.of(trial), forDiamond)).hasSize(1);
  }

  @Test
  void constraintsBecomePreferences() {
    String constraints =
        """
        create_clock -name main -period 20 [get_ports clk]
        create_clock -name other -period 40 [get_ports other_clk]
        set_clock_groups -asynchronous -group main -group other
        set_input_delay -clock main -max 3 [get_ports {d[0]}]
        set_input_delay -clock main -min 1 [get_ports {d[0]}]
        set_output_delay -clock main 4.5 [get_ports {q[1]}]
        set_false_path -from [get_ports {d[1]}]
        set_multicycle_path 2 -from [get_cells {first[*]}] -to [get_cells {second[0]}]
        set_max_delay 7 -from [get_cells {second[1]}] -to [get_cells {q[1]}]
        set_false_path -from [get_clocks main] -to [get_ports {q[0]}]
        """;
    Written result = Written.of(folder, "ecp5", TWO_CLOCKS, "-c", file("in.ldc", constraints));
    assertThat(result.file("top_synplify.lpf")).startsWith("# Written by Weft");
    assertThat(result.commands("top_synplify.lpf"))
        .contains(
            "FREQUENCY PORT \"clk\" 50.000 MHz;",
            "FREQUENCY NET \"fast\" 75.000 MHz;",
            "INPUT_SETUP PORT \"d[0]\" INPUT_DELAY 3.000 ns HOLD 1.000 ns CLKPORT \"clk\";",
            "CLOCK_TO_OUT PORT \"q[1]\" OUTPUT_DELAY 4.500 ns CLKPORT \"clk\";",
            "BLOCK PATH FROM PORT \"d[1]\";",
            "LOCATE COMP \"q[1]\" SITE \"A1\";",
            "IOBUF PORT \"q[0]\" IO_TYPE=LVCMOS18;")
        .anyMatch(line -> line.matches("BLOCK PATH FROM CLKNET \"clk.*\" TO CLKNET \"fast\";"))
        .anyMatch(line -> line.matches("MULTICYCLE FROM GROUP \".*\" TO CELL \"second.*\" 2 X;"))
        .anyMatch(line -> line.matches("MAXDELAY FROM CELL \".*\" TO CELL \".*\" 7.000 ns;"))
        .noneMatch(line -> line.startsWith("BLOCK") && line.contains("q[0]"));
    assertThat(result.file("top.srr")).containsPattern("TC125.*in.ldc\":10:");
    for (String name :
        Written.found(result.file("top_synplify.lpf"), "(?:CELL|NET) \"([^\"]+)\"")) {
      assertThat(result.file("top.edf")).containsAnyOf('"' + name + '"', "(net " + name + " ");
    }
    assertThat(result.commands("top_clocks.lpf")).contains("FREQUENCY NET \"fast\" 75.000 MHz;");
  }

  @Test
  void aGlobalGoalNeitherOverridesAPllNorBlocksPaths() {
    assertThat(Written.of(folder, "ecp5", TWO_CLOCKS, "--freq", "30").commands("top_synplify.lpf"))
        .filteredOn(line -> line.matches("(FREQUENCY|BLOCK).*"))
        .containsExactly("FREQUENCY PORT \"clk\" 30.000 MHz;");
  }

  @Test
  void aDividedClockThatBecameAnEnableDoesNotSlowItsRoot() {
    String source =
        """
        module top(input clk, d, output reg q);
          reg half = 0;
          always @(posedge clk) half <= !half;
          always @(posedge half) q <= d;
        endmodule
        """;
    String constraints =
        """
        create_clock -name main -period 10 [get_ports clk]
        create_generated_clock -name slow -source [get_ports clk] -divide_by 2 [get_nets half]
        set_max_delay 15 -from [get_clocks slow]
        """;
    Written result = Written.of(folder, "ecp5", source, "-c", file("in.ldc", constraints));
    assertThat(result.commands("top_synplify.lpf"))
        .containsExactly("FREQUENCY PORT \"clk\" 100.000 MHz;");
  }

  @Test
  void aValueCannotAddAPreference() {
    String source =
        "module top((* LOC = \"A1\\\"; BLOCK ASYNCPATHS\" *) input a, output y); assign y = a; endmodule";
    assertThat(Written.of(folder, "ecp5", source).commands("top_synplify.lpf")).isEmpty();
  }

  @Test
  void aScriptOfDiamondsRunsWhereItWasMoved() {
    file(
        "led/src/top.vhd",
        """
        library ieee; use ieee.std_logic_1164.all; use work.widths.all;
        entity top is port (clk : in std_logic; d : in word; q : out word); end;
        architecture rtl of top is begin q <= d when rising_edge(clk); end;
        """);
    file(
        "led/src/widths.vhd",
        """
        library ieee; use ieee.std_logic_1164.all;
        package widths is subtype word is std_logic_vector(3 downto 0); end;
        """);
    String script =
        """
        set_option -technology MACHXO2
        set_option -part LCMXO2_7000HE
        set_option -package TG144C
        set_option -speed_grade -4
        set_option -force_gsr false
        set_option -frequency 50
        add_file -vhdl {C:/lscc/diamond/3.12/cae_library/synthesis/vhdl/machxo2.vhd}
        add_file -vhdl -lib "work" {C:/Users/ann/led/src/top.vhd}
        add_file -vhdl -lib "work" {C:/Users/ann/led/src/widths.vhd}
        set_option -top_module top
        project -result_file {C:/Users/ann/led/impl1/led_impl1.edi}
        project -log_file {led_impl1.srf}
        project -run hdl_info_gen -fileorder
        project -run
        """;
    Written result =
        Written.attempt(
            folder.resolve("led/impl1"), "run", file("led/impl1/led_impl1_synplify.tcl", script));
    assertThat(result.exitCode()).as(result.console()).isZero();
    assertThat(result.edifCells("led_impl1.edi")).filteredOn("FD1S3AX"::equals).hasSize(4);
    assertThat(result.file("led_impl1.srf"))
        .contains("Mapper successful!")
        .isEqualTo(result.file("led_impl1.srr"));
    assertThat(result.commands("led_impl1_synplify.lpf"))
        .containsExactly("FREQUENCY PORT \"clk\" 50.000 MHz;");
  }

  @ParameterizedTest
  @CsvSource({
    "LIFCL, LIFCL_40, top.vm, top_sdc.sdc, FD1P3IX",
    "SBTiCE40, iCE40HX8K, top.edf, top.scf, SB_DFF"
  })
  void radiantAndIcecubeGetTheirFiles(
      String technology, String part, String netlist, String constraints, String flipFlop) {
    file(
        "design.v",
        "module top(input clk, d, output reg q); always @(posedge clk) q <= d; endmodule");
    file(
        "in.ldc",
        "create_clock -period 10 [get_ports clk]\nldc_set_location -site {A1} [get_ports q]");
    String project =
        "set_option -technology %s -part %s; add_file design.v in.ldc".formatted(technology, part);
    Written result = Written.attempt(folder.resolve("rev_1"), "run", file("p.prj", project));
    assertThat(result.file(netlist)).contains(flipFlop);
    assertThat(result.file(constraints))
        .contains("Written by Weft", "-period 10", "ldc_set_location");
  }

  @Test
  void theBusiestResetTakesTheGlobalNetworkOnlyOnRequest() {
    String source =
        """
        module top(input clk, rst, other_rst, input [3:0] d, output reg [3:0] q, output reg r, u);
          always @(posedge clk, posedge rst) if (rst) q <= 3; else q <= d;
          always @(posedge clk, posedge other_rst) if (other_rst) r <= 0; else r <= ^d;
          always @(posedge clk) u <= &d;
        endmodule
        """;
    assertThat(Written.of(folder, "ecp5", source).edifCells("top.edf")).doesNotContain("GSR");
    Written forced = Written.of(folder, "ecp5", source, "--set", "force_gsr=yes");
    assertThat(forced.edifCells("top.edf"))
        .filteredOn(type -> type.matches("FD.*|GSR"))
        .containsExactlyInAnyOrder(
            "GSR", "FD1S3AY", "FD1S3AY", "FD1S3AX", "FD1S3AX", "FD1S3DX", "FD1S3AX");
    assertThat(Written.found(forced.file("top.json"), "\"GSR\" ?: \"(\\w+ABLED)\""))
        .containsExactlyInAnyOrder(
            "ENABLED", "ENABLED", "ENABLED", "ENABLED", "DISABLED", "DISABLED");
    assertThat(forced.placerCells()).contains("GSR");
  }
}
