package weft.prove.refute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.logic.Aig;
import weft.netlist.Memory;
import weft.prove.frame.Frame;
import weft.prove.logic.Gates;
import weft.prove.logic.Trit;

/**
 * The cycles of a machine from power-up as one graph, whose inputs are the stimulus. A memory is
 * the list of the writes so far, and never its bits.
 */
final class Unrolling {
  private static final int ROUNDS = 2;
  private static final int ROUNDS_WITH_DERIVED_CLOCKS = 5;

  /** What a read port gave for an address after so many writes. */
  private record Lookup(List<Trit> address, int writes, Trit[] word) {}

  final Aig aig = new Aig();
  private final Gates gates = new Gates(aig);
  private final Machine machine;
  private final Schedule schedule;
  private final int[] literals;
  private final BitSet changed = new BitSet();
  private final List<List<Machine.Write>> writes = new ArrayList<>();
  private final @Nullable Lookup[] lookups;
  private final List<int[]> stimulus = new ArrayList<>();
  private long steps;

  Unrolling(Machine machine, Schedule schedule) {
    this.machine = machine;
    this.schedule = schedule;
    literals = new int[machine.aig.nodeCount()];
    changed.set(0, literals.length);
    lookups = new Lookup[machine.reads.size()];
    machine.memories.forEach(_ -> writes.add(new ArrayList<>()));
    machine.states.forEach(state -> set(state.literal(), state.start() ? Aig.TRUE : Aig.FALSE));
    machine.histories.forEach(state -> set(state.literal(), state.start() ? Aig.TRUE : Aig.FALSE));
  }

  /** For each cycle so far, a literal for each input. */
  List<int[]> stimulus() {
    return stimulus;
  }

  /** The work done so far, in nodes visited. */
  long steps() {
    return steps;
  }

  /** Adds a cycle, and adds to the literal of each output bit when it is wrong in that. */
  void extend(int[] violations) {
    int[] inputs = new int[machine.inputs.size()];
    Arrays.setAll(inputs, input -> input == schedule.onlyClock() ? Aig.TRUE : aig.addInput());
    stimulus.add(inputs);
    for (Schedule.Phase phase : schedule.phases()) {
      phase.inputs().stream()
          .forEach(
              input ->
                  set(
                      machine.inputs.get(input).literal(),
                      phase.returnsToZero() ? Aig.FALSE : inputs[input]));
      int rounds = schedule.hasDerivedClocks() ? ROUNDS_WITH_DERIVED_CLOCKS : ROUNDS;
      boolean isMoving = true;
      for (int round = 0; round < rounds && isMoving; round++) {
        evaluate();
        int[] wrong = machine.violations.intStream().map(this::get).toArray();
        isMoving = update();
        if (!isMoving || round == rounds - 1) {
          Arrays.setAll(violations, output -> aig.or(violations[output], wrong[output]));
        }
      }
    }
  }

  private int get(int literal) {
    return Aig.translate(literals, literal);
  }

  private Trit[] get(Trit[] word) {
    return Arrays.stream(word)
        .map(bit -> Trit.of(get(bit.value()), get(bit.known())))
        .toArray(Trit[]::new);
  }

  private void set(int own, int literal) {
    if (own != Aig.TRUE && literals[Aig.node(own)] != literal) {
      literals[Aig.node(own)] = literal;
      changed.set(Aig.node(own));
    }
  }

  private void evaluate() {
    int from = 1;
    for (int port = 0; port < lookups.length; port++) {
      evaluate(from, machine.reads.get(port).firstNode());
      from = machine.reads.get(port).firstNode();
      read(port);
    }
    evaluate(from, literals.length);
    changed.clear();
    steps += literals.length;
  }

  private void evaluate(int from, int to) {
    Aig graph = machine.aig;
    for (int node = from; node < to; node++) {
      if (graph.isAnd(node)
          && (changed.get(Aig.node(graph.fanin0(node)))
              || changed.get(Aig.node(graph.fanin1(node))))) {
        set(Aig.literal(node), aig.and(get(graph.fanin0(node)), get(graph.fanin1(node))));
      }
    }
  }

  private void read(int port) {
    Machine.Read read = machine.reads.get(port);
    Trit[] address = get(read.address());
    List<Machine.Write> done = writes.get(read.memory());
    Lookup last = lookups[port];
    if (last == null || !last.address().equals(List.of(address))) {
      last = new Lookup(List.of(address), 0, startWord(read, address));
    }
    Trit[] word = last.word().clone();
    for (Machine.Write write : done.subList(last.writes(), done.size())) {
      Trit hits = gates.equal(write.address(), address);
      Arrays.setAll(
          word,
          bit -> gates.mux(gates.and(hits, write.enables()[bit]), write.data()[bit], word[bit]));
      steps += word.length + address.length;
    }
    lookups[port] = new Lookup(last.address(), done.size(), word);
    for (int bit = 0; bit < word.length; bit++) {
      set(read.word()[bit].value(), word[bit].value());
      set(read.word()[bit].known(), word[bit].known());
    }
  }

  private Trit[] startWord(Machine.Read read, Trit[] address) {
    Memory memory = machine.memories.get(read.memory());
    steps += memory.contents().width();
    return Frame.startWord(gates, memory, address);
  }

  /** Returns whether anything but the clocks' past may have changed. */
  private boolean update() {
    boolean isMoving = false;
    for (Machine.Write write : machine.writes) {
      Trit[] enables = get(write.enables());
      if (!Arrays.stream(enables).allMatch(Trit.ZERO::equals)) {
        writes
            .get(write.memory())
            .add(
                new Machine.Write(
                    write.memory(), get(write.address()), get(write.data()), enables));
        isMoving = true;
      }
    }
    int[] states = machine.states.stream().mapToInt(state -> get(state.next())).toArray();
    int[] histories = machine.histories.stream().mapToInt(state -> get(state.next())).toArray();
    for (int index = 0; index < states.length; index++) {
      isMoving |= get(machine.states.get(index).literal()) != states[index];
      set(machine.states.get(index).literal(), states[index]);
    }
    for (int index = 0; index < histories.length; index++) {
      set(machine.histories.get(index).literal(), histories[index]);
    }
    return isMoving;
  }
}
