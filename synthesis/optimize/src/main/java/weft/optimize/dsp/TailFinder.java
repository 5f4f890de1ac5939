package weft.optimize.dsp;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.device.DspKind;
import weft.device.DspKind.Operation;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;

/** Follows products forward through registers and adders that nothing else looks into. */
final class TailFinder {
  private static final int NONE = -1;

  private final Netlist netlist;
  private final Loads loads;
  private final DspKind kind;
  private final IntSet takenAdders = new IntOpenHashSet();
  private final IntSet takenNets = new IntOpenHashSet();

  /**
   * A value at one point of the way.
   *
   * @param bits which bit of the value each net carries; a sign may be on several
   * @param before the nets of the earlier points
   */
  private record Point(Int2IntMap bits, int width, IntList before) {
    Point then(Int2IntMap next, int nextWidth) {
      IntList passed = new IntArrayList(before);
      passed.addAll(bits.keySet());
      return new Point(next, nextWidth, passed);
    }

    int bit(int net) {
      return bits.getOrDefault(net, NONE);
    }

    boolean is(Signal signal) {
      return signal.width() == width
          && IntStream.range(0, width).allMatch(i -> bit(signal.get(i)) == i);
    }
  }

  private record Registered(Rank rank, Point point, Signal resetValue) {}

  private record Added(int cell, Tail.Sum sum, Point point) {}

  TailFinder(Netlist netlist, Loads loads, DspKind kind) {
    this.netlist = netlist;
    this.loads = loads;
    this.kind = kind;
  }

  /** Whether a net is inside a block or driven by one, so that what feeds it is gone. */
  boolean isTaken(int net) {
    return takenNets.contains(net);
  }

  /** Finds and claims the tail of a product that is one block. */
  Tail ofSingle(Product product) {
    Point start = outputs(product.index(), null);
    Registered first = registered(start);
    if (first != null && !first.rank().hasReset()) {
      Added added = added(first.point(), product);
      if (added != null && fitsBlock(added)) {
        return withResult(first.rank(), added);
      }
    }
    Added added = added(start, product);
    if (added != null) {
      return fitsBlock(added) ? withResult(null, added) : ofTiled(product);
    }
    if (first != null && first.resetValue().unknownAsZero().isAll(Net.ZERO)) {
      return claim(
          null,
          null,
          new Tail.Result(first.rank(), first.resetValue(), false, null),
          first.point());
    }
    return claim(null, null, null, start);
  }

  /** Finds and claims the tail of a product of several parts, which is at most one more addend. */
  Tail ofTiled(Product product) {
    Point start = outputs(product.index(), null);
    Added added = added(start, product);
    return added != null && added.sum().operation() == Operation.ADD
        ? claim(null, added, null, added.point())
        : claim(null, null, null, start);
  }

  private boolean fitsBlock(Added added) {
    return added.point().width() <= kind.resultWidth();
  }

  private Tail withResult(@Nullable Rank productRank, Added added) {
    Point point = added.point();
    Tail.Load load = null;
    int reader = soleReader(point);
    if (reader != NONE
        && netlist.cell(reader) instanceof Cell.Mux mux
        && point.bit(mux.select()) == NONE) {
      boolean level = point.is(mux.ifFalse());
      Signal other = level ? mux.ifTrue() : mux.ifFalse();
      if ((level || point.is(mux.ifTrue())) && isApart(other, point)) {
        load = new Tail.Load(mux.select(), level, other);
        point = outputs(reader, point);
      }
    }
    Registered last = registered(point);
    if (last != null && (productRank == null || sharesControls(productRank, last.rank()))) {
      boolean accumulates = last.point().is(added.sum().addend());
      // The addend's pins carry the value to load, unless the addend needs them itself.
      if (accumulates || (load == null && !last.rank().hasReset())) {
        return claim(
            productRank,
            added,
            new Tail.Result(last.rank(), last.resetValue(), accumulates, load),
            last.point());
      }
    }
    return claim(productRank, added, null, added.point());
  }

  private boolean sharesControls(Rank product, Rank result) {
    boolean resetEnables =
        result.hasReset() && !result.resetNeedsEnable() && result.enable() != Net.ONE;
    var productStage = new DspKind.Stage(product.enable(), product.clear());
    // X stands for the OR of enable and reset, a net that does not exist yet.
    var resultStage = new DspKind.Stage(resetEnables ? Net.X : result.enable(), result.clear());
    return product.clock().equals(result.clock())
        && kind.allows().test(new DspKind.Registers(null, null, productStage, resultStage));
  }

