package weft.prove.refute;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import weft.logic.Aig;

/** Runs a machine on 64 stimuli at once, one in each bit of a word. */
final class Lanes {
  /** A ripple counter takes a round for each of its bits. */
  private static final int MOST_ROUNDS = 64;

  private final Machine machine;
  private final Schedule schedule;
  private final long[] values;

  /** Two for each node; those of an input are the input itself. */
  private final int[] fanins;

  private final List<LaneMemory> memories = new ArrayList<>();
  private final long[] next;
  private long steps;

  Lanes(Machine machine, Schedule schedule) {
    this.machine = machine;
    this.schedule = schedule;
    Aig aig = machine.aig;
    values = new long[aig.nodeCount()];
    fanins = new int[2 * values.length];
    for (int node = 0; node < values.length; node++) {
      fanins[2 * node] = aig.isAnd(node) ? aig.fanin0(node) : Aig.literal(node);
      fanins[2 * node + 1] = aig.isAnd(node) ? aig.fanin1(node) : Aig.literal(node);
    }
    machine.memories.forEach(memory -> memories.add(new LaneMemory(memory, this)));
    next = new long[machine.states.size() + machine.histories.size()];
    machine.states.forEach(state -> set(state.literal(), state.start() ? -1 : 0));
    machine.histories.forEach(state -> set(state.literal(), state.start() ? -1 : 0));
  }

  long get(int literal) {
    return values[Aig.node(literal)] ^ -(long) (literal & 1);
  }

  /** Sets an input of the graph. The constant that says that a net is always known stays. */
  void set(int literal, long lanes) {
    if (literal != Aig.TRUE) {
      values[Aig.node(literal)] = lanes;
    }
  }

  /** The work done so far, in operations on words. */
  long steps() {
    return steps;
  }

  void charge(int more) {
    steps += more;
  }

  /**
   * Runs one cycle on a word for each input, and returns the lanes in which the netlist was wrong.
   */
  long cycle(long[] stimulus) {
    long wrong = 0;
    for (Schedule.Phase phase : schedule.phases()) {
      BitSet inputs = phase.inputs();
      for (int input = inputs.nextSetBit(0); input >= 0; input = inputs.nextSetBit(input + 1)) {
        set(machine.inputs.get(input).literal(), phase.returnsToZero() ? 0 : stimulus[input]);
      }
      int rounds = 0;
      do {
        evaluate();
      } while (++rounds < MOST_ROUNDS && update());
      for (int index = 0; index < machine.violations.size(); index++) {
        wrong |= get(machine.violations.getInt(index));
      }
    }
    return wrong;
  }

  private void evaluate() {
    int from = 1;
    for (Machine.Read read : machine.reads) {
      evaluate(from, read.firstNode());
      memories.get(read.memory()).read(read);
      from = read.firstNode();
    }
    evaluate(from, values.length);
    steps += values.length;
  }

  private void evaluate(int from, int to) {
    for (int node = from; node < to; node++) {
      values[node] = get(fanins[2 * node]) & get(fanins[2 * node + 1]);
    }
  }

  /** Returns whether anything but the clocks' past has changed. */
  private boolean update() {
    boolean changed = false;
    for (Machine.Write write : machine.writes) {
      changed |= memories.get(write.memory()).write(write);
    }
    int count = 0;
    for (Machine.State state : machine.states) {
      changed |= get(state.next()) != get(state.literal());
      next[count++] = get(state.next());
    }
    for (Machine.State history : machine.histories) {
      next[count++] = get(history.next());
    }
    for (Machine.State history : machine.histories.reversed()) {
      set(history.literal(), next[--count]);
    }
    for (Machine.State state : machine.states.reversed()) {
      set(state.literal(), next[--count]);
    }
    steps += 4L * next.length;
    return changed;
  }
}
