package weft.netlist.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Register;
import weft.netlist.Signal;

/**
 * Makes seeded random netlists for testing passes. Nothing in them is folded, and operands are
 * often constant, repeated, extended or shared, which is where rewrites fire.
 */
public final class RandomNetlist {
  private static final int INPUTS = 5;

  /** What a netlist may hold besides combinational logic. */
  public enum Feature {
    /** Constant X and Z bits. */
    UNKNOWNS,
    /** Registers with feedback and every kind of control. */
    REGISTERS,
    LATCHES,
    MEMORIES
  }

  private final SplittableRandom random;
  private final List<Feature> features;
  private final int maxWidth;
  private final Builder builder = new Builder(named("random"));
  private final List<Signal> pool = new ArrayList<>();

  /** Read only by clock pins and asynchronous controls, which therefore never race. */
  private final Signal clocks;

  private final Signal controls;

  private RandomNetlist(long seed, int maxWidth, List<Feature> features) {
    this.random = new SplittableRandom(seed);
    this.features = features;
    this.maxWidth = maxWidth;
    clocks = builder.inputPort(named("clocks"), Range.ofWidth(2));
    controls = builder.inputPort(named("controls"), Range.ofWidth(3));
    for (int i = 0; i < INPUTS; i++) {
      pool.add(builder.inputPort(named("in" + i), Range.ofWidth(width())));
    }
  }

  /** A netlist of about so many combinational cells, each at most {@code maxWidth} bits wide. */
  public static Netlist generate(long seed, int cells, int maxWidth, Feature... features) {
    return new RandomNetlist(seed, maxWidth, List.of(features)).build(cells);
  }

  private Netlist build(int cells) {
    List<Signal> states = new ArrayList<>();
    for (int i = 0; features.contains(Feature.REGISTERS) && i <= cells / 5; i++) {
      states.add(builder.wire(width()));
    }
    pool.addAll(states);
    for (int i = 0; i < cells; i++) {
      pool.add(result());
    }
    for (Signal state : states) {
      builder.connect(state, builder.append(register(state)));
    }
    for (int i = INPUTS; i < pool.size(); i++) {
      if (i == pool.size() - 1 || chance(3)) {
        Signal whole = pool.get(i);
        Signal shown = chance(3) ? part(whole) : whole;
        builder.outputPort(named("out" + i), Range.ofWidth(shown.width()), shown);
      }
    }
    return builder.build();
  }

  private Signal result() {
    if (features.contains(Feature.MEMORIES) && chance(10)) {
      return memory();
    }
    if (features.contains(Feature.LATCHES) && chance(10)) {
      int width = width();
      return builder.append(new Cell.Latch(control(), operand(width), init(width), names(width)));
    }
    return builder.append(logic(chance(2) ? recent().width() : width()));
  }

  private Cell logic(int width) {
    Signal a = operand(width);
    Signal b = chance(8) ? a.map(net -> chance(3) ? bit() : net) : operand(width);
    return switch (random.nextInt(16)) {
      case 0 -> new Cell.Not(a);
      case 1, 2 -> new Cell.Bitwise(pick(List.of(Cell.Bitwise.Operator.values())), a, b);
      case 3, 4, 5 -> new Cell.Mux(bit(), a, b);
      case 6 -> select(a);
      case 7 -> new Cell.Index(operand(random.nextInt(5)), several(1, 10, () -> operand(width)));
      case 8, 9 -> new Cell.Add(a, b, chance(2) ? Net.ZERO : bit());
      case 10 -> chance(2) ? new Cell.Multiply(a, b) : new Cell.Divide(a, b, chance(2), chance(2));
      case 11 -> new Cell.Equal(a, b);
      case 12 -> new Cell.Less(a, b, chance(2));
      case 13 -> chance(2) ? new Cell.Parity(a) : lut();
      default -> {
        int fill = pick(List.of(Net.ZERO, a.top(), bit()));
        yield new Cell.Shift(chance(2), a, operand(random.nextInt(1, 6)), fill);
      }
    };
  }

  private Cell lut() {
    int inputs = random.nextInt(1, 5);
    return new Cell.Lut(operand(inputs), random.nextLong(1L << (1 << inputs)));
  }

