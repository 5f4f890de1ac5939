package weft.tests.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weft.device.Declaration;
import weft.device.Declarations;
import weft.device.Families;
import weft.device.Family;
import weft.device.Part;
import weft.device.Target;
import weft.netlist.Direction;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;

/** The primitives that users instantiate. */
class LibraryTest {
  private static final String PORTS =
      "(input clk, rst, s, t, input [15:0] a, b, output [15:0] y);\n";

  @TempDir Path folder;

  private static Target target(String family) {
    Family named = Families.named(family).orElseThrow();
    return named.target(named.parts().getFirst());
  }

  @ParameterizedTest
  @CsvSource({"ecp5, 110", "machxo2, 160", "nexus, 110"})
  void everyDeclaredPrimitiveCanBeInstantiated(String family, int fewest) {
    Declarations declarations = target(family).declarations();
    StringBuilder body = new StringBuilder();
    for (String name : declarations.names()) {
      Declaration declared = Objects.requireNonNull(declarations.find(name));
      String inputs =
          declared.ports().stream()
              .filter(port -> port.direction() == Direction.INPUT)
              .filter(port -> !declared.packagePins().contains(port.name()))
              .map(port -> "." + port.name() + "({" + port.width() + "{s}})")
              .collect(Collectors.joining(", "));
      body.append("(* syn_noprune *) %s u_%s (%s);\n".formatted(name, name, inputs));
    }
    Written result =
        Written.of(folder, family, "module top" + PORTS + body + "endmodule", "--no-io");
    assertThat(declarations.names()).hasSizeGreaterThan(fewest);
    assertThat(result.count("EHXPLL.|PLL")).isOne();
    assertThat(result.count("(AND|MUX|ROM|FL1|FADD|CU2)\\w*")).isZero();
  }

