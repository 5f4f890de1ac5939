package weft.optimize.dsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import weft.device.DspFeature;
import weft.device.DspKind;
import weft.netlist.Cell;
import weft.netlist.Netlist;
import weft.netlist.Origin;

/**
 * A multiplier of the netlist, with its factors at their real widths.
 *
 * @param width the bits of the product that are kept
 */
record Product(int index, Origin origin, Term a, Term b, int width) {
  /** Narrower operands, taken together, are as small and faster in logic. */
  private static final int LEAST_OPERAND_BITS = 12;

  /** A constant with no more signed digits than this makes the product a single adder. */
  private static final int MOST_DIGITS_IN_LOGIC = 2;

  static Product of(Netlist netlist, int index, Cell.Multiply cell) {
    return new Product(
        index, netlist.origin(index), Term.of(cell.a()), Term.of(cell.b()), cell.width());
  }

  /** The weight of the lowest bit of the result, for a tile of a wider product. */
  int offset() {
    return a.offset() + b.offset();
  }

  /** The values before the result is cut to its width, and without its offset. */
  Interval values() {
    return a.at(0).values().times(b.at(0).values());
  }

  /** The same product with its factors on the other ports. */
  Product swapped() {
    return withFactors(b, a);
  }

  /** The product as one block of a kind would take it, with each factor on the port of its name. */
  Optional<Product> within(DspKind kind) {
    Term first = onPort(a, kind, kind.shape().aWidth());
    Term second = onPort(b, kind, kind.shape().bWidth());
    return first.fits(kind, kind.shape().aWidth()) && second.fits(kind, kind.shape().bWidth())
        ? Optional.of(withFactors(first, second))
        : Optional.empty();
  }

  /** The sign of a factor that is as wide as the result does not matter, which can save a bit. */
  private Term onPort(Term factor, DspKind kind, int port) {
    return factor.fits(kind, port) || factor.width() < width ? factor : factor.asSigned();
  }

  /**
   * The partial products that a kind of block can take, the least significant first. Where blocks
   * have a cascade path, the factors are cut at its shift.
   */
  List<Product> tiles(DspKind kind) {
    List<Product> straight = tilesAsTheyStand(kind);
    List<Product> crossed = swapped().tilesAsTheyStand(kind);
    return blocksFor(crossed) < blocksFor(straight) ? crossed : straight;
  }

  /** Counts a tile that is left to logic as half a block. */
  private static int blocksFor(List<Product> tiles) {
    return tiles.stream().mapToInt(tile -> tile.reasonForLogic().isEmpty() ? 2 : 1).sum();
  }

  private List<Product> tilesAsTheyStand(DspKind kind) {
    List<Product> tiles = new ArrayList<>();
    for (Term first : pieces(a, kind, kind.shape().aWidth())) {
      for (Term second : pieces(b, kind, kind.shape().bWidth())) {
        int useful = width - first.offset() - second.offset();
        Term rows = first.between(0, first.offset() + useful);
        Term columns = second.between(0, second.offset() + useful);
        if (!rows.isZero() && !columns.isZero()) {
          tiles.add(new Product(index, origin, rows, columns, useful));
        }
      }
    }
    tiles.sort(Comparator.comparingInt(Product::offset));
    return tiles;
  }

  private static List<Term> pieces(Term factor, DspKind kind, int port) {
    int step = step(kind, port);
    List<Term> pieces = new ArrayList<>();
    Term rest = factor;
    while (!rest.fits(kind, port)) {
      pieces.add(rest.between(0, rest.offset() + step));
      rest = rest.from(rest.offset() + step);
    }
    pieces.add(rest);
    return pieces;
  }

  /** How many bits of a factor each tile but the last takes. */
  static int step(DspKind kind, int port) {
    if (kind.has(DspFeature.CASCADE)) {
      return kind.shape().cascadeShift();
    }
    return kind.has(DspFeature.UNSIGNED) ? port : port - 1;
  }

  /** Joins tiles that lie side by side, so that each sliver along an edge is one product. */
  static List<Product> joined(List<Product> tiles) {
    List<Product> joined = new ArrayList<>();
    for (Product tile : tiles) {
      int neighbour = 0;
      while (neighbour < joined.size() && joined.get(neighbour).joined(tile).isEmpty()) {
        neighbour++;
      }
      if (neighbour == joined.size()) {
        joined.add(tile);
      } else {
        joined.set(neighbour, joined.get(neighbour).joined(tile).orElseThrow());
      }
    }
    return joined;
  }

  private Optional<Product> joined(Product higher) {
    if (a.equals(higher.a)) {
      return b.joined(higher.b).map(both -> withFactors(a, both));
    }
    return b.equals(higher.b)
        ? a.joined(higher.a).map(both -> withFactors(both, b))
        : Optional.empty();
  }

  Product withFactors(Term first, Term second) {
    return new Product(index, origin, first, second, width);
  }

  /** Why the product is better in logic; empty if it is not. */
  Optional<String> reasonForLogic() {
    if (a.width() + b.width() < LEAST_OPERAND_BITS) {
      return Optional.of("its operands total under " + LEAST_OPERAND_BITS + " bits");
    }
    boolean simple =
        Stream.of(a, b)
            .anyMatch(
                factor -> factor.rows() <= (factor.bits().isKnown() ? MOST_DIGITS_IN_LOGIC : 1));
    return simple ? Optional.of("it takes a single adder") : Optional.empty();
  }

  /** About how many adder bits the product takes in logic. */
  int size() {
    return Math.min(a.rows() * b.width(), b.rows() * a.width());
  }

  String shape() {
    return a.width() + "x" + b.width() + (a.signed() || b.signed() ? " signed" : "");
  }
}
