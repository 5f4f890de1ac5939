package weft.analyst.model;

import java.util.stream.IntStream;
import weft.netlist.Signal;

/** What a name stands for in one view. */
public sealed interface Target permits Item, Target.PinBits, Target.NetBits {
  Level level();

  /** The name that selects it. */
  String id();

  /** Some bits of a pin, by their positions. */
  record PinBits(Item item, int pin, int[] bits) implements Target {
    public static PinBits whole(Item item, int pin) {
      return new PinBits(
          item, pin, IntStream.range(0, item.part().pins().get(pin).width()).toArray());
    }

    @Override
    public Level level() {
      return item.level();
    }

    public Contact contact() {
      return item.part().pins().get(pin);
    }

    public Signal nets() {
      return contact().nets().pick(bits);
    }

    /** The bits in brackets, unless they are the whole pin. */
    public String suffix() {
      return bits.length == contact().width()
          ? ""
          : BusName.of("", contact().range(), bits).suffix();
    }

    @Override
    public String id() {
      return item.part().isPort()
          ? item.id() + suffix()
          : "t:" + item.path() + "." + contact().name() + suffix();
    }
  }

  /** Nets of one level, with the name that they have there. */
  record NetBits(Level level, String name, Signal nets) implements Target {
    @Override
    public String id() {
      return "n:" + level.qualify(name);
    }
  }
}
