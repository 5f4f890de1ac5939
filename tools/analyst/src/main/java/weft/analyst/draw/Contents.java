package weft.analyst.draw;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import weft.analyst.model.Bit;
import weft.analyst.model.Contact;
import weft.analyst.model.End;
import weft.analyst.model.Item;
import weft.analyst.model.Level;
import weft.analyst.scene.Scene;

/** Says which items a scene draws in each level, and which bits of the pins of its open boxes. */
final class Contents {
  private final Scene scene;
  private final Map<Level, IntSet> parts = new HashMap<>();
  private final Set<End> usedPins = new HashSet<>();

  Contents(Scene scene) {
    this.scene = scene;
    for (Item item : scene.shown()) {
      Item next = item;
      while (next != null
          && parts.computeIfAbsent(next.level(), _ -> new IntOpenHashSet()).add(next.index())) {
        next = next.level().instance();
      }
    }
    scene.shown().forEach(this::useBordersBefore);
  }

  List<Item> in(Level level) {
    if (!scene.isFiltered()) {
      return level.items();
    }
    return parts
        .getOrDefault(level, IntSet.of())
        .intStream()
        .sorted()
        .mapToObj(level::item)
        .toList();
  }

  /** The positions of the bits that an open box shows of one of its pins. */
  int[] bitsAtBorder(Item instance, int pin) {
    boolean isWhole = scene.shows(Objects.requireNonNull(instance.inside()).item(pin));
    return IntStream.range(0, instance.part().pins().get(pin).width())
        .filter(bit -> isWhole || usedPins.contains(new End(instance, pin, bit)))
        .toArray();
  }

  /** A hollow box gets the pins that join two things that are shown. */
  private void useBordersBefore(Item item) {
    if (scene.isOpen(item.inside())) {
      return;
    }
    List<Contact> pins = item.part().pins();
    for (int pin = 0; pin < pins.size(); pin++) {
      for (int bit = 0; bit < pins.get(pin).width(); bit++) {
        End load = new End(item, pin, bit);
        boolean entersBox =
            item.part().isSource(pins.get(pin))
                && item.part().isPort()
                && scene.isOpen(item.level());
        if (entersBox || (!item.part().isSource(pins.get(pin)) && scene.showsPin(load))) {
          useBordersToDriver(entersBox ? Objects.requireNonNull(load.across()).bit() : load.bit());
        }
      }
    }
  }

  private void useBordersToDriver(Bit load) {
    Set<End> crossed = new HashSet<>();
    End source = Nets.sourceOf(load);
    while (source != null) {
      Item item = source.item();
      End other =
          scene.isOpen(item.part().isPort() ? item.level() : item.inside())
              ? source.across()
              : null;
      if (other == null
          ? scene.shows(item)
          : scene.shows(item.part().isPort() ? item : other.item())) {
        usedPins.addAll(crossed);
        return;
      }
      // Wires alone can make a loop.
      source =
          other != null && crossed.add(item.part().isPort() ? other : source)
              ? Nets.sourceOf(other.bit())
              : null;
    }
  }
}