  @Test
  void cellsThatTheChipLacksAreBuiltFromThoseThatItHas() {
    String twoBits = ".A0(a[0]), .A1(a[1]), .B0(b[0]), .B1(b[1])";
    String count = ".PC0(a[0]), .PC1(a[1]), .CI(s), .NC0(y[0]), .NC1(y[1]), .CO(y[2])";
    String sum = twoBits + ", .S0(y[0]), .S1(y[1])";
    String ramPins =
        ".DI0(a[0]), .DI1(a[1]), .DI2(a[2]), .DI3(a[3]), .DO0(y[0]), .DO1(y[1]), .DO2(y[2]), .DO3(y[3])";
    String[][] cellAndMeaning = {
      {
        "ND3 u0 (a[0], a[1], a[2], y[0]); NR2 u1 (a[0], a[1], y[1]); XNOR4 u2 (s, t, a[0], b[0], y[2]);"
            + " VHI u3 (y[3]); INV u4 (s, y[4]); MUX21 u5 (.D0(s), .D1(t), .SD(a[0]), .Z(y[5]));",
        "assign y[5:0] = {a[0] ? t : s, !s, 1'b1, ~^{s, t, a[0], b[0]}, ~|a[1:0], ~&a[2:0]};"
      },
      {
        "MUX41 u (.D0(a[0]), .D1(a[1]), .D2(a[2]), .D3(a[3]), .SD1(s), .SD2(t), .Z(y[0]));",
        "assign y[0] = a[{t, s}];"
      },
      {
        "ROM16X1A #(.initval(16'h1d4b)) u0 (.AD0(a[0]), .AD1(a[1]), .AD2(a[2]), .AD3(a[3]), .DO0(y[0]));"
            + " LUT4 #(.init(16'h1d4b)) u1 (.A(b[0]), .B(b[1]), .C(b[2]), .D(b[3]), .Z(y[1]));"
            + " LUT5 #(.init(32'h9e371d4b)) u2 (y[2], a[0], a[1], a[2], a[3], a[4]);",
        "wire [31:0] rows = 32'h9e371d4b; assign y[2:0] = {rows[a[4:0]], rows[b[3:0]], rows[a[3:0]]};"
      },
      {"FADD2B u (" + sum + ", .CI(s), .COUT(y[2]));", "assign y[2:0] = a[1:0] + b[1:0] + s;"},
      {"FSUB2B u (" + sum + ", .BI(s), .BOUT(y[2]));", "assign y[2:0] = 4 + a[1:0] - b[1:0] - !s;"},
      {
        "FADSU2 u (" + sum + ", .BCI(s), .CON(t), .BCO(y[2]));",
        "assign y[2:0] = t ? a[1:0] + b[1:0] + s : 3 + a[1:0] - b[1:0] + s;"
      },
      {"CU2 u (" + count + ");", "assign y[2:0] = a[1:0] + s;"},
      {"CD2 u (" + count + ");", "assign y[2:0] = 3 + a[1:0] + s;"},
      {"CB2 u (" + count + ", .CON(t));", "assign y[2:0] = (t ? 0 : 3) + a[1:0] + s;"},
      {
        "AGEB2 u0 (%1$s, .CI(s), .GE(y[0])); ALEB2 u1 (%1$s, .CI(s), .LE(y[1])); ANEB2 u2 (%1$s, .CI(s), .NE(y[2]));"
            .formatted(twoBits),
        "assign y[2:0] = {a[1:0] != b[1:0] || s, {a[1:0], 1'b0} < {b[1:0], s}, {a[1:0], s} > {b[1:0], 1'b0}};"
      },
      {
        "MULT2 u (y[0], y[1], y[2], a[0], a[1], a[2], a[3], b[0], b[1], b[2], b[3], s);",
        "wire [3:0] p = a & b; assign y[2:0] = p[0] + p[1] + 2 * (p[2] + p[3]) + s;"
      },
      {
        "FL1P3JY u (.D0(a[0]), .D1(a[1]), .SD(s), .SP(t), .CK(clk), .PD(rst), .Q(y[0]));",
        "reg q = 1; always @(posedge clk) if (rst) q <= 1; else if (t) q <= a[s]; assign y[0] = q;"
      },
      {
        "LU2P3DX u (.D0(a[0]), .D1(a[1]), .CI(b[0]), .SD(s), .SP(t), .CK(clk), .CD(rst), .Q0(y[0]), .Q1(y[1]), .CO(y[2]));",
        "reg [1:0] q = 0; assign y[2:0] = {&q & b[0], q};"
            + " always @(posedge clk, posedge rst) if (rst) q <= 0; else if (t) q <= s ? a : q + b[0];"
      },
      {
        "SPR16X4C #(.initval(\"0xFEDCBA9876543210\")) u ("
            + ramPins
            + ", .AD0(b[0]), .AD1(b[1]), .AD2(b[2]), .AD3(b[3]), .WRE(s), .CK(clk));",
        "reg [63:0] m = 64'hFEDCBA9876543210; assign y[3:0] = m[4*b[3:0] +: 4];"
            + " always @(posedge clk) if (s) m[4*b[3:0] +: 4] <= a;"
      }
    };
    List<Trial> trials = new ArrayList<>();
    for (String[] pair : cellAndMeaning) {
      String top = "cell" + trials.size();
      String source =
          "module %s%s`ifdef CELLS\n%s\n`else\n%s\n`endif\nendmodule\n"
              .formatted(
                  top,
                  PORTS.replace("[15:0] y", "[" + topBit(pair[1]) + ":0] y"),
                  pair[0],
                  pair[1]);
      trials.add(Trial.of(top, source, "--family", "machxo2", "-DCELLS").withCycles(150));
    }
    assertThat(Written.verified(folder, trials, Synthesizer::weft)).hasSameSizeAs(cellAndMeaning);
  }

