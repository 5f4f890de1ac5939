package weft.device;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * One kind of DSP block: a multiplier of two operands, each signed or not, and an adder after it.
 *
 * <p>Each operand, the product and the result can pass through a register. The registers share one
 * clock, and their power-up values are unknown.
 *
 * @param resultWidth the width of the adder, and so of the addend and the result
 * @param allows whether the block has the control pins for a combination of registers
 */
public record DspKind(
    String primitive,
    int operandWidth,
    int resultWidth,
    Predicate<Registers> allows,
    Packer packer) {

  /**
   * The controls of one register.
   *
   * @param clear an asynchronous reset to zero
   */
  public record Stage(int enable, int clear) {}

  /** The registers in use, with null for each that is bypassed. */
  public record Registers(
      @Nullable Stage a, @Nullable Stage b, @Nullable Stage product, @Nullable Stage result) {
    public List<Stage> used() {
      return Stream.of(a, b, product, result).filter(Objects::nonNull).toList();
    }
  }

  /** A factor, extended to the operand width. */
  public record Operand(Signal value, boolean signed) {}

  /** What the adder does with the product. */
  public enum Operation {
    ADD,
    ADD_WITH_CARRY,
    SUBTRACT
  }

  /**
   * Adds the product to an addend, or takes it away.
   *
   * @param accumulates the addend is the block's own result register, not {@code value}
   * @param load a net that makes the result {@code value} itself while it is 1
   */
  public record Adder(Operation operation, Signal value, boolean accumulates, int load) {
    public static Adder of(Operation operation, Signal addend) {
      return new Adder(operation, addend, false, Net.ZERO);
    }
  }

  /**
   * What one block is to do.
   *
   * @param clock null if no register is used
   */
  public record Use(
      Operand a, Operand b, @Nullable Adder adder, Registers registers, @Nullable Clock clock) {}

  /** Turns a use into the family's primitive. */
  @FunctionalInterface
  public interface Packer {
    /** Builds the block, with the builder's current origin, and returns its result. */
    Signal build(Builder builder, Use use);
  }
}
