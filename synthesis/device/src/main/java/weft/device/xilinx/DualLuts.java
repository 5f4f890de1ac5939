package weft.device.xilinx;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.device.NumberedLuts;
import weft.device.Parameters;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.netlist.Value;

/**
 * Joins the LUT on a carry's {@code S} with a LUT on a {@code DI} into one {@code LUT6_2}, where
 * the two have no more than five inputs between them. The slice has wires for just that.
 */
final class DualLuts {
  private static final int SHARED_INPUTS = 5;

  /** The cells of the two halves. */
  private record Pair(int onO6, int onO5) {}

  private final Netlist netlist;
  private final @Nullable Pair[] pairs;
  private final Map<Pair, Signal> built = new HashMap<>();

  private DualLuts(Netlist netlist) {
    this.netlist = netlist;
    pairs = new Pair[netlist.cellCount()];
  }

  static Netlist pack(Netlist netlist) {
    DualLuts pass = new DualLuts(netlist);
    Loads loads = new Loads(netlist);
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Instance carry && XilinxLogic.isCarry(carry)) {
        pass.pair(carry.pin("S"), carry.pin("DI"), loads);
      }
    }
    return Rewriter.rewrite(netlist, pass::replace);
  }

  private void pair(@Nullable Pin propagate, @Nullable Pin generate, Loads loads) {
    for (int bit = 0; propagate != null && generate != null && bit < propagate.width(); bit++) {
      int whole = propagate.input().get(bit);
      int half = generate.input().get(bit);
      if (whole != half && isFreeLut(whole) && isFreeLut(half) && loads.count(whole) == 1) {
        Pair pair = new Pair(netlist.driverIndex(whole), netlist.driverIndex(half));
        int loadsWithin = address(pair.onO6()).contains(half) ? 2 : 1;
        if (loads.count(half) == loadsWithin && inputs(pair).size() <= SHARED_INPUTS) {
          pairs[pair.onO6()] = pair;
          pairs[pair.onO5()] = pair;
        }
      }
    }
  }

  /** The user's own LUTs have names, and stay as they are. */
  private boolean isFreeLut(int net) {
    return netlist.driver(net) instanceof Instance lut
        && lut.kind() == Instance.Kind.PRIMITIVE
        && NumberedLuts.isLut(lut.type())
        && pairs[netlist.driverIndex(net)] == null
        && netlist.origin(netlist.driverIndex(net)).name().isEmpty();
  }

  private Signal address(int lut) {
    return Signal.concat(netlist.cell(lut).inputs());
  }

  /** What the two read, apart from each other. */
  private IntList inputs(Pair pair) {
    Signal all = Signal.concat(address(pair.onO6()), address(pair.onO5()));
    int half = netlist.firstNet(pair.onO5());
    return IntArrayList.toList(Arrays.stream(all.toArray()).filter(net -> net != half).distinct());
  }

  private @Nullable Signal replace(int index, Rewriter rewriter) {
    Pair pair = pairs[index];
    if (pair == null) {
      return null;
    }
    Signal outputs = built.computeIfAbsent(pair, _ -> build(pair, rewriter));
    return outputs.slice(index == pair.onO6() ? 1 : 0, 1);
  }

  private Signal build(Pair pair, Rewriter rewriter) {
    IntList inputs = inputs(pair);
    List<Pin> pins = new ArrayList<>();
    for (int pin = 0; pin < SHARED_INPUTS; pin++) {
      pins.add(
          Pin.input("I" + pin, pin < inputs.size() ? rewriter.map(inputs.getInt(pin)) : Net.ONE));
    }
    pins.addAll(List.of(Pin.input("I5", Net.ONE), Pin.output("O5", 1), Pin.output("O6", 1)));
    long table = table(pair.onO6(), inputs) << (1 << SHARED_INPUTS) | table(pair.onO5(), inputs);
    Map<String, Value> parameters = Map.of("INIT", Value.of(Bits.of(Long.SIZE, table)));
    return rewriter.builder().add(Instance.primitive("LUT6_2", parameters, pins));
  }

  /** The 32 rows of a LUT's function over the shared inputs. */
  private long table(int lut, IntList inputs) {
    long table = 0;
    for (int row = 0; row < 1 << SHARED_INPUTS; row++) {
      table |= (long) value(netlist.firstNet(lut), inputs, row) << row;
    }
    return table;
  }

  private int value(int net, IntList inputs, int row) {
    if (inputs.contains(net)) {
      return row >> inputs.indexOf(net) & 1;
    }
    int lut = netlist.driverIndex(net);
    Signal address = address(lut);
    int ownRow = 0;
    for (int pin = 0; pin < address.width(); pin++) {
      ownRow |= value(address.get(pin), inputs, row) << pin;
    }
    return (int) (Parameters.number((Instance) netlist.cell(lut), "INIT", 0) >> ownRow & 1);
  }
}