  private static String topBit(String meaning) {
    return Written.found(meaning, "assign y\\[(\\d)").getFirst();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ecp5", "nexus"})
  void ourModelsDoWhatYosyssDo(String family) {
    boolean isNexus = family.equals("nexus");
    List<String> cells = isNexus ? nexusCells() : ecp5Cells();
    StringBuilder body = new StringBuilder();
    for (int at = 0; at < cells.size(); at++) {
      body.append(
              cells.get(at).replace("@", "u" + at).replace("Y", "y[" + at + "]").replace("$", "Y"))
          .append('\n');
    }
    String ports = PORTS.replace("[15:0] y", "[" + (cells.size() - 1) + ":0] y");
    String source = "module top" + ports + body + "endmodule\n";
    StringBuilder models = new StringBuilder();
    target(family).models().forEach(file -> models.append(file.text()));
    String names = String.join("|", Written.found(models.toString(), "(?m)^module (\\w+)"));
    Synthesizer withOurModels =
        (trial, file) -> {
          Synthesizer.weft(trial, file);
          String renamed = (source + models).replaceAll("(?<![.\"\\w])(" + names + ") ", "our_$1 ");
          Tools.write(file.resolveSibling("top.v"), renamed);
        };
    Trial trial = Trial.of("top", source, "--family", family, "--no-io");
    assertThat(Written.verified(folder, List.of(trial), withOurModels)).hasSize(1);
  }

  /** In an instance, {@code @} stands for its name, Y for its output and {@code $} for a Y. */
  private static List<String> ecp5Cells() {
    List<String> cells = new ArrayList<>();
    cells.add("LUT4 #(.INIT(16'h1d4b)) @ (a[0], a[1], a[2], a[3], Y);");
    cells.add("PFUMX @ (.ALUT(a[0]), .BLUT(a[1]), .C0(s), .Z(Y));");
    cells.add("L6MUX21 @ (.D0(a[0]), .D1(a[1]), .SD(s), .Z(Y));");
    for (String first : List.of("$ES", "NO")) {
      String second = first.equals("NO") ? "$ES" : "NO";
      String tables = ".INIT0(16'h1d4b), .INIT1(16'h9e36)";
      addCarries(
          cells,
          "CCU2C #(%s, .INJECT1_0(\"%s\"), .INJECT1_1(\"%s\"))".formatted(tables, first, second));
    }
    for (String settings :
        List.of(
            ".CEMUX(\"CE\"), .REGSET(\"SET\")",
            ".CEMUX(\"INV\"), .SRMODE(\"AS$NC\")",
            ".CEMUX(\"1\"), .CLKMUX(\"INV\"), .LSRMUX(\"INV\")")) {
      cells.add("TRELLIS_FF #(" + settings + ") @ (.CLK(clk), .LSR(rst), .CE(s), .DI(t), .Q(Y));");
    }
    addFlipFlops(cells, "FD1P3", ".SP(s), .CK(clk)");
    addFlipFlops(cells, "FD1S3", ".CK(clk)");
    addFlipFlops(cells, "IFS1P3", ".SP(s), .SCLK(clk)");
    cells.add("FD1P3A$ @ (.D(t), .SP(s), .CK(clk), .Q(Y));");
    cells.add("FD1S3AX @ (.D(t), .CK(clk), .Q(Y));");
    return cells;
  }

  private static List<String> nexusCells() {
    List<String> cells = new ArrayList<>();
    cells.add("LUT4 #(.INIT(\"0x1d4B\")) @ (a[0], a[1], a[2], a[3], Y);");
    String tables = ".INIT0(\"0x1D4B\"), .INIT1(\"0x9E36\")";
    cells.add(
        "WIDEFN9 #(" + tables + ") @ (a[0], a[1], a[2], a[3], b[0], b[1], b[2], b[3], s, Y);");
    addCarries(cells, "CCU2 #(" + tables + ", .INJECT(\"NO\"))");
    addCarries(cells, "CCU2 #(" + tables + ", .INJECT(\"$ES\"))");
    addFlipFlops(cells, "FD1P3", ".SP(s), .CK(clk)");
    return cells;
  }

  private static void addCarries(List<String> cells, String head) {
    String inputs =
        ".CIN(s), .A0(a[0]), .B0(a[1]), .C0(a[2]), .D0(a[3]), .A1(b[0]), .B1(b[1]), .C1(b[2]), .D1(b[3])";
    for (String output : List.of("S0", "S1", "COUT")) {
      cells.add(head + " @ (" + inputs + ", ." + output + "(Y));");
    }
  }

  private static void addFlipFlops(List<String> cells, String series, String pins) {
    for (String kind : List.of("BX", "DX", "IX", "JX")) {
      String force = kind.equals("BX") || kind.equals("JX") ? "PD" : "CD";
      cells.add("%s%s @ (.D(t), %s, .%s(rst), .Q(Y));".formatted(series, kind, pins, force));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ecp5    | EHXPLLL #(.CLKFB_DIV(4), .CLKOP_DIV(6)) u (.CLKI(clk), .CLKFB(made), .CLKOP(made)) | 100
          ecp5    | EHXPLLL #(.CLKI_DIV(5), .CLKOS2_DIV(100), .CLKOS_DIV(4), .FEEDBK_PATH("INT_OS2")) u (.CLKI(clk), .CLKOS(made)) | 125
          ecp5    | OSCG #(.DIV(10)) u (made)                                                    | 31
          ecp5    | CLKDIVF #(.DIV("3.5")) u (.CLKI(clk), .CDIVX(made))                          | 7.143
          ecp5    | DCCA u (.CLKI(clk), .CE(s), .CLKO(made))                                     | 25
          machxo2 | OSCH #(.NOM_FREQ("53.20")) u (.STDBY(s), .OSC(made))                         | 53.2
          machxo2 | EHXPLLJ #(.CLKFB_DIV(2), .CLKOP_DIV(10), .CLKOS3_DIV(50), .FEEDBK_PATH("INT_DIVA")) u (.CLKI(clk), .CLKOS3(made)) | 10
          nexus   | OSCA #(.HF_CLK_DIV("8")) u (.HFOUTEN(s), .HFCLKOUT(made))                    | 50
          nexus   | ECLKDIV #(.ECLK_DIV("4")) u (.ECLKIN(clk), .DIVOUT(made))                    | 6.25
          nexus   | PLL #(.REF_MMD_DIG("1"), .FBK_MMD_DIG("1"), .CLKMUX_FB("CMUX_CLKOS5"), .DIVF("47"), .DIVA("15")) u (.REFCK(clk), .CLKOP(made)) | 75
          """)
  void madeClocksHaveTheirFrequency(String family, String maker, double megahertz) {
    String source =
        "module top(input clk, s, output reg y); wire made; %s; always @(posedge made) y <= !y; endmodule"
            .formatted(maker);
    Path clock = Tools.write(folder.resolve("in.sdc"), "create_clock -period 40 [get_ports clk]");
    Written result = Written.of(folder, family, source, "-c", clock.toString());
    List<String> periods = Written.found(result.file("report.json"), "\"period_ns\" ?: ([\\d.]+)");
    assertThat(1000 / Double.parseDouble(periods.getLast())).isCloseTo(megahertz, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "ecp5, LFE5U_45F, LFE5U-45F, ''",
    "ecp5, LFE5UM5G-85F-8BG381C, LFE5UM5G-85F, 8",
    "ecp5, 25k, LFE5U-25F, ''",
    "ecp5, um5g-45k, LFE5UM5G-45F, ''",
    "machxo2, LCMXO2_7000HE, LCMXO2-7000, ''",
    "machxo2, LCMXO2-1200UHC-4FTG256C, LCMXO2-1200U, 4",
    "machxo2, LCMXO3LF-6900C-5BG256C, LCMXO3LF-6900, 5",
    "nexus, LIFCL-40-9BG400C, LIFCL-40, 9",
    "nexus, LFD2NX-9, LFD2NX-9, ''",
    "nexus, LFCPNX_100, LFCPNX-100, ''"
  })
  void partsAreFoundAsProjectsSpellThem(String family, String written, String part, String grade) {
    Family named = Families.named(family).orElseThrow();
    assertThat(named.part(written).map(Part::name)).contains(part);
    assertThat(named.speedGradeIn(written)).isEqualTo(grade);
  }
}
