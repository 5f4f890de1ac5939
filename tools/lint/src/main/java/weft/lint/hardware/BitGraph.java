package weft.lint.hardware;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import weft.device.CellTiming;
import weft.device.Target;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.gates.Columnwise;
import weft.timing.graph.Buckets;

/**
 * Which bit depends on which through logic alone, in a size that is linear in the netlist's.
 *
 * <p>Each net is the node of the same number. Where all outputs of a cell read the same many bits,
 * such as the conditions of a {@code case}, they do so through one further node, the cell's hub.
 * Each bit of a sum, product or shift reads its neighbour in place of all that the neighbour reads.
 */
public final class BitGraph implements Digraph {
  /** A library's clock gates, and the buffers of other families, are black boxes. */
  private static final Pattern BUFFER_NAME =
      Pattern.compile(
          "(?i)^(i?bufg\\w*|ibuf(ds)?|buf(h|hce|io)|sb_gb|dcca?)$|(clk|clock)_?(buf|gat|inv)|icg");

  private final Netlist netlist;
  private final IntArrayList sources;
  private final IntArrayList targets;
  private final IntArrayList hubCells = new IntArrayList();
  private final int[] hubs;

  /** How often registers, latches, memories, instances and ports read each net. */
  private final int[] endUses;

  private final Buckets fanins;
  private final Buckets fanouts;
  private final Components components;
  private final BitSet observed;

