package weft.prove.step;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.logic.Aig;
import weft.netlist.Cell;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.prove.frame.Frame;
import weft.prove.logic.Cofactors;
import weft.prove.logic.Gates;
import weft.prove.logic.Samples;
import weft.prove.logic.Trit;

/**
 * Finds where the bits of memories have gone by watching writes: whenever a column after is
 * written, so is its column before, with the same data and with the same address bits in some
 * order. It needs no knowledge of any block's layout.
 */
final class PlacementSearch {
  private static final int WORDS = 512;

  /** Enough writes that a wrong guess fits them all by chance about once in 2^48. */
  private static final int ENOUGH_WRITES = 48;

  private static final int MOST_OFFSETS = 20_000;

  /** The literals of a write port. */
  private record Port(int[] address, int[] data, int[] enables) {}

  /** The samples in which a port after writes one column. */
  private record Writes(int[] samples, BitSet data, int[] address) {}

  /** One sample in which ports on both sides write the same bit. */
  private record Match(long before, long after) {}

  private final Step step;
  private final Induction attempt;
  private final Map<Integer, List<Port>> portsBefore = new LinkedHashMap<>();
  private final Map<Integer, List<Port>> portsAfter = new LinkedHashMap<>();
  private final Map<Integer, BitSet> sampled = new HashMap<>();
  private final Map<Placement.Home, Placement> found = new LinkedHashMap<>();
  private final Map<Placement, Integer> uses = new HashMap<>();
  private Samples samples;
  private boolean isLate;
  private int lastOffset;
  private int offsetsLeft;

  private PlacementSearch(Step step, Induction attempt) {
    this.step = step;
    this.attempt = attempt;
    samples = new Samples(attempt.world.gates.aig(), WORDS);
  }

  /** The step with placements; null if none are found. */
  static @Nullable Step guess(Step step, Induction attempt) {
    PlacementSearch search = new PlacementSearch(step, attempt);
    Pairing pairing = new Pairing(step);
    collect(
        attempt.before,
        Moment.NOW,
        cell -> pairing.partner(cell) == Netlist.NO_CELL,
        search.portsBefore);
    for (Moment moment :
        search.portsBefore.isEmpty() ? List.<Moment>of() : List.of(Moment.NOW, Moment.NEXT)) {
      search.isLate = moment == Moment.NEXT;
      collect(
          attempt.after,
          moment,
          cell -> !pairing.isPartner(cell) && !search.hasPlacements(cell),
          search.portsAfter);
      // Freed from the logic before them, writes come often. That only works where both sides share
      // it.
      search.placeAll(true);
      search.placeAll(false);
      search.portsAfter.clear();
    }
    return search.found.isEmpty() ? null : step.withPlacements(search.found);
  }

  private boolean hasPlacements(int cell) {
    return found.keySet().stream().anyMatch(home -> home.net() == step.after().firstNet(cell));
  }

  private static void collect(
      Side side, Moment moment, IntPredicate isUnpaired, Map<Integer, List<Port>> ports) {
    Frame now = side.at(moment);
    for (int index = 0; index < now.netlist().cellCount(); index++) {
      if (now.netlist().cell(index) instanceof Memory memory
          && isUnpaired.test(index)
          && !memory.writes().isEmpty()) {
        int bits = Signal.bitsToNumber(memory.depth());
        ports.put(
            now.netlist().firstNet(index),
            memory.writes().stream().map(write -> port(now, side.gates(), write, bits)).toList());
      }
    }
  }

  /** A write beyond the last word is no write. */
  private static Port port(Frame now, Gates gates, Memory.Write write, int addressBits) {
    Signal address =
        write.address().padded(Math.max(addressBits, write.address().width()), Net.ZERO);
    Trit inside = gates.equal(now.get(address.from(addressBits)), new Trit[0]);
    int[] enables =
        Arrays.stream(now.get(write.enables()))
            .mapToInt(enable -> gates.and(enable, inside).value())
            .toArray();
    return new Port(
        Trit.values(now.get(address.slice(0, addressBits))),
        Trit.values(now.get(write.data())),
        enables);
  }

  private void freePorts() {
    Frame now = attempt.before.at(Moment.NOW);
    for (int net : portsBefore.keySet()) {
      for (Memory.Write write :
          ((Memory) step.before().cell(step.before().driverIndex(net))).writes()) {
        Arrays.stream(now.get(write.enables()))
            .forEach(enable -> samples.free(enable.value(), true));
        Arrays.stream(now.get(Signal.concat(write.address(), write.data())))
            .forEach(bit -> samples.free(bit.value(), false));
      }
    }
  }

