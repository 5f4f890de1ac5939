package weft.prove.refute;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import weft.logic.Aig;

/**
 * The order in which the inputs of a machine change in each cycle, so that no two of them race:
 * first the data, then what gates clocks and latches, and then each clock goes up and down.
 *
 * <p>A stimulus has a bit for each input and cycle. That of a clock says whether it pulses.
 *
 * @param onlyClock the input that pulses in every cycle as there is no other clock, or -1
 * @param hasDerivedClocks whether an edge can cause another
 */
record Schedule(List<Phase> phases, BitSet clocks, int onlyClock, boolean hasDerivedClocks) {
  private static final Pattern CLOCK_NAME = Pattern.compile("(?i)cl?k|clock");

  /** Inputs that take their bits of the stimulus, or else return to 0. */
  record Phase(BitSet inputs, boolean returnsToZero) {}

  static Schedule of(Machine machine) {
    BitSet clockCone = cone(machine.aig, machine.clocks);
    BitSet gatingCone = cone(machine.aig, machine.gatingNets);
    BitSet clockNodes = new BitSet();
    machine.clocks.forEach((int literal) -> clockNodes.set(Aig.node(literal)));
    BitSet data = new BitSet();
    BitSet gating = new BitSet();
    BitSet clocks = new BitSet();
    for (int index = 0; index < machine.inputs.size(); index++) {
      Machine.Input input = machine.inputs.get(index);
      int node = Aig.node(input.literal());
      boolean isNamedClock =
          CLOCK_NAME.matcher(input.port().name()).find()
              && !input.port().name().matches("(?i).*(en|ena|enable|sel)");
      if (clockNodes.get(node) || (clockCone.get(node) && isNamedClock)) {
        clocks.set(index);
      } else {
        (clockCone.get(node) || gatingCone.get(node) ? gating : data).set(index);
      }
    }
    List<Phase> phases = new ArrayList<>(List.of(new Phase(data, false)));
    if (!gating.isEmpty()) {
      phases.add(new Phase(gating, false));
    }
    clocks.stream()
        .forEach(
            clock -> {
              BitSet one = new BitSet();
              one.set(clock);
              phases.addAll(List.of(new Phase(one, false), new Phase(one, true)));
            });
    boolean isDerived =
        machine.states.stream().anyMatch(state -> clockCone.get(Aig.node(state.literal())));
    return new Schedule(
        phases, clocks, clocks.cardinality() == 1 ? clocks.nextSetBit(0) : -1, isDerived);
  }

  /** Whether the clocks pulse, rather than keeping their levels from cycle to cycle. */
  boolean pulses() {
    return phases.stream().anyMatch(Phase::returnsToZero);
  }

  /**
   * This schedule and, for several clocks, one in which an edge may come while another clock is
   * high.
   */
  List<Schedule> variants() {
    List<Phase> levels = phases.stream().filter(phase -> !phase.returnsToZero()).toList();
    return clocks.cardinality() < 2
        ? List.of(this)
        : List.of(this, new Schedule(levels, clocks, onlyClock, hasDerivedClocks));
  }

  private static BitSet cone(Aig aig, IntList literals) {
    BitSet nodes = new BitSet();
    literals.forEach((int literal) -> nodes.set(Aig.node(literal)));
    for (int node = nodes.length() - 1; node > 0; node = nodes.previousSetBit(node - 1)) {
      if (aig.isAnd(node)) {
        nodes.set(Aig.node(aig.fanin0(node)));
        nodes.set(Aig.node(aig.fanin1(node)));
      }
    }
    return nodes;
  }
}
