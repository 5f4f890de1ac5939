package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.Conditions;

/** A memory as flip-flops, or a ROM as constants. Only the bits that are asked for are built. */
final class RegisterFile {
  private static final int UNBUILT = -1;

  private final Array array;
  private final StoredColumns columns;
  private final Rewriter rewriter;
  private final Builder builder;
  private final Literals literals;
  private final List<Integer> movingWrites = new ArrayList<>();
  private final Map<Integer, List<Integer>> fixedWrites = new HashMap<>();
  private final Map<Integer, int[]> words = new HashMap<>();
  private final Map<IntList, Boolean> exclusions = new HashMap<>();
  private final int[] lanes;
  private int builtBits;
  private boolean hasSeveralClocks;

  RegisterFile(Array array, StoredColumns columns, Rewriter rewriter, Conditions conditions) {
    this.array = array;
    this.columns = columns;
    this.rewriter = rewriter;
    builder = rewriter.builder();
    literals = new Literals(conditions);
    // A reset has a write for every word, so those must be found without a search.
    for (int i = 0; i < array.writes().size(); i++) {
      Signal address = write(i).address();
      if (address.isKnown() && address.unsignedWidth() < Integer.SIZE) {
        fixedWrites
            .computeIfAbsent(address.toNumber(false).intValue(), _ -> new ArrayList<>())
            .add(i);
      } else {
        movingWrites.add(i);
      }
    }
    Map<Signal, Integer> laneOfEnables = new HashMap<>();
    lanes = new int[array.cell().wordWidth()];
    Arrays.setAll(lanes, column -> laneOfEnables.computeIfAbsent(enablesOf(column), _ -> column));
  }

  private Memory.Write write(int number) {
    return array.writes().get(number);
  }

  private Signal enablesOf(int column) {
    return Signal.generate(array.writes().size(), i -> write(i).enables().get(column));
  }

  int flipFlops() {
    return builtBits;
  }

  /** Whether a bit that was asked for cannot be built, as it is written on several clocks. */
  boolean hasSeveralClocks() {
    return hasSeveralClocks;
  }

  /** A whole word, of which only the wanted columns are valid. */
  Signal read(Signal address, IntList wanted) {
    int[] stored = columns.neededFor(wanted);
    Signal unknown = Signal.filled(stored.length, Net.X);
    if (address.isConstant()) {
      boolean exists =
          address.isKnown()
              && address.toNumber(false).compareTo(BigInteger.valueOf(array.depth())) < 0;
      return columns.expand(
          stored, exists ? word(address.toNumber(false).intValue(), stored) : unknown);
    }
    List<Signal> choices = new ArrayList<>();
    for (int word = 0; word < array.depthWithin(address.unsignedWidth()); word++) {
      choices.add(BitLogic.canBe(address, word) ? word(word, stored) : unknown);
    }
    return columns.expand(stored, builder.add(new Cell.Index(address, choices)));
  }

  private Signal contents(int word, int[] stored) {
    return Signal.generate(stored.length, i -> Net.of(array.content(word, stored[i])));
  }

  private Signal word(int word, int[] stored) {
    if (array.isRom() || !array.has(word)) {
      return contents(word, stored);
    }
    int[] nets = words.computeIfAbsent(word, _ -> Signal.filled(lanes.length, UNBUILT).toArray());
    Map<Integer, IntList> missing = new LinkedHashMap<>();
    for (int column : stored) {
      if (nets[column] == UNBUILT) {
        missing.computeIfAbsent(lanes[column], _ -> new IntArrayList()).add(column);
      }
    }
    for (IntList lane : missing.values()) {
      Signal built = buildLane(word, lane.toIntArray());
      for (int i = 0; i < lane.size(); i++) {
        nets[lane.getInt(i)] = built.get(i);
      }
    }
    return Signal.generate(stored.length, i -> nets[stored[i]]);
  }

  private Signal buildLane(int word, int[] lane) {
    List<Memory.Write> writes = writesTo(word, lane[0]);
    if (writes.isEmpty()) {
      return contents(word, lane);
    }
    Clock clock = writes.getFirst().clock();
    hasSeveralClocks |= writes.stream().anyMatch(write -> !write.clock().equals(clock));
    String name = array.origin().name() + "[" + word + "]";
    List<String> names = Arrays.stream(lane).mapToObj(column -> name + "[" + column + "]").toList();
    Register register =
        Register.plain(
                clock.map(rewriter::map),
                Signal.filled(lane.length, Net.X),
                contents(word, lane),
                names)
            .withEnable(Net.ZERO);
    for (int i = 0; i < writes.size(); i++) {
      register = withWrite(register, writes, i, word, lane);
    }
    builtBits += lane.length;
    return builder.add(register, array.origin().withName(name));
  }

  private List<Memory.Write> writesTo(int word, int column) {
    return Stream.concat(movingWrites.stream(), fixedWrites.getOrDefault(word, List.of()).stream())
        .sorted()
        .map(this::write)
        .filter(
            write ->
                write.enables().get(column) != Net.ZERO && BitLogic.canBe(write.address(), word))
        .toList();
  }

  private Register withWrite(
      Register register, List<Memory.Write> writes, int number, int word, int[] lane) {
    Memory.Write write = writes.get(number);
    int enable = rewriter.map(write.enables().get(lane[0]));
    Signal data = rewriter.map(write.data().pick(lane));
    boolean isReset =
        write.address().isKnown()
            && data.isConstant()
            && !register.reset().exists()
            && writes.subList(number + 1, writes.size()).stream()
                .allMatch(later -> exclude(write, later, lane[0]));
    if (isReset) {
      return register.withReset(new Register.Reset(enable, data, false));
    }
    int hit = decode(rewriter.map(write.address()), word, enable);
    // Choosing by the bare enable lets all words share one multiplexer.
    boolean shared =
        writes.subList(0, number).stream()
            .allMatch(
                earlier ->
                    earlier.address().equals(write.address()) || exclude(earlier, write, lane[0]));
    return register
        .withData(builder.mux(shared ? enable : hit, data, register.data()))
        .withEnable(builder.or(register.enable(), hit));
  }

  /** Decodes the two halves of the address apart, which leaves one small gate for each word. */
  private int decode(Signal address, int word, int enable) {
    int low = Math.min(address.width(), Math.max(2, Signal.bitsToNumber(array.depth()) / 2));
    int row = builder.and(enable, BitLogic.is(builder, address.from(low), word >> low));
    return builder.and(row, BitLogic.is(builder, address.slice(0, low), word & ((1 << low) - 1)));
  }

  private boolean exclude(Memory.Write one, Memory.Write other, int column) {
    Signal enables = Signal.of(one.enables().get(column), other.enables().get(column));
    return exclusions.computeIfAbsent(
        IntList.of(enables.toArray()), _ -> literals.conditions().impossible(literals.of(enables)));
  }
}