  private BitSet sampled(int literal) {
    return sampled.computeIfAbsent(literal, samples::of);
  }

  private void placeAll(boolean freesPorts) {
    samples = new Samples(attempt.world.gates.aig(), WORDS);
    sampled.clear();
    // An address with an offset is not the same logic on both sides, so freeing it hides the
    // offset.
    offsetsLeft = freesPorts ? 0 : MOST_OFFSETS;
    attempt.world.edges().forEach(samples::fix);
    if (freesPorts) {
      freePorts();
    }
    portsAfter.forEach(
        (net, ports) -> {
          for (int column = 0; column < ports.getFirst().data().length; column++) {
            int at = column;
            if (!found.containsKey(new Placement.Home(net, at))) {
              place(
                  new Placement.Home(net, at),
                  ports.stream()
                      .map(
                          port ->
                              writes(
                                  sampled(port.enables()[at]),
                                  sampled(port.data()[at]),
                                  port.address()))
                      .toList());
            }
          }
        });
    for (int net = Net.FIRST_DRIVEN; net < step.after().netCount() && !isLate; net++) {
      if (step.after().driver(net) instanceof Register
          && attempt.novelty().isNew(net)
          && !found.containsKey(new Placement.Home(net, 0))) {
        placeRegister(net);
      }
    }
  }

  /** A register is written where its next value does not depend on its present one. */
  private void placeRegister(int net) {
    Aig aig = attempt.world.gates.aig();
    Frame now = attempt.after.at(Moment.NOW);
    int present = attempt.after.state(net).value();
    int next = now.next(net, _ -> Trit.ONE).value();
    int ifZero = Cofactors.of(aig, next, present, false);
    int ifOne = Cofactors.of(aig, next, present, true);
    if (ifZero != ifOne) {
      place(
          new Placement.Home(net, 0),
          List.of(
              writes(samples.of(Aig.not(aig.xor(ifZero, ifOne))), samples.of(ifZero), new int[0])));
    }
  }

  private static Writes writes(BitSet enabled, BitSet data, int[] address) {
    return new Writes(enabled.stream().limit(4L * ENOUGH_WRITES).toArray(), data, address);
  }

  private void place(Placement.Home home, List<Writes> all) {
    List<Writes> writes = all.stream().filter(port -> port.samples().length > 0).toList();
    List<Placement> fitting = new ArrayList<>();
    for (var entry :
        writes.isEmpty() ? Set.<Map.Entry<Integer, List<Port>>>of() : portsBefore.entrySet()) {
      for (int column = 0; column < entry.getValue().getFirst().data().length; column++) {
        IntList strays = new IntArrayList();
        List<Match> matches = matches(writes, entry.getValue(), column, strays);
        Placement placement =
            matches.isEmpty()
                ? null
                : fit(
                    entry.getKey(),
                    column,
                    matches,
                    entry.getValue().getFirst().address().length,
                    writes.getFirst().address().length);
        if (placement != null && leavesOut(placement, strays) && startsAlike(placement, home)) {
          fitting.add(placement);
        }
      }
    }
    // Columns that are written alike go by their names, or else are handed out in order.
    fitting.stream()
        .min(
            Comparator.comparing((Placement placement) -> !isNamedForMemory(home, placement))
                .thenComparing(placement -> !isNamedForColumn(home, placement))
                .thenComparing(placement -> uses.getOrDefault(placement, 0)))
        .ifPresent(
            placement -> {
              found.put(home, placement);
              uses.merge(placement, 1, Integer::sum);
            });
  }

  private boolean leavesOut(Placement placement, IntList addressesAfter) {
    int depth =
        ((Memory) step.before().cell(step.before().driverIndex(placement.memory()))).depth();
    return addressesAfter.intStream().noneMatch(address -> placement.covers(address, depth));
  }

  private boolean isNamedForMemory(Placement.Home home, Placement placement) {
    String memory = step.before().origin(step.before().driverIndex(placement.memory())).path();
    return step.after().origin(step.after().driverIndex(home.net())).path().startsWith(memory);
  }

  /** The last index in the name of a register bit, which tools make the number of its column. */
  private boolean isNamedForColumn(Placement.Home home, Placement placement) {
    return step.after().driver(home.net()) instanceof Register register
        && register
            .names()
            .get(step.after().bitOf(home.net()))
            .endsWith("[" + placement.column() + "]");
  }

