package weft.logic;

import java.util.random.RandomGenerator;

/** Random simulation patterns that are not evenly spread. */
public final class RandomWords {
  private RandomWords() {}

  /** A word in which each bit is set with a chance of one in two to the given power. */
  public static long sparse(RandomGenerator random, int power) {
    long word = -1;
    for (int i = 0; i < power; i++) {
      word &= random.nextLong();
    }
    return word;
  }
}
