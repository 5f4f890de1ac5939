package weft.prove.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import weft.logic.Aig;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;
import weft.prove.frame.Frame;
import weft.prove.logic.Arithmetic;
import weft.prove.logic.Gates;
import weft.prove.logic.Trit;

/**
 * The claims that no write reaches the words of a placed column that its placements leave out, as
 * where a bit of the write address is constant. Those words keep their start values.
 */
final class UnwrittenBits {
  private final Induction induction;
  private final Side side;
  private final Gates gates;

  /** By memory and column, the tests of whether an address is covered. */
  private final Map<Placement.Home, List<Function<Trit[], Trit>>> coverage = new HashMap<>();

  private final Set<Placement.Home> visited = new HashSet<>();

  UnwrittenBits(Step step, Induction induction, Side side) {
    this.induction = induction;
    this.side = side;
    gates = side.gates();
    step.placements()
        .forEach(
            (home, placement) -> {
              int depth =
                  ((Memory) step.before().cell(step.before().driverIndex(placement.memory())))
                      .depth();
              if (side == induction.before) {
                add(
                    new Placement.Home(placement.memory(), placement.column()),
                    address -> placement.holdsWordBefore(gates, address));
              } else {
                add(home, address -> placement.covers(gates, address, depth));
              }
            });
  }

  private void add(Placement.Home column, Function<Trit[], Trit> covers) {
    coverage.computeIfAbsent(column, _ -> new ArrayList<>()).add(covers);
  }

  private Trit isCovered(Placement.Home column, Trit[] address) {
    return coverage.getOrDefault(column, List.of()).stream()
        .map(covers -> covers.apply(address))
        .reduce(Trit.ZERO, gates::or);
  }

  /** A word of a memory now, given what it is if it can have been written. */
  Trit[] word(int net, Trit[] address, Trit[] written) {
    Netlist netlist = side.at(Moment.NOW).netlist();
    Memory memory = (Memory) netlist.cell(netlist.driverIndex(net));
    Trit[] start = null;
    Trit[] word = written.clone();
    for (int bit = 0; bit < word.length; bit++) {
      Placement.Home column = new Placement.Home(net, bit);
      if (coverage.containsKey(column)) {
        start = start == null ? Frame.startWord(gates, memory, address) : start;
        word[bit] = gates.mux(isCovered(column, address), written[bit], start[bit]);
        if (visited.add(column)) {
          induction.require(
              Doubt.describe(netlist, net),
              moment -> strays(memory, column, side.at(moment)),
              () -> {});
        }
      }
    }
    return word;
  }

  /** The literal that holds if a write may reach a word that is left out. */
  private int strays(Memory memory, Placement.Home column, Frame frame) {
    int bits = Signal.bitsToNumber(memory.depth());
    Trit strays = Trit.ZERO;
    for (Memory.Write write : memory.writes()) {
      int width = Math.max(Integer.SIZE, write.address().width());
      Trit[] address = frame.get(write.address().padded(width, Net.ZERO));
      Trit exists =
          new Arithmetic(gates).less(address, Gates.constant(width, memory.depth()), false);
      Trit writes = gates.and(exists, frame.get(write.enables().get(column.column())));
      strays =
          gates.or(
              strays, gates.and(writes, isCovered(column, Arrays.copyOf(address, bits)).not()));
    }
    return Aig.not(gates.isZero(strays));
  }
}
