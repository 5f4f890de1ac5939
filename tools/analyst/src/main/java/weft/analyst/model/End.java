package weft.analyst.model;

import org.jspecify.annotations.Nullable;

/** One bit of a pin of an item. */
public record End(Item item, int pin, int position) {
  public Contact contact() {
    return item.part().pins().get(pin);
  }

  public Bit bit() {
    return item.bit(pin, position);
  }

  /** The other side of a port or of an instance's pin; null if there is none. */
  public @Nullable End across() {
    if (item.part().isPort()) {
      Item instance = item.level().instance();
      return instance == null ? null : new End(instance, item.index(), position);
    }
    Level inside = item.inside();
    return inside == null ? null : new End(inside.item(pin), 0, position);
  }

  /** The level whose border a port or the pin of an instance or table is on; otherwise null. */
  public @Nullable Level border() {
    return item.part().isPort() ? item.level() : item.inside();
  }
}
