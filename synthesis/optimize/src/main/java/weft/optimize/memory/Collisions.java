package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import weft.logic.Aig;
import weft.netlist.Clock;
import weft.netlist.Loads;
import weft.netlist.Memory;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.Conditions;

/**
 * Proves that a write cannot spoil a read, or that nobody looks at what it spoils.
 *
 * <p>The second proof is an induction over the cycles until the next read. It is what finds a
 * designer's own forwarding: a flag that is set by the collision and steers around the read data.
 */
final class Collisions {
  /**
   * How far to follow the data. Looking further hides more, but makes a weaker hypothesis for the
   * induction: a multiplexer downstream may look away now and back again in the next cycle.
   */
  private static final List<Integer> HORIZONS = List.of(1, 2, 3, 10);

  private final Netlist netlist;
  private final Conditions conditions;
  private final Literals literals;
  private final List<Observability> views;
  private final Aig aig;
  private final Map<Clock, Frames> frames = new HashMap<>();
  private final Map<IntList, Boolean> answers = new HashMap<>();

  Collisions(Netlist netlist, Loads loads, Conditions conditions) {
    this.netlist = netlist;
    this.conditions = conditions;
    literals = new Literals(conditions);
    views =
        HORIZONS.stream()
            .map(depth -> new Observability(netlist, loads, conditions, depth))
            .toList();
    aig = conditions.aig();
  }

  /** Whether it can be seen that bits are read at the edge where some writes change them. */
  boolean matter(Array array, List<Memory.Write> candidates, SyncRead read) {
    List<Memory.Write> writes =
        candidates.stream().filter(write -> write.clock().equals(read.timing().clock())).toList();
    if (writes.isEmpty()) {
      return false;
    }
    int[] sameWord = sameGroup(writes, read, 0);
    return isSeen(
        array,
        read,
        column -> aig.and(overwritten(writes, sameWord, column), wanted(read, column)));
  }

  /** Whether a read is needed at an edge that writes outside its group of 2^span words. */
  boolean readsElsewhere(Array array, List<Memory.Write> writes, SyncRead read, int span) {
    int[] sameGroup = sameGroup(writes, read, span);
    int elsewhere =
        IntStream.range(0, writes.size())
            .map(i -> aig.and(literals.any(writes.get(i).enables()), Aig.not(sameGroup[i])))
            .reduce(Aig.FALSE, aig::or);
    return isSeen(array, read, column -> aig.and(elsewhere, wanted(read, column)));
  }

  /** Whether some writes have the address of a read whenever it is made, but for its low bits. */
  boolean haveOneAddress(List<Memory.Write> writes, SyncRead read, int span) {
    int reading = literals.any(read.timing().enables());
    return Arrays.stream(sameGroup(writes, read, span))
        .allMatch(same -> impossible(reading, Aig.not(same)));
  }

  /** Whether bits are needed at an edge that writes, but does not write them. */
  boolean readsUnwritten(Array array, List<Memory.Write> writes, SyncRead read) {
    int[] sameWord = sameGroup(writes, read, 0);
    int writing = writing(writes);
    return isSeen(
        array,
        read,
        column ->
            aig.and(
                aig.and(writing, Aig.not(overwritten(writes, sameWord, column))),
                wanted(read, column)));
  }

  /** Whether it can be seen that a write destroys the output while no read is made. */
  boolean writeDisturbsOutput(Array array, List<Memory.Write> writes, SyncRead read) {
    int disturbs = aig.and(writing(writes), Aig.not(literals.any(read.timing().enables())));
    return isSeen(array, read, _ -> disturbs);
  }

  /** The register bits after a read that logic loads with the word as some writes leave it. */
  IntSet forwardedBits(List<Memory.Write> writes, SyncRead read) {
    IntSet forwarded = new IntOpenHashSet();
    if (read.timing().ofAddress()) {
      return forwarded;
    }
    int[] sameWord = sameGroup(writes, read, 0);
    for (int i = 0; i < read.columns().size(); i++) {
      int column = read.columns().getInt(i);
      int old = read.read().output().get(column);
      int written = conditions.literal(old);
      for (int number = 0; number < writes.size(); number++) {
        Memory.Write write = writes.get(number);
        int hit = aig.and(sameWord[number], conditions.literal(write.enables().get(column)));
        written = aig.mux(hit, conditions.literal(write.data().get(column)), written);
      }
      for (int bit : read.results().get(i)) {
        Register register = (Register) netlist.cell(netlist.driverIndex(bit));
        int data = register.data().get(netlist.bitOf(bit));
        if (data != old
            && impossible(loads(register), aig.xor(conditions.literal(data), written))) {
          forwarded.add(bit);
        }
      }
    }
    return forwarded;
  }