  /**
   * The addresses at which both sides write the same data; none if they ever disagree.
   *
   * @param strays gets the addresses after that are written while nothing before is
   */
  private List<Match> matches(List<Writes> after, List<Port> before, int column, IntList strays) {
    List<Match> matches = new ArrayList<>();
    for (Writes writes : after) {
      Port partner =
          before.stream()
              .filter(
                  port ->
                      IntStream.of(writes.samples())
                          .allMatch(sample -> agrees(port, column, writes, sample)))
              .findFirst()
              .orElse(null);
      for (int sample : writes.samples()) {
        // A port that stands for several is told apart where only one of those writes.
        List<Port> active =
            partner != null
                ? List.of(partner)
                : before.stream()
                    .filter(port -> sampled(port.enables()[column]).get(sample))
                    .toList();
        List<Port> agreeing =
            active.stream().filter(port -> agrees(port, column, writes, sample)).toList();
        if (active.isEmpty()) {
          strays.add((int) number(writes.address(), sample));
        } else if (agreeing.isEmpty()) {
          return List.of();
        }
        if (agreeing.size() == 1) {
          matches.add(
              new Match(
                  number(agreeing.getFirst().address(), sample), number(writes.address(), sample)));
        }
      }
    }
    return matches;
  }

  private boolean agrees(Port port, int column, Writes writes, int sample) {
    return sampled(port.enables()[column]).get(sample)
        && sampled(port.data()[column]).get(sample) == writes.data().get(sample);
  }

  private long number(int[] literals, int sample) {
    long number = 0;
    for (int bit = 0; bit < literals.length; bit++) {
      number |= sampled(literals[bit]).get(sample) ? 1L << bit : 0;
    }
    return number;
  }

  private boolean startsAlike(Placement placement, Placement.Home home) {
    Memory before = (Memory) step.before().cell(step.before().driverIndex(placement.memory()));
    Cell after = step.after().cell(step.after().driverIndex(home.net()));
    return after instanceof Memory memory
        ? placement.startsAlike(before, memory.depth(), Placement.contents(memory, home.column()))
        : placement.startsAlike(
            before,
            1,
            _ -> Net.toBit(((Register) after).init().get(step.after().bitOf(home.net()))));
  }

  /** Tries the offset of the last column first, and then all. */
  private @Nullable Placement fit(
      int memory, int column, List<Match> matches, int bitsBefore, int bitsAfter) {
    for (int tried = 0; tried < 1 << bitsBefore && (tried == 0 || offsetsLeft-- > 0); tried++) {
      int offset = (lastOffset + tried) & ((1 << bitsBefore) - 1);
      List<Match> shifted =
          matches.stream().map(match -> new Match(match.before() + offset, match.after())).toList();
      Placement placement =
          fit(
              new Placement(memory, column, new IntArrayList(), offset, new IntArrayList(), isLate),
              shifted,
              bitsBefore,
              bitsAfter);
      if (placement != null) {
        lastOffset = offset;
        return placement;
      }
    }
    return null;
  }

  /** Fills in the address bits of a placement. */
  private static @Nullable Placement fit(
      Placement placement, List<Match> matches, int bitsBefore, int bitsAfter) {
    IntList fixed = placement.fixed();
    for (int bit = 0; bit < bitsAfter; bit++) {
      fixed.add(constancy(matches, Match::after, bit));
    }
    IntList address = placement.address();
    for (int bit = 0; bit < bitsBefore; bit++) {
      int at = bit;
      int constant = constancy(matches, Match::before, bit);
      OptionalInt source =
          constant != Placement.VARIES
              ? OptionalInt.of(constant)
              : IntStream.range(0, bitsAfter)
                  .filter(
                      other ->
                          !address.contains(other)
                              && matches.stream()
                                  .allMatch(
                                      match ->
                                          (match.before() >> at & 1)
                                              == (match.after() >> other & 1)))
                  .findFirst();
      if (source.isEmpty()) {
        return null;
      }
      address.add(source.getAsInt());
    }
    return placement;
  }

  private static int constancy(List<Match> matches, ToLongFunction<Match> address, int bit) {
    long first = address.applyAsLong(matches.getFirst()) >> bit & 1;
    if (matches.stream().anyMatch(match -> (address.applyAsLong(match) >> bit & 1) != first)) {
      return Placement.VARIES;
    }
    return first == 0 ? Placement.ZERO : Placement.ONE;
  }
}
