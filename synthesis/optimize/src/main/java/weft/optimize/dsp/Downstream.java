package weft.optimize.dsp;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.jspecify.annotations.Nullable;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.gates.Columnwise;

/** Follows a value forward through cells that nothing else looks into. */
final class Downstream {
  private final Netlist netlist;
  private final Loads loads;

  /** The one adder that a value reaches, and the nets of the gates on the way. */
  record Reached(int adder, IntSet between) {}

  /** A multiplexer that puts another value in place of the one followed. */
  record Choice(int select, boolean level, Signal other, Tap after) {}

  Downstream(Netlist netlist, Loads loads) {
    this.netlist = netlist;
    this.loads = loads;
  }

  private IntSet readers(IntSet nets) {
    IntSet readers = new IntLinkedOpenHashSet();
    nets.forEach(net -> loads.forEachReader(net, readers::add));
    return readers;
  }

  /** The value after one rank of registers, if it goes nowhere else. */
  @Nullable Tap registered(Tap tap) {
    Int2IntMap bits = new Int2IntLinkedOpenHashMap();
    for (int reader : readers(tap.bits().keySet())) {
      if (reader == Loads.PORT
          || !(netlist.cell(reader) instanceof Register register)
          || !tap.isApart(Signal.concat(register.controls(), register.load().value()))) {
        return null;
      }
      for (int i = 0; i < register.width(); i++) {
        int bit = tap.bit(register.data().get(i));
        if (bit != Tap.NONE) {
          bits.put(netlist.firstNet(reader) + i, bit);
        }
      }
    }
    return bits.isEmpty() ? null : tap.then(bits, tap.width());
  }

  /** The multiplexer that is all that reads a value, if there is one. */
  @Nullable Choice chosen(Tap tap) {
    IntSet readers = readers(tap.bits().keySet());
    int reader = readers.size() == 1 ? readers.iterator().nextInt() : Loads.PORT;
    if (reader == Loads.PORT
        || !(netlist.cell(reader) instanceof Cell.Mux mux)
        || tap.bit(mux.select()) != Tap.NONE) {
      return null;
    }
    boolean level = tap.is(mux.ifFalse());
    Signal other = level ? mux.ifTrue() : mux.ifFalse();
    return (level || tap.is(mux.ifTrue())) && tap.isApart(other)
        ? new Choice(mux.select(), level, other, tap.then(netlist.output(reader)))
        : null;
  }

  /** How many low bits of a value go to nothing but registers and ports, if to anything. */
  int lowBitsBesideLogic(Tap tap) {
    int lowest = tap.width();
    for (int net : tap.bits().keySet()) {
      for (int use = 0; use < loads.count(net); use++) {
        int reader = loads.reader(net, use);
        if (reader != Loads.PORT && !(netlist.cell(reader) instanceof Register)) {
          lowest = Math.min(lowest, tap.bit(net));
        }
      }
    }
    return lowest;
  }

  /** The adder in which every path from a value ends, directly or through a few gates. */
  @Nullable Reached added(Tap tap) {
    IntSet between = new IntLinkedOpenHashSet(tap.bits().keySet());
    IntSet adders = new IntOpenHashSet();
    IntSet front = tap.bits().keySet();
    for (int depth = 0; depth <= Addition.MOST_GATES && !front.isEmpty(); depth++) {
      IntSet next = new IntLinkedOpenHashSet();
      for (int reader : readers(front)) {
        if (reader != Loads.PORT && netlist.cell(reader) instanceof Cell.Add) {
          adders.add(reader);
        } else if (reader == Loads.PORT || !addOutputs(reader, front, next)) {
          return null;
        }
      }
      between.addAll(next);
      front = next;
    }
    return front.isEmpty() && adders.size() == 1
        ? new Reached(adders.iterator().nextInt(), between)
        : null;
  }

  /** Adds the outputs of a gate that depend on some nets; false if it is no such gate. */
  private boolean addOutputs(int gate, IntSet inputs, IntSet outputs) {
    Cell cell = netlist.cell(gate);
    if (!Columnwise.applies(cell) || !Columnwise.controls(cell).all(net -> !inputs.contains(net))) {
      return false;
    }
    for (Signal operand : Columnwise.operands(cell)) {
      for (int bit = 0; bit < operand.width(); bit++) {
        if (inputs.contains(operand.get(bit))) {
          outputs.add(netlist.firstNet(gate) + bit);
        }
      }
    }
    return true;
  }
}
