package weft.optimize.arithmetic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.device.DelayModel;
import weft.logic.Goal;
import weft.netlist.Attribute;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.PassContext;
import weft.optimize.mux.ExclusiveResults;
import weft.timing.Constraints;
import weft.timing.Timer;

/**
 * Rewrites {@code s ? a + b : a - c} as one operator with chosen operands. An operand multiplexer
 * costs as much as an adder, so adders are shared only where operands coincide. The select moves
 * ahead of the operator, so it needs that much slack.
 */
public final class ShareOperators {
  /** Each round can halve the operators that meet in one multiplexer. */
  private static final int MOST_ROUNDS = 6;

  /** How many later members of a group each operator is tried with. */
  private static final int MOST_PARTNERS = 16;

  /** Mirroring a shifter costs about two stages, so it pays from this many on. */
  private static final int FEWEST_MIRRORED_STAGES = 4;

  private record Pair(int first, int second, int choice) {}

  private final Netlist netlist;
  private final PassContext context;
  private final ExclusiveResults results;
  private final Supplier<Timer> timerSource;
  private final Map<Integer, Pair> pairs = new HashMap<>();
  private final Map<Pair, Signal> built = new HashMap<>();
  private @Nullable Timer timer;

  private ShareOperators(Netlist netlist, Constraints constraints, PassContext context) {
    this.netlist = netlist;
    this.context = context;
    results = new ExclusiveResults(netlist);
    timerSource = () -> Timer.forOptimisation(netlist, constraints, context.target().delays());
  }

  public static Netlist run(Netlist start, Constraints constraints, PassContext context) {
    Netlist netlist = start;
    for (int round = 0; round < MOST_ROUNDS && context.options().resourceSharing(); round++) {
      Optional<Netlist> shared = new ShareOperators(netlist, constraints, context).shareOnce();
      if (shared.isEmpty()) {
        break;
      }
      netlist = Rewriter.refold(shared.get());
    }
    return netlist;
  }

  private static boolean isOperator(Cell cell) {
    return cell instanceof Cell.Add
        || cell instanceof Cell.Multiply
        || cell instanceof Cell.Divide
        || cell instanceof Cell.Shift;
  }

  private Optional<Netlist> shareOnce() {
    for (List<Integer> group : results.groups(ShareOperators::isOperator)) {
      for (int i = 0; i < group.size(); i++) {
        for (int j = i + 1; j < Math.min(group.size(), i + MOST_PARTNERS); j++) {
          tryPair(group.get(i), group.get(j));
        }
      }
    }
    return pairs.isEmpty()
        ? Optional.empty()
        : Optional.of(Rewriter.rewrite(netlist, this::replace));
  }

  private void tryPair(int first, int second) {
    if (pairs.containsKey(first)
        || pairs.containsKey(second)
        || !allowsSharing(first)
        || !allowsSharing(second)
        || !savesArea(netlist.cell(first), netlist.cell(second))) {
      return;
    }
    OptionalInt choice = results.choice(first, second);
    if (choice.isPresent() && hasTime(new Pair(first, second, choice.getAsInt()))) {
      pairs.put(first, new Pair(first, second, choice.getAsInt()));
      pairs.put(second, pairs.get(first));
    }
  }

  private boolean allowsSharing(int index) {
    Attribute sharing = netlist.origin(index).inherited("syn_sharing");
    return sharing == null || sharing.isOn();
  }

  private static boolean savesArea(Cell first, Cell second) {
    if (first.getClass() != second.getClass() || first.width() <= 2) {
      return false;
    }
    return switch (first) {
      case Cell.Add add -> operandMuxes(add, (Cell.Add) second) <= add.width();
      case Cell.Multiply product ->
          !product.b().isConstant() && !((Cell.Multiply) second).b().isConstant();
      case Cell.Divide one when second instanceof Cell.Divide other ->
          one.signed() == other.signed()
              && one.remainder() == other.remainder()
              && !one.b().isConstant()
              && !other.b().isConstant();
      case Cell.Shift one when second instanceof Cell.Shift other -> {
        int stages = Math.min(one.amount().width(), other.amount().width());
        boolean variable = !one.value().isConstant() && !other.value().isConstant();
        yield variable && stages >= (one.left() == other.left() ? 2 : FEWEST_MIRRORED_STAGES);
      }
      default -> false;
    };
  }

  private static int operandMuxes(Cell.Add one, Cell.Add other) {
    return Math.min(
        muxes(one.a(), other.a()) + muxes(one.b(), other.b()),
        muxes(one.a(), other.b()) + muxes(one.b(), other.a()));
  }

