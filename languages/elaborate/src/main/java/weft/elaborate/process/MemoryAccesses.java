package weft.elaborate.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Signal;

/** The memory reads and writes of one run of a process. */
final class MemoryAccesses {
  private record Write(Signal address, Signal data, Signal enables, int condition) {}

  private final ProcessState state;
  private final Map<MemoryArray, List<Write>> immediate = new LinkedHashMap<>();
  private final Map<MemoryArray, List<Write>> deferred = new LinkedHashMap<>();

  MemoryAccesses(ProcessState state) {
    this.state = state;
  }

  /** Reads through a path, seeing the immediate writes that this run has made. */
  Signal read(MemoryArray memory, List<Selection> path) {
    Builder builder = state.builder();
    MemoryArray.Address address = memory.address(path);
    if (address == null) {
      if (immediate.containsKey(memory)) {
        refuse(memory, builder.currentOrigin().span());
      }
      return state.follow(memory.readAll(), path);
    }
    Signal word =
        address.inRange() == Net.ZERO
            ? Signal.filled(memory.wordWidth(), Net.X)
            : memory.read(address.word());
    for (Write write : immediate.getOrDefault(memory, List.of())) {
      int hit = builder.equal(address.word(), write.address());
      if (hit != Net.ZERO
          && !Conditions.implies(builder, state.pathCondition(), builder.not(write.condition()))) {
        Signal taken = write.enables().map(enable -> builder.and(enable, hit));
        word = overlay(builder, word, write.data(), taken);
      }
    }
    return state.follow(word, memory.withinWord(path));
  }

  void write(MemoryArray memory, List<Selection> path, Signal value, boolean isDeferred) {
    Builder builder = state.builder();
    MemoryArray.Address address = memory.address(path);
    if (address == null) {
      refuse(memory, builder.currentOrigin().span());
      return;
    }
    int condition = builder.and(state.pathCondition(), address.inRange());
    int[] data = Signal.filled(memory.wordWidth(), Net.X).toArray();
    int[] enables = new int[data.length];
    Arrays.fill(enables, Net.ZERO);
    Place.split(
        builder,
        memory.withinWord(path),
        data.length,
        value,
        (selected, offset, piece) -> {
          int enable = builder.and(condition, selected);
          for (int i = 0; i < piece.width(); i++) {
            data[offset + i] = builder.mux(selected, piece.get(i), data[offset + i]);
            enables[offset + i] = builder.or(enables[offset + i], enable);
          }
        });
    if (condition != Net.ZERO) {
      (isDeferred ? deferred : immediate)
          .computeIfAbsent(memory, _ -> new ArrayList<>())
          .add(new Write(address.word(), Signal.of(data), Signal.of(enables), condition));
    }
  }

  /** A word with each bit replaced where its enable holds. */
  static Signal overlay(Builder builder, Signal word, Signal data, Signal enables) {
    List<Signal> lanes = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= word.width(); end++) {
      if (end == word.width() || enables.get(end) != enables.get(start)) {
        int length = end - start;
        lanes.add(
            builder.mux(enables.get(start), data.slice(start, length), word.slice(start, length)));
        start = end;
      }
    }
    return Signal.concat(lanes);
  }

  boolean hasWrites() {
    return !immediate.isEmpty() || !deferred.isEmpty();
  }

  /** Makes the writes ports of their memories. Deferred ones come last, and so win. */
  void commit(Clock clock) {
    Stream.concat(immediate.keySet().stream(), deferred.keySet().stream())
        .distinct()
        .forEach(MemoryArray::countWritingProcess);
    for (Map<MemoryArray, List<Write>> writes : List.of(immediate, deferred)) {
      writes.forEach(
          (memory, list) -> {
            for (Write write : list) {
              memory.add(new Memory.Write(clock, write.address(), write.data(), write.enables()));
            }
          });
    }
  }

  /** Refuses what an asynchronous control writes to fixed words, which no write port can do. */
  void refuseClearing(Span place) {
    for (Map<MemoryArray, List<Write>> writes : List.of(immediate, deferred)) {
      writes.forEach(
          (memory, list) -> {
            if (list.stream().anyMatch(write -> write.address().isConstant())) {
              refuse(memory, place);
            }
          });
    }
  }

  void refuseWrites(@Nullable Span place) {
    immediate.keySet().forEach(memory -> refuse(memory, place));
    deferred.keySet().forEach(memory -> refuse(memory, place));
  }

  private void refuse(MemoryArray memory, @Nullable Span place) {
    state.diagnostics().report(ProcessProblem.MEMORY_WRITE, place, memory.storage().name());
  }
}
