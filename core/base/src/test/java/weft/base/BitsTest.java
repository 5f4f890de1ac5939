package weft.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import weft.base.Bits.Bit;

class BitsTest {
  @Test
  void numbersAgreeWithBigIntegerAtEveryWidth() {
    Random random = new Random(1);
    for (int width = 1; width <= 200; width++) {
      BigInteger number = new BigInteger(width, random);
      BigInteger wrapped = number.subtract(BigInteger.TWO.pow(width));
      Bits bits = Bits.of(width, number);
      assertThat(bits.toUnsigned()).isEqualTo(number);
      assertThat(bits.toSigned()).isEqualTo(number.testBit(width - 1) ? wrapped : number);
      assertThat(new BigInteger(bits.toString(), 2)).isEqualTo(number);
      assertThat(Bits.of(width, wrapped)).isEqualTo(bits).hasSameHashCodeAs(bits);
    }
  }

  @Test
  void aNegativeLongExtendsItsSignPastSixtyFourBits() {
    assertThat(Bits.of(70, -2)).hasToString("1".repeat(69) + "0");
  }

  @Test
  void unknownBitsSurviveParsingAndSlicingAcrossWords() {
    Bits bits = Bits.parse("01xz".repeat(20));
    assertThat(bits.get(0)).isEqualTo(Bit.Z);
    assertThat(bits.slice(30, 5)).hasToString("1xz01");
    assertThat(bits.isKnown()).isFalse();
    assertThat(bits.hasKnownBit()).isTrue();
    assertThat(bits.slice(0, 2).hasKnownBit()).isFalse();
    assertThat(bits.slice(0, 4).toUnsigned()).isEqualTo(4);
  }

  @Test
  void widthIsPartOfTheValue() {
    assertThat(Bits.of(3, 1)).isNotEqualTo(Bits.of(4, 1));
    assertThat(Bits.of(0, 5).toSigned()).isZero();
  }

  @Test
  void otherSymbolsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Bits.parse("012"));
  }
}
