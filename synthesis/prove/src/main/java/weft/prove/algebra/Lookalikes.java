package weft.prove.algebra;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weft.logic.Aig;

/** Guesses, by simulation, which pieces of other words make up a word. */
final class Lookalikes {
  private static final int MOST_ALIKE_BITS = 64;

  /** Another word, whose bit {@code i + shift} stands beside bit {@code i}. */
  private record Alignment(int word, int shift) {}

  private record Run(Alignment alignment, int from, int to) {}

  private final List<IntList> words;
  private final Simulation simulation;

  /** The word and, as the shift, the place of each bit that varies. */
  private final Map<Long, List<Alignment>> bitsByHash = new HashMap<>();

  Lookalikes(List<IntList> words, Simulation simulation) {
    this.words = words;
    this.simulation = simulation;
    for (int word = 0; word < words.size(); word++) {
      for (int place = 0; place < words.get(word).size(); place++) {
        List<Alignment> alike =
            bitsByHash.computeIfAbsent(
                simulation.hash(words.get(word).getInt(place)), _ -> new ArrayList<>());
        if (alike.size() < MOST_ALIKE_BITS) {
          alike.add(new Alignment(word, place));
        }
      }
    }
    bitsByHash.remove(simulation.hash(Aig.FALSE));
    bitsByHash.remove(simulation.hash(Aig.TRUE));
  }

  /** Literals that seem to equal the low bits of a word, as far up as any other word reaches. */
  IntList of(IntList word) {
    int[] partners = word.toIntArray();
    BitSet covered = new BitSet();
    for (Run run : runs(word)) {
      IntList other = words.get(run.alignment().word());
      for (int place = run.from(); place < run.to(); place++) {
        if (!covered.get(place)) {
          covered.set(place);
          partners[place] = other.getInt(place + run.alignment().shift());
        }
      }
    }
    return IntList.of(partners).subList(0, covered.length());
  }

  /** The same with the sign or the zeros that the word seems to go on with. */
  IntList extended(IntList word, IntList partners) {
    IntList longer = new IntArrayList(partners);
    while (longer.size() < word.size()) {
      int bit = word.getInt(longer.size());
      int fill = simulation.agree(bit, Aig.FALSE) ? Aig.FALSE : longer.getInt(longer.size() - 1);
      if (!simulation.agree(bit, fill)) {
        break;
      }
      longer.add(fill);
    }
    return longer;
  }

  /** The stretches that agree with another word without being the same nodes, the longest first. */
  private List<Run> runs(IntList word) {
    Set<Alignment> seen = new HashSet<>();
    List<Run> runs = new ArrayList<>();
    for (int place = 0; place < word.size(); place++) {
      int bit = word.getInt(place);
      for (Alignment alike : bitsByHash.getOrDefault(simulation.hash(bit), List.of())) {
        IntList other = words.get(alike.word());
        Alignment alignment = new Alignment(alike.word(), alike.shift() - place);
        if (other.getInt(alike.shift()) != bit && !other.equals(word) && seen.add(alignment)) {
          runs.add(runAround(word, place, alignment));
        }
      }
    }
    runs.removeIf(run -> isOneBit(word, run));
    runs.sort(Comparator.comparingInt(run -> run.from() - run.to()));
    return runs;
  }

  /** The upper bits of a number often look alike, and so tell nothing of how words line up. */
  private boolean isOneBit(IntList word, Run run) {
    return word.subList(run.from(), run.to())
            .intStream()
            .mapToLong(simulation::hash)
            .distinct()
            .count()
        < 2;
  }

  private Run runAround(IntList word, int place, Alignment alignment) {
    int to = place;
    while (agrees(word, to, alignment)) {
      to++;
    }
    int from = place;
    while (to > place && agrees(word, from - 1, alignment)) {
      from--;
    }
    return new Run(alignment, from, to);
  }

  private boolean agrees(IntList word, int place, Alignment alignment) {
    IntList other = words.get(alignment.word());
    int there = place + alignment.shift();
    return Math.min(place, there) >= 0
        && place < word.size()
        && there < other.size()
        && simulation.agree(word.getInt(place), other.getInt(there));
  }
}
