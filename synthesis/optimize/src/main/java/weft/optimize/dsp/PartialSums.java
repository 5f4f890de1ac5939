package weft.optimize.dsp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import weft.device.DspKind;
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
  private final DspKind kind;
  private final int width;
  private final List<Term> pending = new ArrayList<>();

  /** Products with a sign bit, which would take an adder of their own to negate. */
  private final List<Term> subtracted = new ArrayList<>();

  PartialSums(Builder builder, DspKind kind, int width) {
    this.builder = builder;
    this.kind = kind;
    this.width = width;
  }

  void add(Term term) {
    Term useful = term.between(0, width);
    if (!useful.isZero()) {
      pending.add(useful);
    }
  }

  void addInLogic(Product tile) {
    if (tile.a().isSign() || tile.b().isSign()) {
      int sign = (tile.a().isSign() ? tile.a() : tile.b()).bits().only();
      Term other = tile.a().isSign() ? tile.b() : tile.a();
      Signal row = builder.and(other.bits(), Signal.filled(other.width(), sign));
      subtracted.add(new Term(row, tile.offset(), other.signed()));
      return;
    }
    Interval values = tile.values();
    Signal product =
        builder.product(
            tile.a().at(0).extended(values.width()), tile.b().at(0).extended(values.width()));
    add(new Term(product, tile.offset(), values.isSigned()));
  }

  /**
   * Adds a partial product.
   *
   * @param block builds the block for an addend
   */
  void addInBlock(Product tile, UnaryOperator<Signal> block) {
    int offset = tile.offset();
    int end = offset;
    for (int candidate : new int[] {offset + kind.operandWidth(), width}) {
      boolean fits =
          offset + kind.resultWidth() >= width
              || sumValues(tile, candidate).width() <= kind.resultWidth();
      end = fits ? candidate : end;
    }
    Interval values = sumValues(tile, end);
    Signal result = block.apply(sum(window(offset, end), kind.resultWidth()));
    List<Term> before = List.copyOf(pending);
    pending.clear();
    for (Term term : before) {
      add(term.between(0, offset));
      add(term.from(end));
    }
    add(
        new Term(
            result.slice(0, Math.min(result.width(), values.width())), offset, values.isSigned()));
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
