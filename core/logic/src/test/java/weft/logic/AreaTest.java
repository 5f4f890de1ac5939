package weft.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Circuits whose best LUT count is known. */
class AreaTest {
  private final Aig aig = new Aig();

  private Mapped map(int lutSize) {
    return Mapped.of(aig, lutSize, Goal.AREA);
  }

  @Test
  void anEmptyGraphHasNoLuts() {
    assertThat(map(4).luts().nodeCount()).isEqualTo(2);
  }

  @Test
  void constantsAndWiresAreFreeAndAnInverterIsShared() {
    int a = aig.addInput();
    for (int output : new int[] {Aig.TRUE, Aig.FALSE, a, Aig.not(a), Aig.not(a)}) {
      aig.addOutput(output);
    }
    assertThat(map(4).lutCount()).isEqualTo(1);
  }

  @Test
  void bothPolaritiesTakeTwoLutsSideBySide() {
    int gate = aig.and(aig.addInput(), aig.addInput());
    aig.addOutput(gate);
    aig.addOutput(Aig.not(gate));
    Mapped mapped = map(4);
    assertThat(mapped.lutCount()).isEqualTo(2);
    assertThat(new int[] {mapped.arrival(0), mapped.arrival(1)}).containsOnly(Mapped.LEVEL);
  }

  @ParameterizedTest
  @CsvSource({"4, 16, 5", "4, 64, 21", "5, 25, 6", "6, 36, 7", "6, 101, 20"})
  void aParityFillsEveryLut(int lutSize, int inputs, int luts) {
    aig.addOutput(Arrays.stream(Circuits.inputs(aig, inputs)).reduce(Aig.FALSE, aig::xor));
    assertThat(map(lutSize).lutCount()).isEqualTo(luts);
  }

  @Test
  void anAndTreeOfAwkwardShapeFillsEveryLut() {
    int all = Aig.TRUE;
    for (int group = 0; group < 5; group++) {
      all = aig.and(all, Arrays.stream(Circuits.inputs(aig, 5)).reduce(Aig.TRUE, aig::and));
    }
    aig.addOutput(all);
    assertThat(map(4).lutCount()).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource({"4, 2", "6, 1"})
  void aLoneFourWayMultiplexer(int lutSize, int luts) {
    aig.addOutput(Circuits.muxTree(aig, Circuits.inputs(aig, 2), Circuits.inputs(aig, 4)));
    assertThat(map(lutSize).lutCount()).isEqualTo(luts);
  }

  @Test
  void anEightWayBusTakesFourLutsEachBit() {
    int[] selects = Circuits.inputs(aig, 3);
    for (int bit = 0; bit < 32; bit++) {
      aig.addOutput(Circuits.muxTree(aig, selects, Circuits.inputs(aig, 8)));
    }
    assertThat(map(4).lutCount()).isLessThanOrEqualTo(4 * 32 + 6);
  }

  @ParameterizedTest
  @CsvSource({"4, 2", "6, 1"})
  void aPriorityBusIsRecoded(int lutSize, int lutsEachBit) {
    int[] conditions = Circuits.inputs(aig, 3);
    for (int bit = 0; bit < 32; bit++) {
      int result = aig.addInput();
      for (int condition : conditions) {
        result = aig.mux(condition, aig.addInput(), result);
      }
      aig.addOutput(result);
    }
    assertThat(map(lutSize).lutCount()).isLessThanOrEqualTo(lutsEachBit * 32 + 3);
  }

  @Test
  void equalFunctionsOfDifferentStructureShareALut() {
    int[] a = Circuits.inputs(aig, 12);
    int[] b = Circuits.inputs(aig, 12);
    int fromBelow = Aig.FALSE;
    int fromAbove = Aig.FALSE;
    int equalAbove = Aig.TRUE;
    for (int low = 0; low < a.length; low++) {
      int high = a.length - 1 - low;
      fromBelow = aig.mux(aig.xor(a[low], b[low]), b[low], fromBelow);
      fromAbove = aig.or(fromAbove, aig.and(equalAbove, aig.and(b[high], Aig.not(a[high]))));
      equalAbove = aig.and(equalAbove, Aig.not(aig.xor(a[high], b[high])));
    }
    aig.addOutput(fromBelow);
    aig.addOutput(fromAbove);
    LutNetwork luts = map(4).luts();
    assertThat(luts.output(0)).isEqualTo(luts.output(1));
  }

  @Test
  void eachLutCarriesTheTagOfItsLogic() {
    for (int tag = 1; tag <= 3; tag++) {
      aig.setTag(tag);
      aig.addOutput(Circuits.muxTree(aig, Circuits.inputs(aig, 3), Circuits.inputs(aig, 8)));
    }
    LutNetwork luts = map(4).luts();
    for (int node = luts.firstLut(); node < luts.nodeCount(); node++) {
      int input = luts.fanins(node)[0] - LutNetwork.FIRST_INPUT;
      int expected = input < aig.inputCount() ? 1 + input / 11 : luts.tag(luts.fanins(node)[0]);
      assertThat(luts.tag(node)).isEqualTo(expected);
    }
  }
}
