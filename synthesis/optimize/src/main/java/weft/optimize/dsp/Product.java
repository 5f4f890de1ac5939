package weft.optimize.dsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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

  /** The partial products of factors no wider than a block's, the least significant first. */
  List<Product> tiles(int operandWidth) {
    List<Product> tiles = new ArrayList<>();
    for (int i = 0; i < a.width(); i += operandWidth) {
      for (int j = 0; j < b.width() && i + j < width; j += operandWidth) {
        int useful = Math.min(operandWidth, width - i - j);
        Product tile =
            new Product(
                index, origin, a.between(i, i + useful), b.between(j, j + useful), width - i - j);
        if (!tile.a.isZero() && !tile.b.isZero()) {
          tiles.add(tile);
        }
      }
    }
    tiles.sort(Comparator.comparingInt(Product::offset));
    return tiles;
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
