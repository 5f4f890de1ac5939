package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import weft.logic.Aig;
import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Memory;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.Conditions;

/**
 * Joins the writes of a memory into one port or two: byte lanes of one word, neighbouring words of
 * a wider port, and writes that never happen together.
 */
final class WriteMerger {
  /** No block has ports whose widths differ by more than 2^5. */
  static final int WIDEST_SPAN = 5;

  /** Every pair of addresses needs a proof. */
  private static final int MOST_ADDRESSES = 16;

  private final Conditions conditions;
  private final Literals literals;
  private final Rewriter rewriter;

  /** Writes at one place are to the same word or to neighbours. */
  private record Place(Clock clock, Signal upperAddress) {
    static Place of(Memory.Write write) {
      Signal address = write.address();
      return new Place(
          write.clock(), address.from(Math.min(WIDEST_SPAN, BitLogic.constantLowBits(address))));
    }
  }

  WriteMerger(Conditions conditions, Rewriter rewriter) {
    this.conditions = conditions;
    this.rewriter = rewriter;
    literals = new Literals(conditions);
  }

  /** Builds the one port that does all writes of a RAM, if there is one. */
  Optional<WriteGroup> onePort(Array array) {
    int span = leastSpan(array, array.writes());
    return span < 0 ? Optional.empty() : Optional.of(group(array, array.writes(), span));
  }

  /** Builds two ports that do all writes between them, if there are such. */
  Optional<List<WriteGroup>> twoPorts(Array array) {
    Map<Place, List<Memory.Write>> byPlace = new LinkedHashMap<>();
    for (Memory.Write write : array.writes()) {
      byPlace.computeIfAbsent(Place.of(write), _ -> new ArrayList<>()).add(write);
    }
    if (byPlace.size() < 2 || byPlace.size() > MOST_ADDRESSES) {
      return Optional.empty();
    }
    List<Memory.Write> first = new ArrayList<>();
    List<Memory.Write> second = new ArrayList<>();
    int left = byPlace.size();
    for (List<Memory.Write> writes : byPlace.values()) {
      boolean isLastChance = --left == 0 && second.isEmpty();
      boolean joins =
          !isLastChance
              && leastSpan(array, Stream.concat(first.stream(), writes.stream()).toList()) >= 0;
      (joins ? first : second).addAll(writes);
    }
    List<WriteGroup> groups = new ArrayList<>();
    for (List<Memory.Write> members : List.of(first, second)) {
      List<Memory.Write> inOrder = array.writes().stream().filter(members::contains).toList();
      int span = leastSpan(array, inOrder);
      if (span < 0) {
        return Optional.empty();
      }
      groups.add(group(array, inOrder, span));
    }
    return Optional.of(groups);
  }

  /** The span of the narrowest port that can make some writes; -1 if none can. */
  private int leastSpan(Array array, List<Memory.Write> writes) {
    if (writes.stream().map(Memory.Write::clock).distinct().count() != 1) {
      return -1;
    }
    int constantBits =
        writes.stream()
            .mapToInt(write -> BitLogic.constantLowBits(write.address()))
            .max()
            .orElse(0);
    int widest = Math.min(Math.min(WIDEST_SPAN, constantBits), Signal.bitsToNumber(array.depth()));
    for (int span = 0; span <= widest; span++) {
      if (agreeAbove(writes, span)) {
        return span;
      }
    }
    return -1;
  }

  /** Whether writes that happen together differ in no more than so many low address bits. */
  private boolean agreeAbove(List<Memory.Write> writes, int span) {
    Map<Signal, Integer> writingAt = new LinkedHashMap<>();
    for (Memory.Write write : writes) {
      Signal high = write.address().from(Math.min(span, write.address().width()));
      writingAt.merge(
          high.slice(0, high.unsignedWidth()), literals.any(write.enables()), conditions.aig()::or);
      if (writingAt.size() > MOST_ADDRESSES) {
        return false;
      }
    }
    var ports = List.copyOf(writingAt.entrySet());
    for (int i = 0; i < ports.size(); i++) {
      for (var earlier : ports.subList(0, i)) {
        int differ = Aig.not(literals.equal(earlier.getKey(), ports.get(i).getKey()));
        if (!conditions.impossible(earlier.getValue(), ports.get(i).getValue(), differ)) {
          return false;
        }
      }
    }
    return true;
  }

  private WriteGroup group(Array array, List<Memory.Write> writes, int span) {
    Builder builder = rewriter.builder();
    boolean overridden = false;
    WritePort port = null;
    for (Memory.Write write : writes) {
      Memory.Write made = simplified(array, write).map(rewriter::map);
      for (Memory.Write later :
          writes.size() == array.writes().size()
              ? List.<Memory.Write>of()
              : overriders(array, write, writes)) {
        made = unlessOverridden(made, simplified(array, later).map(rewriter::map));
        overridden = true;
      }
      WritePort next = WritePort.of(made).widened(builder, span);
      port = port == null ? next : port.overriddenBy(builder, next);
    }
    return new WriteGroup(writes, Objects.requireNonNull(port), overridden);
  }

  /** The later writes of the other port that can meet a write at one edge and address. */
  private List<Memory.Write> overriders(
      Array array, Memory.Write write, List<Memory.Write> ownPort) {
    List<Memory.Write> all = array.writes();
    return all.subList(all.lastIndexOf(write) + 1, all.size()).stream()
        .filter(
            later ->
                !ownPort.contains(later)
                    && later.clock().equals(write.clock())
                    && canMeet(write, later))
        .toList();
  }

  /** Whether two writes can have one address at one time. */
  private boolean canMeet(Memory.Write one, Memory.Write other) {
    return !conditions.impossible(
        literals.any(one.enables()),
        literals.any(other.enables()),
        literals.equal(one.address(), other.address()));
  }

  /** The ports of a block must not write one bit together, so the earlier write gives way. */
  private Memory.Write unlessOverridden(Memory.Write write, Memory.Write later) {
    Builder builder = rewriter.builder();
    int width = Math.max(write.address().width(), later.address().width());
    int same =
        builder.equal(write.address().resized(width, false), later.address().resized(width, false));
    Signal own = write.enables().unknownAsZero();
    Signal others = later.enables().unknownAsZero();
    Signal enables =
        Signal.generate(
            own.width(),
            i -> builder.and(own.get(i), builder.not(builder.and(same, others.get(i)))));
    return new Memory.Write(write.clock(), write.address(), write.data(), enables);
  }

  /** Drops address bits that are 0 in every write, and gives equal enables one net. */
  private Memory.Write simplified(Array array, Memory.Write write) {
    Signal address = write.address();
    int needed = Math.min(address.width(), Signal.bitsToNumber(array.depth()));
    if (conditions.impossible(literals.any(write.enables()), literals.any(address.from(needed)))) {
      address = address.slice(0, needed);
    }
    return new Memory.Write(write.clock(), address, write.data(), canonical(write.enables()));
  }

  private Signal canonical(Signal enables) {
    Int2IntMap netOfLiteral = new Int2IntOpenHashMap();
    return enables.map(net -> netOfLiteral.computeIfAbsent(conditions.literal(net), _ -> net));
  }
}
