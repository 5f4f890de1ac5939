package weft.prove.algebra;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import weft.logic.Aig;
import weft.logic.Verdict;

/**
 * Takes the arithmetic out of a question. Words that simulate alike are proved equal by {@link
 * Rewriting} and made one. Where operands are chosen, each choice is looked at by itself.
 */
public final class Algebra {
  private static final int NARROWEST_WORD = 4;
  private static final int MOST_ROUNDS = 200;
  private static final int MOST_SPLITS = 5;
  private static final int STEPS_FOR_A_NODE = 100;
  private static final int MOST_FAILURES = 400;
  private static final int MOST_FRUITLESS_SPLITS = 3;

  private final Words words;
  private final Aig aig;
  private final Simulation simulation;
  private final Int2IntMap equalEarlier = new Int2IntOpenHashMap();
  private final Set<List<IntList>> tried = new HashSet<>();
  private final Map<Integer, Substitution> cases = new HashMap<>();
  private Substitution merged;
  private int failures;

  /** Questions in a row that cases did not settle, as when the claims are false. */
  private int fruitlessSplits;

  public Algebra(Words words, Simulation simulation) {
    this.words = words;
    this.simulation = simulation;
    aig = words.aig();
    merged = new Substitution(words, equalEarlier);
  }

  /** An equal literal that makes use of what has been proved so far. */
  public int recalled(int literal) {
    int result = equalEarlier.isEmpty() ? literal : merged.of(literal);
    for (int round = 0, last = literal; result != last && round < MOST_ROUNDS; round++) {
      last = result;
      result = merged.of(result);
    }
    return result;
  }

  /** An equal literal in whose cone no two words could be proved equal. */
  public int simplified(int literal) {
    int result = recalled(literal);
    for (int round = 0; round < MOST_ROUNDS && mergesWords(cone(result)); round++) {
      merged = new Substitution(words, equalEarlier);
      result = recalled(result);
    }
    return result;
  }

  /** Whether a simplified literal can never hold, by a test that is applied to each case. */
  public boolean refutesByCases(int literal, IntFunction<Verdict> test) {
    return fruitlessSplits < MOST_FRUITLESS_SPLITS && refutesByCases(literal, test, IntList.of());
  }

  private boolean refutesByCases(int literal, IntFunction<Verdict> test, IntList settled) {
    int select =
        settled.size() == MOST_SPLITS
            ? Aig.FALSE
            : Selects.best(aig, wordsIn(cone(literal)), settled);
    if (select == Aig.FALSE) {
      return false;
    }
    IntList deeper = new IntArrayList(settled);
    deeper.add(Aig.node(select));
    for (int holds : new int[] {select, Aig.not(select)}) {
      int narrowed = simplified(aig.and(holds, cofactor(literal, holds)));
      Verdict verdict = test.apply(narrowed);
      if (verdict == Verdict.SATISFIABLE
          || (verdict == Verdict.UNDECIDED && !refutesByCases(narrowed, test, deeper))) {
        fruitlessSplits += settled.isEmpty() ? 1 : 0;
        return false;
      }
    }
    fruitlessSplits = 0;
    return true;
  }

  /** What a literal is while another holds. */
  public int cofactor(int literal, int holds) {
    if (Aig.node(holds) == 0) {
      return literal;
    }
    Int2IntMap fixed = Int2IntMaps.singleton(Aig.node(holds), Aig.TRUE ^ (holds & 1));
    return cases.computeIfAbsent(holds, _ -> new Substitution(words, fixed)).of(literal);
  }

  private BitSet cone(int literal) {
    BitSet cone = new BitSet();
    cone.set(Aig.node(literal));
    for (int node = Aig.node(literal); node > 0; node = cone.previousSetBit(node - 1)) {
      if (aig.isAnd(node)) {
        cone.set(Aig.node(aig.fanin0(node)));
        cone.set(Aig.node(aig.fanin1(node)));
      }
    }
    return cone;
  }

  private List<Words.Word> wordsIn(BitSet cone) {
    return words.all().stream().filter(word -> touches(word.bits(), cone)).toList();
  }

  private boolean touches(IntList bits, BitSet cone) {
    for (int place = 0; place < bits.size(); place++) {
      int node = Aig.node(bits.getInt(place));
      if (cone.get(node) && aig.isAnd(node)) {
        return true;
      }
    }
    return false;
  }

  private boolean mergesWords(BitSet cone) {
    // A word keeps those of its own bits that have been merged: its carries cancel only with them.
    List<IntList> present =
        wordsIn(cone).reversed().stream().map(merged::rebuilt).distinct().toList();
    if (present.size() < 2 || failures > MOST_FAILURES) {
      return false;
    }
    long steps = (long) STEPS_FOR_A_NODE * cone.cardinality();
    Lookalikes lookalikes = new Lookalikes(present, simulation);
    record Guess(IntList word, IntList partners) {}
    List<Guess> guesses =
        present.stream()
            .map(word -> new Guess(word, lookalikes.of(word)))
            .filter(guess -> guess.partners().size() >= NARROWEST_WORD)
            .sorted(
                Comparator.comparingLong(guess -> -guess.partners().intStream().distinct().count()))
            .toList();
    for (Guess guess : guesses) {
      if (merges(guess.word(), lookalikes.extended(guess.word(), guess.partners()), steps)
          || merges(guess.word(), guess.partners(), steps)) {
        return true;
      }
    }
    return false;
  }

  private boolean merges(IntList whole, IntList partners, long steps) {
    IntList word = whole.subList(0, partners.size());
    if (earliest(word).equals(earliest(partners)) || !tried.add(List.of(word, partners))) {
      return false;
    }
    long effort = steps + (long) STEPS_FOR_A_NODE * word.size() * word.size();
    if (!Rewriting.provesEqual(words, word, partners, effort)) {
      failures++;
      return false;
    }
    for (int place = 0; place < word.size(); place++) {
      int a = earliest(word.getInt(place));
      int b = earliest(partners.getInt(place));
      if (a != b) {
        int later = Math.max(a, b);
        equalEarlier.put(Aig.node(later), Math.min(a, b) ^ (later & 1));
      }
    }
    return true;
  }

  private IntList earliest(IntList bits) {
    return Words.word(bits.size(), place -> earliest(bits.getInt(place)));
  }

  private int earliest(int literal) {
    int result = literal;
    while (equalEarlier.containsKey(Aig.node(result))) {
      result = equalEarlier.get(Aig.node(result)) ^ (result & 1);
    }
    return result;
  }
}
