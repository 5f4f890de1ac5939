package weft.netlist.sim;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import weft.base.Bits;
import weft.netlist.Cell;
import weft.netlist.CellOrder;
import weft.netlist.Clock;
import weft.netlist.Design;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Register;
import weft.netlist.Signal;

/**
 * Simulates a netlist in four states, with no delays and no glitches.
 *
 * <p>Inputs start at 0 and inouts undriven. {@link #settle} lets the logic come to rest, then
 * updates all registers, latches and memories at once, and repeats until nothing changes. The first
 * settling sees no clock edges. Data that changes together with its clock is taken at its new
 * value.
 */
public final class Simulator {
  /** Rounds allowed beyond one for each net, after which a loop is taken to oscillate. */
  private static final int SPARE_ROUNDS = 1000;

  private final Netlist netlist;
  private final int[] order;
  private final Unknowns unknowns;
  private final Map<String, Signal> applied = new HashMap<>();

  /** The constant that each net has now, and had when state was last updated. */
  private final int[] values;

  private final int[] earlier;

  /** The words of each memory, by cell. */
  private final Signal[][] words;

  private boolean started;

  /** A loop of logic never comes to rest. */
  public static final class Oscillation extends IllegalStateException {
    private static final long serialVersionUID = 1;

    private Oscillation(String module) {
      super(module + " oscillates");
    }
  }

  /** What becomes of each X that the netlist states or computes. */
  public record Unknowns(boolean filled, long seed) {
    /** It stays X. */
    public static final Unknowns KEPT = new Unknowns(false, 0);

    private static final Unknowns ZEROS = new Unknowns(true, 0);

    /** It becomes 0 or 1, differently at each place, as it may in hardware. */
    public static Unknowns filledAtRandom(long seed) {
      return new Unknowns(true, seed);
    }
  }

  public Simulator(Netlist netlist) {
    this(new Design(netlist, Map.of()), PrimitiveModels.NONE, Unknowns.KEPT);
  }

  /** Keeps the numbers of the nets, and takes each X and each output of an instance as 0. */
  public static Simulator withZerosForUnknowns(Netlist flat) {
    return new Simulator(flat, Unknowns.ZEROS);
  }

  public Simulator(Design design, PrimitiveModels models, Unknowns unknowns) {
    this(Inlining.of(design, models), unknowns);
  }

  private Simulator(Netlist netlist, Unknowns unknowns) {
    this.netlist = netlist;
    this.unknowns = unknowns;
    order = CellOrder.of(netlist);
    values = new int[netlist.netCount()];
    Arrays.setAll(values, net -> Net.isConstant(net) ? net : Net.X);
    words = new Signal[netlist.cellCount()][];
    for (int index : order) {
      switch (netlist.cell(index)) {
        case Register register -> store(index, register.init());
        case Cell.Latch latch -> store(index, latch.init());
        case Memory memory -> {
          words[index] = new Signal[memory.depth()];
          Arrays.setAll(words[index], word -> fill(Signal.of(memory.word(word)), word));
        }
        case Instance instance -> store(index, Signal.filled(instance.width(), Net.X));
        default -> {}
      }
    }
    earlier = values.clone();
  }

  /** The netlist that is simulated, with all instances replaced by their contents. */
  Netlist netlist() {
    return netlist;
  }

  /** Drives an input or inout port from outside. It takes effect at the next settling. */
  public Simulator set(String name, Bits value) {
    Port port = port(name);
    if (!port.direction().reads() || port.width() != value.width()) {
      throw new IllegalArgumentException("port " + name + " cannot take " + value);
    }
    applied.put(name, Signal.of(value));
    return this;
  }

  public Simulator set(String name, long value) {
    return set(name, Bits.of(port(name).width(), value));
  }

  /** The value on a port at the last settling. */
  public Bits get(String name) {
    Port port = port(name);
    return read(port.direction().reads() ? port.value() : port.drive()).toBits();
  }

  /** The constant that a net of the simulated netlist had at the last settling. */
  public int value(int net) {
    return values[net];
  }

  /** Settles, then gives a one-bit input a rising and a falling edge. */
  public Simulator tick(String clock) {
    return set(clock, 0).settle().set(clock, 1).settle().set(clock, 0).settle();
  }

  public Simulator settle() {
    int rounds = 0;
    do {
      while (sweepLogic()) {
        requireRest(++rounds);
      }
      if (!started) {
        System.arraycopy(values, 0, earlier, 0, values.length);
        started = true;
      }
      requireRest(++rounds);
    } while (updateState());
    return this;
  }

  private void requireRest(int rounds) {
    if (rounds > values.length + SPARE_ROUNDS) {
      throw new Oscillation(netlist.name());
    }
  }

  private Port port(String name) {
    Port port = netlist.port(name);
    if (port == null) {
      throw new IllegalArgumentException("no port " + name);
    }
    return port;
  }

