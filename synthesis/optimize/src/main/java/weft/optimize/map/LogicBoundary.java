package weft.optimize.map;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import weft.device.CellTiming;
import weft.device.DelayModel;
import weft.device.Target;
import weft.logic.Aig;
import weft.logic.Arc;
import weft.logic.Fabric;
import weft.logic.LogicTiming;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Signal;
import weft.optimize.gates.GateGraph;
import weft.timing.Budget;
import weft.timing.graph.BlackBoxTiming;

/**
 * The edge of the logic to be mapped: an output of the graph for each net that a port or a fixed
 * cell reads, and a timing arc for each combinational path through a fixed cell.
 */
final class LogicBoundary {
  private static final int NONE = -1;

  private final Netlist netlist;
  private final GateGraph gates;
  private final Target target;
  private final DelayModel delays;
  private final Budget budget;
  private final int[] outputOfNet;
  private final IntArrayList outputNets = new IntArrayList();
  private final List<Arc> arcs = new ArrayList<>();

  LogicBoundary(Netlist netlist, GateGraph gates, Target target, Budget budget) {
    this.budget = budget;
    this.netlist = netlist;
    this.gates = gates;
    this.target = target;
    delays = target.delays();
    outputOfNet = new int[netlist.netCount()];
    Arrays.fill(outputOfNet, NONE);
    for (Port port : netlist.ports()) {
      addOutputs(port.drive());
    }
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (!gates.spells(index)) {
        netlist.cell(index).inputs().forEach(this::addOutputs);
      }
    }
    for (int index = 0; index < netlist.cellCount(); index++) {
      addArcs(index);
    }
  }

  int outputNet(int output) {
    return outputNets.getInt(output);
  }

  LogicTiming timing() {
    Aig aig = gates.aig();
    int[] arrivals = new int[aig.inputCount()];
    for (int input = 0; input < arrivals.length; input++) {
      int arrival = budget.arrival(gates.inputNet(input));
      arrivals[input] = arrival == Budget.NEVER ? LogicTiming.NEVER : arrival;
    }
    int[] required = new int[aig.outputCount()];
    int[] periods = new int[aig.outputCount()];
    boolean[] elastic = new boolean[aig.outputCount()];
    for (int output = 0; output < required.length; output++) {
      int time = budget.required(outputNet(output));
      required[output] = time == Budget.UNTIMED ? LogicTiming.UNTIMED : time;
      periods[output] = budget.period(outputNet(output));
      elastic[output] = time != Budget.UNTIMED && budget.isElastic(outputNet(output));
    }
    return new LogicTiming(arrivals, required, elastic, periods, AcyclicArcs.select(aig, arcs));
  }

  private void addOutputs(Signal signal) {
    for (int net : signal.toArray()) {
      if (!Net.isConstant(net) && outputOfNet[net] == NONE) {
        outputOfNet[net] = gates.aig().addOutput(gates.literal(net));
        outputNets.add(net);
      }
    }
  }

  private void addArcs(int index) {
    Signal output = netlist.output(index);
    int wire = delays.wireDelay(Fabric.TYPICAL_FANOUT);
    switch (netlist.cell(index)) {
      case Instance box when box.kind() == Instance.Kind.BLACK_BOX -> {
        for (BlackBoxTiming.Arc arc : BlackBoxTiming.of(box, netlist.origin(index)).arcs()) {
          if (arc.kind() == BlackBoxTiming.Kind.THROUGH) {
            Signal from = nets(arc.from(), pin -> pin.input());
            addArcs(
                from, nets(arc.to(), pin -> box.driven(pin.name(), output)), arc.delay() + wire);
          }
        }
      }
      case Instance instance -> {
        for (CellTiming.Through through : delays.timing(instance).throughs()) {
          Instance.Pin from = instance.pin(through.from());
          if (from != null) {
            int delay = through.delay() + (delays.isDedicated(instance, from.name()) ? 0 : wire);
            addArcs(from.input(), instance.driven(through.to(), output), delay);
          }
        }
      }
      case Cell.Lut lut -> {
        for (int net : lut.address().toArray()) {
          boolean onChain = FinishLuts.isCarry(netlist, net, target);
          addArcs(Signal.of(net), output, delays.lutDelay() + (onChain ? 0 : wire));
        }
      }
      case Cell.Keep(Signal kept) -> {
        for (int bit = 0; bit < kept.width(); bit++) {
          addArcs(kept.slice(bit, 1), output.slice(bit, 1), 0);
        }
      }
      case Cell.Mux buffer when !GateGraph.isLogic(buffer) ->
          addArcs(Signal.concat(buffer.inputs()), output, wire);
      case Cell.Add add when !gates.spells(index) -> addArcs(add, output, wire);
      case Cell.Less(Signal a, Signal b, _) when !gates.spells(index) ->
          addArcs(Signal.concat(a, b), output, chainDelay(wire) + a.width() * delays.carryDelay());
      default -> {}
    }
  }

  /** Each bit of the sum stands for the carry into the next, which keeps the arcs few. */
  private void addArcs(Cell.Add add, Signal sum, int wire) {
    addOutputs(sum);
    addArcs(Signal.of(add.carryIn()), sum.slice(0, 1), chainDelay(wire));
    for (int bit = 0; bit < sum.width(); bit++) {
      addArcs(Signal.of(add.a().get(bit), add.b().get(bit)), sum.slice(bit, 1), chainDelay(wire));
      if (bit > 0) {
        addArcs(sum.slice(bit - 1, 1), sum.slice(bit, 1), delays.carryDelay());
      }
    }
  }

  private int chainDelay(int wire) {
    return (wire + delays.lutDelay()) * 3 / 2;
  }

  private static Signal nets(List<Instance.PinBit> bits, Function<Instance.Pin, Signal> side) {
    return Signal.generate(bits.size(), i -> side.apply(bits.get(i).pin()).get(bits.get(i).bit()));
  }

  /** An arc to a net that only false paths cross is left out, which frees the logic around it. */
  private void addArcs(Signal from, Signal to, int delay) {
    for (int end : to.toArray()) {
      int literal = budget.isOnTimedPath(end) ? gates.existingLiteral(end) : NONE;
      for (int bit = 0; literal >= 0 && bit < from.width(); bit++) {
        if (!Net.isConstant(from.get(bit))) {
          int input = gates.aig().inputIndex(Aig.node(literal));
          arcs.add(new Arc(outputOfNet[from.get(bit)], input, delay));
        }
      }
    }
  }
}
