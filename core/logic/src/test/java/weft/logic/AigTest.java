package weft.logic;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AigTest {
  @Test
  void foldingKeepsFunctions() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Aig aig = new Aig();
      long[] inputs = Circuits.exhaustiveWord(3, 0);
      IntArrayList literals = IntArrayList.of(Circuits.inputs(aig, 3));
      LongArrayList expected = LongArrayList.of(inputs.clone());
      literals.add(Aig.FALSE);
      expected.add(0);
      for (int step = 0; step < 60; step++) {
        int[] at = random.ints(3, 0, literals.size()).toArray();
        int a = literals.getInt(at[0]);
        int b = Aig.not(literals.getInt(at[1]));
        long x = expected.getLong(at[0]);
        long y = ~expected.getLong(at[1]);
        long z = expected.getLong(at[2]);
        int[] made = {
          aig.and(a, b), aig.or(a, b), aig.xor(a, b), aig.mux(literals.getInt(at[2]), a, b)
        };
        long[] values = {x & y, x | y, x ^ y, (z & x) | (~z & y)};
        literals.add(made[step % 4]);
        expected.add(values[step % 4]);
      }
      long[] actual = Circuits.simulate(aig, inputs);
      assertThat(literals.intStream().mapToLong(l -> Circuits.value(actual, l)).toArray())
          .isEqualTo(expected.toLongArray());
    }
  }

  @Test
  void equalGatesAreSharedAsTheTableGrows() {
    Aig aig = new Aig();
    int[] inputs = Circuits.inputs(aig, 1000);
    for (int i = 1; i < inputs.length; i++) {
      aig.xor(inputs[i - 1], inputs[i]);
    }
    int nodes = aig.nodeCount();
    for (int i = 1; i < inputs.length; i++) {
      aig.xor(Aig.not(inputs[i]), inputs[i - 1]);
    }
    assertThat(aig.nodeCount()).isEqualTo(nodes);
  }
}
