package weft.timing.graph;

import java.util.List;
import weft.device.CellTiming.Sense;
import weft.device.DelayModel;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Register;
import weft.netlist.Signal;

/**
 * Adds cells to a graph. One that is not mapped yet gets the levels of four-input LUTs that it is
 * likely to take; a gate that will share its LUT with others gets a fraction of a level.
 */
final class Estimates {
  private static final double GATE_LEVELS = 0.5;
  private static final double CHOICE_LEVELS = 0.8;

  /** How much slower than a flip-flop a memory puts out its word. */
  private static final int MEMORY_FACTOR = 2;

  private final GraphParts parts;
  private final DelayModel delays;
  private final int level;

  Estimates(GraphParts parts, DelayModel delays) {
    this.parts = parts;
    this.delays = delays;
    level = delays.lutDelay() + delays.wireDelay(2);
  }

  void add(int index) {
    Cell cell = parts.netlist.cell(index);
    int out = parts.netlist.firstNet(index);
    switch (cell) {
      case Instance instance -> InstanceArcs.add(parts, index, instance, delays);
      case Cell.Input(_, int width) -> {
        for (int bit = 0; bit < width; bit++) {
          parts.starts.add(Terminal.ofPort(out + bit));
        }
      }
      case Cell.Lut lut -> lut(index, lut);
      case Cell.Keep(Signal a) -> bitwise(a, out, 0, Sense.SAME);
      case Cell.Not(Signal a) -> bitwise(a, out, 0, Sense.OPPOSITE);
      case Cell.Resolve resolve -> resolve.inputs().forEach(a -> bitwise(a, out, 0, Sense.SAME));
      case Cell.Bitwise(Cell.Bitwise.Operator operator, Signal a, Signal b) -> {
        Sense sense = operator == Cell.Bitwise.Operator.XOR ? Sense.EITHER : Sense.SAME;
        bitwise(a, out, levels(GATE_LEVELS), sense);
        bitwise(b, out, levels(GATE_LEVELS), sense);
      }
      case Cell.Mux(int select, Signal ifTrue, Signal ifFalse) ->
          choice(Signal.of(select), List.of(ifTrue, ifFalse), out);
      case Cell.Select select -> choice(select.conditions(), select.alternatives(), out);
      case Cell.Index(Signal position, List<Signal> choices) -> choice(position, choices, out);
      case Cell.Add add -> adder(add, out);
      case Cell.Equal(Signal a, Signal b) -> {
        int inputs = a.isConstant() || b.isConstant() ? a.width() : 2 * a.width();
        dense(cell, out, levels(log2(inputs) / 2));
      }
      case Cell.Parity(Signal a) -> dense(cell, out, levels(log2(a.width()) / 2));
      case Cell.Less(Signal a, _, _) -> dense(cell, out, chain(a.width()));
      case Cell.Shift(_, Signal value, Signal amount, _) -> {
        double stages = Math.min(amount.unsignedWidth(), log2(value.width()) + 1);
        dense(cell, out, levels(stages * CHOICE_LEVELS));
      }
      case Cell.Multiply(Signal a, Signal b) -> {
        int rows = Math.min(a.signedWidth(), b.signedWidth());
        dense(cell, out, levels(1 + log2(rows)) + chain(a.width()));
      }
      case Cell.Divide(Signal a, _, _, _) -> dense(cell, out, (long) a.width() * chain(a.width()));
      case Cell.MemoryRead(_, Signal address, _) ->
          dense(cell, out, levels(Math.min(address.unsignedWidth(), 4) * CHOICE_LEVELS));
      case Register register -> register(index, register);
      case Cell.Latch latch -> latch(index, latch);
      case Memory memory -> memory(index, memory);
    }
  }

  private int levels(double count) {
    return (int) (count * level);
  }

  private int chain(int width) {
    return level + width * delays.carryDelay();
  }

  private static double log2(int count) {
    return Math.log(Math.max(count, 1)) / Math.log(2);
  }

  private void bitwise(Signal input, int out, int delay, Sense sense) {
    for (int bit = 0; bit < input.width(); bit++) {
      parts.edge(input.get(bit), out + bit, delay, sense);
    }
  }

  private void choice(Signal controls, List<Signal> choices, int out) {
    int delay = levels(log2(choices.size()) * CHOICE_LEVELS);
    for (Signal choice : choices) {
      bitwise(choice, out, delay, Sense.SAME);
    }
    spread(List.of(controls), out, choices.getFirst().width(), delay);
  }

