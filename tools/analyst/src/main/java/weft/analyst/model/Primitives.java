package weft.analyst.model;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.canvas.Shape;
import weft.device.CellTiming;
import weft.device.DelayModel;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.netlist.Range;
import weft.netlist.Signal;

/** Makes the parts for primitives and black boxes. Their timing arcs tell what kind they are. */
record Primitives(Netlist netlist, Wiring wiring, DelayModel delays) {
  private static final Pattern RESET_PIN =
      Pattern.compile("R|S|SR|LSR|CLR|PRE|CD|PD|(RST|RESET).*");

  Part part(int cell, String name) {
    Instance instance = (Instance) netlist.cell(cell);
    boolean isPrimitive = instance.kind() == Instance.Kind.PRIMITIVE;
    CellTiming timing = isPrimitive ? delays.timing(instance) : CellTiming.NONE;
    List<Contact> pins = new ArrayList<>(instance.pins().size());
    for (Instance.Pin pin : instance.pins()) {
      pins.add(contact(cell, pin, timing));
    }
    Shape shape = isPrimitive ? shape(instance, timing, pins) : Shape.BLACK_BOX;
    return new Part(
        name, instance.type(), shape, instance.type(), pins, netlist.origin(cell), instance, null);
  }

  private static Shape shape(Instance instance, CellTiming timing, List<Contact> pins) {
    boolean isClocked =
        pins.stream().anyMatch(pin -> pin.use() == Contact.Use.CLOCK && !pin.nets().isConstant());
    if (isClocked && (!timing.launches().isEmpty() || timing.throughs().isEmpty())) {
      return instance.width() == 1 ? Shape.REGISTER : Shape.MEMORY;
    }
    return LutFunction.of(instance) == null ? Shape.PRIMITIVE : Shape.TABLE;
  }

  private Contact contact(int cell, Instance.Pin pin, CellTiming timing) {
    Signal nets = wiring.netsOn(cell, pin);
    CellTiming.Clocked arc = arcOfClock(pin.name(), timing);
    Contact.Use use = Contact.Use.DATA;
    if (arc != null) {
      use = Contact.Use.CLOCK;
    } else if (pin.direction() == Direction.INPUT
        && !timing.launches().isEmpty()
        && RESET_PIN.matcher(pin.name()).matches()) {
      use = Contact.Use.RESET;
    }
    boolean isFalling = arc != null && !arc.rising();
    return new Contact(
        pin.name(),
        pin.name(),
        direction(pin, nets),
        use,
        isFalling,
        Range.ofWidth(nets.width()),
        nets);
  }

  private static CellTiming.@Nullable Clocked arcOfClock(String pin, CellTiming timing) {
    for (List<CellTiming.Clocked> arcs : List.of(timing.launches(), timing.setups())) {
      for (CellTiming.Clocked arc : arcs) {
        if (arc.clock().equals(pin)) {
          return arc;
        }
      }
    }
    return null;
  }

  /** The package pin of a pad is declared to go both ways, whichever way it is used. */
  private Direction direction(Instance.Pin pin, Signal driven) {
    if (pin.direction() != Direction.INOUT) {
      return pin.direction();
    }
    if (pin.input().isConstant()) {
      return Direction.OUTPUT;
    }
    return driven.all(net -> wiring.loads().count(net) == 0) ? Direction.INPUT : Direction.INOUT;
  }
}
