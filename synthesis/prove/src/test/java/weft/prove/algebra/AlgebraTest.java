package weft.prove.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import weft.logic.Aig;

/** Checks words, bounds and rewriting against every value of graphs with twelve inputs. */
class AlgebraTest {
  private static final int INPUTS = 12;
  private static final int PATTERNS = 1 << INPUTS;

  private Aig aig = new Aig();
  private Words words = new Words(aig);
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<BitSet> tables = new ArrayList<>();

  private IntList inputs(int count) {
    return Words.word(count, _ -> aig.addInput());
  }

  private BitSet table(int literal) {
    for (int node = tables.size(); node <= Aig.node(literal); node++) {
      BitSet ones = new BitSet();
      if (aig.isAnd(node)) {
        ones = table(aig.fanin0(node));
        ones.and(table(aig.fanin1(node)));
      } else if (node > 0) {
        for (int pattern = 0; pattern < PATTERNS; pattern++) {
          ones.set(pattern, (pattern >> aig.inputIndex(node) & 1) != 0);
        }
      }
      tables.add(ones);
    }
    BitSet ones = (BitSet) tables.get(Aig.node(literal)).clone();
    if (Aig.isComplemented(literal)) {
      ones.flip(0, PATTERNS);
    }
    return ones;
  }

  private int[] values(Numeral number) {
    int[] values = new int[PATTERNS];
    for (int place = 0; place < number.width(); place++) {
      int weight = number.signed() && place == number.width() - 1 ? -1 << place : 1 << place;
      table(number.bit(place)).stream().forEach(pattern -> values[pattern] += weight);
    }
    return values;
  }

  private IntList apply(Words.Kind kind, IntList a, IntList b, int carry) {
    return words.of(new Words.Operation(kind, a, b, carry));
  }

  private void startAfresh() {
    aig = new Aig();
    words = new Words(aig);
    tables.clear();
  }

  @ParameterizedTest
  @EnumSource(value = Words.Kind.class, names = "BUS", mode = EnumSource.Mode.EXCLUDE)
  void operationsAgreeWithJava(Words.Kind kind) {
    IntBinaryOperator expected =
        switch (kind) {
          case BUS, SUM -> Integer::sum;
          case PRODUCT -> (a, b) -> a * b;
          case QUOTIENT, SIGNED_QUOTIENT -> (a, b) -> a / b;
          case REMAINDER, SIGNED_REMAINDER -> (a, b) -> a % b;
        };
    boolean signed = kind != Words.Kind.QUOTIENT && kind != Words.Kind.REMAINDER;
    IntList bits = inputs(INPUTS);
    for (int trial = 0; trial < 60; trial++) {
      int width = random.nextInt(1, 14);
      IntList a = piece(bits, width);
      IntList b = piece(bits, width);
      int[] first = values(new Numeral(a, signed));
      int[] second = values(new Numeral(b, signed));
      int[] results = values(new Numeral(apply(kind, a, b, Aig.FALSE), false));
      int mask = (1 << width) - 1;
      assertThat(IntStream.range(0, PATTERNS))
          .allMatch(
              at ->
                  second[at] == 0
                      || results[at] == (expected.applyAsInt(first[at], second[at]) & mask));
    }
  }

  /** Some bits of a word, or a constant, extended either way and perhaps complemented. */
  private IntList piece(IntList word, int width) {
    if (random.nextInt(8) == 0) {
      return Words.word(width, _ -> random.nextInt(2));
    }
    int from = random.nextInt(3) == 0 ? random.nextInt(word.size()) : 0;
    int to = random.nextBoolean() ? word.size() : random.nextInt(from, word.size()) + 1;
    int flip = random.nextInt(5) == 0 ? 1 : 0;
    Numeral part = new Numeral(word.subList(from, to), random.nextBoolean());
    return Words.word(width, place -> part.bit(place) ^ flip);
  }

  private List<IntList> randomWords() {
    startAfresh();
    List<IntList> made = new ArrayList<>(List.of(inputs(4), inputs(4), inputs(4)));
    while (made.size() < 9) {
      int width = random.nextInt(2, 13);
      IntList a = piece(made.get(random.nextInt(made.size())), width);
      IntList b = piece(made.get(random.nextInt(made.size())), width);
      made.add(
          random.nextInt(3) == 0
              ? apply(Words.Kind.PRODUCT, a, b, Aig.FALSE)
              : apply(Words.Kind.SUM, a, b, random.nextInt(4)));
    }
    return made;
  }

  @Test
  void boundsHoldForEveryValue() {
    for (int trial = 0; trial < 150; trial++) {
      for (IntList word : randomWords()) {
        Numeral number = new Numeral(piece(word, random.nextInt(1, 14)), random.nextBoolean());
        Range range = words.ranges().of(number);
        IntSummaryStatistics seen = IntStream.of(values(number)).summaryStatistics();
        assertThat(range.low().intValue()).isLessThanOrEqualTo(seen.getMin());
        assertThat(range.high().intValue()).isGreaterThanOrEqualTo(seen.getMax());
      }
    }
  }

  /** Narrowing a word is right just when it never overflows, which the rules must not assume. */
  @Test
  void rewritingProvesOnlyWhatIsTrue() {
    int proved = 0;
    int wrong = 0;
    for (int trial = 0; trial < 300; trial++) {
      for (IntList word : randomWords()) {
        IntList narrowed =
            new Numeral(word.subList(0, random.nextInt(1, word.size())), random.nextBoolean())
                .slice(0, word.size());
        boolean areEqual =
            Arrays.equals(values(new Numeral(word, false)), values(new Numeral(narrowed, false)));
        boolean isProved = Rewriting.provesEqual(words, word, narrowed, 20_000);
        assertThat(areEqual || !isProved).as("trial %d", trial).isTrue();
        proved += isProved && !word.equals(narrowed) ? 1 : 0;
        wrong += areEqual ? 0 : 1;
      }
    }
    assertThat(proved).isGreaterThan(30);
    assertThat(wrong).isGreaterThan(300);
  }

  enum Fault {
    NONE,
    PARTIAL_PRODUCT,
    SIGN,
    CARRY,
    OVERFLOW
  }

  @ParameterizedTest
  @EnumSource(Fault.class)
  void aProductInTwoTilesIsProvedUnlessItHasAFault(Fault fault) {
    Numeral a = new Numeral(inputs(24), true);
    Numeral b = new Numeral(inputs(24), true);
    IntList whole = apply(Words.Kind.PRODUCT, a.slice(0, 48), b.slice(0, 48), Aig.FALSE);
    IntList lowDigits =
        new IntArrayList(new Numeral(b.slice(0, 12), fault == Fault.SIGN).slice(0, 40));
    if (fault == Fault.PARTIAL_PRODUCT) {
      lowDigits.set(5, b.bit(6));
    }
    IntList low = apply(Words.Kind.PRODUCT, a.slice(0, 40), lowDigits, Aig.FALSE);
    IntList high = apply(Words.Kind.PRODUCT, a.slice(0, 36), b.slice(12, 48), Aig.FALSE);
    IntList carried =
        new Numeral(low.subList(12, fault == Fault.OVERFLOW ? 35 : 36), true).slice(0, 36);
    IntList tiled = new IntArrayList(low.subList(0, 12));
    tiled.addAll(apply(Words.Kind.SUM, high, carried, fault == Fault.CARRY ? a.bit(0) : Aig.FALSE));
    assertThat(Rewriting.provesEqual(words, whole, tiled, 1_000_000))
        .isEqualTo(fault == Fault.NONE);
  }
}
