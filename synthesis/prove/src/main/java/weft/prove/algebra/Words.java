package weft.prove.algebra;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import weft.logic.Aig;

/** Builds the arithmetic of a graph, and remembers which nodes are which bits of what. */
public final class Words {
  /** What a word is the result of. A bus is any bits that are likely to be a number. */
  public enum Kind {
    BUS,
    SUM,
    PRODUCT,
    QUOTIENT,
    REMAINDER,
    SIGNED_QUOTIENT,
    SIGNED_REMAINDER
  }

  /** The operands are as wide as the result, and only a sum has a carry. */
  record Operation(Kind kind, IntList a, IntList b, int carry) {}

  record Word(Operation operation, IntList bits) {}

  /** One bit of a word. */
  record Bit(Word word, int index) {}

  private final Aig aig;
  private final Map<Operation, Word> words = new LinkedHashMap<>();
  private final Int2ObjectMap<Bit> makers = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<Adder.Place> places = new Int2ObjectOpenHashMap<>();
  private final Ranges ranges = new Ranges(places);

  public Words(Aig aig) {
    this.aig = aig;
  }

  static IntList word(int width, IntUnaryOperator bit) {
    int[] bits = new int[width];
    Arrays.setAll(bits, bit);
    return IntArrayList.wrap(bits);
  }

  /** The result of an operation; that of a division by 0 means nothing. */
  public int[] apply(Kind kind, int[] a, int[] b, int carry) {
    return of(new Operation(kind, IntList.of(a), IntList.of(b), carry)).toIntArray();
  }

  /** Suggests that some literals are a number which arithmetic elsewhere may equal. */
  public void suggest(int[] bits) {
    of(new Operation(Kind.BUS, IntList.of(bits), IntList.of(), Aig.FALSE));
  }

  public boolean hasProduct() {
    return words.keySet().stream().anyMatch(operation -> operation.kind() == Kind.PRODUCT);
  }

  IntList of(Operation operation) {
    Word word = words.get(operation);
    if (word == null) {
      int firstNew = aig.nodeCount();
      word = new Word(operation, build(operation));
      words.put(operation, word);
      for (int index = 0; index < word.bits().size(); index++) {
        int node = Aig.node(word.bits().getInt(index));
        if (node >= firstNew) {
          makers.putIfAbsent(node, new Bit(word, index));
        }
      }
    }
    return word.bits();
  }

  private IntList build(Operation operation) {
    IntList a = operation.a();
    IntList b = operation.b();
    return switch (operation.kind()) {
      case BUS -> a;
      case SUM -> add(a, b, operation.carry()).sums();
      case PRODUCT -> new LongHand(this).product(a, b);
      case QUOTIENT -> new LongHand(this).divide(a, b, false);
      case REMAINDER -> new LongHand(this).divide(a, b, true);
      case SIGNED_QUOTIENT -> new LongHand(this).divideSigned(a, b, false);
      case SIGNED_REMAINDER -> new LongHand(this).divideSigned(a, b, true);
    };
  }

  /** Each carry is made before the sum beside it, so that the sum can be stated in terms of it. */
  Adder add(IntList a, IntList b, int carryIn) {
    int firstOfAdder = aig.nodeCount();
    Adder adder = new Adder(a, b, IntArrayList.of(carryIn), new IntArrayList());
    for (int index = 0; index < a.size(); index++) {
      int x = a.getInt(index);
      int y = b.getInt(index);
      int carry = adder.carries().getInt(index);
      adder.carries().add(aig.or(aig.and(x, y), aig.and(carry, aig.or(x, y))));
      int firstNew = aig.nodeCount();
      int sum = aig.xor(aig.xor(x, y), carry);
      adder.sums().add(sum);
      if (Aig.node(sum) >= firstNew) {
        places.put(Aig.node(sum), new Adder.Place(adder, index));
      } else if (sum == carry && Aig.node(sum) >= firstOfAdder) {
        ranges.noteCarryOut(Aig.node(sum), new Adder.Place(adder, index));
      }
    }
    return adder;
  }

  Aig aig() {
    return aig;
  }

  Ranges ranges() {
    return ranges;
  }

  Collection<Word> all() {
    return words.values();
  }

  /** The bit of a word for which a node was made. */
  @Nullable Bit maker(int node) {
    return makers.get(node);
  }

  /** The sum bit for which a node was made. */
  Adder.@Nullable Place place(int node) {
    return places.get(node);
  }
}
