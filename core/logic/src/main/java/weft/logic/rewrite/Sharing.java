package weft.logic.rewrite;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import weft.logic.Aig;
import weft.logic.LogicOptions;
import weft.logic.graph.Gates;
import weft.logic.graph.Revision;

/**
 * Flattens networks of XORs, or of ANDs, and builds them again around the terms they have in
 * common. It is what finds the matrix behind a checksum written as a loop of shifts, which no local
 * rewriting sees.
 */
public final class Sharing {
  private static final int CUT_LIMIT = 3;
  private static final int WIDEST_XOR = 160;
  private static final int WIDEST_AND = 24;

  private final Draft draft;
  private final Aig old;
  private final boolean ofXors;
  private final TreePacker packer;
  private final int lutSize;

  /** For each gate of the kind in hand, the sorted literals it joins; XORs hold TRUE to invert. */
  private final int[][] flattened;

  private final boolean[] needed;

  private Sharing(Gates source, LogicOptions options, boolean ofXors) {
    lutSize = options.lutSize();
    draft = new Draft(source, lutSize, CUT_LIMIT, options.levelDelay());
    old = source.aig();
    this.ofXors = ofXors;
    packer = new TreePacker(draft, lutSize, options.levelDelay(), false);
    flattened = new int[source.nodeCount()][];
    needed = new boolean[flattened.length];
  }

  public static Revision ofAnds(Gates source, LogicOptions options) {
    Sharing pass = new Sharing(source, options, false);
    pass.flattenAll();
    return pass.share();
  }

  /** Empty if no XOR is wide enough for this to find more than local rewriting does. */
  public static Optional<Revision> ofXors(Gates source, LogicOptions options) {
    Sharing pass = new Sharing(source, options, true);
    return pass.flattenAll() > options.lutSize() + 1 ? Optional.of(pass.share()) : Optional.empty();
  }

  /** Returns the most operands that a gate has. */
  private int flattenAll() {
    int widest = 0;
    for (int node : draft.order) {
      if (old.isAnd(node) && old.isXor(node) == ofXors) {
        flatten(node);
        widest = Math.max(widest, flattened[node].length);
      }
    }
    return widest;
  }

  private Revision share() {
    markNeeded();
    List<IntArrayList> rows = new ArrayList<>();
    for (int node : draft.order) {
      if (needed[node] && flattened[node] != null) {
        rows.add(new IntArrayList(flattened[node]));
        rows.getLast().rem(Aig.TRUE);
      }
    }
    rebuild(rows, new CommonTerms(rows, 2 * flattened.length, lutSize));
    return draft.finish();
  }

  private void flatten(int node) {
    int gate = ofXors ? Aig.node(old.fanin0(node)) : node;
    int first = old.fanin0(gate);
    int second = old.fanin1(gate);
    int[] joined = join(operands(first, true), operands(second, true));
    boolean fits = joined.length <= (ofXors ? WIDEST_XOR : WIDEST_AND);
    flattened[node] = fits ? joined : join(operands(first, false), operands(second, false));
  }

  private int[] operands(int literal, boolean opening) {
    int[] inner = opening ? flattened[Aig.node(literal)] : null;
    if (!Aig.isComplemented(literal)) {
      return inner != null ? inner : new int[] {literal};
    }
    return ofXors
        ? join(new int[] {Aig.TRUE}, operands(Aig.not(literal), opening))
        : new int[] {literal};
  }

  /** Merges sorted operands; one that both have cancels in an XOR. */
  private int[] join(int[] a, int[] b) {
    int[] joined = new int[a.length + b.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < a.length || j < b.length) {
      int next = j == b.length || (i < a.length && a[i] < b[j]) ? a[i++] : b[j++];
      if (count == 0 || joined[count - 1] != next) {
        joined[count++] = next;
      } else if (ofXors) {
        count--;
      }
    }
    return Arrays.copyOf(joined, count);
  }

  private void markNeeded() {
    for (int output : draft.source.outputs()) {
      needed[Aig.node(output)] = true;
    }
    for (int position = draft.order.length - 1; position >= 0; position--) {
      int node = draft.order[position];
      if (needed[node] && flattened[node] != null) {
        for (int operand : flattened[node]) {
          needed[Aig.node(operand)] = true;
        }
      } else if (needed[node] && old.isAnd(node)) {
        needed[Aig.node(old.fanin0(node))] = true;
        needed[Aig.node(old.fanin1(node))] = true;
      }
    }
  }

  private void rebuild(List<IntArrayList> rows, CommonTerms terms) {
    int[] built = new int[terms.termCount()];
    Arrays.fill(built, -1);
    int row = 0;
    for (int node : draft.order) {
      if (!old.isAnd(node)) {
        draft.addInput(node);
      } else if (needed[node] && flattened[node] != null) {
        draft.aig.setTag(old.tag(node));
        draft.define(node, build(rows.get(row++).toIntArray(), terms, built) ^ parity(node));
      } else if (needed[node]) {
        draft.define(node, draft.copy(node));
      }
    }
  }

  private int parity(int node) {
    return flattened[node].length > 0 && flattened[node][0] == Aig.TRUE ? 1 : 0;
  }

  private int build(int[] operands, CommonTerms terms, int[] built) {
    int firstTerm = 2 * flattened.length;
    for (int operand : operands) {
      if (operand >= firstTerm && built[operand - firstTerm] < 0) {
        built[operand - firstTerm] = build(terms.operands(operand), terms, built);
        draft.updateCuts(2);
      }
    }
    for (int operand : operands) {
      if (operand >= firstTerm) {
        packer.add(built[operand - firstTerm], false);
      } else {
        boolean unshared = draft.fanouts[Aig.node(operand)] == (ofXors ? 2 : 1);
        packer.add(draft.literal(operand), unshared);
      }
    }
    return packer.build(ofXors);
  }
}
