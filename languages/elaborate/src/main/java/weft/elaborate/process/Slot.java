package weft.elaborate.process;

import org.jspecify.annotations.Nullable;
import weft.netlist.Net;

/**
 * What a running process has written to one variable. Each bit has a value, the condition under
 * which it has been assigned, and the frame that last saved it. Pages are made on first use, so
 * touching one word of a large array costs little.
 */
final class Slot {
  private static final int PAGE_SHIFT = 9;
  private static final int PAGE_BITS = 1 << PAGE_SHIFT;
  private static final int FIELDS = 3;

  final int width;

  /** Null for a temporary. */
  final @Nullable Storage storage;

  /** Whether it holds nonblocking writes, which reads do not see. */
  final boolean isDeferred;

  /** The frame whose end a temporary does not outlive. */
  final int home;

  private final int[][] pages;

  Slot(int width, @Nullable Storage storage, boolean isDeferred, int home) {
    this.width = width;
    this.storage = storage;
    this.isDeferred = isDeferred;
    this.home = home;
    this.pages = new int[(width >> PAGE_SHIFT) + 1][];
  }

  /** Meaningless while the bit is not assigned. */
  int value(int bit) {
    return field(bit, 0);
  }

  /** A net; in a clocked process X stands for any condition that is not constant. */
  int assigned(int bit) {
    return field(bit, 1);
  }

  int savedIn(int bit) {
    return field(bit, 2);
  }

  private int field(int bit, int field) {
    int[] page = pages[bit >> PAGE_SHIFT];
    return page == null ? Net.ZERO : page[FIELDS * (bit & (PAGE_BITS - 1)) + field];
  }

  void set(int bit, int value, int assigned, int savedIn) {
    int[] page = pages[bit >> PAGE_SHIFT];
    if (page == null) {
      page = new int[FIELDS * Math.min(width, PAGE_BITS)];
      pages[bit >> PAGE_SHIFT] = page;
    }
    int start = FIELDS * (bit & (PAGE_BITS - 1));
    page[start] = value;
    page[start + 1] = assigned;
    page[start + 2] = savedIn;
  }

  /** Bits in different words never share a cell. */
  int wordOf(int bit) {
    return storage == null ? 0 : bit / storage.shape().word().width();
  }
}