  /** The bits in which choosing between two operands takes a LUT. */
  private static int muxes(Signal one, Signal other) {
    int count = 0;
    for (int bit = 0; bit < one.width(); bit++) {
      count +=
          one.get(bit) == other.get(bit) || Net.isConstant(Math.max(one.get(bit), other.get(bit)))
              ? 0
              : 1;
    }
    return count;
  }

  private boolean hasTime(Pair pair) {
    if (context.options().goal() == Goal.AREA) {
      return true;
    }
    Timer times = timer != null ? timer : timerSource.get();
    timer = times;
    long latest = latest(results.support(pair.choice()), times);
    for (int index : List.of(pair.first(), pair.second())) {
      latest = Math.max(latest, latest(Signal.concat(netlist.cell(index).inputs()), times));
    }
    // The multiplexer in front replaces one behind, so only waiting for the others costs time.
    DelayModel delays = context.target().delays();
    long tolerance =
        context.options().goal() == Goal.SPEED ? 0 : delays.lutDelay() + delays.wireDelay(1);
    for (int index : List.of(pair.first(), pair.second())) {
      long wait = latest - latest(Signal.concat(netlist.cell(index).inputs()), times);
      for (int net : netlist.output(index).toArray()) {
        if (wait - tolerance > Math.max(0, times.slack(net))) {
          return false;
        }
      }
    }
    return true;
  }

  private static long latest(Signal nets, Timer times) {
    long latest = 0;
    for (int net : nets.toArray()) {
      latest = Net.isConstant(net) ? latest : Math.max(latest, times.arrival(net));
    }
    return latest;
  }

  private @Nullable Signal replace(int index, Rewriter rewriter) {
    Pair pair = pairs.get(index);
    if (pair == null) {
      return null;
    }
    rewriter.dropNames(netlist.output(index));
    return built.computeIfAbsent(
        pair,
        _ -> {
          int first = results.build(pair.choice(), index, rewriter);
          return merge(
              rewriter.builder(),
              first,
              rewriter.mappedCell(pair.first()),
              rewriter.mappedCell(pair.second()));
        });
  }

  private static Signal merge(Builder builder, int first, Cell one, Cell other) {
    return switch (one) {
      case Cell.Add add when other instanceof Cell.Add next -> {
        Signal[] operands = commutedOperands(builder, first, add.inputs(), next.inputs());
        yield builder.add(
            new Cell.Add(
                operands[0], operands[1], builder.mux(first, add.carryIn(), next.carryIn())));
      }
      case Cell.Multiply _ -> {
        Signal[] operands = commutedOperands(builder, first, one.inputs(), other.inputs());
        yield builder.product(operands[0], operands[1]);
      }
      case Cell.Divide divide when other instanceof Cell.Divide next ->
          builder.add(
              new Cell.Divide(
                  builder.mux(first, divide.a(), next.a()),
                  builder.mux(first, divide.b(), next.b()),
                  divide.signed(),
                  divide.remainder()));
      case Cell.Shift shift when other instanceof Cell.Shift next ->
          mergeShifts(builder, first, shift, next);
      default -> throw new IllegalArgumentException("cannot share " + one + " with " + other);
    };
  }

  private static Signal[] commutedOperands(
      Builder builder, int first, List<Signal> one, List<Signal> other) {
    int straight = muxes(one.get(0), other.get(0)) + muxes(one.get(1), other.get(1));
    int crossed = muxes(one.get(0), other.get(1)) + muxes(one.get(1), other.get(0));
    int partner = crossed < straight ? 1 : 0;
    return new Signal[] {
      builder.mux(first, one.get(0), other.get(partner)),
      builder.mux(first, one.get(1), other.get(1 - partner))
    };
  }

  /** A shift one way is the mirror image of a shift the other way. */
  private static Signal mergeShifts(Builder builder, int first, Cell.Shift one, Cell.Shift other) {
    boolean mirrored = one.left() != other.left();
    int width = Math.max(one.amount().width(), other.amount().width());
    Signal shifted =
        builder.add(
            new Cell.Shift(
                one.left(),
                builder.mux(
                    first, one.value(), mirrored ? other.value().reversed() : other.value()),
                builder.mux(
                    first,
                    one.amount().resized(width, false),
                    other.amount().resized(width, false)),
                builder.mux(first, one.fill(), other.fill())));
    return mirrored ? builder.mux(first, shifted, shifted.reversed()) : shifted;
  }
}
