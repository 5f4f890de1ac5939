package weft.optimize.memory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import weft.device.LutRamKind;
import weft.device.Target;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.memory.LutRamLayout.Address;
import weft.optimize.memory.LutRamLayout.Lane;
import weft.optimize.memory.LutRamLayout.Primitive;
import weft.optimize.memory.Tiling.Strip;

/** Finds the kind of LUT RAM that serves some reads of a memory with the fewest LUTs. */
record LutRamPlanner(Array array, StoredColumns columns, Rewriter rewriter, Target target) {
  /** The bits of all copies together; more than the LUTs of any but the largest parts hold. */
  private static final long MOST_BITS = 1 << 22;

  /** A LUT of so many inputs is a multiplexer of four. */
  private static final int WIDE_LUT = 6;

  /**
   * Strips that can share a primitive.
   *
   * @param only the one strip of the pool, if the lanes of a primitive share their data
   */
  private record Pool(int slice, int enable, Strip only) {}

  /** The lanes that a pool needs, by whether they are read at the write address. */
  private record Demand(Deque<Lane> free, Deque<Lane> tied) {}

  /**
   * The best layout for the reads whose addresses vary.
   *
   * @param forced whether to give one even if flip-flops would be smaller
   */
  Optional<LutRamLayout> plan(WritePort write, List<Array.Read> allReads, boolean forced) {
    List<Array.Read> reads =
        allReads.stream().filter(read -> !read.address().isConstant()).toList();
    long bits = 0;
    long inFlipFlops = array.usedBits();
    for (Array.Read read : reads) {
      bits += (long) array.depth() * read.columns().size();
      inFlipFlops += (long) multiplexerLuts(array.depth()) * read.columns().size();
    }
    if (reads.isEmpty() || bits > MOST_BITS || target.hardBlocks().lutRams().isEmpty()) {
      return Optional.empty();
    }
    long limit = forced ? Long.MAX_VALUE : inFlipFlops;
    WritePort inRange =
        write.limited(
            rewriter.builder(), Math.max(write.span(), Signal.bitsToNumber(array.depth())));
    return target.hardBlocks().lutRams().stream()
        .map(kind -> layOut(kind, inRange, reads))
        .flatMap(Optional::stream)
        .min(
            Comparator.comparingInt(LutRamLayout::luts)
                .thenComparingInt(layout -> layout.primitives().size()))
        .filter(layout -> layout.luts() <= limit);
  }

  private int multiplexerLuts(int choices) {
    return Math.ceilDiv(Math.max(0, choices - 1) * (target.lutSize() >= WIDE_LUT ? 1 : 2), 3);
  }

  private Optional<LutRamLayout> layOut(LutRamKind kind, WritePort write, List<Array.Read> reads) {
    int slices = Math.ceilDiv(array.depth(), kind.depth() << write.span());
    Signal writeRow = Address.of(write.address(), 0, kind).row();
    Map<Pool, Demand> demands = new LinkedHashMap<>();
    int luts = 0;
    for (int number = 0; number < reads.size(); number++) {
      Array.Read read = reads.get(number);
      Address address = Address.of(rewriter.map(read.address()), write.span(), kind);
      boolean tied = address.row().equals(writeRow);
      if (!tied && kind.freeLanes() == 0) {
        return Optional.empty();
      }
      int[] stored = columns.neededFor(read.columns());
      List<Strip> strips = reachable(address, slices, stored);
      luts += stored.length * multiplexerLuts(strips.size() / Math.max(1, stored.length));
      for (var pool : pools(kind, write, strips).entrySet()) {
        Demand demand =
            demands.computeIfAbsent(
                pool.getKey(), _ -> new Demand(new ArrayDeque<>(), new ArrayDeque<>()));
        (tied ? demand.tied() : demand.free()).addAll(lanes(number, pool.getValue(), kind.width()));
      }
    }
    List<Primitive> primitives = new ArrayList<>();
    demands.forEach((pool, demand) -> fill(kind, pool, demand, primitives));
    luts += primitives.size() * kind.luts() + (slices > 1 ? slices : 0);
    return Optional.of(new LutRamLayout(kind, write, reads, slices, primitives, luts));
  }

  private static List<Strip> reachable(Address address, int slices, int[] stored) {
    List<Strip> strips = new ArrayList<>();
    for (int slice = 0; slice < slices; slice++) {
      for (int word = 0; word < 1 << address.word().width(); word++) {
        if (BitLogic.canBe(address.slice(), slice) && BitLogic.canBe(address.word(), word)) {
          for (int column : stored) {
            strips.add(new Strip(slice, word, column));
          }
        }
      }
    }
    return strips;
  }

  private static Map<Pool, List<Strip>> pools(
      LutRamKind kind, WritePort write, List<Strip> strips) {
    Map<Pool, List<Strip>> pools = new LinkedHashMap<>();
    for (Strip strip : strips) {
      int enable = write.enables().get(strip.word()).get(strip.column());
      Pool pool = new Pool(strip.slice(), enable, kind.sharesData() ? strip : Strip.UNUSED);
      pools.computeIfAbsent(pool, _ -> new ArrayList<>()).add(strip);
    }
    return pools;
  }

  private static List<Lane> lanes(int read, List<Strip> strips, int width) {
    List<Lane> lanes = new ArrayList<>();
    for (int start = 0; start < strips.size(); start += width) {
      lanes.add(new Lane(read, strips.subList(start, Math.min(strips.size(), start + width))));
    }
    return lanes;
  }

  /** A read at the write address takes a tied lane first, and else a free one that is left over. */
  private static void fill(LutRamKind kind, Pool pool, Demand demand, List<Primitive> primitives) {
    while (!demand.free().isEmpty() || !demand.tied().isEmpty()) {
      List<Lane> lanes = new ArrayList<>();
      for (int i = 0; i < kind.tiedLanes(); i++) {
        lanes.add(Objects.requireNonNullElse(demand.tied().poll(), Lane.UNUSED));
      }
      for (int i = 0; i < kind.freeLanes(); i++) {
        Deque<Lane> source = demand.free().isEmpty() ? demand.tied() : demand.free();
        lanes.add(i, Objects.requireNonNullElse(source.poll(), Lane.UNUSED));
      }
      primitives.add(new Primitive(pool.slice(), pool.enable(), lanes));
    }
  }
}