  private boolean sweepLogic() {
    boolean changed = false;
    for (int index : order) {
      Cell cell = netlist.cell(index);
      if (cell instanceof Cell.Input input) {
        changed |= store(index, pad(port(input.port())));
      } else if (cell instanceof Cell.MemoryRead read) {
        Signal[] contents = words[netlist.driverIndex(read.memory())];
        Signal address = fill(read(read.address()), index);
        changed |=
            store(
                index, Evaluation.lookUp(address, contents.length, read.width(), i -> contents[i]));
      } else if (cell.isCombinational()) {
        changed |= store(index, Evaluation.of(withValues(index)));
      }
    }
    return changed;
  }

  private Signal pad(Port port) {
    boolean inout = port.direction() == Direction.INOUT;
    Signal idle = Signal.filled(port.width(), inout ? Net.Z : Net.ZERO);
    Signal outside = applied.getOrDefault(port.name(), idle);
    if (!inout) {
      return outside;
    }
    Signal inside = read(port.drive());
    return Signal.generate(port.width(), bit -> meet(outside.get(bit), inside.get(bit)));
  }

  private static int meet(int a, int b) {
    if (a == Net.Z || b == Net.Z) {
      return a == Net.Z ? b : a;
    }
    return Net.X;
  }

  /** The cell with the present values in place of its nets. */
  private Cell withValues(int index) {
    if (!unknowns.filled()) {
      return netlist.cell(index).map(net -> values[net]);
    }
    SplittableRandom random = randomAt(index);
    return netlist.cell(index).map(net -> net == Net.X ? settleUnknown(random) : values[net]);
  }

  private boolean updateState() {
    Signal[] next = new Signal[netlist.cellCount()];
    boolean changed = false;
    for (int index : order) {
      Cell cell = netlist.cell(index);
      if (cell instanceof Register register) {
        Signal held = read(netlist.output(index));
        next[index] = nextState((Register) withValues(index), edge(register.clock()), held);
      } else if (cell instanceof Cell.Latch) {
        var latch = (Cell.Latch) withValues(index);
        next[index] = Ternary.choose(latch.enable(), latch.data(), read(netlist.output(index)));
      } else if (cell instanceof Memory memory) {
        Memory sampled = (Memory) withValues(index);
        for (int port = 0; port < memory.writes().size(); port++) {
          int edge = edge(memory.writes().get(port).clock());
          changed |= write(words[index], sampled.writes().get(port), edge);
        }
      }
    }
    System.arraycopy(values, 0, earlier, 0, values.length);
    for (int index : order) {
      changed |= next[index] != null && store(index, next[index]);
    }
    return changed;
  }

  /** 1 if the edge has just happened, and X if it may have. */
  private int edge(Clock clock) {
    int before = earlier[clock.net()];
    int now = values[clock.net()];
    return clock.rising()
        ? Ternary.and(Ternary.not(before), now)
        : Ternary.and(before, Ternary.not(now));
  }

  private static Signal nextState(Register register, int edge, Signal held) {
    Register.Reset reset = register.reset();
    Signal enabled = Ternary.choose(reset.active(), reset.value(), register.data());
    Signal disabled =
        reset.needsEnable() ? held : Ternary.choose(reset.active(), reset.value(), held);
    Signal clocked =
        Ternary.choose(edge, Ternary.choose(register.enable(), enabled, disabled), held);
    return Ternary.choose(register.load().active(), register.load().value(), clocked);
  }

  private static boolean write(Signal[] contents, Memory.Write port, int edge) {
    if (edge == Net.ZERO) {
      return false;
    }
    boolean changed = false;
    for (int address = 0; address < contents.length; address++) {
      int hit = Ternary.and(edge, Ternary.numbers(port.address(), address));
      if (hit != Net.ZERO) {
        Signal old = contents[address];
        Signal data = port.data().map(Ternary::level);
        Signal enables = port.enables().map(enable -> Ternary.and(hit, enable));
        contents[address] =
            Signal.generate(
                old.width(), bit -> Ternary.choose(enables.get(bit), data.get(bit), old.get(bit)));
        changed |= !contents[address].equals(old);
      }
    }
    return changed;
  }

  private Signal read(Signal nets) {
    return nets.map(net -> values[net]);
  }

  private boolean store(int index, Signal output) {
    Signal filled = fill(output, ~index);
    boolean changed = false;
    for (int bit = 0; bit < filled.width(); bit++) {
      int net = netlist.firstNet(index) + bit;
      changed |= values[net] != filled.get(bit);
      values[net] = filled.get(bit);
    }
    return changed;
  }

  private Signal fill(Signal value, int place) {
    if (!unknowns.filled() || !value.contains(Net.X)) {
      return value;
    }
    SplittableRandom random = randomAt(place);
    return value.map(bit -> bit == Net.X ? settleUnknown(random) : bit);
  }

  /** The same numbers each time for one place, so that the logic can come to rest. */
  private SplittableRandom randomAt(int place) {
    return new SplittableRandom((unknowns.seed() << Integer.SIZE) + place);
  }

  private int settleUnknown(SplittableRandom random) {
    return unknowns == Unknowns.ZEROS ? Net.ZERO : random.nextInt(2);
  }
}