  BitGraph(Netlist netlist, Target target) {
    this.netlist = netlist;
    sources = new IntArrayList(netlist.netCount());
    targets = new IntArrayList(netlist.netCount());
    hubs = new int[netlist.cellCount()];
    endUses = new int[netlist.netCount()];
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      addCell(cell, target);
    }
    netlist.ports().forEach(port -> countEnds(port.drive()));
    fanins = new Buckets(targets.elements(), targets.size(), nodeCount());
    fanouts = new Buckets(sources.elements(), sources.size(), nodeCount());
    components = new Components(this);
    IntArrayList ends = new IntArrayList();
    for (int net = Net.FIRST_DRIVEN; net < endUses.length; net++) {
      if (endUses[net] > 0) {
        ends.add(net);
      }
    }
    observed = cone(ends);
  }

  private void addCell(int index, Target target) {
    Cell cell = netlist.cell(index);
    int first = netlist.firstNet(index);
    switch (cell) {
      case Cell.Input _ -> {}
      case Cell.Not _, Cell.Bitwise _, Cell.Keep _, Cell.Resolve _ -> columns(cell.inputs(), first);
      case Cell.Mux _, Cell.Select _, Cell.Index _ -> {
        columns(Columnwise.operands(cell), first);
        toAll(Columnwise.controls(cell), index);
      }
      case Cell.Add add -> {
        chain(List.of(add.a(), add.b()), first, true);
        edge(add.carryIn(), first);
      }
      case Cell.Multiply _ -> chain(cell.inputs(), first, true);
      case Cell.Shift shift -> {
        chain(List.of(shift.value()), first, shift.left());
        toAll(Signal.concat(shift.amount(), Signal.of(shift.fill())), index);
      }
      case Cell.Divide _, Cell.Equal _, Cell.Less _, Cell.Parity _, Cell.Lut _, Cell.MemoryRead _ ->
          toAll(Signal.concat(cell.inputs()), index);
      case Register register -> {
        // Each flip-flop is a load of the controls that all of them share.
        countEnds(register.controls().repeated(register.width()));
        countEnds(register.data());
        countEnds(register.load().value());
      }
      case Cell.Latch _, Memory _ -> cell.inputs().forEach(this::countEnds);
      case Instance instance -> addInstance(index, instance, target);
    }
  }

  private void addInstance(int index, Instance instance, Target target) {
    instance.inputs().forEach(this::countEnds);
    if (instance.kind() != Instance.Kind.PRIMITIVE) {
      if (instance.width() == 1 && BUFFER_NAME.matcher(instance.type()).find()) {
        Arrays.stream(Signal.concat(instance.inputs()).toArray())
            .forEach(net -> edge(net, netlist.firstNet(index)));
      }
      return;
    }
    for (CellTiming.Through arc : target.delays().timing(instance).throughs()) {
      Instance.Pin from = instance.pin(arc.from());
      Signal to = instance.driven(arc.to(), netlist.output(index));
      // What a pad drives and reads back is no path of the design's own.
      if (from != null
          && !to.isEmpty()
          && Objects.requireNonNull(instance.pin(arc.to())).direction() == Direction.OUTPUT) {
        connect(from.input(), to, index);
      }
    }
  }

  private void countEnds(Signal nets) {
    for (int bit = 0; bit < nets.width(); bit++) {
      endUses[nets.get(bit)]++;
    }
  }

  private void columns(List<Signal> operands, int first) {
    for (Signal operand : operands) {
      for (int bit = 0; bit < operand.width(); bit++) {
        edge(operand.get(bit), first + bit);
      }
    }
  }

  private void chain(List<Signal> operands, int first, boolean upwards) {
    columns(operands, first);
    for (int upper = first + 1; upper < first + operands.getFirst().width(); upper++) {
      edge(upwards ? upper - 1 : upper, upwards ? upper : upper - 1);
    }
  }

  private void toAll(Signal inputs, int cell) {
    if (inputs.width() == 1
        || netlist.cell(cell).width() > 1
        || Columnwise.chooses(netlist.cell(cell))) {
      hubs[cell] = connect(inputs, netlist.output(cell), cell);
    } else {
      for (int bit = 0; bit < inputs.width(); bit++) {
        edge(inputs.get(bit), netlist.firstNet(cell));
      }
    }
  }

  /** Makes every output read every input, and returns the node that they do so through. */
  private int connect(Signal inputs, Signal outputs, int cell) {
    int hub = inputs.width() == 1 ? inputs.only() : nodeCount();
    if (inputs.width() != 1) {
      hubCells.add(cell);
      for (int bit = 0; bit < inputs.width(); bit++) {
        edge(inputs.get(bit), hub);
      }
    }
    for (int bit = 0; bit < outputs.width(); bit++) {
      edge(hub, outputs.get(bit));
    }
    return hub;
  }

  private void edge(int source, int target) {
    if (!Net.isConstant(source)) {
      sources.add(source);
      targets.add(target);
    }
  }

  @Override
  public int nodeCount() {
    return netlist.netCount() + hubCells.size();
  }

  public boolean isNet(int node) {
    return node < netlist.netCount();
  }

  /** The index of the cell that a node belongs to, or {@link Netlist#NO_CELL}. */
  public int cellOf(int node) {
    return isNet(node) ? netlist.driverIndex(node) : hubCells.getInt(node - netlist.netCount());
  }

  /** The node that stands for the controls of a multiplexer, or the amount of a shift. */
  public int controlsOf(int cell) {
    return hubs[cell];
  }

  @Override
  public int faninCount(int node) {
    return fanins.size(node);
  }

  @Override
  public int fanin(int node, int position) {
    return sources.getInt(fanins.get(node, position));
  }

  public int fanoutCount(int node) {
    return fanouts.size(node);
  }

  public int fanout(int node, int position) {
    return targets.getInt(fanouts.get(node, position));
  }

  /** Whether a node is where paths start: an input, or the output of what holds state. */
  public boolean isStart(int node) {
    int cell = cellOf(node);
    return cell != Netlist.NO_CELL
        && faninCount(node) == 0
        && !netlist.cell(cell).isCombinational();
  }

  /** Whether a node reaches a register, latch, memory, instance or port. */
  public boolean isObserved(int node) {
    return observed.get(node);
  }

  /** The number of bits that read a node, leaving out logic that leads nowhere. */
  public int loads(int node) {
    return loadsUpTo(Integer.MAX_VALUE, node);
  }

  public boolean hasSeveralLoads(int node) {
    return loadsUpTo(2, node) > 1;
  }

  private int loadsUpTo(int enough, int node) {
    int loads = isNet(node) ? endUses[node] : 0;
    for (int i = 0; i < fanoutCount(node) && loads < enough; i++) {
      int reader = fanout(node, i);
      if (isObserved(reader)) {
        loads += isNet(reader) ? 1 : loadsUpTo(enough, reader);
      }
    }
    return loads;
  }

  /**
   * Every node that has an edge, each after those that it reads unless they are on a loop together.
   */
  public IntList order() {
    return components.order();
  }

  /** The nodes of each set of combinational loops that touch each other. */
  public List<IntList> loops() {
    return components.loops();
  }

  /** The nodes that are on a loop or depend on one. */
  public BitSet behindLoops() {
    return spread(IntArrayList.toList(loops().stream().mapToInt(loop -> loop.getInt(0))));
  }

  /** Some nodes and all that they depend on. */
  public BitSet cone(IntList ends) {
    return reach(ends, false);
  }

  /** The inputs and the outputs of state that some nodes depend on, nearest first. */
  public IntList startsOf(IntList nodes) {
    IntArrayList reached = new IntArrayList();
    IntSet seen = new IntOpenHashSet();
    nodes.intStream().filter(seen::add).forEach(reached::add);
    for (int next = 0; next < reached.size(); next++) {
      int node = reached.getInt(next);
      for (int i = 0; i < faninCount(node); i++) {
        if (seen.add(fanin(node, i))) {
          reached.add(fanin(node, i));
        }
      }
    }
    reached.removeIf(node -> !isStart(node));
    return reached;
  }

  /** Some nodes and all that depends on them. */
  public BitSet spread(IntList starts) {
    return reach(starts, true);
  }

  private BitSet reach(IntList roots, boolean forwards) {
    BitSet reached = new BitSet(nodeCount());
    IntArrayList pending = new IntArrayList(roots);
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      if (!Net.isConstant(node) && !reached.get(node)) {
        reached.set(node);
        for (int i = (forwards ? fanoutCount(node) : faninCount(node)) - 1; i >= 0; i--) {
          pending.push(forwards ? fanout(node, i) : fanin(node, i));
        }
      }
    }
    return reached;
  }
}
