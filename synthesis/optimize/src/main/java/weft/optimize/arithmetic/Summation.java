package weft.optimize.arithmetic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * Adds up numbers of one width with a tree of adders, or of full adders where that is smaller.
 *
 * <p>A subtracted number enters as its complement and a carry. The complement is put off while such
 * numbers meet each other, so that {@code a - b - c} needs inverters once, on an adder's output.
 */
final class Summation {
  /** Terms this narrow on average would give chains that are mostly overhead. */
  private static final int WIDEST_COUNTED_TERM = 2;

  /**
   * A term, or the sum of some.
   *
   * @param level the adders that it waits for
   */
  private record Partial(Signal value, boolean negative, int level, int order) {}

  private final Builder builder;
  private final boolean hasChains;
  private final int width;
  private final List<Partial> words = new ArrayList<>();

  /** Terms of one bit, which the adders take as carries. */
  private final IntArrayList bits = new IntArrayList();

  private BigInteger constant = BigInteger.ZERO;

  /** How many adders are to have a carry of 1. */
  private int ones;

  private int made;

  Summation(Builder builder, boolean hasChains, int width) {
    this.builder = builder;
    this.hasChains = hasChains;
    this.width = width;
  }

  void add(BigInteger number) {
    constant = constant.add(number);
  }

  /** Adds or subtracts a number as wide as the sum, which is ready after so many adders. */
  void add(Signal number, boolean negative, int level) {
    Signal value = number.unknownAsZero();
    if (value.isKnown()) {
      add(negative ? value.toNumber(false).negate() : value.toNumber(false));
    } else if (value.unsignedWidth() == 1) {
      bits.add(negative ? builder.not(value.get(0)) : value.get(0));
      add(negative ? BigInteger.ONE.negate() : BigInteger.ZERO);
    } else {
      addWord(value, negative, level);
    }
  }

  /** Adds a multiple of a number, as one term for each signed digit of the factor. */
  void addMultiple(Signal number, BigInteger factor, int level) {
    BigInteger rest = factor.abs();
    for (int bit = 0; bit < width && rest.signum() != 0; bit++, rest = rest.shiftRight(1)) {
      if (rest.testBit(0)) {
        // Three is as short with two ones, which needs no inverters.
        boolean borrows = rest.testBit(1) && (rest.testBit(2) || rest.testBit(3));
        borrows &= bit + 1 < width;
        add(shifted(number, bit), borrows != factor.signum() < 0, level);
        rest = borrows ? rest.add(BigInteger.ONE) : rest;
      }
    }
  }

  static Signal shifted(Signal value, int distance) {
    return Signal.concat(Signal.filled(distance, Net.ZERO), value).slice(0, value.width());
  }

  /** The adders between the earliest term and the sum. */
  int levels() {
    int latest = words.stream().mapToInt(Partial::level).max().orElse(0);
    return latest + (words.size() > 1 ? Signal.bitsToNumber(words.size()) : 0);
  }

  /** Builds the sum. Nothing may be added afterwards. */
  Signal total() {
    joinDisjointWords();
    int significant = words.stream().mapToInt(word -> significantBits(word.value())).sum();
    int terms = words.size() + bits.size();
    boolean isCount = terms > 2 && significant + bits.size() <= WIDEST_COUNTED_TERM * terms;
    return hasChains && !isCount ? byChains() : byFullAdders();
  }

  private void addWord(Signal value, boolean negative, int level) {
    words.add(new Partial(value, negative, level, made++));
  }

  private static int topBit(Signal term) {
    return Math.min(term.unsignedWidth(), term.signedWidth());
  }

  private static int significantBits(Signal term) {
    return Math.max(0, topBit(term) - term.trailingZeros());
  }

  /** A word that starts where another has ended is added to it by wiring. */
  private void joinDisjointWords() {
    List<Partial> byStart = new ArrayList<>(words);
    byStart.sort(Comparator.comparingInt(word -> word.value().trailingZeros()));
    words.clear();
    for (boolean negative : new boolean[] {false, true}) {
      PriorityQueue<Partial> byEnd =
          new PriorityQueue<>(
              Comparator.<Partial>comparingInt(word -> word.value().unsignedWidth())
                  .thenComparingInt(Partial::order));
      for (Partial word : byStart) {
        if (word.negative() == negative) {
          byEnd.add(joinedToLowest(word, byEnd));
        }
      }
      words.addAll(byEnd);
    }
    words.sort(Comparator.comparingInt(Partial::order));
  }

