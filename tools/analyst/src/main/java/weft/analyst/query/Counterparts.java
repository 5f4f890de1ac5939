package weft.analyst.query;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import weft.analyst.model.Circuit;
import weft.analyst.model.Contact;
import weft.analyst.model.Indices;
import weft.analyst.model.Item;
import weft.analyst.model.Level;
import weft.analyst.model.Part;
import weft.analyst.model.Sheet;
import weft.analyst.model.Target;
import weft.base.Span;
import weft.canvas.Shape;
import weft.netlist.NamedSignal;
import weft.optimize.Removal;

/**
 * Leads from an object of one view to those of the other. Names lead to state and instances, also
 * through merged registers; places in the source lead to logic and to copies.
 */
public record Counterparts(Circuit other, List<Removal> removals) {
  private static final Pattern COPY_ENDING =
      Pattern.compile("|(\\[-?\\d+])*_(rep|ret|tmr|state|set|ran|was_)\\w*");

  public List<Target> of(Target target) {
    Level level = other.level(target.level().path());
    if (level == null) {
      return List.of();
    }
    return switch (target) {
      case Target.NetBits net -> other.find(net.id());
      case Target.PinBits pin ->
          other.find(pin.id()).isEmpty() ? of(pin.item()) : other.find(pin.id());
      case Item item ->
          item.part().isPort() || item.part().inside() != null
              ? other.find(item.id())
              : List.copyOf(ofCell(item, level));
    };
  }

  private Set<Target> ofCell(Item item, Level level) {
    Part part = item.part();
    Set<Target> found = new LinkedHashSet<>();
    if (part.endsCones() || !part.origin().name().isEmpty()) {
      List<String> bits = Sheet.bitNames(part);
      for (String name : bits.isEmpty() ? List.of(part.origin().name()) : bits) {
        level.sheet().partsNamed(name).forEach(index -> found.add(level.item(index)));
      }
      found.addAll(merged(item));
    }
    Span place = part.origin().span();
    for (Item candidate : level.items()) {
      if (place != null
          && place.equals(candidate.part().origin().span())
          && isKin(part, candidate.part())) {
        found.add(candidate);
      }
    }
    if (found.isEmpty()) {
      addDriversOfNamesakes(item, level, found);
    }
    return found;
  }

  /** The registers of a process share their place, so there the names must agree too. */
  private static boolean isKin(Part a, Part b) {
    if (a.shape() != Shape.REGISTER && b.shape() != Shape.REGISTER) {
      return !a.isPort() && !b.isPort();
    }
    String first = Indices.stem(a.origin().name());
    String second = Indices.stem(b.origin().name());
    return a.shape() == b.shape()
        && (Sheet.bitNames(a).isEmpty() ? isCopy(first, second) : isCopy(second, first));
  }

  /** Synthesis names what it makes of a register after it, with one of a few endings. */
  private static boolean isCopy(String mapped, String source) {
    return mapped.startsWith(source)
        && COPY_ENDING.matcher(mapped.substring(source.length())).matches();
  }

  /** The registers that were merged into an item, or that it was merged into. */
  private List<Target> merged(Item item) {
    String path = item.level().qualify(item.part().origin().name());
    List<Target> found = new ArrayList<>();
    for (Removal removal : removals) {
      if (other.mapped() != null
          && !removal.survivor().isEmpty()
          && removal.register().path().equals(path)) {
        found.addAll(other.find("i:" + removal.survivor()));
      } else if (other.mapped() == null
          && (removal.survivor().equals(path) || removal.survivor().equals(Indices.stem(path)))) {
        found.addAll(other.find("i:" + removal.register().path()));
      }
    }
    return found;
  }

  /** Logic that went into a table with other logic is found by the named nets that it drives. */
  private static void addDriversOfNamesakes(Item item, Level level, Set<Target> found) {
    for (Contact pin : item.part().pins()) {
      for (int net : pin.direction().drives() ? pin.nets().toArray() : new int[0]) {
        NamedSignal own = item.level().sheet().names().ownerOf(net);
        NamedSignal namesake = own == null ? null : level.sheet().names().find(own.origin().name());
        if (own != null && namesake != null && namesake.signal().width() == own.signal().width()) {
          int position = IntList.of(own.signal().toArray()).indexOf(net);
          level
              .sheet()
              .drivers(namesake.signal().get(position))
              .forEach(driver -> found.add(level.item(driver.part())));
        }
      }
    }
  }
}
