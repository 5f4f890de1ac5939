package weft.prove.algebra;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.logic.Aig;

/** Bounds on words, which show that an adder does not overflow. */
final class Ranges {
  private final Int2ObjectMap<Adder.Place> places;
  private final IdentityHashMap<Adder, Map<Integer, Optional<Adder.Exact>>> exactSums =
      new IdentityHashMap<>();

  /** Products, by their top bit, whose bounds are closer than those of their rows' sum. */
  private final Int2ObjectMap<Bounded> products = new Int2ObjectOpenHashMap<>();

  /** The top bits of sums that are just the carry into their place. */
  private final Int2ObjectMap<Adder.Place> carriesOut = new Int2ObjectOpenHashMap<>();

  private record Bounded(IntList bits, Range range) {}

  Ranges(Int2ObjectMap<Adder.Place> places) {
    this.places = places;
  }

  /** Notes that some bits, as many as the range needs, hold a number in that range. */
  void bound(IntList bits, Range range) {
    if (!bits.isEmpty()) {
      products.putIfAbsent(Aig.node(bits.getInt(bits.size() - 1)), new Bounded(bits, range));
    }
  }

  void noteCarryOut(int node, Adder.Place place) {
    carriesOut.putIfAbsent(node, place);
  }

  private Adder.Place placeOf(int node) {
    return places.getOrDefault(node, carriesOut.get(node));
  }

  /** How the sum bits up to that of a node, or the whole adder, hold the true sum, if they do. */
  Optional<Adder.Exact> exact(int node) {
    Adder.Place place = placeOf(node);
    if (place == null) {
      return Optional.empty();
    }
    return Stream.of(place.adder().sums().size(), place.index() + 1)
        .flatMap(width -> exact(place.adder(), width).stream())
        .min(Comparator.comparingInt(reading -> reading.range().width()));
  }

  private Optional<Adder.Exact> exact(Adder adder, int width) {
    Map<Integer, Optional<Adder.Exact>> byWidth =
        exactSums.computeIfAbsent(adder, _ -> new HashMap<>());
    Optional<Adder.Exact> known = byWidth.get(width);
    if (known == null) {
      known = closestReading(adder, width);
      byWidth.put(width, known);
    }
    return known;
  }

  private Optional<Adder.Exact> closestReading(Adder adder, int width) {
    List<Adder.Exact> readings = new ArrayList<>();
    Range carry = Range.ofBit(adder.carries().getInt(0));
    for (Numeral a : readings(adder.a().subList(0, width))) {
      for (Numeral b : readings(adder.b().subList(0, width))) {
        readings.add(new Adder.Exact(a, b, of(a).plus(of(b)).plus(carry)));
      }
    }
    return readings.stream()
        .filter(reading -> reading.range().width() <= width)
        .min(Comparator.comparingInt(reading -> reading.range().width()));
  }

  private static List<Numeral> readings(IntList bits) {
    return List.of(new Numeral(bits, false), new Numeral(bits, true));
  }

  /** The reading of some bits that has the fewest, without those that are known to extend it. */
  Numeral narrowest(IntList bits) {
    Numeral best = Numeral.shortest(bits);
    for (Numeral reading : readings(bits)) {
      Range range = of(reading);
      if (range.width() < best.width()) {
        best = new Numeral(bits.subList(0, range.width()), range.isSigned());
      }
    }
    return best;
  }

  /** Goes down a number, taking the upper part of a known word at once where it meets one. */
  Range of(Numeral whole) {
    Numeral number = whole.trimmed();
    Range total = Range.ZERO;
    int end = number.width();
    while (end > 0) {
      boolean isSign = number.signed() && end == number.width();
      Piece piece = piece(new Numeral(number.bits().subList(0, end), isSign));
      end -= piece.width();
      total = total.plus(piece.range().shifted(end));
    }
    return total;
  }

  /** The top bits of a number. */
  private record Piece(int width, Range range) {}

  private Piece piece(Numeral number) {
    int top = number.bit(number.width() - 1);
    Bounded product = products.get(Aig.node(top));
    Piece piece = product == null ? null : upperPart(number, product.bits(), product.range());
    Adder.Exact sum = piece == null ? exact(Aig.node(top)).orElse(null) : null;
    if (sum != null) {
      Adder.Place place = placeOf(Aig.node(top));
      piece = upperPart(number, place.adder().sums().subList(0, place.index() + 1), sum.range());
    }
    if (piece != null) {
      return piece;
    }
    return new Piece(1, number.signed() ? Range.ofBit(top).negated() : Range.ofBit(top));
  }

  /** The top bits of a number as those of a word, or of its complement, if they read the same. */
  private static @Nullable Piece upperPart(Numeral number, IntList word, Range values) {
    int flip = (number.bit(number.width() - 1) ^ word.getInt(word.size() - 1)) & 1;
    Range range = flip == 0 ? values : values.complemented();
    int shared = 0;
    while (shared < Math.min(number.width(), word.size())
        && number.bit(number.width() - 1 - shared)
            == (word.getInt(word.size() - 1 - shared) ^ flip)) {
      shared++;
    }
    if (!range.fits(word.size(), number.signed())) {
      // Negative numbers, read without their sign, are all higher by the same amount.
      if (number.signed() || range.high().signum() >= 0 || range.width() > word.size() + 1) {
        return null;
      }
      range = range.plus(Range.ofBit(Aig.TRUE).shifted(word.size()));
    }
    return shared == 0 ? null : new Piece(shared, range.shifted(shared - word.size()));
  }
}
