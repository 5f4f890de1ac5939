package weft.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weft.base.Bits;
import weft.netlist.Value;

class VerilogTextTest {
  @ParameterizedTest
  @ValueSource(strings = {"a.b", "a[0]", "1st", "$x", "reg", "logic", "cell", "bool"})
  void namesThatSomeToolWouldMisreadAreEscaped(String name) {
    assertThat(VerilogText.identifier(name)).isEqualTo("\\" + name + " ");
  }

  @Test
  void numbersKeepWidthAndSign() {
    assertThat(VerilogText.value(Value.of(-7))).isEqualTo("-7");
    assertThat(VerilogText.value(Value.of(Integer.MIN_VALUE))).isEqualTo("32'sh80000000");
    assertThat(VerilogText.value(Value.of(Bits.of(16, 0xab)))).isEqualTo("16'h00ab");
    assertThat(VerilogText.value(new Value.Vector(Bits.parse("1x0z"), true))).isEqualTo("4'sb1x0z");
    assertThat(VerilogText.value(new Value.Real(1e-12))).isEqualTo("1.0E-12");
  }

  @Test
  void textStaysText() {
    assertThat(VerilogText.value(Value.of("a\"); \\\né")))
        .isEqualTo("\"a\\\"); \\\\\\012\\303\\251\"");
  }
}
