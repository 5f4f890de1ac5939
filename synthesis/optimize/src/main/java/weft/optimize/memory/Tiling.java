package weft.optimize.memory;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import weft.device.RamKind;
import weft.device.RamKind.Mode;
import weft.netlist.Builder;
import weft.netlist.Signal;

/**
 * How one copy of a memory is laid over blocks of one kind.
 *
 * <p>A row is 2^{@code fold} neighbouring words, and the rows are cut into slices as deep as a
 * block. One bit of a row in one slice is a strip. Any strips can share a block as far as its write
 * lanes allow, so a last narrow slice fills the spare width of another.
 *
 * @param width the width of a row's share of a block; a port that spans several rows is wider
 * @param rowsPerBlock a power of two, unless there is only one slice
 * @param blocks for each block, the strip at each of its bits
 * @param glue an estimate of the LUTs in decoders and read multiplexers
 */
record Tiling(
    RamKind kind,
    int fold,
    int width,
    int rowsPerBlock,
    int slices,
    List<List<Strip>> blocks,
    int glue) {

  /** One stored column of one word of the row, in one slice. */
  record Strip(int slice, int word, int column) {
    static final Strip UNUSED = new Strip(-1, -1, -1);

    boolean isUsed() {
      return slice >= 0;
    }
  }

  /**
   * What is to be tiled.
   *
   * @param sides one for each port of a block
   */
  record Shape(int depth, int columns, List<Side> sides) {
    IntStream spans() {
      return sides.stream().filter(side -> !side.isIdle()).mapToInt(Side::span);
    }

    /** The bits of a word's address. */
    int addressBits() {
      return spans().reduce(Signal.bitsToNumber(depth), Math::max);
    }

    /** The shape whose writes have just the stored columns, and ignore words that it lacks. */
    Shape storing(int[] stored, Builder builder) {
      List<Side> limited = new ArrayList<>();
      for (Side side : sides) {
        WriteGroup group = side.writes();
        limited.add(
            group == null
                ? side
                : new Side(
                    group.withPort(group.port().pick(stored).limited(builder, addressBits())),
                    side.read()));
      }
      return new Shape(depth, columns, limited);
    }

    Shape firstSideOnly() {
      return new Shape(depth, columns, sides.subList(0, 1));
    }
  }

  /**
   * Strips that are written together.
   *
   * @param enables for each write port, the enable in each of the rows that it writes at once
   */
  private record Lane(int slice, List<Signal> enables) {}

  /** The tiling with the fewest blocks, and among those with the least logic around them. */
  static Optional<Tiling> best(RamKind kind, Shape shape, boolean prefersWide, Builder builder) {
    List<Tiling> all = new ArrayList<>();
    for (int fold = shape.spans().min().orElseThrow();
        fold <= shape.spans().max().orElseThrow();
        fold++) {
      List<WritePort> writes = new ArrayList<>();
      for (Side side : shape.sides()) {
        if (side.writes() != null) {
          writes.add(side.writes().port().widened(builder, Math.max(side.span(), fold)));
        }
      }
      for (Mode mode : kind.readModes()) {
        attempt(kind, shape, writes, fold, mode).ifPresent(all::add);
      }
    }
    Comparator<Tiling> order =
        Comparator.<Tiling>comparingInt(tiling -> tiling.blocks().size())
            .thenComparingInt(tiling -> prefersWide ? tiling.blocksPerRead() : 0)
            .thenComparingInt(Tiling::glue);
    return all.stream().min(order);
  }

  /** The tiling whose rows have the shape of a mode. */
  private static Optional<Tiling> attempt(
      RamKind kind, Shape shape, List<WritePort> writes, int fold, Mode row) {
    int width = row.width();
    int coarsestLane = 1;
    for (Side side : shape.sides()) {
      Mode mode =
          kind.mode(width << Math.max(0, side.span() - fold), side.writes() != null).orElse(null);
      if (mode == null && !side.isIdle()) {
        return Optional.empty();
      }
      coarsestLane =
          Math.max(coarsestLane, mode == null || side.writes() == null ? 1 : mode.lane());
    }
    int slices = Math.ceilDiv(Math.ceilDiv(shape.depth(), 1 << fold), row.depth());
    if (slices > 1 && Integer.bitCount(row.depth()) > 1) {
      return Optional.empty();
    }
    Map<Lane, List<Strip>> lanes = lanes(shape, writes, fold, slices);
    if (coarsestLane > width && !lanes.keySet().stream().allMatch(Tiling::writesAllRowsAlike)) {
      return Optional.empty();
    }
    List<List<Strip>> blocks = pack(lanes.values(), Math.min(coarsestLane, width), width);
    int glue = lanes.size();
    for (Side side : shape.sides()) {
      if (side.read() != null) {
        int choices = slices << (Math.max(fold, side.span()) - side.read().span());
        glue += (choices - 1) * (shape.columns() << side.read().span()) * 2 / 3;
      }
    }
    return Optional.of(new Tiling(kind, fold, width, row.depth(), slices, blocks, glue));
  }

  private static Map<Lane, List<Strip>> lanes(
      Shape shape, List<WritePort> writes, int fold, int slices) {
    Map<Lane, List<Strip>> lanes = new LinkedHashMap<>();
    for (int slice = 0; slice < slices; slice++) {
      for (int word = 0; word < 1 << fold; word++) {
        for (int column = 0; column < shape.columns(); column++) {
          Strip strip = new Strip(slice, word, column);
          lanes.computeIfAbsent(lane(strip, writes, fold), _ -> new ArrayList<>()).add(strip);
        }
      }
    }
    return lanes;
  }

  private static Lane lane(Strip strip, List<WritePort> writes, int fold) {
    List<Signal> enables = new ArrayList<>(writes.size());
    for (WritePort write : writes) {
      enables.add(
          Signal.generate(
              write.data().size() >> fold,
              row -> write.enables().get((row << fold) + strip.word()).get(strip.column())));
    }
    return new Lane(writes.isEmpty() ? 0 : strip.slice(), enables);
  }

  private static boolean writesAllRowsAlike(Lane lane) {
    return lane.enables().stream().allMatch(rows -> rows.isAll(rows.get(0)));
  }

  private static List<List<Strip>> pack(Collection<List<Strip>> lanes, int laneWidth, int width) {
    List<Strip> all = new ArrayList<>();
    for (List<Strip> lane : lanes) {
      all.addAll(lane);
      pad(all, laneWidth);
    }
    pad(all, width);
    List<List<Strip>> blocks = new ArrayList<>();
    for (int start = 0; start < all.size(); start += width) {
      blocks.add(all.subList(start, start + width));
    }
    return blocks;
  }

  private static void pad(List<Strip> strips, int multiple) {
    while (strips.size() % multiple != 0) {
      strips.add(Strip.UNUSED);
    }
  }

  /** How many blocks hold a part of one word. */
  int blocksPerRead() {
    return (int)
        blocks.stream()
            .filter(strips -> strips.stream().anyMatch(strip -> strip.slice() == 0))
            .count();
  }

  /** Whether every address of a shape leads to some block. */
  boolean covers(Shape shape) {
    return ((long) slices * rowsPerBlock) << fold >= 1L << shape.addressBits();
  }
}
