package weft.netlist.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.netlist.Design;
import weft.netlist.Netlist;
import weft.netlist.sim.RandomNetlist;
import weft.netlist.sim.Refinement;

class NetlistTextTest {
  private static final String HIERARCHY =
      """
      module top @ (syn_hier = "hard") {
        scope 1 = cpu @ "u0" (keep = 1)
        scope 2 = alu @ "g[1].u" in 1
        input %a:4 [0:3] signed @ (loc = "P \\"1\\"; \\\\")
        inout %"pad 0":1 = %3
        output y [8:1] = {%2 %a[3]*2 1x}
        %1:4 = keep %a @ "kept" in 2 (weight = real 0.5, mask = bits 1x0, bias = signed 110)
        %2:4 = instance module leaf$4 (input d = %1, output q:4) @ "u1"
        %3:1 = resolve or %4[0], %a[1] pull 1
        %4:2 = instance primitive IO #(MODE = -3, KIND = "b") (inout P = %"pad 0", output D:1)
        %5:2 = latch %a[0], %a[2:1], init 0x, names {"b" "c[7]"}
        name total [2:1] = %5 @ in 1
      }
      module leaf$4 @ "leaf" {
        input %d:4
        output q = %1
        %1:4 = not %d
      }
      """;

  @Test
  void hierarchyNamesAndAttributesReadBack() {
    Design design = NetlistText.parseDesign(HIERARCHY);
    assertThat(NetlistText.print(design)).isEqualTo(HIERARCHY);
    assertThat(design.top().origin(2).path()).isEqualTo("u0.g[1].u.kept");
    assertThat(design.modules().get("leaf$4").name()).isEqualTo("leaf");
  }

  @Test
  void randomNetlistsReadBackWithTheSameMeaning() {
    for (int seed = 0; seed < 100; seed++) {
      Netlist netlist = RandomNetlist.generate(seed, 20, 6, RandomNetlist.Feature.values());
      String text = NetlistText.print(netlist);
      Netlist parsed = NetlistText.parse(text);
      assertThat(NetlistText.print(parsed)).isEqualTo(text);
      Refinement.check(netlist, parsed, seed);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          output y = %b              | %b is not defined
          output y = %a[4]           | %a has no such bits
          %b:3 = not %a              | %b has 4 bits, not 3
          %a:4 = not 0000            | %a is defined twice
          %b:4 = nand %a, %a         | unknown operation 'nand'
          %b:4 = mux %a, %a, %a      | expected one bit, found 4
          """)
  void mistakesNameTheirLine(String statement, String message) {
    assertThatThrownBy(() -> NetlistText.parse("module m { input %a:4\n" + statement + "\n}"))
        .hasMessage("line 2: " + message);
  }
}
