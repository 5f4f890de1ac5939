package weft.netlist.sim;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.SplittableRandom;
import weft.base.Bits;
import weft.netlist.Cell;
import weft.netlist.Connectivity;
import weft.netlist.Design;
import weft.netlist.Direction;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.netlist.sim.Simulator.Unknowns;
import weft.netlist.text.NetlistText;

/**
 * Checks under random stimulus that one netlist may replace another: wherever the first gives 0, 1
 * or Z on a port, so does the second, however its own X's are filled in.
 *
 * <p>Steps that change the data alternate with steps that toggle one input that reaches a clock.
 */
public final class Refinement {
  private static final int DEFAULT_STEPS = 96;

  private final Design before;
  private final Design after;
  private final Simulator reference;
  private final Simulator candidate;
  private final SplittableRandom random;

  /** The stimulus, by net of the reference. */
  private final int[] driven;

  private final IntArrayList clocks = new IntArrayList();
  private int compared;

  private Refinement(Design before, Design after, PrimitiveModels models, long seed) {
    this.before = before;
    this.after = after;
    reference = new Simulator(before, models, Unknowns.KEPT);
    candidate = new Simulator(after, models, Unknowns.filledAtRandom(seed));
    random = new SplittableRandom(seed);
    driven = new int[reference.netlist().netCount()];
    findClocks(reference.netlist());
  }

  /** As the other {@code check}, for netlists with no instances and a moderate number of steps. */
  public static int check(Netlist before, Netlist after, long seed) {
    Design first = new Design(before, Map.of());
    Design second = new Design(after, Map.of());
    return check(first, second, PrimitiveModels.NONE, seed, DEFAULT_STEPS);
  }

  /**
   * Returns how many bits were compared, so that a caller can tell a vacuous success.
   *
   * @throws AssertionError at the first difference, showing both netlists
   */
  public static int check(
      Design before, Design after, PrimitiveModels models, long seed, int steps) {
    Refinement run = new Refinement(before, after, models, seed);
    for (int step = 0; step < steps; step++) {
      if (step % 2 == 0 || run.clocks.isEmpty()) {
        run.changeData();
      } else {
        run.toggleClock();
      }
      run.apply();
      run.compare("seed " + seed + ", step " + step);
    }
    return run.compared;
  }

  private void findClocks(Netlist netlist) {
    IntArrayList pending = new IntArrayList();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Register register) {
        pending.push(register.clock().net());
      } else if (netlist.cell(index) instanceof Memory memory) {
        memory.writes().forEach(write -> pending.push(write.clock().net()));
      }
    }
    boolean[] seen = new boolean[netlist.netCount()];
    while (!pending.isEmpty()) {
      int net = pending.popInt();
      if (seen[net] || netlist.driverIndex(net) == Connectivity.NO_CELL) {
        continue;
      }
      seen[net] = true;
      Cell driver = netlist.cell(netlist.driverIndex(net));
      if (driver instanceof Cell.Input) {
        clocks.add(net);
      } else if (driver instanceof Cell.Not(Signal inverted)) {
        pending.push(inverted.get(netlist.bitOf(net)));
      } else if (driver.isCombinational()) {
        driver.inputs().forEach(input -> pending.addElements(pending.size(), input.toArray()));
      }
    }
  }

  private void changeData() {
    for (Port port : reference.netlist().ports()) {
      boolean released = port.direction() == Direction.INOUT && random.nextBoolean();
      Signal value = RandomValues.of(random, port.value().width());
      for (int bit = 0; bit < value.width(); bit++) {
        int net = port.value().get(bit);
        if (!clocks.contains(net)) {
          driven[net] = released ? Net.Z : value.get(bit);
        }
      }
    }
  }

  private void toggleClock() {
    driven[clocks.getInt(random.nextInt(clocks.size()))] ^= 1;
  }

  private void apply() {
    for (Port port : reference.netlist().ports()) {
      if (port.direction().reads()) {
        Bits value = port.value().map(net -> driven[net]).toBits();
        reference.set(port.name(), value);
        candidate.set(port.name(), value);
      }
    }
    reference.settle();
    candidate.settle();
  }

  private void compare(String moment) {
    for (Port port : reference.netlist().ports()) {
      if (!port.direction().drives()) {
        continue;
      }
      Bits expected = reference.get(port.name());
      Bits found = candidate.get(port.name());
      for (int bit = 0; bit < expected.width(); bit++) {
        if (expected.get(bit) != Bits.Bit.X) {
          compared++;
          if (found.get(bit) != expected.get(bit)) {
            throw new AssertionError(describe(moment + ": " + port.name() + " is " + found));
          }
        }
      }
    }
  }

  private String describe(String finding) {
    StringBuilder out = new StringBuilder(finding).append(", but before the change\n");
    for (Port port : reference.netlist().ports()) {
      out.append("  ").append(port.name()).append(" = ").append(reference.get(port.name()));
      out.append('\n');
    }
    out.append("; before\n").append(NetlistText.print(before));
    return out.append("; after\n").append(NetlistText.print(after)).toString();
  }
}
