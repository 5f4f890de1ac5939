package weft.optimize.memory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.Conditions;
import weft.optimize.gates.Columnwise;

/**
 * Turns {@code m[a] <= keep ? m[a] : d} into a write with an enable, and the masked form {@code
 * m[a] & ~k | d & k} likewise. The read that this removes is asynchronous, and would keep the
 * memory out of a block.
 */
final class WriteFeedback {
  private static final int DEEPEST = 8;

  /** Every write is compared with those before it. */
  private static final int MOST_WRITES = 64;

  private final Netlist netlist;
  private final Rewriter rewriter;
  private final Builder builder;
  private final Literals literals;

  /** A bit to be written, as whether it is the old one and what it is otherwise. */
  private record Split(int keeps, int value) {}

  private WriteFeedback(Netlist netlist) {
    this.netlist = netlist;
    rewriter = new Rewriter(netlist);
    builder = rewriter.builder();
    literals = new Literals(new Conditions(netlist));
  }

  static Netlist run(Netlist netlist) {
    WriteFeedback pass = new WriteFeedback(netlist);
    Map<Integer, Memory> changed = new HashMap<>();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Memory memory && memory.writes().size() <= MOST_WRITES) {
        pass.builder.at(netlist.origin(index).anonymous());
        Memory simpler = pass.withoutFeedback(index, memory);
        if (simpler != null) {
          changed.put(index, simpler);
        }
      }
    }
    if (changed.isEmpty()) {
      return netlist;
    }
    return Rewriter.refold(
        pass.rewriter.run(
            (index, _) ->
                changed.containsKey(index) ? pass.builder.add(changed.get(index)) : null));
  }

  private @Nullable Memory withoutFeedback(int index, Memory memory) {
    List<Memory.Write> writes = new ArrayList<>();
    boolean changed = false;
    for (Memory.Write write : memory.writes()) {
      Memory.Write copy = write.map(rewriter::map);
      int[] data = copy.data().toArray();
      int[] enables = copy.enables().toArray();
      for (int column = 0; column < data.length; column++) {
        Split split =
            new Column(netlist.firstNet(index), write.address(), column)
                .split(write.data().get(column), 0);
        if (split.keeps() != Net.ZERO
            && overridesNothing(memory.writes().subList(0, writes.size()), write, column)) {
          data[column] = split.value();
          enables[column] = builder.and(enables[column], builder.not(split.keeps()));
          changed = true;
        }
      }
      writes.add(
          new Memory.Write(copy.clock(), copy.address(), Signal.of(data), Signal.of(enables)));
    }
    return changed
        ? new Memory(memory.depth(), memory.wordWidth(), memory.contents(), writes)
        : null;
  }

  /** Writing the old value back is not idle if it undoes an earlier write of the same edge. */
  private boolean overridesNothing(List<Memory.Write> earlier, Memory.Write write, int column) {
    return earlier.stream()
        .allMatch(
            other ->
                literals
                    .conditions()
                    .impossible(
                        literals.of(
                            Signal.of(other.enables().get(column), write.enables().get(column)))));
  }

  /** The search for one old bit in the logic before a write. */
  private final class Column {
    private final int memory;
    private final Signal address;
    private final int column;
    private final Map<Integer, Split> seen = new HashMap<>();

    Column(int memory, Signal address, int column) {
      this.memory = memory;
      this.address = address.slice(0, address.unsignedWidth());
      this.column = column;
    }

    Split split(int net, int depth) {
      Split split = seen.get(net);
      if (split == null) {
        split = Net.isConstant(net) || depth > DEEPEST ? null : search(net, depth);
        split = split == null ? new Split(Net.ZERO, rewriter.map(net)) : split;
        seen.put(net, split);
      }
      return split;
    }

    private @Nullable Split search(int net, int depth) {
      Cell driver = netlist.cell(netlist.driverIndex(net));
      if (driver instanceof Cell.MemoryRead read) {
        boolean isOld =
            read.memory() == memory
                && netlist.bitOf(net) == column
                && read.address().slice(0, read.address().unsignedWidth()).equals(address);
        return isOld ? new Split(Net.ONE, Net.X) : null;
      }
      Cell choice = Columnwise.chooses(driver) ? BitLogic.cellFor(netlist, net) : maskedChoice(net);
      if (choice == null) {
        return null;
      }
      List<Split> parts =
          Columnwise.operands(choice).stream()
              .map(operand -> split(operand.only(), depth + 1))
              .toList();
      if (parts.stream().allMatch(part -> part.keeps() == Net.ZERO)) {
        return null;
      }
      Cell copy = choice.map(rewriter::map);
      Cell keeps =
          Columnwise.withOperands(
              copy, parts.stream().map(part -> Signal.of(part.keeps())).toList());
      Cell value =
          Columnwise.withOperands(
              copy, parts.stream().map(part -> Signal.of(part.value())).toList());
      return new Split(builder.add(keeps).only(), builder.add(value).only());
    }
  }

  /** The multiplexer that a net is if it has the form {@code a & k | b & ~k}. */
  private @Nullable Cell maskedChoice(int net) {
    int[] terms = operands(net, Cell.Bitwise.Operator.OR);
    if (terms.length == 0) {
      return null;
    }
    int[] left = operands(terms[0], Cell.Bitwise.Operator.AND);
    int[] right = operands(terms[1], Cell.Bitwise.Operator.AND);
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < right.length; j++) {
        if (isComplement(left[i], right[j]) || isComplement(right[j], left[i])) {
          return new Cell.Mux(left[i], Signal.of(left[1 - i]), Signal.of(right[1 - j]));
        }
      }
    }
    return null;
  }

  private int[] operands(int net, Cell.Bitwise.Operator operator) {
    if (netlist.driver(net) instanceof Cell.Bitwise gate && gate.operator() == operator) {
      return new int[] {gate.a().get(netlist.bitOf(net)), gate.b().get(netlist.bitOf(net))};
    }
    return new int[0];
  }

  private boolean isComplement(int net, int other) {
    return netlist.driver(net) instanceof Cell.Not(Signal a) && a.get(netlist.bitOf(net)) == other;
  }
}
