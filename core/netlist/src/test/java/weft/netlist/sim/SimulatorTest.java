package weft.netlist.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.base.Bits;
import weft.netlist.Design;
import weft.netlist.Netlist;
import weft.netlist.text.NetlistText;

class SimulatorTest {
  private static Simulator simulate(String body) {
    return new Simulator(NetlistText.parse("module m {" + body + "}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          not 01xz                        | 10xx
          and 01xz01xz, 00001111          | 000001xx
          or 01xz01xz, 00001111           | 01xx1111
          mux x, 01z1, 01z0               | 01zx
          mux 1, z0, 11                   | z0
          select 110, 00, 01, 10, 11      | 01
          select exclusive 11, 00, 00, 00 | xx
          select 00, 00, 01, 11           | 11
          index 10, 00, 01, 10            | 10
          index 0x, 00, 01, 10            | 0x
          index 11, 00, 01, 10            | xx
          add 0x011, 00001, 1             | 0x101
          multiply x011, 0011             | x001
          divide signed 1001, 0010        | 1101
          remainder signed 1001, 0010     | 1111
          divide 1001, 0010               | 0100
          divide 1001, 0000               | xxxx
          equal x0, 01                    | 0
          equal x1, 01                    | x
          less signed 1x, 00              | 1
          less 1x, 01                     | 0
          parity 1011                     | 1
          shift left 0011, 01, 1          | 0111
          shift right 1100, 10, 0         | 0011
          shift right 1100, {1 0*40}, 1   | 1111
          lut 10, 0100                    | 1
          resolve tristate z01z, zz00 pull 1 | 10x0
          resolve and z011, z101          | z001
          resolve or z001, z10z           | z101
          """)
  void cellsMeanWhatTheyDocument(String cell, String value) {
    Simulator simulator = simulate("%y:" + value.length() + " = " + cell + " output y = %y");
    assertThat(simulator.settle().get("y")).hasToString(value);
  }

  @Test
  void registerControlsHaveTheirPriorities() {
    Simulator simulator =
        simulate(
            """
            input %c:1 input %e:1 input %r:1 input %l:1
            %q:2 = register posedge %c, 11, enable %e, reset %r to 01, load %l to 10, init 00
            %g:2 = register posedge %c, 11, enable %e, reset %r to 01 if_enabled
            output y = {%g %q}
            """);
    assertThat(simulator.tick("c").get("y")).hasToString("xx00");
    assertThat(simulator.set("r", 1).tick("c").get("y")).hasToString("xx01");
    assertThat(simulator.set("l", 1).settle().get("y")).hasToString("xx10");
    assertThat(simulator.set("e", 1).tick("c").get("y")).hasToString("0110");
    assertThat(simulator.set("l", 0).set("r", 0).tick("c").get("y")).hasToString("1111");
  }

  @Test
  void registersClockOneAnother() {
    Simulator simulator =
        simulate(
            """
            input %c:1
            %next:2 = not {%high %low}
            %low:1 = register posedge %c, %next[0], init 0
            %high:1 = register negedge %low, %next[1], init 0
            output y = {%high %low}
            """);
    for (int count = 1; count < 9; count++) {
      assertThat(simulator.tick("c").get("y")).isEqualTo(Bits.of(2, count));
    }
  }

  @Test
  void latchFollowsAndHolds() {
    Simulator simulator = simulate("input %e:1 input %d:2 %q:2 = latch %e, %d output y = %q");
    assertThat(simulator.set("e", 1).set("d", 2).settle().get("y")).hasToString("10");
    assertThat(simulator.set("e", 0).set("d", 1).settle().get("y")).hasToString("10");
  }

  @Test
  void laterMemoryPortWinsInTheBitsThatItEnables() {
    Simulator simulator =
        simulate(
            """
            input %c:1 input %a:2
            %m:1 = memory 3 by 2, write (posedge %c, %a, 11, 11), write (posedge %c, 1, 00, 01),
                   init 010000
            %r:2 = read %m, %a
            output y = %r
            """);
    assertThat(simulator.set("a", 1).tick("c").get("y")).hasToString("10");
    assertThat(simulator.set("a", 3).tick("c").get("y")).hasToString("xx");
    assertThat(simulator.set("a", 2).settle().get("y")).hasToString("01");
  }

  @Test
  void modulesPrimitivesAndPadsConnect() {
    Design design =
        NetlistText.parseDesign(
            """
            module top {
              input %on:1
              inout %pad:1 = %u[0]
              %u:2 = instance module cell (input on = %on, inout p = %pad, output seen:1)
              output y = %u[1]
            }
            module cell {
              input %on:1
              %drive:1 = mux %on, 1, z
              inout %p:1 = %drive
              %n:1 = instance primitive INV (input I = %p, output O:1)
              output seen = %n
            }
            """);
    Netlist inverter = NetlistText.parse("module INV { input %I:1 %n:1 = not %I output O = %n }");
    Simulator simulator = new Simulator(design, _ -> inverter, Simulator.Unknowns.KEPT);
    assertThat(simulator.settle().get("pad")).hasToString("z");
    assertThat(simulator.set("on", 1).settle().get("y")).hasToString("0");
    assertThat(simulator.set("on", 0).set("pad", 0).settle().get("y")).hasToString("1");
  }

  @Test
  void oscillationIsReported() {
    Simulator simulator = simulate("input %e:1 %n:1 = not %a %a:1 = and %e, %n").settle();
    assertThatThrownBy(() -> simulator.set("e", 1).settle()).hasMessage("m oscillates");
  }

  @Test
  void refinementMayFillAnUnknownButNotMakeOne() {
    Netlist loose =
        NetlistText.parse("module m { input %s:1 %y:8 = mux %s, x*8, 0*8 output y = %y }");
    Netlist fixed = NetlistText.parse("module m { input %s:1 output y = 0*8 }");
    assertThat(Refinement.check(loose, fixed, 1)).isPositive();
    assertThatThrownBy(() -> Refinement.check(fixed, loose, 1)).isInstanceOf(AssertionError.class);
  }
}
