package weft.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.base.AtomicFiles;
import weft.formats.BlifWriter;
import weft.formats.JsonWriter;
import weft.formats.NetlistNames;
import weft.formats.VerilogWriter;
import weft.netlist.text.NetlistText;
import weft.tests.harness.Icarus;
import weft.tests.harness.Tools;

/** Other tools read the written netlists as they are meant. */
class WritersTest {
  private static final String AWKWARD_PORTS =
      """
      module top {
        input %reg:2 [1:2] signed
        inout %io:3 = {%padded[0] %driven %driven}
        inout %tied:1 = 1
        inout %copy:1 = %reg[0]
        %driven:1 = mux %reg[1], %reg[0], z
        %padded:2 = instance primitive SB_IO #(PIN_TYPE = bits 101001) (inout PACKAGE_PIN = %io[2],
          input OUTPUT_ENABLE = %reg[1], input D_OUT_0 = 1, output D_IN_0:1)
        %out:1 = instance primitive SB_IO #(PIN_TYPE = bits 011001)
          (inout PACKAGE_PIN = x, input D_OUT_0 = %kept)
        %kept:1 = keep %reg[0]
        name held = %kept @ (syn_keep = 1, note = "a *) b")
        output "y.z" [9:1] = {%io[1:0] %padded[1] %out %out %tied %reg[1] 0 1}
      }
      """;

  private static final String AWKWARD_BENCH =
      """
      module bench;
        reg [1:0] in;
        wire [2:0] io = in[1] ? 3'bzzz : 3'b010;
        wire tied, copy;
        wire [8:0] y;
        top top(.\\reg (in), .io(io), .tied(tied), .copy(copy), .\\y.z (y));
        initial begin
          in = 0;
          repeat (4) #1 begin $display("%b %b %b %b", io, tied, copy, y); in = in + 1; end
        end
      endmodule
      """;

  private static final List<String> AWKWARD_TRACE =
      List.of("010 1 0 100001001", "010 1 1 100111001", "100 1 0 001001101", "111 1 1 111111101");

  private static final String PARAMETERS =
      """
      module top {
        %y:1 = instance black_box box #(TEXT = "a\\"b", DIGITS = "0101", EMPTY = "", N = -3,
          R = real 2.5, V = bits 00x1) (output o:1) @ "u"
        output y = %y
      }
      """;

  private static final String PLAIN_LOGIC =
      """
      module top {
        input %clk:1
        input %a:2
        %d:1 = instance primitive LUT3 #(INIT = bits 01100000)
          (input I0 = %a[0], input I1 = %q, input I2 = 1, output O:1)
        %q:1 = instance primitive WEFT_DFF #(INIT = bits 1, RESET_VALUE = bits 1)
          (input C = %clk, input D = %d, input E = %a[0], input R = %a[1], output Q:1)
        %late:1 = instance primitive WEFT_DFF #(FALLING_EDGE = bits 1)
          (input C = %clk, input D = %a[0], input E = 1, input R = 0, output Q:1)
        output y = {%late %q %q %a[0] 1 0}
      }
      """;

  private static final String PLAIN_BENCH =
      """
      module bench;
        reg clk;
        reg [1:0] a = 2;
        wire [5:0] y;
        top top(.clk(clk), .a(a), .y(y));
        initial repeat (100) begin #1 a = $random; #1 clk = clk === 0; #1 $display("%b", y); end
      endmodule
      """;

  @TempDir Path folder;

  @Test
  void awkwardPortsBehaveAsVerilogAndAsJson() throws IOException {
    write(AWKWARD_PORTS);
    assertThat(simulate("top.v", AWKWARD_BENCH)).isEqualTo(AWKWARD_TRACE);
    yosys("read_json top.json; techmap -map +/simcells.v; write_verilog -noattr again.v");
    assertThat(simulate("again.v", AWKWARD_BENCH)).isEqualTo(AWKWARD_TRACE);
  }

  @Test
  void parametersKeepTheirTypes() throws IOException {
    write(PARAMETERS);
    for (String read : List.of("read_verilog top.v; hierarchy -check", "read_json top.json")) {
      assertThat(yosys(read + "; dump top/u"))
          .contains(
              "\\TEXT \"a\\\"b\"",
              "\\DIGITS \"0101\"",
              "\\N 32'" + Integer.toBinaryString(-3),
              "\\V 4'00x1",
              "\\R \"2.5");
    }
  }

  @Test
  void aModelTakesThePlaceOfAnEmptyBlackBox() throws IOException {
    write(PARAMETERS);
    Path model =
        Tools.write(
            folder.resolve("model.v"),
            """
            `define WEFT_NO_BLACK_BOXES
            module box #(parameter TEXT = 0, DIGITS = 0, EMPTY = 0, N = 0, R = 0, V = 0) (output o);
              initial $display("%s %s %0d %.1f %b", TEXT, DIGITS, N, R, V);
            endmodule
            """);
    assertThat(Icarus.simulate(folder, List.of("top"), List.of(model, folder.resolve("top.v"))))
        .containsExactly("a\"b 0101 -3 2.5 00x1");
  }

  @Test
  void blifBehavesAsTheVerilogDoes() throws IOException {
    NetlistNames names = write(PLAIN_LOGIC);
    AtomicFiles.write(folder.resolve("top.blif"), out -> BlifWriter.write(names, out));
    yosys("read_blif -wideports top.blif; write_verilog -noattr again.v");
    List<String> trace = simulate("top.v", PLAIN_BENCH);
    assertThat(trace).hasSize(100).noneMatch(line -> line.contains("x"));
    assertThat(simulate("again.v", PLAIN_BENCH)).isEqualTo(trace);
  }

  private NetlistNames write(String netlist) throws IOException {
    NetlistNames names = NetlistNames.of(NetlistText.parse(netlist));
    AtomicFiles.write(folder.resolve("top.v"), out -> VerilogWriter.write(names, out));
    AtomicFiles.write(folder.resolve("top.json"), out -> JsonWriter.write(names, out));
    return names;
  }

  private List<String> simulate(String netlist, String bench) {
    Path benchFile = Tools.write(folder.resolve("bench.v"), bench);
    return Icarus.simulate(folder, List.of("bench"), List.of(benchFile, folder.resolve(netlist)));
  }

  private String yosys(String script) {
    return Tools.run(folder, List.of("yosys", "-p", script));
  }
}
