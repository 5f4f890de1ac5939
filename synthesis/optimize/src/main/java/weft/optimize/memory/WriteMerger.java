package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weft.logic.Aig;
import weft.netlist.Builder;
import weft.netlist.Memory;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.Conditions;

/**
 * Joins the writes of a memory into one port: byte lanes of one word, neighbouring words of a wider
 * port, and writes that never happen together.
 */
final class WriteMerger {
  /** No block has ports whose widths differ by more than 2^5. */
  static final int WIDEST_SPAN = 5;

  /** Every pair of addresses needs a proof. */
  private static final int MOST_ADDRESSES = 16;

  private final Conditions conditions;
  private final Literals literals;
  private final Rewriter rewriter;

  WriteMerger(Conditions conditions, Rewriter rewriter) {
    this.conditions = conditions;
    this.rewriter = rewriter;
    literals = new Literals(conditions);
  }

  /** Builds the one port that does all writes of a RAM, if there is one. */
  Optional<WritePort> merge(Array array) {
    List<Memory.Write> writes = array.writes();
    if (writes.stream().map(Memory.Write::clock).distinct().count() > 1) {
      return Optional.empty();
    }
    int constantBits =
        writes.stream()
            .mapToInt(write -> BitLogic.constantLowBits(write.address()))
            .max()
            .orElse(0);
    int widest = Math.min(Math.min(WIDEST_SPAN, constantBits), Signal.bitsToNumber(array.depth()));
    for (int span = 0; span <= widest; span++) {
      if (agreeAbove(writes, span)) {
        return Optional.of(build(array, span));
      }
    }
    return Optional.empty();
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

  private WritePort build(Array array, int span) {
    Builder builder = rewriter.builder();
    return array.writes().stream()
        .map(
            write ->
                WritePort.of(simplified(array, write).map(rewriter::map)).widened(builder, span))
        .reduce((earlier, later) -> earlier.overriddenBy(builder, later))
        .orElseThrow();
  }

  /** Drops address bits that are 0 in every write, and gives equal enables one net. */
  private Memory.Write simplified(Array array, Memory.Write write) {
    Signal address = write.address();
    int needed = Math.min(address.width(), Signal.bitsToNumber(array.depth()));
    if (conditions.impossible(literals.any(write.enables()), literals.any(address.from(needed)))) {
      address = address.slice(0, needed);
    }
    Int2IntMap netOfLiteral = new Int2IntOpenHashMap();
    Signal enables =
        write.enables().map(net -> netOfLiteral.computeIfAbsent(conditions.literal(net), _ -> net));
    return new Memory.Write(write.clock(), address, write.data(), enables);
  }
}
