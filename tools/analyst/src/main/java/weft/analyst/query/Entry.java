package weft.analyst.query;

import weft.analyst.model.Item;
import weft.analyst.model.Part;
import weft.analyst.model.Target;

/**
 * An object in a list.
 *
 * @param level the path of the level that it is in
 * @param opens it is an instance of a module, whose path is the id without its prefix
 */
public record Entry(
    String id, String name, String type, String shape, String level, boolean opens) {
  public static Entry of(Target target) {
    String level = target.level().path();
    return switch (target) {
      case Item item -> {
        Part part = item.part();
        yield new Entry(
            item.id(),
            part.isPort() ? part.legend() : part.name(),
            part.type(),
            part.shape().word(),
            level,
            part.inside() != null);
      }
      case Target.PinBits pin -> {
        String name = pin.id().substring(2 + pin.level().qualify("").length());
        yield new Entry(
            pin.id(),
            name,
            pin.item().part().isPort() ? pin.item().part().type() : "pin",
            "pin",
            level,
            false);
      }
      case Target.NetBits net -> new Entry(net.id(), net.name(), "net", "net", level, false);
    };
  }
}
