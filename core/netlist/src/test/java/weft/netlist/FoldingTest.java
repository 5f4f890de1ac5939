package weft.netlist;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import weft.netlist.sim.RandomNetlist;
import weft.netlist.sim.RandomNetlist.Feature;
import weft.netlist.sim.Refinement;
import weft.netlist.sim.Simulator;
import weft.netlist.text.NetlistText;

class FoldingTest {
  private static void assertRefoldingRefines(int seeds, int cells, int width, Feature... features) {
    long compared = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Netlist unfolded = RandomNetlist.generate(seed, cells, width, features);
      compared += Refinement.check(unfolded, Rewriter.refold(Rewriter.refold(unfolded)), seed);
    }
    assertThat(compared).isGreaterThan(100L * seeds);
  }

  @Test
  void narrowLogic() {
    assertRefoldingRefines(3000, 6, 4);
  }

  @Test
  void wideLogic() {
    assertRefoldingRefines(200, 8, 70);
  }

  @Test
  void logicWithUnknowns() {
    assertRefoldingRefines(3000, 6, 5, Feature.UNKNOWNS);
  }

  @Test
  void state() {
    assertRefoldingRefines(300, 16, 6, Feature.values());
  }

  @Test
  void unreadUnknownBitSparesTheRestOfAConstantSum() {
    Netlist sum = NetlistText.parse("module m { %s:3 = add x01, 001 output y = %s[1:0] }");
    assertThat(new Simulator(Rewriter.refold(sum)).settle().get("y")).hasToString("10");
  }

  @Test
  void equalCellsAreSharedAndDeadOnesDropped() {
    Netlist netlist =
        NetlistText.parse(
            """
            module m {
              input %a:4
              input %b:4
              %ab:4 = add %a, %b
              %ba:4 = add %b, %a
              %dead:4 = multiply %a, %b
              %none:4 = xor %ab, %ba
              output y = {%none %ba}
            }
            """);
    assertThat(NetlistText.print(Rewriter.refold(netlist)))
        .isEqualTo(
            """
            module m {
              input %a:4
              input %b:4
              output y = {0000 %1}
              %1:4 = add %a, %b, 0
            }
            """);
  }
}
