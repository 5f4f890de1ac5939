package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import weft.device.RamKind;
import weft.device.RamKind.Feature;
import weft.device.RamUse;
import weft.device.RamUse.Stage;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.memory.OutputRegisters.Share;
import weft.optimize.memory.OutputRegisters.Tap;

/** Finds how much of the registers after one read port its blocks can do themselves. */
final class OutputFinder {
  private final Netlist netlist;
  private final ReadRegisters registers;
  private final Plan plan;
  private final Copy copy;
  private final RamKind kind;
  private final int side;
  private final ReadPort port;
  private final Signal any;

  /** The nets that show a bit of the blocks' output as it is. */
  private final List<Tap> taps = new ArrayList<>();

  /** Whether logic stands between the blocks' output and some register. */
  private boolean hasLogic;

  OutputFinder(Netlist netlist, ReadRegisters registers, Plan plan, Copy copy, int side) {
    this.netlist = netlist;
    this.registers = registers;
    this.plan = plan;
    this.copy = copy;
    this.side = side;
    kind = copy.kind();
    port = Objects.requireNonNull(copy.sides().get(side).read());
    any = Signal.filled(copy.columns().size() << port.span(), Net.X);
    port.reads().forEach(this::addTaps);
  }

  private void addTaps(SyncRead read) {
    for (int i = 0; i < read.columns().size(); i++) {
      int column = read.columns().getInt(i);
      int stored = plan.columns().positionAmong(copy.columns(), column);
      for (int net : stored < 0 ? IntList.of() : read.results().get(i)) {
        if (read.address() != null
            || bit(net).data().only() == read.read().output().get(column)
            || copy.settings().get(side).forwardedBits().contains(net)) {
          taps.add(new Tap(net, port.word(read) * copy.columns().size() + stored));
        } else {
          hasLogic = true;
        }
      }
    }
  }

  /**
   * The most that the blocks can do.
   *
   * @param other the first register of the other port, whose reset must be of the same sort
   */
  OutputRegisters find(Stage other, Builder builder) {
    Set<Guard> guards = copy.settings().get(side).guards();
    OutputRegisters found =
        new OutputRegisters(RamUse.Output.plain(Net.ONE, any.width()), Share.LOADING, taps);
    if (taps.isEmpty() || hasLogic || copy.lends(side) || guards.contains(Guard.HOLD)) {
      return found;
    }
    boolean ofAddress = port.timing().ofAddress();
    Signal start = ofAddress ? firstWords(builder) : merged(any, taps, bit -> bit.init().only());
    if (start == null || !isPossible(start)) {
      return found;
    }
    found =
        new OutputRegisters(
            new RamUse.Output(Stage.plain(Net.ONE), null, start, any), Share.START_VALUE, taps);
    if (!guards.isEmpty() || port.reads().stream().anyMatch(OutputFinder::hasAddressLoad)) {
      return found;
    }
    Stage latch = ofAddress ? Stage.plain(Net.ONE) : commonStage(taps);
    Signal resetValue = ofAddress ? any : merged(any, taps, OutputFinder::resetValue);
    if (latch == null || resetValue == null || !isPossible(resetValue) || !canReset(latch, other)) {
      return found;
    }
    RamUse.Output output = new RamUse.Output(latch, null, start, resetValue);
    return withPipeline(output).orElse(new OutputRegisters(output, Share.RESETS, taps));
  }

  private static boolean hasAddressLoad(SyncRead read) {
    return read.address() != null && read.address().load() != Net.ZERO;
  }

  private Register bit(int net) {
    return ((Register) netlist.cell(netlist.driverIndex(net))).pick(netlist.bitOf(net));
  }

  private static int resetValue(Register bit) {
    return bit.load().exists()
        ? bit.load().value().only()
        : bit.reset().exists() ? bit.reset().value().only() : Net.X;
  }

  /** What a read with a registered address shows at power-up. */
  private Signal firstWords(Builder builder) {
    int[] values = any.toArray();
    for (SyncRead read : port.reads()) {
      // A stored column may stand for others, in which an unset bit is a stated 0.
      Signal whole = read.firstWord(plan.array(), builder);
      Signal word =
          (whole.isAll(Net.X) ? whole : whole.unknownAsZero()).pick(copy.columns().toIntArray());
      System.arraycopy(word.toArray(), 0, values, port.word(read) * word.width(), word.width());
    }
    return Signal.of(values);
  }

