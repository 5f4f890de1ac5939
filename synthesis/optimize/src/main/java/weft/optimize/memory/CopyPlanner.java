package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.device.RamKind;
import weft.device.RamKind.Feature;
import weft.device.RamKind.Ports;
import weft.netlist.Builder;
import weft.optimize.memory.Copy.Waiver;

/** Shares out the reads and writes of one memory among the ports of as few blocks as it can. */
final class CopyPlanner {
  /** How many of the following reads are tried as the partner of each. */
  private static final int PARTNERS_TRIED = 4;

  private final Array array;
  private final MemoryStyle style;
  private final StoredColumns columns;
  private final PortSettings settings;
  private final Builder builder;

  CopyPlanner(
      Array array,
      MemoryStyle style,
      StoredColumns columns,
      Collisions collisions,
      Builder builder) {
    this.array = array;
    this.style = style;
    this.columns = columns;
    this.builder = builder;
    settings = new PortSettings(array, style, collisions);
  }

  /**
   * Orders the ways to serve the same reads: the fewest blocks, then what the user prefers, then
   * the least logic.
   */
  Comparator<List<Copy>> bestFirst() {
    return by(Copy::units)
        .thenComparing(by(copy -> copy.waivers(Waiver.OWN_PORT)))
        .thenComparing(by(copy -> style.cascadeHeight() > 1 ? -copy.links() : 0))
        .thenComparing(
            by(
                copy ->
                    style.prefersWide()
                        ? copy.tiling().blocksPerRead() * copy.kind().cost().units()
                        : 0))
        .thenComparing(by(Copy::logic))
        .thenComparing(by(copy -> copy.waivers(Waiver.OTHER_PORT)))
        .thenComparing(by(Copy::primitives));
  }

  private static Comparator<List<Copy>> by(ToIntFunction<Copy> measure) {
    return Comparator.comparingInt(copies -> copies.stream().mapToInt(measure).sum());
  }

  /** The copies that serve all the reads; empty if blocks of these kinds cannot. */
  Optional<List<Copy>> plan(List<RamKind> kinds, List<WriteGroup> writes, List<ReadPort> reads) {
    if (writes.size() == 2) {
      return withTwoWrites(kinds, writes, reads);
    }
    return withOneWrite(kinds, writes.isEmpty() ? null : writes.getFirst(), reads);
  }

  /** Whether each read can take the port of one of the writes. */
  boolean readsCanShare(List<WriteGroup> writes, List<ReadPort> reads) {
    return reads.stream()
        .allMatch(read -> writes.stream().anyMatch(group -> settings.canShare(read, group)));
  }

  private Optional<List<Copy>> withOneWrite(
      List<RamKind> kinds, @Nullable WriteGroup write, List<ReadPort> reads) {
    List<Copy> waiting = new ArrayList<>();
    for (ReadPort read : reads) {
      List<Copy> ways = new ArrayList<>(copies(kinds, new Side(write, read), Side.IDLE));
      ways.addAll(copies(kinds, new Side(write, null), new Side(null, read)));
      if (ways.isEmpty()) {
        return Optional.empty();
      }
      waiting.add(best(ways));
    }
    List<Copy> copies = new ArrayList<>();
    while (!waiting.isEmpty()) {
      copies.add(withPartner(kinds, write, waiting.removeFirst(), waiting));
    }
    return Optional.of(copies);
  }

  /** Joins a copy with one of those waiting, which is then removed, if that is an improvement. */
  private Copy withPartner(
      List<RamKind> kinds, @Nullable WriteGroup write, Copy alone, List<Copy> waiting) {
    ReadPort one = alone.reads().getFirst();
    for (int i = 0; i < Math.min(waiting.size(), PARTNERS_TRIED); i++) {
      ReadPort other = waiting.get(i).reads().getFirst();
      List<Copy> ways = new ArrayList<>(copies(kinds, new Side(write, one), new Side(null, other)));
      ways.addAll(copies(kinds, new Side(write, other), new Side(null, one)));
      if (!ways.isEmpty()
          && bestFirst().compare(List.of(best(ways)), List.of(alone, waiting.get(i))) < 0) {
        waiting.remove(i);
        return best(ways);
      }
    }
    return alone;
  }

  private Optional<List<Copy>> withTwoWrites(
      List<RamKind> kinds, List<WriteGroup> writes, List<ReadPort> reads) {
    if (!readsCanShare(writes, reads)) {
      return Optional.empty();
    }
    Deque<ReadPort> first = new ArrayDeque<>();
    Deque<ReadPort> second = new ArrayDeque<>();
    List<ReadPort> either = new ArrayList<>();
    for (ReadPort read : reads) {
      if (!settings.canShare(read, writes.get(1))) {
        first.add(read);
      } else if (!settings.canShare(read, writes.get(0))) {
        second.add(read);
      } else {
        either.add(read);
      }
    }
    either.forEach(read -> (first.size() <= second.size() ? first : second).add(read));
    List<Copy> copies = new ArrayList<>();
    while (!first.isEmpty() || !second.isEmpty()) {
      List<Copy> ways =
          copies(
              kinds, new Side(writes.get(0), first.poll()), new Side(writes.get(1), second.poll()));
      if (ways.isEmpty()) {
        return Optional.empty();
      }
      copies.add(best(ways));
    }
    return Optional.of(copies);
  }

  private Copy best(List<Copy> ways) {
    return Collections.min(ways, Comparator.comparing(List::of, bestFirst()));
  }

  /** A copy in each kind that can have the two sides. */
  private List<Copy> copies(List<RamKind> kinds, Side first, Side second) {
    List<RamKind> suited = kinds.stream().filter(kind -> hasPortsFor(kind, first, second)).toList();
    if (suited.isEmpty()
        || (first.writes() != null
            && first.read() != null
            && !settings.canShare(first.read(), first.writes()))) {
      return List.of();
    }
    List<ReadPort> reads =
        Stream.of(first, second).map(Side::read).filter(Objects::nonNull).toList();
    IntList used = new IntArrayList();
    int depth = 0;
    for (ReadPort read : reads) {
      used.addAll(read.columns());
      depth = Math.max(depth, array.depthWithin(read.address().unsignedWidth() + read.span()));
    }
    int[] stored = columns.neededFor(used);
    Tiling.Shape both =
        new Tiling.Shape(depth, stored.length, List.of(first, second)).storing(stored, builder);
    List<Copy> copies = new ArrayList<>();
    for (RamKind kind : suited) {
      Tiling.Shape shape = kind.ports() == Ports.SINGLE ? both.firstSideOnly() : both;
      Tiling tiling = Tiling.best(kind, shape, style.prefersWide(), builder).orElse(null);
      if (tiling != null) {
        settings
            .choose(shape, tiling)
            .ifPresent(chosen -> copies.add(new Copy(IntList.of(stored), shape, tiling, chosen)));
      }
    }
    return copies;
  }

  private static boolean hasPortsFor(RamKind kind, Side first, Side second) {
    boolean twoClocks =
        !first.isIdle() && !second.isIdle() && !Objects.equals(first.clock(), second.clock());
    if (twoClocks && kind.has(Feature.ONE_CLOCK)) {
      return false;
    }
    return switch (kind.ports()) {
      case SINGLE -> second.isIdle() && first.writes() != null;
      case SIMPLE_DUAL -> first.read() == null && second.writes() == null;
      case TRUE_DUAL -> true;
    };
  }
}