  private int loads(Register register) {
    return aig.and(
        conditions.literal(register.enable()),
        Aig.not(conditions.literal(register.reset().active())));
  }

  /** Whether the memory is written only at edges where it is read. */
  boolean writesOnlyWhen(Array array, Timing timing) {
    return array.writes().stream().allMatch(write -> write.clock().equals(timing.clock()))
        && conditions.impossible(writing(array.writes()), Aig.not(literals.any(timing.enables())));
  }

  private int writing(List<Memory.Write> writes) {
    return writes.stream()
        .mapToInt(write -> literals.any(write.enables()))
        .reduce(Aig.FALSE, aig::or);
  }

  private Frames frames(SyncRead read) {
    return frames.computeIfAbsent(
        read.timing().clock(), clock -> new Frames(netlist, conditions, clock));
  }

  /** For each write, whether its address is the one being read, but for so many low bits. */
  private int[] sameGroup(List<Memory.Write> writes, SyncRead read, int span) {
    int[] present = literals.of(above(read.read().address(), span));
    int[] address =
        read.timing().ofAddress()
            ? Arrays.stream(present).map(frames(read)::next).toArray()
            : present;
    return writes.stream()
        .mapToInt(write -> literals.equal(literals.of(above(write.address(), span)), address))
        .toArray();
  }

  private static Signal above(Signal address, int span) {
    return address.from(Math.min(span, address.width()));
  }

  private int overwritten(List<Memory.Write> writes, int[] sameWord, int column) {
    int any = Aig.FALSE;
    for (int i = 0; i < writes.size(); i++) {
      any =
          aig.or(
              any, aig.and(sameWord[i], conditions.literal(writes.get(i).enables().get(column))));
    }
    return any;
  }

  /** Whether a column is read at this edge and gets as far as a register. */
  private int wanted(SyncRead read, int column) {
    int enabled = literals.any(read.timing().enables());
    return read.timing().ofAddress()
        ? enabled
        : aig.and(enabled, views.getLast().of(IntList.of(read.read().output().get(column))));
  }

  /** Whether any column, spoilt at the edges that a function gives for it, can be seen. */
  private boolean isSeen(Array array, SyncRead read, IntUnaryOperator spoiltWhen) {
    boolean startsUnknown = !read.timing().ofAddress() && !array.cell().contents().hasKnownBit();
    for (int i = 0; i < read.columns().size(); i++) {
      int spoilt = spoiltWhen.applyAsInt(read.columns().getInt(i));
      if (!impossible(spoilt)
          && !isHidden(read, spoilt, read.results().get(i))
          && !isUnreachable(read, spoilt, startsUnknown)) {
        return true;
      }
    }
    return false;
  }

  /** Spoilt data is unobserved in the next cycle, and stays so until it is replaced. */
  private boolean isHidden(SyncRead read, int spoilt, IntList results) {
    return views.stream().anyMatch(view -> isHidden(read, spoilt, view.of(results)));
  }

  private boolean isHidden(SyncRead read, int spoilt, int observed) {
    if (observed == Aig.TRUE) {
      return false;
    }
    int observedNext = frames(read).next(observed);
    int holds = Aig.not(literals.any(read.timing().enables()));
    return impossible(spoilt, observedNext) && impossible(holds, Aig.not(observed), observedNext);
  }

  /**
   * No edge leads to a state in which the data is spoilt, as with a FIFO's registered flags.
   *
   * @param startsUnknown whether a read at the very first edge gives X anyway
   */
  private boolean isUnreachable(SyncRead read, int spoilt, boolean startsUnknown) {
    return impossible(frames(read).next(spoilt))
        && (startsUnknown || impossible(frames(read).first(spoilt)));
  }

  /** Most columns of a word ask the same question. */
  private boolean impossible(int... question) {
    return answers.computeIfAbsent(IntList.of(question), _ -> conditions.impossible(question));
  }
}
