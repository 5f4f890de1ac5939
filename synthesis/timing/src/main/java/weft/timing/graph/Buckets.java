package weft.timing.graph;

/** The numbers 0 to n - 1 grouped by a key, such as the edges of a graph by their target. */
public final class Buckets {
  private final int[] starts;
  private final int[] items;

  /** Groups the first {@code count} items by their entries of {@code keys}. */
  public Buckets(int[] keys, int count, int keyLimit) {
    starts = new int[keyLimit + 1];
    items = new int[count];
    for (int item = 0; item < count; item++) {
      starts[keys[item]]++;
    }
    for (int key = 1; key <= keyLimit; key++) {
      starts[key] += starts[key - 1];
    }
    for (int item = count - 1; item >= 0; item--) {
      items[--starts[keys[item]]] = item;
    }
  }

  public int size(int key) {
    return starts[key + 1] - starts[key];
  }

  /** One of the items of a key, which are in rising order. */
  public int get(int key, int position) {
    return items[starts[key] + position];
  }
}
