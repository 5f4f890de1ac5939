package weft.optimize.structure;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import weft.netlist.Attribute;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.netlist.Value;
import weft.optimize.PassContext;
import weft.optimize.gates.Columnwise;

/**
 * Splits each net that can be Z into a value and an enable. Shared buses become logic, and Z is
 * left only in a buffer {@code enable ? value : Z} right at a port.
 */
public final class LowerTristates {
  private final Netlist netlist;
  private final Rewriter rewriter;
  private final Builder builder;
  private final FloatingNets floating;
  private final DriverRules rules;

  /** For each floating source net, the wire that is 1 while it is driven. */
  private final Int2IntOpenHashMap enables = new Int2IntOpenHashMap();

  /** The source nets that are the wire of a port. A pull on one of them is the pad's job. */
  private final IntSet portNets = new IntOpenHashSet();

  private final Int2IntOpenHashMap padPulls = new Int2IntOpenHashMap();

  private LowerTristates(Netlist netlist, PassContext context) {
    this.netlist = netlist;
    rewriter = new Rewriter(netlist);
    builder = rewriter.builder();
    floating = new FloatingNets(netlist);
    rules = new DriverRules(netlist, floating, context);
    for (Port port : netlist.ports()) {
      for (int net : Signal.concat(port.value(), port.drive()).toArray()) {
        if (!Net.isConstant(net) && context.target().pads().isPresent() && isWireOf(port, net)) {
          portNets.add(net);
        }
      }
    }
  }

  /** An output that is only assigned from a pulled net drives the pulled value, as a gate would. */
  private boolean isWireOf(Port port, int net) {
    String name = netlist.origin(netlist.driverIndex(net)).path();
    return port.direction().reads()
        || name.equals(port.name())
        || name.startsWith(port.name() + "[");
  }

  public static Netlist run(Netlist netlist, PassContext context) {
    LowerTristates pass = new LowerTristates(netlist, context);
    pass.rewriter.copyCells((index, _) -> pass.lower(index));
    context.diagnostics().stopOnErrors();
    return pass.rewriter.finish(pass::lower);
  }

  /** Whether a cell is the tristate buffer of a port, which is no logic to optimise. */
  public static boolean isBuffer(Cell cell) {
    return cell instanceof Cell.Mux mux && mux.ifFalse().get(0) == Net.Z;
  }

  private Signal lower(int index) {
    Cell cell = netlist.cell(index);
    if (cell instanceof Cell.Resolve bus) {
      return Signal.generate(bus.width(), bit -> resolve(index, bus, bit));
    }
    if (floating.anyOutputFloats(index)) {
      Signal driven = enableOf(cell);
      for (int bit = 0; bit < cell.width(); bit++) {
        setEnable(netlist.firstNet(index) + bit, driven.get(bit));
      }
    }
    // Logic reads an undriven net as 0, as it does from the tools that users come from.
    return builder.add(withoutZ(cell).map(net -> net == Net.Z ? Net.ZERO : rewriter.map(net)));
  }

  private static Cell withoutZ(Cell cell) {
    return switch (cell) {
      case Register register -> {
        Register.Reset reset = register.reset();
        yield register
            .withInit(zToX(register.init()))
            .withReset(
                new Register.Reset(reset.active(), zToX(reset.value()), reset.needsEnable()));
      }
      case Cell.Latch(int enable, Signal data, Signal init, List<String> names) ->
          new Cell.Latch(enable, data, zToX(init), names);
      case Instance instance -> withoutOpenInputs(instance);
      default ->
          Columnwise.chooses(cell) ? Columnwise.mapOperands(cell, LowerTristates::zToX) : cell;
    };
  }

  private static Signal zToX(Signal signal) {
    return signal.map(net -> net == Net.Z ? Net.X : net);
  }

  /** An input that nothing drives is left out, so that the primitive's own default applies. */
  private static Instance withoutOpenInputs(Instance instance) {
    List<Instance.Pin> pins =
        instance.pins().stream()
            .filter(pin -> pin.direction() != Direction.INPUT || !pin.input().isAll(Net.Z))
            .toList();
    return instance.withPins(pins);
  }

