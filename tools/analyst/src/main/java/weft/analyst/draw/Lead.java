package weft.analyst.draw;

import java.util.List;
import weft.analyst.model.Bit;
import weft.analyst.model.BusName;
import weft.analyst.model.Contact;
import weft.analyst.model.End;
import weft.analyst.model.Item;
import weft.analyst.model.Level;
import weft.analyst.model.Part;
import weft.analyst.model.Target;
import weft.analyst.scene.Targets;
import weft.canvas.Pin;

/**
 * A pin as it is drawn: some bits of a pin, or of one pin of each member of a group.
 *
 * @param name its bits as the pin names them, for a net that has no name
 */
record Lead(
    String id, String label, Pin.Role role, boolean inverted, BusName name, List<End> ends) {
  static Lead of(Target.PinBits bits, Level region) {
    Item item = bits.item();
    Part part = item.part();
    Contact pin = bits.contact();
    Pin.Role role =
        switch (pin.use()) {
          case CLOCK -> Pin.Role.CLOCK;
          case SELECT -> Pin.Role.SELECT;
          default -> part.isSource(pin) ? Pin.Role.OUTPUT : Pin.Role.INPUT;
        };
    String stem =
        item.level().prefixFrom(region) + part.name() + (part.isPort() ? "" : "." + pin.name());
    BusName name = BusName.of(stem, pin.range(), bits.bits());
    String label = pin.label() + (part.inside() == null ? bits.suffix() : name.suffix());
    return new Lead(bits.id(), label, role, pin.inverted(), name, Targets.ends(bits));
  }

  boolean isSource() {
    return role == Pin.Role.OUTPUT;
  }

  int width() {
    return ends.size();
  }

  List<Bit> bits() {
    return ends.stream().map(End::bit).toList();
  }
}
