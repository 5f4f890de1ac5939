package weft.logic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;

/** Graphs for tests. */
public final class Circuits {
  private Circuits() {}

  public static int[] inputs(Aig aig, int count) {
    int[] inputs = new int[count];
    for (int i = 0; i < count; i++) {
      inputs[i] = aig.addInput();
    }
    return inputs;
  }

  /** Adds gates over a pool of literals: some read recent ones, some a few busy ones. */
  public static void grow(Aig aig, IntArrayList pool, int gates, Random random) {
    for (int i = 0; i < gates; i++) {
      int a = recent(pool, random);
      int b = random.nextBoolean() ? recent(pool, random) : any(pool, pool.size(), random);
      int control = any(pool, Math.min(4, pool.size()), random);
      pool.add(
          switch (random.nextInt(6)) {
            case 0 -> aig.xor(a, b);
            case 1 -> aig.mux(control, a, b);
            case 2 -> aig.mux(recent(pool, random), a, b);
            case 3 -> aig.and(control, a);
            default -> aig.or(a, b);
          });
    }
  }

  public static Aig random(int inputs, int gates, int outputs, Random random) {
    Aig aig = new Aig();
    IntArrayList pool = IntArrayList.of(inputs(aig, inputs));
    for (int i = 0; i < outputs; i++) {
      grow(aig, pool, gates / outputs, random);
      aig.addOutput(recent(pool, random));
    }
    return aig;
  }

  public static int recent(IntArrayList pool, Random random) {
    return pool.getInt(pool.size() - 1 - random.nextInt(Math.min(5, pool.size())))
        ^ random.nextInt(2);
  }

  private static int any(IntArrayList pool, int bound, Random random) {
    return pool.getInt(random.nextInt(bound)) ^ random.nextInt(2);
  }

  public static int muxTree(Aig aig, int[] selects, int[] data) {
    int[] level = data.clone();
    for (int bit = 0; bit < selects.length; bit++) {
      for (int i = 0; i < data.length >> (bit + 1); i++) {
        level[i] = aig.mux(selects[bit], level[2 * i + 1], level[2 * i]);
      }
    }
    return level[0];
  }

  /** The carry out of an addition, rippling from the lowest bit. */
  public static int rippleCarry(Aig aig, int width) {
    int carry = aig.addInput();
    for (int i = 0; i < width; i++) {
      int a = aig.addInput();
      int b = aig.addInput();
      carry = aig.or(aig.and(a, b), aig.and(carry, aig.or(a, b)));
    }
    return carry;
  }

  /** The value of every node, for 64 patterns of the inputs. */
  public static long[] simulate(Aig aig, long[] inputs) {
    long[] values = new long[aig.nodeCount()];
    for (int node = 1; node < values.length; node++) {
      values[node] =
          aig.isInput(node)
              ? inputs[aig.inputIndex(node)]
              : value(values, aig.fanin0(node)) & value(values, aig.fanin1(node));
    }
    return values;
  }

  public static long value(long[] values, int literal) {
    return Aig.isComplemented(literal) ? ~values[Aig.node(literal)] : values[Aig.node(literal)];
  }

  /** One of the words that together run through all patterns of the inputs. */
  public static long[] exhaustiveWord(int inputs, int word) {
    long[] values = new long[inputs];
    for (int bit = 0; bit < Long.SIZE; bit++) {
      for (int input = 0; input < inputs; input++) {
        values[input] |= (long) ((word * Long.SIZE + bit) >> input & 1) << bit;
      }
    }
    return values;
  }
}
