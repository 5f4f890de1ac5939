package weft.prove.logic;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import weft.logic.Aig;
import weft.logic.RandomWords;

/** Random simulation of the cones of some literals, in which chosen literals are free of theirs. */
public final class Samples {
  private final Aig aig;
  private final int words;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Int2ObjectMap<long[]> values = new Int2ObjectOpenHashMap<>();

  public Samples(Aig aig, int words) {
    this.aig = aig;
    this.words = words;
    values.put(0, new long[words]);
  }

  /** Gives a literal random values, three in four of them 1 if it is favoured. */
  public void free(int literal, boolean isFavoured) {
    if (!values.containsKey(Aig.node(literal))) {
      long flip = -(long) (literal & 1);
      values.put(
          Aig.node(literal),
          LongStream.generate(
                  () -> (isFavoured ? ~RandomWords.sparse(random, 2) : random.nextLong()) ^ flip)
              .limit(words)
              .toArray());
    }
  }

  /** Makes a literal 1 throughout. */
  public void fix(int literal) {
    long[] same = new long[words];
    Arrays.fill(same, Aig.isComplemented(literal) ? 0 : -1);
    values.put(Aig.node(literal), same);
  }

  /** The samples in which a literal is 1. */
  public BitSet of(int literal) {
    BitSet ones = BitSet.valueOf(node(Aig.node(literal)));
    if (Aig.isComplemented(literal)) {
      ones.flip(0, words * Long.SIZE);
    }
    return ones;
  }

  private long[] node(int node) {
    long[] result = values.get(node);
    if (result == null && aig.isAnd(node)) {
      long[] a = node(Aig.node(aig.fanin0(node)));
      long[] b = node(Aig.node(aig.fanin1(node)));
      long flipA = -(long) (aig.fanin0(node) & 1);
      long flipB = -(long) (aig.fanin1(node) & 1);
      result = new long[words];
      for (int word = 0; word < words; word++) {
        result[word] = (a[word] ^ flipA) & (b[word] ^ flipB);
      }
    } else if (result == null) {
      result = random.longs(words).toArray();
    }
    values.put(node, result);
    return result;
  }
}
