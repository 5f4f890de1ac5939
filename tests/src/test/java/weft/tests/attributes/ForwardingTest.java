package weft.tests.attributes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForwardingTest {
  private static final String PORTS =
      """
      module top(input clk, input [1:0] d, (* %s *) output reg [1:0] q);
        always @(posedge clk) q <= d;
      endmodule
      """;

  @TempDir Path folder;

  /** The properties of the pad of one bit of q, or of its net where the file has no pad. */
  private static Json propertiesOf(Synthesis run, int bit) {
    String wire = run.top().texts("ports", "q", "bits").get(bit);
    for (Json pad : run.cells("OBUF|OB|SB_IO|TRELLIS_IO")) {
      if (pad.at("connections").fields().values().stream()
          .anyMatch(pin -> pin.texts().contains(wire))) {
        return pad.at("attributes");
      }
    }
    Json own = run.top().at("netnames", "q[" + bit + "]", "attributes");
    return own.keys().isEmpty() ? run.top().at("netnames", "q", "attributes") : own;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xc7   | syn_loc = "A1,B2"                      | LOC        | A1       | B2
          ecp5  | LOC = "A1 B2"                          | LOC        | A1       | B2
          ice40 | PACKAGE_PIN = "A1, B2"                 | LOC        | A1       | B2
          xc7   | syn_pad_type = "LVCMOS_33"             | IOSTANDARD | LVCMOS33 | LVCMOS33
          ecp5  | xc_padtype = "OBUF_LVCMOS_18"          | IO_TYPE    | LVCMOS18 | LVCMOS18
          xc7   | iostandard = "LVTTL"                   | IOSTANDARD | LVTTL    | LVTTL
          xc7   | xc_fast                                | SLEW       | FAST     | FAST
          xc7   | xc_fast                                | FAST       | TRUE     | TRUE
          xc7   | xc_fast, syn_slow                      | FAST       | ''       | ''
          ecp5  | syn_slow                               | SLEWRATE   | SLOW     | SLOW
          xc7   | xc_pulldown                            | PULLDOWN   | TRUE     | TRUE
          ecp5  | syn_pullup                             | PULLMODE   | UP       | UP
          xc7   | board_note = "hot"                     | board_note | hot      | hot
          """)
  void portsHandPropertiesToTheirPads(
      String family, String attribute, String name, String left, String right) {
    Synthesis run = Synthesis.of(folder, PORTS.formatted(attribute)).on(family).run();
    assertThat(List.of(propertiesOf(run, 1).text(name), propertiesOf(run, 0).text(name)))
        .containsExactly(left, right);
    assertThat(run.report().at("attributes").items().getLast().text("status"))
        .isEqualTo("forwarded");
    if (!left.isEmpty()) {
      assertThat(run.file("top.v")).contains(name + " = \"" + left + "\"");
      assertThat(run.file("top.edf")).contains("(property " + name + " (string \"" + left + "\"))");
    }
    assertThat(run.cells("FDRE|TRELLIS_FF|SB_DFF"))
        .hasSize(2)
        .noneMatch(cell -> cell.keys("attributes").contains("LOC"));
  }

  @Test
  void constraintsSetSingleBitsAndDefaults() {
    String lines =
        """
        define_attribute {b:q[0]} syn_loc C3
        define_attribute {b:q[0]} syn_slow 1
        define_io_standard {q[1]} -delay_type output syn_pad_type {LVCMOS_25}
        define_global_attribute xc_fast_auto 1
        """;
    Synthesis run =
        Synthesis.of(folder, PORTS.formatted("syn_loc = \"A1,B2\""))
            .with("a.fdc", lines)
            .on("xc7")
            .run();
    assertThat(List.of("LOC", "SLEW", "IOSTANDARD").stream().map(propertiesOf(run, 0)::text))
        .containsExactly("C3", "SLOW", "");
    assertThat(List.of("LOC", "SLEW", "IOSTANDARD").stream().map(propertiesOf(run, 1)::text))
        .containsExactly("A1", "FAST", "LVCMOS25");
  }

  @Test
  void aDifferentialPadTakesThePinOfItsPositivePort() {
    String design =
        """
        module top((* LOC = "B2" *) input n, (* LOC = "A1" *) input p, (* LOC = "C3" *) input d, output y, z);
          IBUFDS pair(.IB(n), .I(p), .O(y));
          OBUF out(.I(d), .O(z));
        endmodule
        """;
    Synthesis run = Synthesis.of(folder, design).on("xc7").option("--no-io").run();
    assertThat(run.top().text("cells", "pair", "attributes", "LOC")).isEqualTo("A1");
    assertThat(run.top().keys("cells", "out", "attributes")).doesNotContain("LOC");
  }

  @Test
  void aWrongCountOfPinsIsRejected() {
    Synthesis run = Synthesis.of(folder, PORTS.formatted("syn_loc = \"A1\"")).on("xc7").run();
    assertThat(run.messages("AT101")).singleElement().asString().contains("2 bits");
    assertThat(run.file("top.json")).doesNotContain("LOC");
  }

  @Test
  void levelsHandPropertiesToTheirCells() {
    String design =
        """
        (* syn_pnr_preserve_regs = "on" *) module part(input clk, a, b, output reg q);
          (* gone = 1 *) wire both = a & b;
          always @(posedge clk) q <= both ^ q;
        endmodule
        module top(input clk, a, b, output x, y);
          (* xc_rloc = "X0Y1", xc_uset = "pair" *) part one(clk, a, b, x);
          (* BEL = "AFF" *) part two(clk, b, x, y);
        endmodule
        """;
    Synthesis run = Synthesis.of(folder, design).on("xc7").run();
    assertThat(run.cells("FDRE"))
        .hasSize(2)
        .allMatch(cell -> cell.text("attributes", "DONT_TOUCH").equals("TRUE"));
    assertThat(run.cells("FDRE|LUT3"))
        .filteredOn(cell -> cell.text("attributes", "RLOC").equals("X0Y1"))
        .hasSize(2)
        .allMatch(cell -> cell.text("attributes", "U_SET").equals("pair"));
    assertThat(run.messages("AT106")).singleElement().asString().contains("BEL", "2 cells");
    assertThat(run.statuses("gone")).containsOnly("ignored");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          syn_noarrayports                                 | (port (rename Data_1_ "Data[1]")       | (port Clk (
          syn_edif_bit_format = "%u<%i>"                   | (array (rename DATA "DATA<1:0>") 2)    | (port Clk (
          syn_edif_bit_format = "%d(%i)", syn_noarrayports | (port (rename data_0_ "data(0)")       | (port Clk (
          syn_edif_bit_format = "%n_x[%i]"                 | (array (rename Data_x "Data_x[1:0]") 2)| (port Clk (
          syn_edif_scalar_format = "%d_in"                 | (array (rename Data "Data[1:0]") 2)    | (port clk_in (
          """)
  void edifSpellsPortsAsAsked(String attribute, String bus, String scalar) {
    String ports = "(input Clk, input [1:0] Data, output y)";
    String ofTop = "(* %s *) module top%s; assign y = ^{Clk, Data}; endmodule";
    String ofBox =
        "(* %s, syn_black_box *) module box%s; endmodule module top(input a, input [1:0] b, output y); box u(a, b, y); endmodule";
    for (String design : List.of(ofTop, ofBox)) {
      Synthesis run = Synthesis.of(folder, design.formatted(attribute, ports)).run();
      assertThat(run.file("top.edf")).contains(bus, scalar);
      assertThat(run.file("top.v")).contains("input [1:0] Data;");
    }
  }
}
