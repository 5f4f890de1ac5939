package weft.analyst.model;

import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps the values that were used last. */
public final class Cache<K, V> {
  private final int capacity;
  private final LinkedHashMap<K, V> values = new LinkedHashMap<>();

  public Cache(int capacity) {
    this.capacity = capacity;
  }

  public synchronized @Nullable V get(K key) {
    V value = values.get(key);
    if (value != null) {
      values.putLast(key, value);
    }
    return value;
  }

  public synchronized void put(K key, V value) {
    values.putLast(key, value);
    if (values.size() > capacity) {
      values.pollFirstEntry();
    }
  }
}
