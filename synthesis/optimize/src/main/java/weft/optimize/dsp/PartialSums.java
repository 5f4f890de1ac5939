package weft.optimize.dsp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weft.device.DspFeature;
import weft.device.DspKind;
import weft.device.DspUse;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * Adds up the partial products of a wide multiplier, as far as it can in the blocks' own adders.
 *
 * <p>Blocks are taken from the least significant up. Each takes what is pending at its weight as
 * its addend, provided that the sum cannot overflow the block; what is left at the end is added in
 * logic.
 */
final class PartialSums {
  private final Builder builder;
  private final int width;
  private final List<Term> pending = new ArrayList<>();

  /** Products with a sign bit, which would take an adder of their own to negate. */
  private final List<Term> subtracted = new ArrayList<>();

  /** The result of the last block, its cascade output, and the links of the chain so far. */
  private Term previous = Term.ZERO;

  private Signal cascade = Signal.EMPTY;
  private int chained;

  PartialSums(Builder builder, int width) {
    this.builder = builder;
    this.width = width;
  }

  void add(Term term) {
    Term useful = term.between(0, width);
    if (!useful.isZero()) {
      pending.add(useful);
    }
  }

  /** Adds a partial product that is built from logic, and passed through a function. */
  void addInLogic(Product tile, UnaryOperator<Signal> after) {
    if (tile.a().isSign() || tile.b().isSign()) {
      int sign = (tile.a().isSign() ? tile.a() : tile.b()).bits().only();
      Term other = tile.a().isSign() ? tile.b() : tile.a();
      Signal row = builder.and(other.bits(), Signal.filled(other.width(), sign));
      subtracted.add(new Term(after.apply(row), tile.offset(), other.signed()));
      return;
    }
    Interval values = tile.values();
    Signal product =
        builder.product(
            tile.a().at(0).extended(values.width()), tile.b().at(0).extended(values.width()));
    add(new Term(after.apply(product), tile.offset(), values.isSigned()));
  }

  /** Builds the block of one partial product. */
  interface BlockMaker {
    /**
     * Builds the block.
     *
     * @param isTop whether its result is the total from its own weight up
     */
    DspUse.Outputs build(DspUse.@Nullable Adder adder, boolean isTop);
  }

  /** Adds a partial product; {@code isLast} if no other follows. */
  void addInBlock(Product tile, DspKind kind, boolean isLast, BlockMaker block) {
    int offset = tile.offset();
    int end = kind.has(DspFeature.ADDER) ? reach(tile, kind) : offset;
    Interval values = sumValues(tile, end);
    DspUse.Adder adder = adder(offset, end, kind);
    List<Term> before = List.copyOf(pending);
    pending.clear();
    for (Term term : before) {
      if (end == offset) {
        add(term);
      } else {
        add(term.between(0, offset));
        add(term.from(end));
      }
    }
    DspUse.Outputs outputs = block.build(adder, isLast && staysBelow(offset));
    Signal result = outputs.result();
    previous =
        new Term(
            result.slice(0, Math.min(result.width(), values.width())), offset, values.isSigned());
    cascade = outputs.cascade();
    add(previous);
  }

  /** Up to which weight a block can take what is pending without overflow. */
  private int reach(Product tile, DspKind kind) {
    int resultWidth = kind.shape().resultWidth();
    int end = tile.offset();
    for (int candidate : new int[] {end + Product.step(kind, kind.shape().bWidth()), width}) {
      Interval values = sumValues(tile, candidate);
      boolean fits =
          tile.offset() + resultWidth >= width
              || kind.takes(resultWidth, values.width(), values.isSigned());
      end = fits ? candidate : end;
    }
    return end;
  }

  private DspUse.@Nullable Adder adder(int offset, int end, DspKind kind) {
    List<Term> window = window(offset, end);
    if (window.isEmpty()) {
      return null;
    }
    int shift = offset - previous.offset();
    Term handedOn = previous.between(offset, width);
    chained++;
    if (kind.has(DspFeature.CASCADE)
        && (shift == 0 || shift == kind.shape().cascadeShift())
        && window.equals(List.of(handedOn.at(0)))
        && end >= Math.min(previous.end(), width)
        && chained < Cascades.LONGEST) {
      return DspUse.Adder.of(DspUse.Input.ZERO, DspUse.Arithmetic.ADD)
          .with(
              shift == 0 ? DspUse.Source.CASCADE : DspUse.Source.SHIFTED_CASCADE,
              DspUse.Input.ZERO.from(cascade));
    }
    chained = 0;
    Signal addend = sum(window, kind.shape().resultWidth());
    return DspUse.Adder.of(DspUse.Input.of(addend, false), DspUse.Arithmetic.ADD);
  }

  /** Whether what is pending lies side by side below a weight, so that it carries nothing there. */
  private boolean staysBelow(int weight) {
    int covered = 0;
    for (Term term : pending.stream().sorted(Comparator.comparingInt(Term::offset)).toList()) {
      if (term.signed() || term.offset() < covered) {
        return false;
      }
      covered = term.end();
    }
    return subtracted.isEmpty() && covered <= weight;
  }

  Signal total() {
    Signal total = sum(pending, width);
    for (Term row : subtracted) {
      int low = Math.min(row.offset(), width);
      total = total.with(low, builder.difference(total.from(low), row.at(0).extended(width - low)));
    }
    return total;
  }

  /** The pending bits of some weights, shifted down to weight 0. */
  private List<Term> window(int from, int to) {
    return pending.stream()
        .map(term -> term.between(from, to))
        .filter(term -> !term.isZero())
        .map(term -> term.at(term.offset() - from))
        .toList();
  }

  private Interval sumValues(Product tile, int end) {
    return window(tile.offset(), end).stream()
        .map(Term::values)
        .reduce(tile.values(), Interval::plus);
  }

  /** Joins terms that do not overlap into rows, and adds the rows in pairs, the highest first. */
  private Signal sum(List<Term> terms, int sumWidth) {
    List<Term> rows = new ArrayList<>();
    for (Term term : terms.stream().sorted(Comparator.comparingInt(Term::offset)).toList()) {
      int row = 0;
      while (row < rows.size() && (rows.get(row).signed() || rows.get(row).end() > term.offset())) {
        row++;
      }
      if (row == rows.size()) {
        rows.add(term);
      } else {
        rows.set(
            row,
            new Term(
                Signal.concat(rows.get(row).extended(term.offset()), term.bits()),
                0,
                term.signed()));
      }
    }
    Deque<Signal> waiting =
        new ArrayDeque<>(rows.reversed().stream().map(row -> row.extended(sumWidth)).toList());
    while (waiting.size() > 1) {
      waiting.addLast(builder.sum(waiting.removeFirst(), waiting.removeFirst()));
    }
    return waiting.isEmpty() ? Signal.filled(sumWidth, Net.ZERO) : waiting.getFirst();
  }
}
