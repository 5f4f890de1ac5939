package weft.analyst.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weft.analyst.model.Bit;
import weft.analyst.model.Contact;
import weft.analyst.model.End;
import weft.analyst.model.Item;
import weft.analyst.model.Level;
import weft.netlist.Direction;

/**
 * Follows nets, bit by bit and without recursion.
 *
 * @param isOpen the levels whose borders a net is followed across
 */
public record Tracer(Predicate<Level> isOpen) {
  /** Sees the design as flat, down to its cells. */
  public static Tracer acrossModules() {
    return new Tracer(level -> !level.isGates());
  }

  /** The pins that some nets lead to, or that drive them. */
  public List<End> ends(Collection<Bit> starts, boolean forward) {
    List<End> found = new ArrayList<>();
    walk(starts, forward, (end, _) -> found.add(end));
    return found;
  }

  /** The logic that some nets lead to or come from, with the registers and ports where it ends. */
  public Set<Item> cone(Collection<Bit> starts, boolean forward) {
    Set<Item> found = new LinkedHashSet<>();
    walk(
        starts,
        forward,
        (end, next) -> {
          found.add(end.item());
          if (!end.item().part().endsCones()) {
            passThrough(end, forward, next);
          }
        });
    return found;
  }

  /** Some nets, and what they are in every other level that they pass. */
  public Set<Bit> everywhere(Collection<Bit> starts) {
    Set<Bit> found = new LinkedHashSet<>(starts);
    Deque<Bit> pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      for (End end : pending.remove().ends()) {
        Bit beyond = beyond(end);
        if (beyond != null && found.add(beyond)) {
          pending.add(beyond);
        }
      }
    }
    found.removeIf(Bit::isConstant);
    return found;
  }

  private void walk(
      Collection<Bit> starts, boolean forward, BiConsumer<End, Consumer<Bit>> visitor) {
    Set<Bit> seen = new HashSet<>();
    Deque<Bit> pending = new ArrayDeque<>();
    Consumer<Bit> next =
        bit -> {
          if (seen.add(bit)) {
            pending.add(bit);
          }
        };
    starts.forEach(next);
    while (!pending.isEmpty()) {
      for (End end : pending.remove().ends()) {
        Direction direction = end.contact().direction();
        if (forward ? direction.reads() : direction.drives()) {
          Bit beyond = beyond(end);
          if (beyond == null) {
            visitor.accept(end, next);
          } else {
            next.accept(beyond);
          }
        }
      }
    }
  }

  private @Nullable Bit beyond(End end) {
    Level border = end.border();
    End other = border != null && isOpen.test(border) ? end.across() : null;
    return other == null ? null : other.bit();
  }

  private static void passThrough(End end, boolean forward, Consumer<Bit> next) {
    List<Contact> pins = end.item().part().pins();
    for (int pin = 0; pin < pins.size(); pin++) {
      Contact other = pins.get(pin);
      if (pin != end.pin() && (forward ? other.direction().drives() : other.direction().reads())) {
        for (int bit = 0; bit < other.width(); bit++) {
          if (forward
              ? end.contact().reaches(end.position(), bit)
              : other.reaches(bit, end.position())) {
            next.accept(end.item().bit(pin, bit));
          }
        }
      }
    }
  }
}
