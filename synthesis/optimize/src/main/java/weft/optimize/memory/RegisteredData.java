package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.blocks.Directives;
import weft.optimize.gates.Columnwise;
import weft.optimize.gates.GateGraph;

/**
 * The registers that a read ends in, with the logic on the way. Moving them back across that logic
 * puts one directly after the read, and one on each side input.
 *
 * <pre>
 *   read --+                          read -- [q] --+
 *          mux -- [q] --     =>                     mux --
 *   side --+                          side -- [q] --+
 * </pre>
 */
final class RegisteredData {
  /** Past these sizes the move would disturb more of the design than a RAM block is worth. */
  private static final int DEEPEST = 12;

  private static final int MOST_NETS_PER_COLUMN = 64;
  private static final int MOST_TIMINGS = 16;

  private final Netlist netlist;
  private final Loads loads;
  private final Array.Read read;

  /** For the read's outputs and each net that depends on them, the register bits it ends in. */
  private final Int2ObjectLinkedOpenHashMap<IntSet> ends = new Int2ObjectLinkedOpenHashMap<>();

  private final IntSet registerBits = new IntLinkedOpenHashSet();
  private final IntSet logic = new IntLinkedOpenHashSet();
  private boolean onlyChooses = true;

  private RegisteredData(Netlist netlist, Loads loads, Array.Read read) {
    this.netlist = netlist;
    this.loads = loads;
    this.read = read;
  }

  static Optional<RegisteredData> find(Netlist netlist, Loads loads, Array.Read read) {
    RegisteredData data = new RegisteredData(netlist, loads, read);
    for (int column : read.columns()) {
      if (data.follow(read.output().get(column), 0) == null) {
        return Optional.empty();
      }
    }
    return data.timings().size() <= MOST_TIMINGS ? Optional.of(data) : Optional.empty();
  }

  /** The register bits that a net ends in; null if it also goes anywhere else. */
  private @Nullable IntSet follow(int net, int depth) {
    if (ends.containsKey(net)) {
      return ends.get(net);
    }
    if (depth > DEEPEST || logic.size() > MOST_NETS_PER_COLUMN * read.columns().size()) {
      return null;
    }
    IntSet found = new IntLinkedOpenHashSet();
    for (int reader : BitLogic.readers(loads, net)) {
      if (reader == Loads.PORT
          || !(endsIn(reader, net, found) || passes(reader, net, depth, found))) {
        return null;
      }
    }
    ends.put(net, found);
    return found;
  }

  private boolean endsIn(int reader, int net, IntSet found) {
    if (!(netlist.cell(reader) instanceof Register register)
        || register.controls().contains(net)
        || !register.load().value().isConstant()
        || Directives.preserves(netlist.origin(reader))) {
      return false;
    }
    for (int bit = 0; bit < register.width(); bit++) {
      if (register.data().get(bit) == net) {
        found.add(netlist.firstNet(reader) + bit);
        registerBits.add(netlist.firstNet(reader) + bit);
      }
    }
    return true;
  }

  private boolean passes(int reader, int net, int depth, IntSet found) {
    Cell cell = netlist.cell(reader);
    if (!GateGraph.isLogic(cell)) {
      return false;
    }
    onlyChooses &= Columnwise.applies(cell) && !Columnwise.controls(cell).contains(net);
    for (int output : BitLogic.affected(netlist, reader, net)) {
      logic.add(output);
      IntSet further = follow(output, depth + 1);
      if (further == null) {
        return false;
      }
      found.addAll(further);
    }
    return true;
  }

  private Timing timing(int registerBit) {
    return Timing.ofData((Register) netlist.cell(netlist.driverIndex(registerBit)));
  }

  private List<Timing> timings() {
    return registerBits.intStream().mapToObj(this::timing).distinct().toList();
  }

  /** One read for each clock and enable among the registers. */
  List<SyncRead> reads() {
    return timings().stream().map(this::readAt).toList();
  }

  private SyncRead readAt(Timing timing) {
    IntList columns = new IntArrayList();
    List<IntList> results = new ArrayList<>();
    for (int column : read.columns()) {
      IntList bits = new IntArrayList(ends.get(read.output().get(column)));
      bits.removeIf(bit -> !timing(bit).equals(timing));
      if (!bits.isEmpty()) {
        columns.add(column);
        results.add(bits);
      }
    }
    return new SyncRead(read, timing, columns, results, null);
  }

  /** The outputs of the registers. */
  IntSet registerBits() {
    return registerBits;
  }

  /** The nets between the read and the registers. */
  IntSet logic() {
    return logic;
  }

  /** Whether the logic only gates and chooses, and so is cheap to have after a slow block. */
  boolean onlyChooses() {
    return onlyChooses;
  }

  /** How many flip-flops the side inputs take. Other reads are left out, as they may need none. */
  int sideInputs() {
    IntSet sides = new IntOpenHashSet();
    for (int net : logic) {
      for (Signal input : BitLogic.cellFor(netlist, net).inputs()) {
        sides.addAll(IntList.of(input.toArray()));
      }
    }
    sides.removeIf(
        net ->
            Net.isConstant(net)
                || logic.contains(net)
                || netlist.driver(net) instanceof Cell.MemoryRead);
    return sides.size();
  }
}
