package weft.analyst.draw;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import weft.analyst.model.Bit;
import weft.analyst.model.BusName;
import weft.analyst.model.Circuit;
import weft.analyst.model.End;
import weft.analyst.model.Level;
import weft.analyst.model.Sheet;
import weft.analyst.scene.Scene;
import weft.netlist.Direction;
import weft.netlist.Signal;

/** Gives the nets of one region, which is a level and all that is dissolved in it, one bit each. */
record Nets(Circuit circuit, Scene scene, Level region) {
  /** Bounds the walk around a loop of wires alone. */
  private static final int MOST_BORDERS = 4096;

  /** The first pin that drives a net in its level; null if there is none. */
  static @Nullable End sourceOf(Bit bit) {
    for (Sheet.Terminal terminal : bit.level().sheet().drivers(bit.net())) {
      End end = new End(bit.level().item(terminal.part()), terminal.pin(), terminal.bit());
      if (end.item().part().isSource(end.contact())) {
        return end;
      }
    }
    return null;
  }

  /** The bit on the driver's side of every dissolved border. */
  Bit canonical(Bit start) {
    Bit bit = start;
    for (int step = 0; step < MOST_BORDERS; step++) {
      List<Sheet.Terminal> drivers = bit.level().sheet().drivers(bit.net());
      End border =
          drivers.isEmpty()
              ? null
              : new End(
                  bit.level().item(drivers.getFirst().part()),
                  drivers.getFirst().pin(),
                  drivers.getFirst().bit());
      if (border == null || !isDissolved(border)) {
        break;
      }
      bit = Objects.requireNonNull(border.across()).bit();
    }
    return bit;
  }

  /** A net that goes both ways belongs to the outer level. Ports come first among its drivers. */
  private boolean isDissolved(End border) {
    return border.item().part().isPort()
        ? scene.isDissolved(border.item().level())
        : border.contact().direction() == Direction.OUTPUT
            && scene.isDissolved(border.item().inside());
  }

  /**
   * The source's name for some bits, as the region's reader would write it; null if they have none.
   */
  @Nullable BusName declaredName(List<Bit> bits) {
    return name(bits, (level, nets) -> level.sheet().names().of(nets));
  }

  /** As {@link #declaredName}, or else the name in the written netlist. */
  @Nullable BusName anyName(List<Bit> bits) {
    return name(bits, circuit::nameOf);
  }

  private @Nullable BusName name(
      List<Bit> bits, BiFunction<Level, Signal, @Nullable BusName> naming) {
    Level level = bits.getFirst().level();
    if (!bits.stream().allMatch(bit -> bit.level() == level) || !level.isWithin(region)) {
      return null;
    }
    BusName name = naming.apply(level, Signal.generate(bits.size(), bit -> bits.get(bit).net()));
    return name == null ? null : name.withPrefix(level.prefixFrom(region));
  }

  String id(BusName name) {
    return "n:" + region.qualify(name.text());
  }
}
