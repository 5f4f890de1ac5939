package weft.logic.resub;

import java.util.Arrays;
import weft.logic.graph.Luts;
import weft.logic.truth.Truth;

/**
 * The neighbourhood of one LUT, the pivot, with its members numbered from zero.
 *
 * <pre>
 *        roots       readers of the pivot, as far as its effect is followed
 *        \   /
 *        pivot    side divisors: LUTs that read members only
 *        /   \   /
 *      inner members
 *     leaves, taken to be free
 * </pre>
 *
 * Divisors are the members that the pivot might read; there are fewer than 64, so that a set of
 * them is one word. The pivot's fanins are the first.
 */
final class Window {
  static final int STRIDE = Truth.MAX_VARIABLES;
  static final int CAPACITY = 512;

  private static final int MAX_OBSERVERS = 8;
  private static final int MAX_OBSERVED_READERS = 4;
  private static final int OBSERVED_LEVELS = 2;
  private static final int MAX_SCANNED_READERS = 24;
  private static final int INNER_DIVISORS = 40;

  private final LutEditor editor;
  private final Luts luts;
  private final int size;

  /** For each node of the network, its member number plus one, or zero. */
  private final int[] memberOf;

  final int[] nodes = new int[CAPACITY];
  final boolean[] isLeaf = new boolean[CAPACITY];

  /** The members that each member that is no leaf reads. */
  final int[] fanins = new int[CAPACITY * STRIDE];

  /** The pivot is member zero, and members below this count are it and its observers. */
  int affectedCount;

  /** For the affected members, whether anything outside them reads it. */
  final boolean[] isRoot = new boolean[CAPACITY];

  /** The members that are no leaves, each after its fanins. */
  final int[] order = new int[CAPACITY];

  final int[] divisors = new int[Long.SIZE];
  int memberCount;
  int orderCount;
  int divisorCount;

  private final boolean[] isSideDivisor = new boolean[CAPACITY];
  private final boolean[] ordered = new boolean[CAPACITY];

  /** Makes windows that stop growing at about {@code size} members. */
  Window(LutEditor editor, int size) {
    this.editor = editor;
    this.luts = editor.luts;
    this.size = size;
    memberOf = new int[luts.nodeCount()];
  }

  void build(int pivot) {
    for (int member = 0; member < memberCount; member++) {
      memberOf[nodes[member]] = 0;
    }
    memberCount = 0;
    divisorCount = 0;
    add(pivot);
    addObservers();
    addSources();
    for (int member = 1; member < affectedCount; member++) {
      expand(member);
    }
    closeLeaves();
    addSideDivisors();
    Arrays.fill(ordered, 0, memberCount, false);
    orderCount = 0;
    for (int member = 0; member < memberCount; member++) {
      place(member);
    }
  }

  int divisorNode(int divisor) {
    return nodes[divisors[divisor]];
  }

  int faninCount(int member) {
    return luts.faninCount(nodes[member]);
  }

  LutFunction function(int member) {
    return editor.function(nodes[member]);
  }

  private int add(int node) {
    if (memberOf[node] == 0) {
      nodes[memberCount] = node;
      isLeaf[memberCount] = true;
      memberOf[node] = ++memberCount;
    }
    return memberOf[node] - 1;
  }

  private void expand(int member) {
    isLeaf[member] = false;
    for (int i = 0; i < faninCount(member); i++) {
      fanins[member * STRIDE + i] = add(luts.faninNode(nodes[member], i));
    }
  }

  private void addObservers() {
    int member = 0;
    for (int level = 0; level <= OBSERVED_LEVELS; level++) {
      for (int end = memberCount; member < end; member++) {
        int node = nodes[member];
        int readers = editor.readerCount(node);
        isRoot[member] =
            level == OBSERVED_LEVELS
                || editor.isOutput(node)
                || readers > MAX_OBSERVED_READERS
                || memberCount + readers > MAX_OBSERVERS;
        for (int i = 0; i < readers && !isRoot[member]; i++) {
          add(editor.reader(node, i));
        }
      }
    }
    affectedCount = memberCount;
  }

  /** Takes in what the pivot depends on, nearest first. */
  private void addSources() {
    expand(0);
    for (int member = affectedCount; member < memberCount; member++) {
      if (divisorCount < INNER_DIVISORS) {
        divisors[divisorCount++] = member;
      }
      if (editor.isLut(nodes[member]) && memberCount < size) {
        expand(member);
      }
    }
  }

  /** Opens the leaves that bring in few new members: they tie the others together. */
  private void closeLeaves() {
    for (int member = affectedCount, end = memberCount; member < end; member++) {
      int node = nodes[member];
      if (isLeaf[member] && editor.isLut(node) && editor.isReady(node)) {
        if (outsideFanins(node) <= Math.min(luts.faninCount(node) - 1, 2)) {
          expand(member);
        }
      }
    }
  }

  private int outsideFanins(int node) {
    int count = 0;
    for (int i = 0; i < luts.faninCount(node); i++) {
      count += memberOf[luts.faninNode(node, i)] == 0 ? 1 : 0;
    }
    return count;
  }

  private void addSideDivisors() {
    int lastSource = divisors[divisorCount - 1];
    Arrays.fill(isSideDivisor, false);
    for (int divisor = 0; divisor < divisorCount; divisor++) {
      int node = divisorNode(divisor);
      int readers = Math.min(editor.readerCount(node), MAX_SCANNED_READERS);
      for (int i = 0; i < readers && divisorCount < Long.SIZE - 1; i++) {
        int reader = editor.reader(node, i);
        int known = memberOf[reader] - 1;
        boolean taken = known >= 0 && (known <= lastSource || isSideDivisor[known]);
        if (!taken && outsideFanins(reader) == 0 && editor.isReady(reader)) {
          int member = add(reader);
          expand(member);
          isSideDivisor[member] = true;
          divisors[divisorCount++] = member;
        }
      }
    }
  }

  private void place(int member) {
    if (!isLeaf[member] && !ordered[member]) {
      ordered[member] = true;
      for (int i = 0; i < faninCount(member); i++) {
        place(fanins[member * STRIDE + i]);
      }
      order[orderCount++] = member;
    }
  }
}