  private static Partial joinedToLowest(Partial word, PriorityQueue<Partial> byEnd) {
    int start = word.value().trailingZeros();
    if (byEnd.isEmpty() || byEnd.element().value().unsignedWidth() > start) {
      return word;
    }
    Partial low = byEnd.remove();
    Signal both = word.value().with(0, low.value().slice(0, start));
    return new Partial(both, word.negative(), Math.max(low.level(), word.level()), word.order());
  }

  private Signal byFullAdders() {
    BitHeap heap = new BitHeap(builder, width);
    words.forEach(word -> heap.add(word.value(), word.negative()));
    bits.forEach(bit -> heap.add(Signal.of(bit).resized(width, false), false));
    heap.add(Signal.constant(width, constant), false);
    return heap.sum();
  }

  private Signal byChains() {
    shareOutCarries();
    PriorityQueue<Partial> queue = new PriorityQueue<>(urgency());
    queue.addAll(words);
    while (queue.size() > 1) {
      queue.add(sum(queue.remove(), queue.remove(), queue.size() + 1));
    }
    return complementedIf(queue.remove());
  }

  /**
   * The two earliest meet first, and among those the two of one sign that end lowest. A sign with
   * an even number of terms leads, so that none of them is left over.
   */
  private Comparator<Partial> urgency() {
    int terms = made;
    boolean negativeLeads = subtracted() % 2 == 0;
    return Comparator.comparingInt(Partial::level)
        .thenComparing(partial -> partial.order() < terms && partial.negative() != negativeLeads)
        .thenComparing(partial -> !partial.value().isConstant())
        .thenComparingInt(partial -> topBit(partial.value()))
        .thenComparingInt(Partial::order);
  }

  private int subtracted() {
    return (int) words.stream().filter(Partial::negative).count();
  }

  /** Leaves no more bits and ones than there are adders, and the rest of the constant as a word. */
  private void shareOutCarries() {
    int subtracted = subtracted();
    Signal owed = Signal.constant(width, constant.add(BigInteger.valueOf(subtracted)));
    boolean needsWord = !owed.isAll(Net.ZERO);
    if (bits.size() > words.size() + 1) {
      countBits();
    }
    while (bits.size() > words.size() - (needsWord ? 0 : 1)) {
      addWord(Signal.of(bits.popInt()).resized(width, false), false, 0);
    }
    int spare = words.size() - 1 - bits.size();
    if (owed.toNumber(false).compareTo(BigInteger.valueOf(spare)) <= 0) {
      ones = owed.toNumber(false).intValue();
    } else {
      ones = Math.min(subtracted, spare + 1);
      addWord(
          Signal.constant(width, constant.add(BigInteger.valueOf(subtracted - ones))), false, 0);
    }
  }

  /** Makes one word of the bits that no adder has room for. */
  private void countBits() {
    BitHeap heap = new BitHeap(builder, width);
    while (bits.size() > words.size()) {
      heap.add(Signal.of(bits.popInt()).resized(width, false), false);
    }
    addWord(heap.sum(), false, 1);
  }

  private Partial sum(Partial first, Partial second, int addersLeft) {
    int carry = nextCarry(first.negative() || second.negative(), addersLeft);
    boolean negative = first.negative() && second.negative();
    Cell.Add add =
        negative
            ? new Cell.Add(first.value(), second.value(), builder.not(carry))
            : new Cell.Add(complementedIf(first), complementedIf(second), carry);
    return new Partial(builder.add(add), negative, second.level() + 1, made++);
  }

  /** Bits that vary wait for the last adders, since they may come late. */
  private int nextCarry(boolean subtracts, int addersLeft) {
    if (addersLeft == bits.size()) {
      return bits.popInt();
    }
    if (ones > 0 && (subtracts || addersLeft == bits.size() + ones)) {
      ones--;
      return Net.ONE;
    }
    return Net.ZERO;
  }

  private Signal complementedIf(Partial partial) {
    return partial.negative() ? builder.not(partial.value()) : partial.value();
  }
}