  /** Some constants with those of tapped register bits added; null if two of them disagree. */
  private @Nullable Signal merged(Signal known, List<Tap> bits, ToIntFunction<Register> constant) {
    int[] values = known.toArray();
    for (Tap tap : bits) {
      int value = constant.applyAsInt(bit(tap.net()));
      if (Net.isKnown(value)) {
        if (values[tap.position()] != Net.X && values[tap.position()] != value) {
          return null;
        }
        values[tap.position()] = value;
      }
    }
    return Signal.of(values);
  }

  private boolean isPossible(Signal constants) {
    return kind.has(Feature.ANY_OUTPUT)
        || constants.isAll(Net.X)
        || (kind.has(Feature.ZERO_OUTPUT) && !constants.contains(Net.ONE));
  }

  /** The controls that all the bits share; null if they differ, or have two resets. */
  private @Nullable Stage commonStage(List<Tap> bits) {
    Stage common = stage(bit(bits.getFirst().net()));
    return bits.stream().allMatch(tap -> Objects.equals(common, stage(bit(tap.net()))))
        ? common
        : null;
  }

  private static @Nullable Stage stage(Register bit) {
    Register.Reset reset = bit.reset();
    if (bit.load().exists()) {
      return reset.exists()
          ? null
          : new Stage(bit.enable(), bit.load().active(), RamUse.Reset.ASYNCHRONOUS);
    }
    boolean gated = reset.exists() && reset.needsEnable();
    return new Stage(
        bit.enable(), reset.active(), gated ? RamUse.Reset.ENABLED_EDGE : RamUse.Reset.ANY_EDGE);
  }

  private static boolean isAsynchronous(Stage stage) {
    return stage.acts() == RamUse.Reset.ASYNCHRONOUS;
  }

  private boolean canReset(Stage latch, Stage other) {
    if (latch.reset() == Net.ZERO) {
      return true;
    }
    if (other.reset() != Net.ZERO && isAsynchronous(other) != isAsynchronous(latch)) {
      return false;
    }
    if (isAsynchronous(latch)) {
      return kind.has(Feature.ASYNCHRONOUS_RESET);
    }
    return kind.has(
        copy.sides().get(side).writes() == null ? Feature.RESET : Feature.RESET_ON_WRITING_PORT);
  }

  private Optional<OutputRegisters> withPipeline(RamUse.Output first) {
    List<Tap> second = new ArrayList<>();
    for (Tap tap : kind.has(Feature.PIPELINE) ? taps : List.<Tap>of()) {
      IntList next = registers.nextRank(tap.net(), port.timing().clock());
      if (next.isEmpty()) {
        return Optional.empty();
      }
      next.forEach(net -> second.add(new Tap(net, tap.position())));
    }
    Stage stage = second.isEmpty() ? null : commonStage(second);
    if (stage == null || !canPipeline(first.latch(), stage)) {
      return Optional.empty();
    }
    Signal start = merged(first.start(), second, bit -> bit.init().only());
    Signal resetValue = merged(first.resetValue(), second, OutputFinder::resetValue);
    if (start == null || resetValue == null || !isPossible(start) || !isPossible(resetValue)) {
      return Optional.empty();
    }
    RamUse.Output output = new RamUse.Output(first.latch(), stage, start, resetValue);
    return Optional.of(new OutputRegisters(output, Share.PIPELINE, second));
  }

  private boolean canPipeline(Stage latch, Stage second) {
    boolean alwaysEnabled = second.enable() == Net.ONE && port.timing().enables().contains(Net.ONE);
    boolean hasReset = latch.reset() != Net.ZERO || second.reset() != Net.ZERO;
    return (alwaysEnabled || kind.has(Feature.PIPELINE_ENABLE))
        && (!hasReset || kind.has(Feature.PIPELINE_RESET))
        && !isAsynchronous(latch)
        && !isAsynchronous(second);
  }
}
