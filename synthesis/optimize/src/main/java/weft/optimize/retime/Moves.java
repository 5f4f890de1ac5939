package weft.optimize.retime;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.timing.Constraints;
import weft.timing.Timer;

/** One round of moves over one level of LUTs, all in one direction. */
final class Moves {
  private record Added(Rank rank, int data, Rank.Values values) {}

  private final Netlist netlist;
  private final Slacks slacks;
  private final Int2LongMap dataSlacks;
  private final Freedom freedom;
  private final Rules rules;
  private final Rewriter rewriter;
  private final Map<Added, Integer> added = new HashMap<>();

  /** The worst slack at the registers of each clock net. */
  private final Map<Integer, Long> worst = new HashMap<>();

  private final BitSet chosen = new BitSet();

  /**
   * What stays the same from round to round.
   *
   * @param level the delay that a move takes from one path and gives to another
   * @param serials numbers the new flip-flops
   */
  record Rules(Constraints constraints, boolean byDefault, int level, IntSupplier serials) {}

  Moves(Netlist netlist, Slacks slacks, Rules rules) {
    this.netlist = netlist;
    this.slacks = slacks;
    this.rules = rules;
    dataSlacks = slacks.atDataPins();
    freedom = new Freedom(netlist, rules.constraints());
    rewriter = new Rewriter(netlist);
    for (int net = Net.FIRST_DRIVEN; net < netlist.netCount(); net++) {
      if (netlist.driver(net) instanceof Register register) {
        worst.merge(
            register.clock().net(), Math.min(dataSlacks.get(net), slacks.through(net)), Math::min);
      }
    }
  }

  /** Only the paths near a clock's worst are worth more flip-flops. */
  private boolean isUrgent(long slack, Register register) {
    return slack < 0 && slack < worst.getOrDefault(register.clock().net(), 0L) + rules.level();
  }

  private boolean mayMove(int net) {
    return freedom.isFree(net)
        && Freedom.allows(
            netlist.origin(netlist.driverIndex(net)), "syn_allow_retiming", rules.byDefault());
  }

  private Cell.@Nullable Lut crossable(int net) {
    return netlist.driver(net) instanceof Cell.Lut lut
            && !Retime.isFixed(netlist.origin(netlist.driverIndex(net)))
        ? lut
        : null;
  }

  /** A path that is not timed may cross clocks, so it has no time to give. */
  private boolean canGive(long slack, long needy) {
    return slack != Timer.UNTIMED && slack - rules.level() > needy;
  }

  /** Moves flip-flops from the outputs of late LUTs to their inputs; null if none can. */
  @Nullable Netlist backward() {
    for (int net = Net.FIRST_DRIVEN; net < netlist.netCount(); net++) {
      if (netlist.driver(net) instanceof Register register
          && isUrgent(dataSlacks.get(net), register)
          && mayMove(net)) {
        Cell.Lut lut = crossable(register.data().get(netlist.bitOf(net)));
        boolean hasTime =
            slacks.through(net) == Timer.UNTIMED
                || canGive(slacks.through(net), dataSlacks.get(net));
        chosen.set(
            net, lut != null && hasTime && lut.truth() != 0 && rowFor(lut, Net.ZERO) != null);
      }
    }
    return chosen.isEmpty()
        ? null
        : rewriter.run(
            (index, _) ->
                netlist.cell(index) instanceof Register register
                    ? withBitsMovedBack(index, register)
                    : null);
  }

  private @Nullable Signal withBitsMovedBack(int index, Register register) {
    int first = netlist.firstNet(index);
    int[] staying =
        IntStream.range(0, register.width()).filter(bit -> !chosen.get(first + bit)).toArray();
    if (staying.length == register.width()) {
      return null;
    }
    Signal kept =
        rewriter
            .builder()
            .add(register.pick(staying).map(rewriter::map))
            .spread(staying, register.width());
    return Signal.generate(
        register.width(),
        bit ->
            chosen.get(first + bit)
                ? moveBack(register.pick(bit), netlist.origin(index))
                : kept.get(bit));
  }

  private int moveBack(Register bit, Origin origin) {
    Cell.Lut lut = Objects.requireNonNull(crossable(bit.data().only()));
    Rank.Values rows =
        Rank.Values.of(bit).map(value -> Objects.requireNonNull(rowFor(lut, value.only())));
    Signal address =
        Signal.generate(
            lut.address().width(),
            pin ->
                flipFlop(
                    Rank.of(bit),
                    rewriter.map(lut.address().get(pin)),
                    rows.map(row -> row.slice(pin, 1)),
                    origin));
    return rewriter
        .builder()
        .add(
            new Cell.Lut(address, lut.truth()),
            netlist.origin(netlist.driverIndex(bit.data().only())))
        .only();
  }

  /** Inputs that give an output value, with the fewest ones so that flip-flops can be shared. */
  private static @Nullable Signal rowFor(Cell.Lut lut, int value) {
    int width = lut.address().width();
    if (!Net.isKnown(value)) {
      return Signal.filled(width, Net.X);
    }
    return IntStream.range(0, 1 << width)
        .filter(row -> (lut.truth() >> row & 1) == value)
        .boxed()
        .min(Comparator.comparingInt(Integer::bitCount))
        .map(row -> Signal.constant(width, row))
        .orElse(null);
  }

  /** Moves flip-flops from the inputs of LUTs on late paths to their outputs; null if none can. */
  @Nullable Netlist forward() {
    for (int net = Net.FIRST_DRIVEN; net < netlist.netCount(); net++) {
      Cell.Lut lut = crossable(net);
      long slack = lut == null ? 0 : slacks.through(net);
      if (lut != null
          && netlist.driver(lut.address().get(0)) instanceof Register first
          && isUrgent(slack, first)) {
        chosen.set(
            net,
            lut.address()
                .all(
                    input ->
                        netlist.driver(input) instanceof Register other
                            && Rank.of(other).equals(Rank.of(first))
                            && mayMove(input)
                            && canGive(dataSlacks.get(input), slack)));
      }
    }
    return chosen.isEmpty()
        ? null
        : rewriter.run(
            (index, _) ->
                netlist.cell(index) instanceof Cell.Lut lut && chosen.get(netlist.firstNet(index))
                    ? Signal.of(moveForward(lut))
                    : null);
  }

  private int moveForward(Cell.Lut lut) {
    List<Register> bits =
        IntStream.of(lut.address().toArray())
            .mapToObj(
                net -> ((Register) netlist.cell(netlist.driverIndex(net))).pick(netlist.bitOf(net)))
            .toList();
    Signal address = Signal.generate(bits.size(), pin -> rewriter.map(bits.get(pin).data().only()));
    int data = rewriter.builder().add(new Cell.Lut(address.unknownAsZero(), lut.truth())).only();
    Rank.Values values =
        Rank.Values.concat(bits.stream().map(Rank.Values::of).toList())
            .map(row -> Signal.of(output(lut, row)));
    return flipFlop(
        Rank.of(bits.getFirst()),
        data,
        values,
        netlist.origin(netlist.driverIndex(lut.address().get(0))));
  }

  private static int output(Cell.Lut lut, Signal row) {
    return row.isAll(Net.X)
        ? Net.X
        : Net.of((lut.truth() >> row.unknownAsZero().toNumber(false).intValue() & 1) != 0);
  }

  private int flipFlop(Rank rank, int data, Rank.Values values, Origin old) {
    return added.computeIfAbsent(
        new Added(rank, data, values),
        _ ->
            rank.build(
                    rewriter, Signal.of(data), values, Rank.moved(old, rules.serials().getAsInt()))
                .only());
  }
}
