package weft.netlist;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Flip-flops with common controls, all of them active high.
 *
 * <p>While {@code load} is active the output is its value. Otherwise, at a clock edge the register
 * takes the value of {@code reset} if that is active, else {@code data} if enabled.
 *
 * @param init the constant power-up value; X where none is stated
 * @param names the RTL name of each bit within its module, such as {@code count[3]}
 */
public record Register(
    Clock clock, Signal data, int enable, Reset reset, Load load, Signal init, List<String> names)
    implements Cell {

  /**
   * A synchronous reset to a constant.
   *
   * @param needsEnable the reset acts only while the register is enabled
   */
  public record Reset(int active, Signal value, boolean needsEnable) {
    public static Reset none(int width) {
      return new Reset(Net.ZERO, Signal.filled(width, Net.X), false);
    }

    public boolean exists() {
      return active != Net.ZERO;
    }
  }

  /**
   * An asynchronous load, usually of a constant. Several asynchronous controls make one load that
   * is active when any of them is, with a multiplexer for its value.
   */
  public record Load(int active, Signal value) {
    public static Load none(int width) {
      return new Load(Net.ZERO, Signal.filled(width, Net.X));
    }

    public boolean exists() {
      return active != Net.ZERO;
    }
  }

  public Register {
    int width = data.width();
    if (reset.value().width() != width
        || load.value().width() != width
        || init.width() != width
        || names.size() != width) {
      throw new IllegalArgumentException("the parts of a register differ in width");
    }
  }

  /** A register that takes its data at every edge. */
  public static Register plain(Clock clock, Signal data, Signal init, List<String> names) {
    int width = data.width();
    return new Register(clock, data, Net.ONE, Reset.none(width), Load.none(width), init, names);
  }

  public Register withClock(Clock changed) {
    return new Register(changed, data, enable, reset, load, init, names);
  }

  public Register withData(Signal changed) {
    return new Register(clock, changed, enable, reset, load, init, names);
  }

  public Register withEnable(int changed) {
    return new Register(clock, data, changed, reset, load, init, names);
  }

  public Register withReset(Reset changed) {
    return new Register(clock, data, enable, changed, load, init, names);
  }

  public Register withLoad(Load changed) {
    return new Register(clock, data, enable, reset, changed, init, names);
  }

  public Register withInit(Signal changed) {
    return new Register(clock, data, enable, reset, load, changed, names);
  }

  /** The nets that all bits share. */
  public Signal controls() {
    return Signal.of(clock.net(), enable, reset.active(), load.active());
  }

  /** The register of the bits at the given positions. */
  public Register pick(int... positions) {
    List<String> picked = new ArrayList<>(positions.length);
    for (int position : positions) {
      picked.add(names.get(position));
    }
    return new Register(
        clock,
        data.pick(positions),
        enable,
        new Reset(reset.active(), reset.value().pick(positions), reset.needsEnable()),
        new Load(load.active(), load.value().pick(positions)),
        init.pick(positions),
        picked);
  }

  @Override
  public int width() {
    return data.width();
  }

  @Override
  public List<Signal> inputs() {
    return List.of(controls(), data, load.value());
  }

  @Override
  public Register map(IntUnaryOperator net) {
    return new Register(
        clock.map(net),
        data.map(net),
        net.applyAsInt(enable),
        new Reset(net.applyAsInt(reset.active()), reset.value(), reset.needsEnable()),
        new Load(net.applyAsInt(load.active()), load.value().map(net)),
        init,
        names);
  }
}