  private Tail claim(
      @Nullable Rank productRank, @Nullable Added added, Tail.@Nullable Result result, Point end) {
    if (added != null) {
      takenAdders.add(added.cell());
    }
    takenNets.addAll(end.before());
    takenNets.addAll(end.bits().keySet());
    return new Tail(
        productRank, added == null ? null : added.sum(), result, end.bits(), end.before());
  }

  private Point outputs(int cell, @Nullable Point previous) {
    Signal output = netlist.output(cell);
    Int2IntMap bits = new Int2IntOpenHashMap();
    for (int bit = 0; bit < output.width(); bit++) {
      bits.put(output.get(bit), bit);
    }
    return previous == null
        ? new Point(bits, output.width(), IntList.of())
        : previous.then(bits, output.width());
  }

  private static boolean isApart(Signal signal, Point point) {
    return signal.all(net -> point.bit(net) == NONE);
  }

  private IntSet readers(Point point) {
    IntSet readers = new IntOpenHashSet();
    for (int net : point.bits().keySet()) {
      loads.forEachReader(net, readers::add);
    }
    return readers;
  }

  private int soleReader(Point point) {
    IntSet readers = readers(point);
    return readers.size() == 1 && !readers.contains(Loads.PORT)
        ? readers.iterator().nextInt()
        : NONE;
  }

  /** The value after one rank of registers, if it goes nowhere else. */
  private @Nullable Registered registered(Point point) {
    Int2IntMap bits = new Int2IntOpenHashMap();
    int[] resetValue = Signal.filled(point.width(), Net.X).toArray();
    for (int reader : readers(point)) {
      if (reader == Loads.PORT
          || !(netlist.cell(reader) instanceof Register register)
          || !isApart(Signal.concat(register.controls(), register.load().value()), point)) {
        return null;
      }
      for (int i = 0; i < register.width(); i++) {
        int bit = point.bit(register.data().get(i));
        if (bit != NONE) {
          int value = register.reset().value().get(i);
          if (Net.isKnown(resetValue[bit]) && resetValue[bit] != value) {
            return null;
          }
          resetValue[bit] = value;
          bits.put(netlist.firstNet(reader) + i, bit);
        }
      }
    }
    Rank rank = Rank.common(netlist, bits.keySet().intStream()).orElse(null);
    if (rank == null) {
      return null;
    }
    return new Registered(
        rank,
        point.then(bits, point.width()),
        rank.hasReset() ? Signal.of(resetValue) : Signal.filled(point.width(), Net.X));
  }

  /** The sum or difference that a product goes into, if it goes nowhere else. */
  private @Nullable Added added(Point product, Product factors) {
    int reader = soleReader(product);
    Point operand = product;
    boolean inverted = reader != NONE && netlist.cell(reader) instanceof Cell.Not;
    if (inverted) {
      operand = inverse(product, reader);
      reader = soleReader(operand);
    }
    if (reader == NONE
        || takenAdders.contains(reader)
        || !(netlist.cell(reader) instanceof Cell.Add add)) {
      return null;
    }
    boolean isFirst = isApart(add.b(), operand);
    Signal addend = isFirst ? add.b() : add.a();
    if (!Net.isKnown(add.carryIn())
        || (inverted && add.carryIn() != Net.ONE)
        || !isApart(addend, operand)
        || !isExtension(isFirst ? add.a() : add.b(), operand, factors, inverted)) {
      return null;
    }
    Operation operation =
        inverted
            ? Operation.SUBTRACT
            : add.carryIn() == Net.ONE ? Operation.ADD_WITH_CARRY : Operation.ADD;
    return new Added(reader, new Tail.Sum(operation, addend), outputs(reader, operand));
  }

  private Point inverse(Point point, int inverter) {
    Signal inputs = ((Cell.Not) netlist.cell(inverter)).a();
    Int2IntMap bits = new Int2IntOpenHashMap();
    for (int i = 0; i < inputs.width(); i++) {
      if (point.bit(inputs.get(i)) != NONE) {
        bits.put(netlist.firstNet(inverter) + i, point.bit(inputs.get(i)));
      }
    }
    return point.then(bits, point.width());
  }

  /** Whether an adder's operand is the product as a block extends it. */
  private static boolean isExtension(
      Signal operand, Point product, Product factors, boolean inverted) {
    Interval values = factors.values();
    if (operand.width() > product.width() && values.width() > product.width()) {
      return false;
    }
    for (int bit = 0; bit < operand.width(); bit++) {
      boolean isDriven = bit < product.width() || values.isSigned();
      boolean matches =
          isDriven
              ? product.bit(operand.get(bit)) == Math.min(bit, product.width() - 1)
              : operand.get(bit) == Net.of(inverted);
      if (!matches) {
        return false;
      }
    }
    return true;
  }
}