  private int value(int net) {
    return net == Net.Z ? Net.X : rewriter.map(net);
  }

  private int enable(int net) {
    if (net == Net.Z || !floating.floats(net)) {
      return Net.of(net != Net.Z);
    }
    return enables.computeIfAbsent(net, _ -> builder.wire(1).only());
  }

  private Signal enables(Signal signal) {
    return signal.map(this::enable);
  }

  private void setEnable(int net, int driven) {
    if (floating.floats(net)) {
      builder.connect(Signal.of(enable(net)), Signal.of(driven));
    }
  }

  /** The same cell working on its operands' enables. */
  private Signal enableOf(Cell cell) {
    Origin origin = builder.currentOrigin().anonymous();
    return switch (cell) {
      case Cell.Keep keep -> enables(keep.a());
      case Cell.Latch(int open, Signal data, Signal init, List<String> names) ->
          builder.add(
              new Cell.Latch(value(open), enables(data), startEnables(init), enableNames(names)),
              origin);
      case Register register -> builder.add(enableRegister(register), origin);
      default -> {
        List<Signal> operands = Columnwise.operands(cell).stream().map(this::enables).toList();
        yield builder.add(Columnwise.withOperands(cell.map(this::value), operands), origin);
      }
    };
  }

  private Register enableRegister(Register register) {
    Register values = register.map(this::value);
    Register.Reset reset = values.reset();
    return new Register(
        values.clock(),
        enables(register.data()),
        values.enable(),
        new Register.Reset(reset.active(), enables(reset.value()), reset.needsEnable()),
        new Register.Load(values.load().active(), enables(register.load().value())),
        startEnables(register.init()),
        enableNames(register.names()));
  }

  private Signal startEnables(Signal init) {
    return init.map(net -> net == Net.X ? Net.X : enable(net));
  }

  private static List<String> enableNames(List<String> names) {
    return names.stream().map(name -> name + "_enable").toList();
  }

  private int resolve(int index, Cell.Resolve bus, int bit) {
    int net = netlist.firstNet(index) + bit;
    Signal drivers = rules.effectiveDrivers(index, bus, bit);
    List<Signal> terms = new ArrayList<>();
    boolean wiredAnd = bus.wiring() == Cell.Resolve.Wiring.AND;
    for (int driver : drivers.toArray()) {
      int level = wiredAnd ? builder.not(value(driver)) : value(driver);
      terms.add(Signal.of(drivers.width() == 1 ? level : builder.and(level, enable(driver))));
    }
    int active = builder.any(Signal.concat(terms));
    int value = wiredAnd ? builder.not(active) : active;
    int driven = builder.any(enables(drivers));
    int onPort = drivers.width() == 1 && !portNets.contains(net) ? drivers.only() : net;
    if (Net.isKnown(bus.pull()) && portNets.contains(onPort)) {
      padPulls.put(onPort, bus.pull());
      if (onPort == net) {
        // Logic that reads the net here, and not through the pad, must see the pull too.
        value = builder.mux(driven, value, bus.pull());
      }
    } else if (Net.isKnown(bus.pull())) {
      value = builder.mux(driven, value, bus.pull());
      driven = Net.ONE;
    }
    setEnable(net, driven);
    return value;
  }

  private Port lower(Port port) {
    builder.at(port.origin().anonymous());
    Signal drive = port.drive().map(net -> builder.mux(enable(net), value(net), Net.Z));
    Origin origin = port.origin();
    for (int net : Signal.concat(port.value(), port.drive()).toArray()) {
      if (padPulls.containsKey(net)) {
        String name = padPulls.get(net) == Net.ONE ? "syn_pullup" : "syn_pulldown";
        Attribute pull = new Attribute(name, Value.of(1), origin.span());
        origin = origin.withAttributes(port.origin().attributes().plus(pull));
      }
    }
    Signal value = rewriter.map(port.value());
    return new Port(origin, port.direction(), port.range(), port.signed(), value, drive);
  }
}
