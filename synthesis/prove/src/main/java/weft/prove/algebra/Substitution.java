package weft.prove.algebra;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.IdentityHashMap;
import weft.logic.Aig;

/** Builds cones anew with some nodes replaced. Words stay words, of the new operands. */
final class Substitution {
  private final Words words;
  private final Int2IntMap replacements;
  private final int firstReplaced;
  private final Int2IntMap results = new Int2IntOpenHashMap();
  private final IdentityHashMap<Words.Word, IntList> resultsOfWords = new IdentityHashMap<>();

  /** Takes, for some nodes, a literal of an earlier node. */
  Substitution(Words words, Int2IntMap replacements) {
    this.words = words;
    this.replacements = replacements;
    firstReplaced = replacements.keySet().intStream().min().orElse(Integer.MAX_VALUE);
  }

  int of(int literal) {
    int node = Aig.node(literal);
    if (node < firstReplaced) {
      return literal;
    }
    int result = results.getOrDefault(node, -1);
    if (result < 0) {
      result = build(node);
      results.put(node, result);
    }
    return result ^ (literal & 1);
  }

  private IntList of(IntList bits) {
    return Words.word(bits.size(), place -> of(bits.getInt(place)));
  }

  private int build(int node) {
    if (replacements.containsKey(node)) {
      return of(replacements.get(node));
    }
    Words.Bit bit = words.maker(node);
    if (bit != null) {
      return rebuilt(bit.word()).getInt(bit.index()) ^ (bit.word().bits().getInt(bit.index()) & 1);
    }
    Aig aig = words.aig();
    if (!aig.isAnd(node)) {
      return Aig.literal(node);
    }
    int select = aig.muxSelect(node);
    int chosen = select < 0 ? select : of(select);
    if (chosen == Aig.TRUE || chosen == Aig.FALSE) {
      return of(chosen == Aig.TRUE ? aig.fanin0(node) : aig.fanin1(node));
    }
    return aig.and(of(aig.fanin0(node)), of(aig.fanin1(node)));
  }

  /** The bits of a word of the new operands, before any of them is replaced. */
  IntList rebuilt(Words.Word word) {
    IntList bits = resultsOfWords.get(word);
    if (bits == null) {
      Words.Operation old = word.operation();
      bits = words.of(new Words.Operation(old.kind(), of(old.a()), of(old.b()), of(old.carry())));
      resultsOfWords.put(word, bits);
    }
    return bits;
  }
}
