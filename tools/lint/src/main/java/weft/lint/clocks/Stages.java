package weft.lint.clocks;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntConsumer;
import weft.lint.hardware.Element;
import weft.lint.hardware.Hardware;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.timing.graph.Buckets;

/**
 * Finds the register bits that follow each other with only wires and resets between them. A bit
 * goes by the net that it drives.
 */
public final class Stages {
  public static final int NONE = -1;

  /**
   * What a bit takes while it is not reset.
   *
   * @param resets the synchronous resets on the way
   * @param isShared whether anything else reads the net, or a wire between it and the bit
   */
  public record Feed(int net, IntList resets, boolean isShared) {}

  private final Hardware hardware;
  private final Netlist netlist;
  private final ResetNets resets;
  private final Domains domains;
  private final IntList bits = new IntArrayList();
  private final Buckets bitsByData;
  private final Int2IntMap successors = new Int2IntOpenHashMap();

  public Stages(Hardware hardware, ResetNets resets, Domains domains) {
    this.hardware = hardware;
    this.resets = resets;
    this.domains = domains;
    netlist = hardware.netlist();
    for (Element element : hardware.flipFlops()) {
      bits.addAll(IntList.of(element.outputs().toArray()));
    }
    int[] data = bits.intStream().map(this::dataOf).toArray();
    bitsByData = new Buckets(data, data.length, netlist.netCount());
    bits.forEach(this::link);
  }

  private void link(int bit) {
    int earlier = beforeResets(bit, _ -> {}, _ -> {});
    if (earlier != bit
        && netlist.driver(earlier) instanceof Register
        && domains.of(earlier) != Domains.NONE
        && domains.of(bit) != Domains.NONE
        && domains.areSynchronous(domains.of(earlier), domains.of(bit))) {
      successors.putIfAbsent(earlier, bit);
    }
  }

  /** Every register bit. */
  public IntList bits() {
    return bits;
  }

  public Register registerOf(int bit) {
    return (Register) netlist.cell(netlist.driverIndex(bit));
  }

  public int dataOf(int bit) {
    return registerOf(bit).data().get(netlist.bitOf(bit));
  }

  /** Visits the bits that have a node as their data. */
  void forEachTaker(int node, IntConsumer action) {
    for (int i = 0; node < netlist.netCount() && i < bitsByData.size(node); i++) {
      action.accept(bits.getInt(bitsByData.get(node, i)));
    }
  }

  /** A bit of the same domain that only delays this one, or {@link #NONE}. */
  public int next(int bit) {
    return successors.getOrDefault(bit, NONE);
  }

  public Feed feedOf(int bit) {
    IntList passed = new IntArrayList();
    IntList wires = new IntArrayList();
    int net = beforeResets(bit, passed::add, wires::add);
    wires.add(net);
    return new Feed(net, passed, wires.intStream().anyMatch(hardware.graph()::hasSeveralLoads));
  }

  private int beforeResets(int bit, IntConsumer onReset, IntConsumer onWire) {
    Element element = Objects.requireNonNull(hardware.elementAt(bit));
    int net = dataOf(bit);
    // The bound ends a combinational loop.
    for (int steps = 0; steps < netlist.cellCount(); steps++) {
      int earlier = passedOn(net, element, onReset);
      if (earlier == NONE) {
        break;
      }
      onWire.accept(net);
      net = earlier;
    }
    return net;
  }

  private int passedOn(int net, Element element, IntConsumer onReset) {
    return switch (netlist.driver(net)) {
      case Cell.Keep(Signal a) -> a.get(netlist.bitOf(net));
      case Cell.Mux(int select, Signal ifTrue, Signal ifFalse) -> {
        int first = ifTrue.get(netlist.bitOf(net));
        int second = ifFalse.get(netlist.bitOf(net));
        if (Net.isConstant(first) == Net.isConstant(second) || !resets.isResetOf(element, select)) {
          yield NONE;
        }
        onReset.accept(select);
        yield Net.isConstant(first) ? second : first;
      }
      case Cell.Bitwise(var operator, Signal a, Signal b)
          when operator != Cell.Bitwise.Operator.XOR -> {
        int first = a.get(netlist.bitOf(net));
        int second = b.get(netlist.bitOf(net));
        if (resets.isReset(first) == resets.isReset(second)) {
          yield NONE;
        }
        onReset.accept(resets.isReset(first) ? first : second);
        yield resets.isReset(first) ? second : first;
      }
      case null, default -> NONE;
    };
  }

  /** Whether a bit, or one of the bits that delay it, is a reset. */
  boolean carriesReset(int first) {
    IntSet seen = new IntOpenHashSet();
    for (int bit = first; bit != NONE && seen.add(bit); bit = next(bit)) {
      if (resets.isReset(bit)) {
        return true;
      }
    }
    return false;
  }

  /** The bits of reset synchronisers: chains that are reset together and take a constant. */
  public BitSet resetSynchronizers() {
    BitSet members = new BitSet();
    for (int first : bits) {
      if (registerOf(first).load().exists()
          && next(first) != NONE
          && Net.isConstant(feedOf(first).net())) {
        int reset = hardware.sourceOf(registerOf(first).load().active());
        for (int bit = first;
            bit != NONE
                && !members.get(bit)
                && hardware.sourceOf(registerOf(bit).load().active()) == reset;
            bit = next(bit)) {
          members.set(bit);
        }
      }
    }
    return members;
  }
}
