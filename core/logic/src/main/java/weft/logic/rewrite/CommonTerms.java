package weft.logic.rewrite;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.List;

/**
 * Pulls the operands that several rows have in common out into terms, greedily (Paar, "Optimized
 * arithmetic for Reed-Solomon encoders", 1997). The paper takes pairs; here a term grows to as many
 * operands as pay, up to a full LUT. Operands are numbered from zero, and terms follow them.
 */
final class CommonTerms {
  /** Bounds the work for each operand of each row; rows are left as they are when it runs out. */
  private static final int STEPS_PER_ENTRY = 2000;

  private final int lutSize;
  private final int operandCount;
  private final List<IntArrayList> rows;
  private final List<IntArrayList> rowsByOperand = new ArrayList<>();
  private final List<int[]> terms = new ArrayList<>();
  private final IntArrayList counts = new IntArrayList();
  private long stepsLeft;

  /** Operands with the rows that hold them all; the gain is in LUT inputs. */
  private record Candidate(int[] operands, int[] rows, int gain) {}

  /** Edits the rows in place. */
  CommonTerms(List<IntArrayList> rows, int operandCount, int lutSize) {
    this.rows = rows;
    this.operandCount = operandCount;
    this.lutSize = lutSize;
    counts.size(operandCount);
    for (int operand = 0; operand < operandCount; operand++) {
      rowsByOperand.add(new IntArrayList(2));
    }
    for (int row = 0; row < rows.size(); row++) {
      for (int operand : rows.get(row).toIntArray()) {
        rowsByOperand.get(operand).add(row);
        stepsLeft += STEPS_PER_ENTRY;
      }
    }
    extractAll();
  }

  int termCount() {
    return terms.size();
  }

  /** The operands of a term, all numbered lower than it. */
  int[] operands(int term) {
    return terms.get(term - operandCount);
  }

  /** Gains mostly fall as terms are taken, so a stale one is worked out again only at the top. */
  private void extractAll() {
    LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
    for (int operand = 0; operand < operandCount; operand++) {
      offer(queue, operand, rowsByOperand.get(operand).size() * lutSize - lutSize);
    }
    while (!queue.isEmpty() && stepsLeft > 0) {
      int operand = (int) queue.dequeueLong();
      Candidate best = grow(operand);
      if (best.gain > 0 && (queue.isEmpty() || best.gain >= -(queue.firstLong() >> 32))) {
        offer(queue, extract(best), best.gain);
      }
      offer(queue, operand, best.gain);
    }
  }

  private static void offer(LongHeapPriorityQueue queue, int operand, int gain) {
    if (gain > 0) {
      queue.enqueue((long) -gain << 32 | operand);
    }
  }

  private Candidate grow(int seed) {
    IntArrayList operands = IntArrayList.of(seed);
    int[] holders = rowsByOperand.get(seed).toIntArray();
    Candidate best = new Candidate(new int[0], holders, 0);
    while (operands.size() < lutSize) {
      int partner = mostFrequentPartner(operands, holders);
      if (partner < 0) {
        break;
      }
      operands.add(partner);
      holders = holding(partner, holders);
      int gain = gain(operands.size(), holders);
      best = gain > best.gain ? new Candidate(operands.toIntArray(), holders, gain) : best;
    }
    return best;
  }

  /**
   * A LUT joins lutSize - 1 operands to a tree; a row that is just the term needs none of its own.
   */
  private int gain(int size, int[] holders) {
    int gain = -lutSize;
    for (int row : holders) {
      gain += rows.get(row).size() == size ? lutSize - 1 : size - 1;
    }
    return gain;
  }

  /** The other operand that most of the rows hold, if at least two do; otherwise -1. */
  private int mostFrequentPartner(IntArrayList operands, int[] holders) {
    int[] tally = counts.elements();
    for (int i = 0; i < operands.size(); i++) {
      tally[operands.getInt(i)] = -holders.length;
    }
    int best = -1;
    int most = 1;
    for (int row : holders) {
      IntArrayList members = rows.get(row);
      stepsLeft -= members.size();
      for (int i = 0; i < members.size(); i++) {
        if (++tally[members.getInt(i)] > most) {
          best = members.getInt(i);
          most++;
        }
      }
    }
    for (int row : holders) {
      IntArrayList members = rows.get(row);
      for (int i = 0; i < members.size(); i++) {
        tally[members.getInt(i)] = 0;
      }
    }
    return best;
  }

  private int[] holding(int operand, int[] holders) {
    IntArrayList kept = new IntArrayList();
    for (int row : holders) {
      if (rows.get(row).contains(operand)) {
        kept.add(row);
      }
    }
    return kept.toIntArray();
  }

  private int extract(Candidate candidate) {
    int term = operandCount + terms.size();
    terms.add(candidate.operands);
    counts.add(0);
    rowsByOperand.add(IntArrayList.of(candidate.rows));
    for (int row : candidate.rows) {
      for (int operand : candidate.operands) {
        rows.get(row).rem(operand);
        rowsByOperand.get(operand).rem(row);
      }
      rows.get(row).add(term);
    }
    return term;
  }
}
