package weft.analyst.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import weft.analyst.model.Bit;
import weft.analyst.model.Contact;
import weft.analyst.model.End;
import weft.analyst.model.Item;
import weft.analyst.model.Level;
import weft.analyst.model.Target;
import weft.netlist.Signal;

/** What the commands need to know of the selected objects. */
public final class Targets {
  private Targets() {}

  /** The nets on a pin or net; for an item, those on all its pins. */
  public static List<Bit> bits(Target target) {
    return bits(target, _ -> true);
  }

  /**
   * The nets that tracing starts from. It follows the clock of an item only if that pin is chosen.
   */
  public static List<Bit> starts(List<Target> targets, boolean forward) {
    List<Bit> starts = new ArrayList<>();
    for (Target target : targets) {
      starts.addAll(
          bits(
              target,
              pin ->
                  (forward ? pin.direction().drives() : pin.direction().reads())
                      && !(target instanceof Item && pin.use() == Contact.Use.CLOCK)));
    }
    return starts;
  }

  private static List<Bit> bits(Target target, Predicate<Contact> isWanted) {
    Signal nets =
        switch (target) {
          case Item item ->
              Signal.concat(
                  item.part().pins().stream().filter(isWanted).map(Contact::nets).toList());
          case Target.PinBits pin -> isWanted.test(pin.contact()) ? pin.nets() : Signal.EMPTY;
          case Target.NetBits net -> net.nets();
        };
    return Arrays.stream(nets.toArray()).mapToObj(net -> new Bit(target.level(), net)).toList();
  }

  /** The bits of a pin; for a net, the pins that drive it in its level. */
  public static List<End> ends(Target target) {
    return switch (target) {
      case Item _ -> List.of();
      case Target.PinBits(Item item, int pin, int[] bits) ->
          Arrays.stream(bits).mapToObj(bit -> new End(item, pin, bit)).toList();
      case Target.NetBits net ->
          bits(net).stream()
              .flatMap(bit -> bit.ends().stream())
              .filter(end -> end.contact().direction().drives())
              .toList();
    };
  }

  /** The items that are selected or whose pins are; for a net, its drivers. */
  public static Set<Item> owners(List<Target> targets) {
    Set<Item> owners = new LinkedHashSet<>();
    for (Target target : targets) {
      if (target instanceof Item item) {
        owners.add(item);
      }
      ends(target).forEach(end -> owners.add(end.item()));
    }
    return owners;
  }

  /** The insides of the selected instances and look-up tables. */
  static List<Level> insides(List<Target> targets) {
    List<Level> insides = new ArrayList<>();
    for (Target target : targets) {
      Level inside = target instanceof Item item ? item.inside() : null;
      if (inside != null) {
        insides.add(inside);
      }
    }
    return insides;
  }
}
