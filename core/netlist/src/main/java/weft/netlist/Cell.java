package weft.netlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/**
 * One operation with one output vector. Operands have explicit widths and nothing is extended
 * implicitly. Cells that hold state or stand for something else are in files of their own.
 */
public sealed interface Cell
    permits Cell.Input,
        Cell.Not,
        Cell.Bitwise,
        Cell.Mux,
        Cell.Select,
        Cell.Index,
        Cell.Add,
        Cell.Multiply,
        Cell.Divide,
        Cell.Equal,
        Cell.Less,
        Cell.Parity,
        Cell.Shift,
        Cell.Lut,
        Cell.Resolve,
        Cell.Keep,
        Cell.MemoryRead,
        Cell.Latch,
        Register,
        Memory,
        Instance {

  /** The number of output bits. */
  int width();

  /** Every net that the cell reads. */
  List<Signal> inputs();

  /** The same cell reading other nets. */
  Cell map(IntUnaryOperator net);

  /** Whether the output is a function of the present inputs, so that it is built after them. */
  default boolean isCombinational() {
    return !(this instanceof Input
        || this instanceof Latch
        || this instanceof Register
        || this instanceof Memory
        || this instanceof Instance);
  }

  private static List<Signal> mapAll(List<Signal> signals, IntUnaryOperator net) {
    List<Signal> mapped = new ArrayList<>(signals.size());
    for (Signal signal : signals) {
      mapped.add(signal.map(net));
    }
    return mapped;
  }

  private static void requireWidth(int width, Signal operand) {
    if (operand.width() != width) {
      throw new IllegalArgumentException("widths differ: " + width + " and " + operand.width());
    }
  }

  /** What the module reads from an input or inout port. */
  record Input(String port, int width) implements Cell {
    @Override
    public List<Signal> inputs() {
      return List.of();
    }

    @Override
    public Input map(IntUnaryOperator net) {
      return this;
    }
  }

  /** The complement of each bit. */
  record Not(Signal a) implements Cell {
    @Override
    public int width() {
      return a.width();
    }

    @Override
    public List<Signal> inputs() {
      return List.of(a);
    }

    @Override
    public Not map(IntUnaryOperator net) {
      return new Not(a.map(net));
    }
  }

  /** A two-input gate on each bit. */
  record Bitwise(Operator operator, Signal a, Signal b) implements Cell {
    /** The gate. */
    public enum Operator {
      AND,
      OR,
      XOR
    }

    public Bitwise {
      requireWidth(a.width(), b);
    }

    @Override
    public int width() {
      return a.width();
    }

    @Override
    public List<Signal> inputs() {
      return List.of(a, b);
    }

    @Override
    public Bitwise map(IntUnaryOperator net) {
      return new Bitwise(operator, a.map(net), b.map(net));
    }
  }

  /** A two-way choice. An unknown select gives {@code ifFalse}, as an {@code if} statement does. */
  record Mux(int select, Signal ifTrue, Signal ifFalse) implements Cell {
    public Mux {
      requireWidth(ifTrue.width(), ifFalse);
    }

    @Override
    public int width() {
      return ifTrue.width();
    }

    @Override
    public List<Signal> inputs() {
      return List.of(Signal.of(select), ifTrue, ifFalse);
    }

    @Override
    public Mux map(IntUnaryOperator net) {
      return new Mux(net.applyAsInt(select), ifTrue.map(net), ifFalse.map(net));
    }
  }

  /**
   * The choice of the first condition that holds, bit 0 first, or the fallback if none does.
   *
   * @param exclusive the result is X when several conditions hold
   */
  record Select(Signal conditions, List<Signal> choices, Signal fallback, boolean exclusive)
      implements Cell {
    public Select {
      requireWidth(choices.size(), conditions);
      for (Signal choice : choices) {
        requireWidth(fallback.width(), choice);
      }
    }

    @Override
    public int width() {
      return fallback.width();
    }

    /** The choices, then the fallback. */
    public List<Signal> alternatives() {
      List<Signal> all = new ArrayList<>(choices);
      all.add(fallback);
      return all;
    }

    @Override
    public List<Signal> inputs() {
      List<Signal> all = alternatives();
      all.addFirst(conditions);
      return all;
    }

    @Override
    public Select map(IntUnaryOperator net) {
      return new Select(conditions.map(net), mapAll(choices, net), fallback.map(net), exclusive);
    }
  }

  /** The choice at an unsigned index; X past the last. There is at least one choice. */
  record Index(Signal index, List<Signal> choices) implements Cell {
    public Index {
      for (Signal choice : choices) {
        requireWidth(choices.getFirst().width(), choice);
      }
    }

    @Override
    public int width() {
      return choices.getFirst().width();
    }

    @Override
    public List<Signal> inputs() {
      List<Signal> all = new ArrayList<>(choices);
      all.addFirst(index);
      return all;
    }

    @Override
    public Index map(IntUnaryOperator net) {
      return new Index(index.map(net), mapAll(choices, net));
    }
  }

  /** {@code a + b + carryIn} at the operands' width. Widen the operands to get a carry out. */
  record Add(Signal a, Signal b, int carryIn) implements Cell {
    public Add {
      requireWidth(a.width(), b);
    }

    @Override
    public int width() {
      return a.width();
    }

    @Override
    public List<Signal> inputs() {
      return List.of(a, b, Signal.of(carryIn));
    }

    @Override
    public Add map(IntUnaryOperator net) {
      return new Add(a.map(net), b.map(net), net.applyAsInt(carryIn));
    }
  }

  /**
   * The low half of a product. The operands' real sizes and signs show in how they are extended:
   * see {@link Signal#unsignedWidth} and {@link Signal#signedWidth}.
   */
  record Multiply(Signal a, Signal b) implements Cell {
    public Multiply {
      requireWidth(a.width(), b);
    }

    @Override
    public int width() {
      return a.width();
    }

    @Override
    public List<Signal> inputs() {
      return List.of(a, b);
    }

    @Override
    public Multiply map(IntUnaryOperator net) {
      return new Multiply(a.map(net), b.map(net));
    }
  }

  /** A quotient rounded toward zero, or its remainder, which has a's sign. X if b is 0. */
  record Divide(Signal a, Signal b, boolean signed, boolean remainder) implements Cell {
    public Divide {
      requireWidth(a.width(), b);
    }

    @Override
    public int width() {
      return a.width();
    }

    @Override
    public List<Signal> inputs() {
      return List.of(a, b);
    }

    @Override
    public Divide map(IntUnaryOperator net) {
      return new Divide(a.map(net), b.map(net), signed, remainder);
    }
  }

  /** Whether two vectors are equal; against a constant it is also the AND and OR reductions. */
  record Equal(Signal a, Signal b) implements Cell {
    public Equal {
      requireWidth(a.width(), b);
    }

    @Override
    public int width() {
      return 1;
    }

    @Override
    public List<Signal> inputs() {
      return List.of(a, b);
    }

    @Override
    public Equal map(IntUnaryOperator net) {
      return new Equal(a.map(net), b.map(net));
    }
  }

  /** Whether {@code a < b}. */
  record Less(Signal a, Signal b, boolean signed) implements Cell {
    public Less {
      requireWidth(a.width(), b);
    }

    @Override
    public int width() {
      return 1;
    }

    @Override
    public List<Signal> inputs() {
      return List.of(a, b);
    }

    @Override
    public Less map(IntUnaryOperator net) {
      return new Less(a.map(net), b.map(net), signed);
    }
  }

  /** The XOR of all bits. */
  record Parity(Signal a) implements Cell {
    @Override
    public int width() {
      return 1;
    }

    @Override
    public List<Signal> inputs() {
      return List.of(a);
    }

    @Override
    public Parity map(IntUnaryOperator net) {
      return new Parity(a.map(net));
    }
  }

  /** A shift by an unsigned amount of any width; vacated bits take the net {@code fill}. */
  record Shift(boolean left, Signal value, Signal amount, int fill) implements Cell {
    @Override
    public int width() {
      return value.width();
    }

    @Override
    public List<Signal> inputs() {
      return List.of(value, amount, Signal.of(fill));
    }

    @Override
    public Shift map(IntUnaryOperator net) {
      return new Shift(left, value.map(net), amount.map(net), net.applyAsInt(fill));
    }
  }

  /** A table of up to six inputs: the output is the bit of {@code truth} that they number. */
  record Lut(Signal address, long truth) implements Cell {
    @Override
    public int width() {
      return 1;
    }

    @Override
    public List<Signal> inputs() {
      return List.of(address);
    }

    @Override
    public Lut map(IntUnaryOperator net) {
      return new Lut(address.map(net), truth);
    }
  }

  /**
   * A net with several drivers, or with a pull. Its name is that of the cell's origin.
   *
   * @param pull the constant net that a bit takes when every driver is Z; Z for a plain wire
   */
  record Resolve(Wiring wiring, List<Driver> drivers, int pull) implements Cell {
    /** What happens when several drivers are on at once: X, their AND, or their OR. */
    public enum Wiring {
      TRISTATE,
      AND,
      OR
    }

    /** One driver, as wide as the net and Z in the bits that it leaves alone. */
    public record Driver(Signal value, @Nullable Span span) {}

    @Override
    public int width() {
      return drivers.getFirst().value().width();
    }

    @Override
    public List<Signal> inputs() {
      return drivers.stream().map(Driver::value).toList();
    }

    @Override
    public Resolve map(IntUnaryOperator net) {
      List<Driver> mapped = new ArrayList<>();
      for (Driver driver : drivers) {
        mapped.add(new Driver(driver.value().map(net), driver.span()));
      }
      return new Resolve(wiring, mapped, pull);
    }
  }

  /** A plain wire that nothing is optimised across and that stays even if unread. */
  record Keep(Signal a) implements Cell {
    @Override
    public int width() {
      return a.width();
    }

    @Override
    public List<Signal> inputs() {
      return List.of(a);
    }

    @Override
    public Keep map(IntUnaryOperator net) {
      return new Keep(a.map(net));
    }
  }

  /**
   * The present contents of one word of a {@link Memory}; X past the last word. A synchronous read
   * is this cell with a register before or after it.
   *
   * @param memory the one output net of the memory
   * @param width the memory's word width
   */
  record MemoryRead(int memory, Signal address, int width) implements Cell {
    @Override
    public List<Signal> inputs() {
      return List.of(Signal.of(memory), address);
    }

    @Override
    public MemoryRead map(IntUnaryOperator net) {
      return new MemoryRead(net.applyAsInt(memory), address.map(net), width);
    }
  }

  /**
   * Follows {@code data} while {@code enable} is 1, and holds otherwise.
   *
   * @param init the constant power-up value; X where none is stated
   * @param names the RTL name of each bit within its module
   */
  record Latch(int enable, Signal data, Signal init, List<String> names) implements Cell {
    public Latch {
      requireWidth(data.width(), init);
      requireWidth(names.size(), data);
    }

    /** The latch of the bits at the given positions. */
    public Latch pick(int... positions) {
      List<String> picked = Arrays.stream(positions).mapToObj(names::get).toList();
      return new Latch(enable, data.pick(positions), init.pick(positions), picked);
    }

    @Override
    public int width() {
      return data.width();
    }

    @Override
    public List<Signal> inputs() {
      return List.of(Signal.of(enable), data);
    }

    @Override
    public Latch map(IntUnaryOperator net) {
      return new Latch(net.applyAsInt(enable), data.map(net), init, names);
    }
  }
}
