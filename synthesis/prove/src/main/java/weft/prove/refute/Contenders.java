package weft.prove.refute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Range;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.netlist.sim.PrimitiveModels;
import weft.prove.frame.Expansion;

/**
 * A source and a netlist, made ready to run side by side. Primitives are replaced by their models,
 * and the pins of the black boxes that both have are ports. The netlist has 0 wherever it states no
 * value, which is one of the things that a chip may do.
 */
final class Contenders {
  private final PrimitiveModels models;
  private final Netlist original;

  /** The instances in the netlist of the boxes that both have, by their keys. */
  private final Map<String, Origin> boxes = new HashMap<>();

  private final Map<String, Counterexample.Terminal> pins = new HashMap<>();

  final Netlist source;
  final Netlist netlist;

  Contenders(Netlist source, Netlist netlist, PrimitiveModels models) {
    // A collision has no one outcome that a simulator would show.
    this.models = models.lenient();
    this.original = source;
    Netlist first = expanded(source);
    Netlist second = expanded(netlist);
    boxKeys(second).forEach((cell, key) -> boxes.put(key, second.origin(cell)));
    boxes.keySet().retainAll(new HashSet<>(boxKeys(first).values()));
    this.source = copy(first, false);
    this.netlist = copy(second, true);
  }

  /** Another netlist of the source, made ready in the same way. */
  Netlist likewise(Netlist other) {
    return copy(expanded(other), true);
  }

  /** The output that tells what the design itself puts on an inout port. */
  static String driveOf(Port port) {
    return port.direction() == Direction.INOUT ? port.name() + " drive" : port.name();
  }

  /** The ports of the source, without those that only stand for the drive of another. */
  List<Port> ports() {
    return source.ports().stream()
        .filter(port -> original.port(port.name()) != null || pins.containsKey(port.name()))
        .toList();
  }

  Counterexample.Terminal terminal(Port port) {
    return pins.getOrDefault(
        port.name(),
        new Counterexample.Terminal(port.name(), port.direction(), port.range(), null));
  }

  /** The like of a source's port in a netlist, if it has one. */
  static @Nullable Port namesake(Port port, Netlist netlist) {
    Port other = netlist.port(port.name());
    return other != null && other.width() == port.width() && other.direction() == port.direction()
        ? other
        : null;
  }

  private Netlist expanded(Netlist flat) {
    return Expansion.of(flat, models, _ -> false).netlist();
  }

  /** The only box of a type is known by that, as tools rename instances. */
  private static Map<Integer, String> boxKeys(Netlist netlist) {
    Map<String, List<Integer>> byType = new HashMap<>();
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.cell(cell) instanceof Instance box
          && box.pins().stream().noneMatch(pin -> pin.direction() == Direction.INOUT)) {
        byType.computeIfAbsent(box.type(), _ -> new ArrayList<>()).add(cell);
      }
    }
    Map<Integer, String> keys = new TreeMap<>();
    byType.forEach(
        (type, cells) ->
            cells.forEach(
                cell ->
                    keys.put(
                        cell,
                        cells.size() == 1 ? type : type + " " + netlist.origin(cell).path())));
    return keys;
  }

  private Netlist copy(Netlist flat, boolean settles) {
    Builder builder = new Builder(flat.header());
    int offset = builder.wire(flat.netCount()).get(0);
    IntUnaryOperator wires = net -> Net.isConstant(net) ? net : net + offset;
    for (Port port : flat.ports()) {
      Port copy = port.map(wires);
      copy = settles ? copy.withDrive(settledDrive(copy)) : copy;
      builder.port(copy);
      if (port.direction() == Direction.INOUT) {
        builder.outputPort(port.origin().withName(driveOf(port)), port.range(), copy.drive());
      }
    }
    Map<Integer, String> keys = boxKeys(flat);
    for (int index = 0; index < flat.cellCount(); index++) {
      Cell cell = flat.cell(index).map(wires);
      cell = settles ? settled(cell) : cell;
      Signal output = flat.output(index).map(wires);
      String key = keys.get(index);
      if (key != null && boxes.containsKey(key)) {
        cut(builder, key, (Instance) cell, output);
      } else {
        builder.connect(output, builder.append(cell));
      }
    }
    return builder.build();
  }

  private void cut(Builder builder, String key, Instance box, Signal output) {
    for (Instance.Pin pin : box.pins()) {
      Origin name = Origin.NONE.withName(key + " " + pin.name());
      Range range = Range.ofWidth(pin.width());
      Direction direction = pin.direction().drives() ? Direction.INPUT : Direction.OUTPUT;
      if (pin.width() == 0) {
        continue;
      }
      if (direction == Direction.INPUT) {
        builder.connect(box.driven(pin.name(), output), builder.inputPort(name, range));
      } else {
        builder.outputPort(name, range, pin.input().map(net -> net == Net.Z ? Net.X : net));
      }
      pins.putIfAbsent(
          name.name(), new Counterexample.Terminal(pin.name(), direction, range, boxes.get(key)));
    }
  }

  /** Some tools write X for an output that nothing drives, which is then no difference. */
  private Signal settledDrive(Port port) {
    Port own = namesake(port, original);
    Signal drive = port.drive();
    return Signal.generate(
        drive.width(),
        bit ->
            drive.get(bit) == Net.X && own != null && own.drive().get(bit) != Net.Z
                ? Net.ZERO
                : drive.get(bit));
  }

  private static Cell settled(Cell cell) {
    return switch (cell.map(net -> net == Net.X ? Net.ZERO : net)) {
      case Register register -> register.withInit(register.init().unknownAsZero());
      case Cell.Latch latch ->
          new Cell.Latch(latch.enable(), latch.data(), latch.init().unknownAsZero(), latch.names());
      case Memory(int depth, int width, Bits contents, List<Memory.Write> writes) ->
          new Memory(
              depth,
              width,
              Bits.generate(
                  contents.width(), bit -> Bits.Bit.of(contents.get(bit) == Bits.Bit.ONE)),
              writes);
      case Cell other -> other;
    };
  }
}
