package weft.prove.algebra;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import weft.logic.Aig;

/** Finds the conditions that choose or clear whole operands. */
final class Selects {
  private static final int LEAST_BITS = 3;

  private Selects() {}

  /**
   * The node that steers most operand bits of the latest word that has one; false if none does, or
   * if there are only sums, which a solver manages.
   */
  static int best(Aig aig, List<Words.Word> words, IntList settled) {
    if (words.stream()
        .map(word -> word.operation().kind())
        .allMatch(kind -> kind == Words.Kind.SUM || kind == Words.Kind.BUS)) {
      return Aig.FALSE;
    }
    for (Words.Word word : words.reversed()) {
      int select =
          word.operation().kind() == Words.Kind.BUS ? 0 : of(aig, word.operation(), settled);
      if (select != 0) {
        return Aig.literal(select);
      }
    }
    return Aig.FALSE;
  }

  private static int of(Aig aig, Words.Operation operation, IntList settled) {
    Int2IntMap counts = new Int2IntLinkedOpenHashMap();
    IntStream.concat(operation.a().intStream(), operation.b().intStream())
        .map(Aig::node)
        .distinct()
        .filter(node -> aig.isAnd(node) && !aig.isXor(node))
        .flatMap(node -> steering(aig, node))
        .forEach(literal -> counts.mergeInt(Aig.node(literal), 1, Integer::sum));
    return counts.int2IntEntrySet().stream()
        .filter(entry -> entry.getIntValue() >= LEAST_BITS && !settled.contains(entry.getIntKey()))
        .max(Comparator.comparingInt(Int2IntMap.Entry::getIntValue))
        .map(Int2IntMap.Entry::getIntKey)
        .orElse(0);
  }

  /** The select of a multiplexer, and otherwise the fanins of a gate and of the gates it joins. */
  private static IntStream steering(Aig aig, int node) {
    if (aig.muxSelect(node) >= 0) {
      return IntStream.of(aig.muxSelect(node));
    }
    return IntStream.of(aig.fanin0(node), aig.fanin1(node))
        .flatMap(
            fanin ->
                aig.isAnd(Aig.node(fanin)) && !aig.isXor(Aig.node(fanin))
                    ? IntStream.of(fanin, aig.fanin0(Aig.node(fanin)), aig.fanin1(Aig.node(fanin)))
                    : IntStream.of(fanin));
  }
}
