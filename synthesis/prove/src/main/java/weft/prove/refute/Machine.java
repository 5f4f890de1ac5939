package weft.prove.refute;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.logic.Aig;
import weft.netlist.Memory;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.prove.logic.Gates;
import weft.prove.logic.Trit;

/**
 * The contenders as one graph, which takes inputs and state to the next state. A round of it is one
 * of a simulator: the logic settles, and then all that has seen a clock edge is updated at once.
 */
final class Machine {
  /** A bit that the world outside sets. */
  record Input(Port port, int bit, int literal) {}

  /** An input of the graph that takes the value of {@code next} after each round. */
  record State(int literal, int next, boolean start) {}

  /** A write port, whose enables include its clock edge. */
  record Write(int memory, Trit[] address, Trit[] data, Trit[] enables) {}

  /** A read port. Its word is made of inputs of the graph, which come after its address. */
  record Read(int memory, Trit[] address, Trit[] word) {
    int firstNode() {
      return Aig.node(word[0].value());
    }
  }

  final Aig aig = new Aig();
  final Gates gates = new Gates(aig);
  final List<Input> inputs = new ArrayList<>();
  final List<State> states = new ArrayList<>();

  /** What each clock was in the round before. */
  final List<State> histories = new ArrayList<>();

  final List<Memory> memories = new ArrayList<>();
  final List<Write> writes = new ArrayList<>();
  final List<Read> reads = new ArrayList<>();

  /** Nets whose edges count, and nets that hold data back, and so must not change along with it. */
  final IntList clocks = new IntArrayList();

  final IntList gatingNets = new IntArrayList();

  /** For each output bit, when the netlist is wrong. */
  final IntList violations = new IntArrayList();

  private final Map<String, Trit[]> applied = new HashMap<>();
  private final Map<Trit, Trit> edges = new HashMap<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();

  /**
   * Builds the graph.
   *
   * @param twin a netlist that is thought to be right, and much like the one in question. Only
   *     where they differ does a difference count, and all that they have in common then costs
   *     nothing.
   */
  Machine(Contenders contenders, @Nullable Netlist twin) {
    for (Port port : contenders.ports()) {
      Trit[] bits = new Trit[port.value().width()];
      for (int bit = 0; bit < bits.length; bit++) {
        bits[bit] = gates.fresh();
        inputs.add(new Input(port, bit, bits[bit].value()));
      }
      applied.put(port.name(), bits);
    }
    Contender source = new Contender(this, contenders.source, null);
    Contender netlist = new Contender(this, contenders.netlist, source);
    Contender other = twin == null ? null : new Contender(this, twin, source);
    for (Port port : contenders.ports()) {
      for (int bit = 0; bit < port.drive().width(); bit++) {
        Trit found = netlist.drive(port, bit);
        int violation = violation(source.drive(port, bit), found, outside(port, bit));
        violations.add(
            other == null ? violation : aig.and(violation, differ(other.drive(port, bit), found)));
      }
    }
    while (!pending.isEmpty()) {
      pending.removeFirst().run();
    }
  }

  /**
   * An unknown value in the netlist is not counted, as it may be an artefact of three-valued logic.
   */
  private int violation(Trit expected, Trit found, Trit outside) {
    int isWrong = aig.or(found.floats(), gates.isOne(gates.xor(expected, found)));
    int intrudes = outside.equals(Trit.Z) ? found.known() : gates.isOne(gates.xor(outside, found));
    return aig.or(aig.and(expected.known(), isWrong), aig.and(expected.floats(), intrudes));
  }

  private int differ(Trit a, Trit b) {
    return aig.or(aig.xor(a.value(), b.value()), aig.xor(a.known(), b.known()));
  }

  /** What the world outside puts on a port, while the source leaves it alone. */
  Trit outside(Port port, int bit) {
    Trit[] bits = applied.get(port.name());
    return bits == null || bit >= bits.length ? Trit.Z : bits[bit];
  }

  /** Runs something once the nets that are being worked out are done. */
  void later(Runnable work) {
    pending.add(work);
  }

  Trit rises(Trit clock) {
    if (Aig.node(clock.value()) == 0) {
      return Trit.ZERO;
    }
    Trit edge = edges.get(clock);
    if (edge == null) {
      Trit before = fresh(!clock.isAlwaysKnown());
      keep(histories, before, clock, Trit.ONE);
      clocks.add(clock.value());
      edge = gates.and(clock, before.not());
      edges.put(clock, edge);
    }
    return edge;
  }

  Trit fresh(boolean mayBeUnknown) {
    int value = aig.addInput();
    return Trit.of(value, mayBeUnknown ? aig.addInput() : Aig.TRUE);
  }

  /** Makes a {@link #fresh} net hold state. */
  static void keep(List<State> list, Trit now, Trit next, Trit start) {
    list.add(new State(now.value(), next.value(), start.equals(Trit.ONE)));
    if (!now.isAlwaysKnown()) {
      list.add(new State(now.known(), next.known(), start.isAlwaysKnown()));
    }
  }
}
