package weft.optimize.memory;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.device.RamKind;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * How one copy of a memory is laid over blocks of one kind.
 *
 * <p>A row is 2^{@code fold} neighbouring words, and the rows are cut into slices as deep as a
 * block. One bit of a row in one slice is a strip. Any strips can share a block as far as its write
 * lanes allow, so a last narrow slice fills the spare width of another.
 *
 * @param width the width of a row's share of a block; a port that spans several rows is wider
 * @param blocks for each block, the strip at each of its bits
 * @param glue an estimate of the LUTs in decoders and read multiplexers
 */
record Tiling(RamKind kind, int fold, int width, int slices, List<List<Strip>> blocks, int glue) {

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
   * @param write the port with just the stored columns; null for a ROM
   */
  record Shape(int depth, int columns, int readSpan, @Nullable WritePort write) {
    int writeSpan() {
      return write == null ? readSpan : write.span();
    }

    /** The bits of a word's address. */
    int addressBits() {
      return Math.max(Signal.bitsToNumber(depth), Math.max(readSpan, writeSpan()));
    }
  }

  /** Strips that are written together. */
  private record Lane(int slice, Signal enables) {}

  /** The tiling with the fewest blocks, and among those with the least logic around them. */
  static Tiling best(RamKind kind, Shape shape, boolean prefersWide, Builder builder) {
    List<Tiling> all = new ArrayList<>();
    int widestFold = Math.max(shape.readSpan(), shape.writeSpan());
    for (int fold = Math.min(shape.readSpan(), shape.writeSpan()); fold <= widestFold; fold++) {
      WritePort write = shape.write() == null ? null : shape.write().widened(builder, fold);
      for (RamKind.Mode mode : kind.modes()) {
        attempt(kind, shape, write, fold, mode.width()).ifPresent(all::add);
      }
    }
    Comparator<Tiling> order =
        Comparator.<Tiling>comparingInt(tiling -> tiling.blocks().size())
            .thenComparingInt(tiling -> prefersWide ? -tiling.width() : 0)
            .thenComparingInt(Tiling::glue);
    return Collections.min(all, order);
  }

  private static Optional<Tiling> attempt(
      RamKind kind, Shape shape, @Nullable WritePort write, int fold, int width) {
    int rowsWritten = write == null ? 1 : write.data().size() >> fold;
    int rowsRead = 1 << Math.max(0, shape.readSpan() - fold);
    Optional<RamKind.Mode> writeMode = kind.mode(width * rowsWritten);
    if (writeMode.isEmpty() || kind.mode(width * rowsRead).isEmpty()) {
      return Optional.empty();
    }
    int slices = Math.ceilDiv(Math.ceilDiv(shape.depth(), 1 << fold), kind.bits() / width);
    Map<Lane, List<Strip>> lanes = lanes(shape, write, fold, slices);
    int laneWidth = writeMode.get().lane();
    if (laneWidth > width && !lanes.keySet().stream().allMatch(Tiling::writesAllRowsAlike)) {
      return Optional.empty();
    }
    List<List<Strip>> blocks = pack(lanes.values(), Math.min(laneWidth, width), width);
    int choices = slices << Math.max(0, fold - shape.readSpan());
    int glue = (choices - 1) * (shape.columns() << shape.readSpan()) * 2 / 3 + lanes.size();
    return Optional.of(new Tiling(kind, fold, width, slices, blocks, glue));
  }

  private static Map<Lane, List<Strip>> lanes(
      Shape shape, @Nullable WritePort write, int fold, int slices) {
    Map<Lane, List<Strip>> lanes = new LinkedHashMap<>();
    for (int slice = 0; slice < slices; slice++) {
      for (int word = 0; word < 1 << fold; word++) {
        for (int column = 0; column < shape.columns(); column++) {
          Strip strip = new Strip(slice, word, column);
          lanes.computeIfAbsent(lane(strip, write, fold), _ -> new ArrayList<>()).add(strip);
        }
      }
    }
    return lanes;
  }

  private static Lane lane(Strip strip, @Nullable WritePort write, int fold) {
    if (write == null) {
      return new Lane(0, Signal.of(Net.ZERO));
    }
    int rows = write.data().size() >> fold;
    return new Lane(
        strip.slice(),
        Signal.generate(
            rows, row -> write.enables().get((row << fold) + strip.word()).get(strip.column())));
  }

  private static boolean writesAllRowsAlike(Lane lane) {
    return lane.enables().isAll(lane.enables().get(0));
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

  int rowsPerBlock() {
    return kind.bits() / width;
  }
}
