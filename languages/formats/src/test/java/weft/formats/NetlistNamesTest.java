package weft.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.NamedSignal;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.text.NetlistText;

class NetlistNamesTest {
  @Test
  void cellsAndNetsAreCalledAfterTheSource() {
    NetlistNames names =
        NetlistNames.of(
            NetlistText.parse(
                """
                module top {
                  scope 1 = core @ "cpu"
                  input %clk:1
                  input %a:2
                  %g:1 = instance primitive SB_GB (input I = %clk, output O:1)
                  %far:1 = instance primitive SB_LUT4 (input I0 = %a[0], input I1 = %q, output O:1)
                  %d:1 = instance primitive SB_LUT4 (input I0 = %a[1], input I1 = %far, output O:1)
                  %q:1 = instance primitive SB_DFF (input C = %g, input D = %d, output Q:1)
                    @ "count[3]" in 1
                  %y:1 = instance black_box box (input i = %q, output o:1) @ "u1"
                  name count [3:3] = %q @ in 1
                  name clk = %g
                  output y = %y
                }
                """));
    assertThat(instanceNames(names))
        .containsExactly(
            "clk_c_gb", "cpu.count_3_lut4", "cpu.count_3_lut4_1", "cpu.count_reg[3]", "u1");
    assertThat(netNames(names))
        .containsExactly(
            "clk",
            "a[0]",
            "a[1]",
            "clk_c",
            "cpu.count_3_lut4_o",
            "cpu.count_3_lut4_1_o",
            "cpu.count[3]",
            "y");
  }

  @Test
  void namesDoNotGrowWithTheDepthOfTheLogic() {
    Builder builder = new Builder(named("top"));
    Signal link = builder.inputPort(named("a"), Range.SCALAR);
    for (int depth = 0; depth < 5000; depth++) {
      link = builder.add(buffer(link), Origin.NONE);
    }
    builder.outputPort(named("y"), Range.SCALAR, link);
    assertThat(netNames(NetlistNames.of(builder.build()))).allMatch(name -> name.length() < 16);
  }

  @Test
  void awkwardNamesNeverCollide() {
    List<String> awkward =
        List.of(
            "a", "a_1", "a[0]", "a_reg", "a_reg[0]", "a_c", "a_net", "a_buf", "a b", "a_b", "é");
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      Builder builder = new Builder(named("top"));
      Signal link = builder.inputPort(named("a"), Range.of(0, 0));
      for (int depth = 0; depth < 30; depth++) {
        String instance = random.nextBoolean() ? "" : awkward.get(random.nextInt(awkward.size()));
        link = builder.add(buffer(link), named(instance));
        if (random.nextBoolean()) {
          Range range = random.nextBoolean() ? Range.SCALAR : Range.of(0, 0);
          builder.name(new NamedSignal(named(awkward.get(random.nextInt(11))), range, link));
        }
      }
      NetlistNames names = NetlistNames.of(builder.build());
      List<String> all = new ArrayList<>(instanceNames(names));
      all.addAll(netNames(names));
      assertThat(all).hasSize(61).doesNotHaveDuplicates().allMatch(name -> name.matches("[!-~]+"));
    }
  }

  @Test
  void aKeptWireIsOneNetUnderItsOwnName() {
    NetlistNames names =
        NetlistNames.of(
            NetlistText.parse(
                """
                module top {
                  input %a:1
                  %first:1 = instance primitive BUF (input I = %a, output O:1)
                  %kept:1 = keep %first
                  name plain = %first
                  name held = %kept @ (syn_keep = 1)
                }
                """));
    assertThat(netNames(names)).containsExactly("a", "held", "held");
  }

  private static Instance buffer(Signal input) {
    return Instance.primitive("BUF", Map.of(), List.of(Pin.input("I", input), Pin.output("O", 1)));
  }

  private static Origin named(String name) {
    return Origin.named(null, name, Attributes.NONE);
  }

  private static List<String> instanceNames(NetlistNames names) {
    Netlist netlist = names.netlist();
    return IntStream.range(0, netlist.cellCount())
        .filter(cell -> netlist.cell(cell) instanceof Instance)
        .mapToObj(names::instance)
        .toList();
  }

  private static List<String> netNames(NetlistNames names) {
    Netlist netlist = names.netlist();
    return IntStream.range(0, netlist.cellCount())
        .flatMap(cell -> IntStream.of(netlist.output(cell).toArray()))
        .mapToObj(names::net)
        .toList();
  }
}