  private Cell select(Signal fallback) {
    List<Signal> choices = several(1, 6, () -> chance(6) ? fallback : operand(fallback.width()));
    if (chance(2)) {
      return new Cell.Select(operand(choices.size()), choices, fallback, chance(3));
    }
    Signal subject = operand(3);
    int first = random.nextInt(8);
    Signal decoded =
        Signal.generate(
            choices.size(),
            i -> builder.append(new Cell.Equal(subject, Signal.constant(3, first + i))).only());
    return new Cell.Select(decoded, choices, fallback, chance(2));
  }

  private Register register(Signal state) {
    int width = state.width();
    Signal data = operand(width);
    for (int level = random.nextInt(3); level > 0; level--) {
      Signal other = chance(2) ? state : constant(width);
      data =
          builder.append(
              chance(2) ? new Cell.Mux(bit(), data, other) : new Cell.Mux(bit(), other, data));
    }
    Register register = Register.plain(clock(), data, init(width), names(width));
    if (chance(3)) {
      register = register.withEnable(bit());
    }
    if (chance(3)) {
      register = register.withReset(new Register.Reset(bit(), constant(width), chance(2)));
    }
    if (chance(4)) {
      Signal value = chance(4) ? pool.getFirst().resized(width, false) : constant(width);
      register = register.withLoad(new Register.Load(control(), value));
    }
    return register;
  }

  private Signal memory() {
    int depth = random.nextInt(1, 10);
    int width = width();
    Clock clock = clock();
    List<Memory.Write> writes = several(0, 3, () -> write(clock, width));
    Memory memory = new Memory(depth, width, init(depth * width).toBits(), writes);
    int handle = builder.at(named("memory" + builder.cellCount())).append(memory).only();
    builder.at(Origin.NONE);
    return builder.append(new Cell.MemoryRead(handle, operand(random.nextInt(1, 5)), width));
  }

  private Memory.Write write(Clock clock, int width) {
    Signal enables = chance(3) ? operand(width) : Signal.filled(width, bit());
    return new Memory.Write(clock, operand(random.nextInt(1, 5)), operand(width), enables);
  }

  private Signal operand(int width) {
    return switch (random.nextInt(12)) {
      case 0, 1 -> constant(width);
      case 2 -> Signal.generate(width, _ -> bit());
      case 3 -> {
        int low = random.nextInt(width + 1);
        yield Signal.concat(operand(low), operand(width - low));
      }
      case 4, 5 -> part(recent()).resized(width, chance(2));
      default -> recent().resized(width, chance(2));
    };
  }

  private int bit() {
    if (chance(10)) {
      return constant(1).only();
    }
    Signal source = recent();
    return source.get(chance(2) ? 0 : random.nextInt(source.width()));
  }

  private Signal constant(int width) {
    Signal value = RandomValues.of(random, width);
    if (!features.contains(Feature.UNKNOWNS) || !chance(4)) {
      return value;
    }
    int unknown = chance(5) ? Net.Z : Net.X;
    int rarity = random.nextInt(1, 5);
    return value.map(net -> chance(rarity) ? unknown : net);
  }

  private Signal init(int width) {
    return chance(5) ? Ternary.unknown(width) : RandomValues.of(random, width);
  }

  private Signal recent() {
    int reach = chance(2) ? Math.min(3, pool.size()) : pool.size();
    return pool.get(pool.size() - 1 - random.nextInt(reach));
  }

  private Signal part(Signal whole) {
    int offset = random.nextInt(whole.width());
    return whole.slice(offset, random.nextInt(1, whole.width() - offset + 1));
  }

  private Clock clock() {
    return new Clock(clocks.get(chance(6) ? 1 : 0), !chance(6));
  }

  private int control() {
    return controls.get(random.nextInt(controls.width()));
  }

  private List<String> names(int width) {
    String vector = "state" + builder.cellCount();
    return IntStream.range(0, width)
        .mapToObj(i -> Range.ofWidth(width).bitName(vector, i))
        .toList();
  }

  private int width() {
    return random.nextInt(1, maxWidth + 1);
  }

  private <T> List<T> several(int least, int bound, Supplier<T> item) {
    return IntStream.range(0, random.nextInt(least, bound)).mapToObj(_ -> item.get()).toList();
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private static Origin named(String name) {
    return Origin.named(null, name, Attributes.NONE);
  }
}
