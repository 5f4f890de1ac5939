package weft.analyst.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.netlist.Range;

/**
 * Lists of bit indices as text, such as {@code [7:4,1]}, where {@code 7×3} is bit 7 three times.
 * The text starts with the last index.
 */
public final class Indices {
  private static final Pattern LIST = Pattern.compile("\\[(-?\\d{1,7}+(?:[:,×]-?\\d{1,7}+)*+)]");
  private static final int MOST = 1 << 22;

  /** A name around a list of indices. */
  public record Split(String before, int[] indices, String after) {}

  private Indices() {}

  public static String text(Range range) {
    if (range.scalar()) {
      return "";
    }
    return "[" + range.left() + (range.width() > 1 ? ":" + range.right() : "") + "]";
  }

  public static String text(int[] indices) {
    StringJoiner runs = new StringJoiner(",", "[", "]");
    int first = indices.length - 1;
    while (first >= 0) {
      int last = first;
      int step = first > 0 ? indices[first - 1] - indices[first] : 0;
      while (Math.abs(step) <= 1 && last > 0 && indices[last - 1] - indices[last] == step) {
        last--;
      }
      String end = step == 0 ? "×" + (first - last + 1) : ":" + indices[last];
      runs.add(indices[first] + (last == first ? "" : end));
      first = last - 1;
    }
    return runs.toString();
  }

  /** Splits a name at its last list; null if it has none. */
  public static @Nullable Split split(String name) {
    int bracket = name.lastIndexOf('[');
    Matcher list = LIST.matcher(name);
    if (bracket < 0 || !list.region(bracket, name.length()).lookingAt()) {
      return null;
    }
    IntArrayList indices = new IntArrayList();
    for (String run : List.of(list.group(1).split(",", -1)).reversed()) {
      String[] ends = run.split("[:×]", -1);
      int left = Integer.parseInt(ends[0]);
      int right = Integer.parseInt(ends[ends.length - 1]);
      Range range = Range.of(left, right);
      boolean repeats = run.contains("×");
      int count = repeats ? right : range.width();
      if (count < 1 || indices.size() + count > MOST) {
        return null;
      }
      for (int bit = 0; bit < count; bit++) {
        indices.add(repeats ? left : range.index(bit));
      }
    }
    return new Split(name.substring(0, bracket), indices.toIntArray(), name.substring(list.end()));
  }

  /** The name without the indices that end it. */
  public static String stem(String name) {
    int bracket = name.lastIndexOf('[');
    return bracket > 0 && name.endsWith("]") ? name.substring(0, bracket) : name;
  }

  /** The positions in a range of those indices that it has. */
  public static int[] positions(Range range, int[] indices) {
    return Arrays.stream(indices)
        .map(index -> range.ascending() ? range.right() - index : index - range.right())
        .filter(position -> position >= 0 && position < range.width())
        .toArray();
  }
}
