package weft.prove.step;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.prove.frame.Expansion;
import weft.prove.frame.Frame;
import weft.prove.logic.Trit;

/**
 * Register bits of a new multiplier block that only delay a constant 1, such as a sign control.
 * They are 0 until the block's other registers are first loaded, so they match nothing before. A
 * step then goes by way of the netlist in which they are always 1.
 *
 * @param toWarm the step to that netlist
 * @param fromWarm the step from it, which needs a search for why the early 0 does no harm
 */
record WarmUp(Step toWarm, Step fromWarm) {
  /** The two halves of an expanded step; null if it has no such bits. */
  static @Nullable WarmUp of(Step step) {
    BitSet flags = step.after().has(Cell.Multiply.class) ? flags(step) : new BitSet();
    if (flags.isEmpty()) {
      return null;
    }
    Expansion warm = Expansion.withOnes(step.after(), flags);
    Step fromWarm = Step.unguided(warm.netlist(), step.after());
    for (int net = Net.FIRST_DRIVEN; net < step.after().netCount(); net++) {
      int place = warm.nets().applyAsInt(net);
      if (!Net.isConstant(place) && step.after().driver(net) != null) {
        fromWarm.images()[place] = Reference.to(net);
      }
    }
    return new WarmUp(step.between(Expansion.none(step.before()), warm), fromWarm);
  }

  private static BitSet flags(Step step) {
    Netlist after = step.after();
    Novelty novelty = new Novelty(step, new Pairing(step));
    Set<Origin> inMultipliers =
        IntStream.range(0, after.cellCount())
            .filter(index -> after.cell(index) instanceof Cell.Multiply)
            .mapToObj(after::origin)
            .collect(Collectors.toSet());
    int[] candidates =
        IntStream.range(Net.FIRST_DRIVEN, after.netCount())
            .filter(net -> after.driver(net) instanceof Register && novelty.isNew(net))
            .filter(net -> inMultipliers.contains(after.origin(after.driverIndex(net))))
            .filter(net -> Frame.start(after, net).equals(Trit.ZERO))
            .toArray();
    BitSet flags = new BitSet();
    for (int count = -1; count != flags.cardinality(); ) {
      count = flags.cardinality();
      for (int net : candidates) {
        IntSet loaded = loadedValues(after, net);
        if (!loaded.isEmpty()
            && loaded.intStream().allMatch(value -> value == Net.ONE || flags.get(value))) {
          flags.set(net);
        }
      }
    }
    return flags;
  }

  /** What a register bit chooses among, apart from itself and 0. */
  private static IntSet loadedValues(Netlist netlist, int net) {
    IntSet values = new IntOpenHashSet();
    IntSet seen = new IntOpenHashSet(new int[] {net, Net.ZERO});
    Register register = (Register) netlist.cell(netlist.driverIndex(net));
    IntArrayList pending = IntArrayList.of(register.data().get(netlist.bitOf(net)));
    while (!pending.isEmpty()) {
      int choice = pending.popInt();
      if (!seen.add(choice)) {
        continue;
      }
      if (netlist.driver(choice) instanceof Cell.Mux mux) {
        pending.add(mux.ifTrue().get(netlist.bitOf(choice)));
        pending.add(mux.ifFalse().get(netlist.bitOf(choice)));
      } else {
        values.add(choice);
      }
    }
    return values;
  }
}
