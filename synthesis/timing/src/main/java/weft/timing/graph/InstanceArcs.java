package weft.timing.graph;

import java.util.List;
import weft.device.CellTiming;
import weft.device.CellTiming.Clocked;
import weft.device.CellTiming.Derived;
import weft.device.CellTiming.MadeClock;
import weft.device.CellTiming.Sense;
import weft.device.CellTiming.Through;
import weft.device.DelayModel;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;

/** Adds the pins and arcs of one primitive or black box to a graph. */
final class InstanceArcs {
  private static final int ABSENT = -1;
  private static final int[] NO_VERTICES = {};

  private final GraphParts parts;
  private final Instance instance;

  /** The vertices of each pin's bits, on its reading and its driving side. */
  private final int[][] inputs;

  private final int[][] outputs;

  private final int firstLoad;
  private final int firstNet;
  private final boolean[] loadHasArc;
  private final boolean[] netHasArc;

  private InstanceArcs(GraphParts parts, int index, Instance instance, DelayModel delays) {
    this.parts = parts;
    this.instance = instance;
    firstLoad = parts.vertexCount();
    firstNet = parts.netlist.firstNet(index);
    inputs = new int[instance.pins().size()][];
    outputs = new int[instance.pins().size()][];
    int net = firstNet;
    for (int position = 0; position < inputs.length; position++) {
      Pin pin = instance.pins().get(position);
      inputs[position] = pin.direction().reads() ? loads(index, pin, delays) : NO_VERTICES;
      outputs[position] = pin.direction().drives() ? new int[pin.width()] : NO_VERTICES;
      for (int bit = 0; bit < outputs[position].length; bit++) {
        outputs[position][bit] = net++;
      }
    }
    loadHasArc = new boolean[parts.vertexCount() - firstLoad];
    netHasArc = new boolean[net - firstNet];
  }

  static void add(GraphParts parts, int index, Instance instance, DelayModel delays) {
    InstanceArcs arcs = new InstanceArcs(parts, index, instance, delays);
    if (instance.kind() == Instance.Kind.PRIMITIVE) {
      arcs.addPrimitive(delays.timing(instance));
    } else {
      arcs.addBlackBox(BlackBoxTiming.of(instance, parts.netlist.origin(index)));
    }
    arcs.addBarePins();
  }

  private int[] loads(int index, Pin pin, DelayModel delays) {
    int[] vertices = new int[pin.input().width()];
    for (int bit = 0; bit < vertices.length; bit++) {
      int net = pin.input().get(bit);
      if (Net.isConstant(net)) {
        vertices[bit] = ABSENT;
      } else {
        Cell driver = parts.netlist.driver(parts.wires[net]);
        int wire =
            driver == null ? 0 : delays.wireDelay(driver, parts.fanout(net), instance, pin.name());
        vertices[bit] = parts.load(index, pin.name(), bit, net, wire);
      }
    }
    return vertices;
  }

  private void addPrimitive(CellTiming timing) {
    for (Through arc : timing.throughs()) {
      through(of(inputs, arc.from()), of(outputs, arc.to()), arc.delay(), arc.sense());
    }
    for (Clocked arc : timing.launches()) {
      clocked(
          parts.starts, of(outputs, arc.pin()), of(inputs, arc.clock()), arc.rising(), arc.delay());
    }
    for (Clocked arc : timing.setups()) {
      clocked(
          parts.ends, of(inputs, arc.pin()), of(inputs, arc.clock()), arc.rising(), arc.delay());
    }
    for (MadeClock clock : timing.clocks()) {
      int[] output = of(outputs, clock.pin());
      if (clock instanceof Derived derived) {
        through(of(inputs, derived.reference()), output, TimingGraph.NO_DATA, Sense.SAME);
      }
      for (int vertex : output) {
        cover(vertex);
        parts.clockOutputs.add(new ClockOutput(vertex, clock));
      }
    }
  }

  private void addBlackBox(BlackBoxTiming timing) {
    for (BlackBoxTiming.Arc arc : timing.arcs()) {
      int[] from = of(inputs, arc.from());
      int[] to = of(arc.kind() == BlackBoxTiming.Kind.SETUP ? inputs : outputs, arc.to());
      switch (arc.kind()) {
        case THROUGH -> through(from, to, arc.delay(), Sense.SAME);
        case SETUP -> clocked(parts.ends, from, to, arc.rising(), arc.delay());
        case LAUNCH -> clocked(parts.starts, to, from, arc.rising(), arc.delay());
      }
    }
    for (String pin : timing.clockPins()) {
      for (int vertex : of(inputs, pin)) {
        clockPin(vertex);
      }
    }
  }

  private void through(int[] from, int[] to, int delay, Sense sense) {
    if (to.length == 1 || from.length == 0) {
      connect(from, to, delay, sense);
      return;
    }
    int[] inner = {parts.inner()};
    connect(from, inner, delay, sense);
    connect(inner, to, 0, Sense.SAME);
  }

  private void connect(int[] from, int[] to, int delay, Sense sense) {
    for (int target : to) {
      cover(target);
      for (int source : from) {
        if (source != ABSENT) {
          cover(source);
          parts.edge(source, target, delay, sense);
        }
      }
    }
  }

  private void clocked(
      List<Terminal> terminals, int[] data, int[] clocks, boolean rising, int delay) {
    for (int vertex : data) {
      if (vertex == ABSENT) {
        continue;
      }
      cover(vertex);
      for (int clock : clocks) {
        if (clock != ABSENT) {
          clockPin(clock);
          terminals.add(new Terminal(vertex, clock, rising, delay));
        }
      }
    }
  }

  private void clockPin(int vertex) {
    if (vertex != ABSENT) {
      cover(vertex);
      if (parts.clockPins.isEmpty() || parts.clockPins.topInt() != vertex) {
        parts.clockPins.add(vertex);
      }
    }
  }

  private void cover(int vertex) {
    if (vertex < firstLoad) {
      netHasArc[vertex - firstNet] = true;
    } else if (vertex - firstLoad < loadHasArc.length) {
      loadHasArc[vertex - firstLoad] = true;
    }
  }

  /** Paths may start or end at a pin with no arc, though only a max delay times them. */
  private void addBarePins() {
    for (int position = 0; position < inputs.length; position++) {
      boolean isPad = inputs[position].length > 0 && outputs[position].length > 0;
      if (isPad && instance.kind() == Instance.Kind.PRIMITIVE) {
        continue;
      }
      for (int vertex : inputs[position]) {
        if (vertex != ABSENT && !loadHasArc[vertex - firstLoad]) {
          parts.ends.add(Terminal.unclocked(vertex));
        }
      }
      for (int vertex : outputs[position]) {
        if (!netHasArc[vertex - firstNet]) {
          parts.starts.add(Terminal.unclocked(vertex));
        }
      }
    }
  }

  private int[] of(int[][] side, String pin) {
    for (int position = 0; position < side.length; position++) {
      if (instance.pins().get(position).name().equals(pin)) {
        return side[position];
      }
    }
    return NO_VERTICES;
  }

  private int[] of(int[][] side, List<Instance.PinBit> bundle) {
    int[] vertices = new int[bundle.size()];
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = of(side, bundle.get(i).pin().name())[bundle.get(i).bit()];
    }
    return vertices;
  }
}
