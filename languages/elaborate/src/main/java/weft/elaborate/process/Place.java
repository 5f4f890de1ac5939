package weft.elaborate.process;

import java.util.ArrayList;
import java.util.List;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;

/** A part of a location, reached by selections that each choose from the one before. */
public record Place(Location root, List<Selection> path) {
  /** Takes the constant pieces that a write comes down to. */
  @FunctionalInterface
  public interface Pieces {
    /** The bits from {@code offset} up take a value if a condition holds. */
    void write(int condition, int offset, Signal value);
  }

  public static Place of(Location root) {
    return new Place(root, List.of());
  }

  public Place select(Selection selection) {
    List<Selection> longer = new ArrayList<>(path.size() + 1);
    longer.addAll(path);
    longer.add(selection);
    return new Place(root, longer);
  }

  public int width() {
    return path.isEmpty() ? root.width() : path.getLast().width();
  }

  /** Whether no index varies. */
  public boolean isFixed() {
    return path.stream().allMatch(Selection::isFixed);
  }

  /** Splits a write into pieces at constant positions of the root. */
  public void split(Builder builder, Signal value, Pieces pieces) {
    split(builder, path, root.width(), value, pieces);
  }

  /** Splits a write through a path into pieces of a container of some width. */
  static void split(Builder builder, List<Selection> path, int width, Signal value, Pieces pieces) {
    if (path.isEmpty()) {
      pieces.write(Net.ONE, 0, value);
      return;
    }
    List<Selection> rest = path.subList(1, path.size());
    Selection first = path.getFirst();
    if (first.isFixed()) {
      split(
          builder,
          rest,
          first.width(),
          value,
          moved(builder, pieces, Net.ONE, first.offset(), width));
      return;
    }
    Selection tight = first.withoutLowZeros();
    long low = tight.lowestIndex(width);
    long high = tight.highestIndex(width);
    if (low <= high && rest.isEmpty() && tight.overlaps()) {
      splitByShifting(builder, tight, width, value, pieces);
      return;
    }
    for (long index = low; index <= high; index++) {
      int selected = tight.selects(builder, index);
      if (selected != Net.ZERO) {
        long offset = tight.offset() + tight.stride() * index;
        split(builder, rest, tight.width(), value, moved(builder, pieces, selected, offset, width));
      }
    }
  }

  private static void splitByShifting(
      Builder builder, Selection selection, int width, Signal value, Pieces pieces) {
    Selection.Reach reach =
        selection.reach(builder, selection.lowestIndex(width), selection.highestIndex(width));
    Signal mask =
        selection.spread(builder, reach, Signal.filled(value.width(), reach.inRange()), Net.ZERO);
    Signal data = selection.spread(builder, reach, value, Net.X);
    Pieces inside = moved(builder, pieces, Net.ONE, reach.start(), width);
    for (int bit = 0; bit < reach.width(); bit++) {
      inside.write(mask.get(bit), bit, data.slice(bit, 1));
    }
  }

  /** Passes pieces on under a further condition, moved by an offset and cut to a container. */
  private static Pieces moved(Builder builder, Pieces pieces, int selected, long by, int width) {
    return (condition, offset, value) -> {
      long start = Math.max(0, by + offset);
      long end = Math.min(width, by + offset + value.width());
      if (start < end) {
        Signal inside = value.slice((int) (start - by - offset), (int) (end - start));
        int both = selected == Net.ONE ? condition : builder.and(selected, condition);
        pieces.write(both, (int) start, inside);
      }
    };
  }
}
