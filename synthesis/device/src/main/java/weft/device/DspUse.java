package weft.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.netlist.Clock;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * What one DSP block is to do.
 *
 * <pre>
 *   base --+
 *   a -- pre-adder -- [stage] --+
 *   b ---------------------- multiplier -- [product] -- adder -- [result] --
 *   addend ----------------------------------------------+
 * </pre>
 *
 * @param b ignored unless the operation is {@link Operation#MULTIPLY}
 */
public record DspUse(
    Operation operation,
    Input a,
    Input b,
    @Nullable PreAdder preAdder,
    @Nullable Stage product,
    @Nullable Adder adder,
    @Nullable Stage result) {

  /** What stands in the multiplier's place. */
  public enum Operation {
    MULTIPLY,
    /** Both factors are the result of the pre-adder. */
    SQUARE,
    /** Nothing: {@code a}, as wide as the result, goes to the adder. */
    PASS,
    /** The same, with the adder cut into two lanes. */
    PASS_TWO_LANES,
    PASS_FOUR_LANES;

    public boolean multiplies() {
      return this == MULTIPLY || this == SQUARE;
    }
  }

  /**
   * One register.
   *
   * @param reset makes it zero, enabled or not
   * @param startsAtZero whether the design depends on its value at power-up
   */
  public record Stage(
      Clock clock, int enable, int reset, boolean asynchronous, boolean startsAtZero) {}

  /**
   * A number that enters the block, at its own width.
   *
   * @param stages the registers that it passes, the first first
   * @param cascaded the value is what {@link Outputs} gave for the same port of another block
   */
  public record Input(Signal value, boolean signed, List<Stage> stages, boolean cascaded) {
    public static final Input ZERO = of(Signal.EMPTY, false);

    public static Input of(Signal value, boolean signed) {
      return new Input(value, signed, List.of(), false);
    }

    public static Input of(int net) {
      return of(Signal.of(net), false);
    }

    /** The same number, taken from one register further back. */
    public Input before(Stage stage, Signal data) {
      return new Input(
          data, signed, Stream.concat(Stream.of(stage), stages.stream()).toList(), false);
    }

    public Input from(Signal cascade) {
      return new Input(cascade, signed, stages, true);
    }

    public Signal extended(int width) {
      return value.unknownAsZero().resized(width, signed);
    }

    /** The net of a one-bit control. */
    public int net() {
      return extended(1).only();
    }

    public boolean isZero() {
      return value.unknownAsZero().isAll(Net.ZERO);
    }

    public @Nullable Stage lastStage() {
      return stages.isEmpty() ? null : stages.getLast();
    }
  }

  /**
   * Makes the first factor {@code base + a}, or {@code base - a} while {@code subtracts} is 1.
   *
   * @param signed whether the sum is a signed number
   */
  public record PreAdder(Input base, int subtracts, boolean signed, @Nullable Stage stage) {}

  /** Where the adder takes the number that it adds the product to. */
  public enum Source {
    ADDEND,
    /** The addend is {@link Outputs#cascade} of another block. */
    CASCADE,
    /** The same, shifted right by {@link DspKind.Shape#cascadeShift}. */
    SHIFTED_CASCADE,
    /** The block's own result register. */
    RESULT
  }

  /**
   * How the adder combines its operands.
   *
   * @param subtracts a net that takes the product away while it is 1
   * @param reverses takes the addend away from the product instead
   * @param carry a net that is added too
   * @param carryIsCascaded the carry is {@link Outputs#carryCascade} of a block for the lower bits
   */
  public record Arithmetic(int subtracts, boolean reverses, int carry, boolean carryIsCascaded) {
    public static final Arithmetic ADD = new Arithmetic(Net.ZERO, false, Net.ZERO, false);
  }

  /** A control that interrupts the adder's usual work while it is 1. */
  public record Interruption(Kind kind, Input control) {
    /** What happens instead. */
    public enum Kind {
      /** The result is the addend itself. */
      LOAD,
      /** The product is added to the addend, not to the result register. */
      RESTART
    }
  }

  /** The adder after the multiplier. */
  public record Adder(
      Source source, Input addend, Arithmetic arithmetic, @Nullable Interruption interruption) {
    public static Adder of(Input addend, Arithmetic arithmetic) {
      return new Adder(Source.ADDEND, addend, arithmetic, null);
    }

    public Adder with(Source changed, Input value) {
      return new Adder(changed, value, arithmetic, interruption);
    }

    public Adder with(Interruption changed) {
      return new Adder(source, addend, arithmetic, changed);
    }

    /** The control of one kind of interruption; 0 if there is none. */
    public int control(Interruption.Kind kind) {
      return interruption != null && interruption.kind() == kind
          ? interruption.control().net()
          : Net.ZERO;
    }
  }

  /**
   * The outputs of a block. Those for cascades are empty, or X, where it has none.
   *
   * @param carries the carry out of each lane
   * @param a the first input after its registers
   */
  public record Outputs(
      Signal result, Signal carries, Signal cascade, int carryCascade, Signal a, Signal b) {
    public static Outputs of(Signal result) {
      return new Outputs(result, Signal.EMPTY, Signal.EMPTY, Net.X, Signal.EMPTY, Signal.EMPTY);
    }
  }

  public static DspUse of(Operation operation, Input a, Input b) {
    return new DspUse(operation, a, b, null, null, null, null);
  }

  public DspUse withOperation(Operation changed) {
    return new DspUse(changed, a, b, preAdder, product, adder, result);
  }

  public DspUse withA(Input changed) {
    return new DspUse(operation, changed, b, preAdder, product, adder, result);
  }

  public DspUse withB(Input changed) {
    return new DspUse(operation, a, changed, preAdder, product, adder, result);
  }

  public DspUse withPreAdder(PreAdder changed) {
    return new DspUse(operation, a, b, changed, product, adder, result);
  }

  public DspUse withProduct(Stage changed) {
    return new DspUse(operation, a, b, preAdder, changed, adder, result);
  }

  public DspUse withAdder(Adder changed) {
    return new DspUse(operation, a, b, preAdder, product, changed, result);
  }

  public DspUse withResult(Stage changed) {
    return new DspUse(operation, a, b, preAdder, product, adder, changed);
  }

  /** The adder, or one that adds nothing. */
  public Adder adderOrNone() {
    return adder == null ? Adder.of(Input.ZERO, Arithmetic.ADD) : adder;
  }

  /** Every register in use. */
  public List<Stage> stages() {
    List<@Nullable Stage> all = new ArrayList<>(a.stages());
    all.addAll(b.stages());
    if (preAdder != null) {
      all.addAll(preAdder.base().stages());
      all.add(preAdder.stage());
    }
    all.add(product);
    all.addAll(adderOrNone().addend().stages());
    Interruption interruption = adderOrNone().interruption();
    if (interruption != null) {
      all.addAll(interruption.control().stages());
    }
    all.add(result);
    return all.stream().filter(Objects::nonNull).toList();
  }

  /** The clock of the registers; a constant 0 if there are none. */
  public Clock clock() {
    List<Stage> stages = stages();
    return stages.isEmpty() ? new Clock(Net.ZERO, true) : stages.getFirst().clock();
  }
}