  /** Every output bit follows every input bit. */
  private void dense(Cell cell, int out, long delay) {
    spread(cell.inputs(), out, cell.width(), Math.clamp(delay, 0, Integer.MAX_VALUE));
  }

  private void spread(List<Signal> inputs, int out, int width, int delay) {
    int joint = width == 1 ? out : parts.inner();
    for (Signal input : inputs) {
      for (int bit = 0; bit < input.width(); bit++) {
        parts.edge(input.get(bit), joint, delay, Sense.EITHER);
      }
    }
    for (int bit = 0; width > 1 && bit < width; bit++) {
      parts.edge(joint, out + bit, 0, Sense.SAME);
    }
  }

  private void adder(Cell.Add add, int out) {
    int carry = add.carryIn();
    for (int bit = 0; bit < add.width(); bit++) {
      int next = parts.inner();
      parts.edge(carry, next, bit == 0 ? level : delays.carryDelay(), Sense.EITHER);
      parts.edge(add.a().get(bit), next, level, Sense.EITHER);
      parts.edge(add.b().get(bit), next, level, Sense.EITHER);
      parts.edge(next, out + bit, level / 2, Sense.SAME);
      carry = next;
    }
  }

  private void lut(int index, Cell.Lut lut) {
    Signal address = lut.address();
    long rows = -1L >>> (Long.SIZE - (1 << address.width()));
    for (int input = 0; input < address.width(); input++) {
      int net = address.get(input);
      if (!Net.isConstant(net)) {
        int pin = parts.load(index, "I", input, net, delays.wireDelay(parts.fanout(net)));
        Sense sense = Sense.of(lut.truth(), rows, input);
        parts.edge(pin, parts.netlist.firstNet(index), delays.lutDelay(), sense);
      }
    }
  }

  private void register(int index, Register register) {
    Clock clock = register.clock();
    for (int bit = 0; bit < register.width(); bit++) {
      int clockPin = clockPin(index, bit, clock.net());
      int out = parts.netlist.firstNet(index) + bit;
      parts.starts.add(new Terminal(out, clockPin, clock.rising(), delays.clockToOutput()));
      Setups setups = new Setups(index, clockPin, clock.rising());
      setups.add("D", bit, register.data().get(bit), 0);
      setups.add("E", bit, register.enable(), level);
      setups.add("R", bit, register.reset().active(), level);
      setups.add("L", bit, register.load().active(), level);
      setups.add("V", bit, register.load().value().get(bit), level);
    }
  }

  /** A latch counts as a register that launches as it opens and captures as it closes. */
  private void latch(int index, Cell.Latch latch) {
    for (int bit = 0; bit < latch.width(); bit++) {
      int clockPin = clockPin(index, bit, latch.enable());
      parts.starts.add(new Terminal(parts.netlist.firstNet(index) + bit, clockPin, true, level));
      new Setups(index, clockPin, false).add("D", bit, latch.data().get(bit), 0);
    }
  }

  private void memory(int index, Memory memory) {
    for (Memory.Write write : memory.writes()) {
      boolean rising = write.clock().rising();
      int clockPin = clockPin(index, 0, write.clock().net());
      int delay = MEMORY_FACTOR * delays.clockToOutput();
      parts.starts.add(new Terminal(parts.netlist.firstNet(index), clockPin, rising, delay));
      Setups setups = new Setups(index, clockPin, rising);
      setups.addBus("WADDR", write.address());
      setups.addBus("D", write.data());
      setups.addBus("WE", write.enables());
    }
  }

  private int clockPin(int index, int bit, int net) {
    int vertex = parts.load(index, "C", bit, net, 0);
    parts.clockPins.add(vertex);
    return vertex;
  }

  /** Adds end points that share one clock pin. */
  private final class Setups {
    private final int index;
    private final int clockPin;
    private final boolean rising;

    Setups(int index, int clockPin, boolean rising) {
      this.index = index;
      this.clockPin = clockPin;
      this.rising = rising;
    }

    void add(String pin, int bit, int net, int wire) {
      if (!Net.isConstant(net)) {
        parts.ends.add(new Terminal(parts.load(index, pin, bit, net, wire), clockPin, rising, 0));
      }
    }

    void addBus(String pin, Signal bus) {
      for (int bit = 0; bit < bus.width(); bit++) {
        add(pin, bit, bus.get(bit), level);
      }
    }
  }
}
