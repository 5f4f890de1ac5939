package weft.analyst.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import weft.analyst.model.BadRequest;
import weft.analyst.model.Bit;
import weft.analyst.model.Contact;
import weft.analyst.model.Indices;
import weft.analyst.model.Item;
import weft.analyst.model.Level;
import weft.analyst.model.Target;
import weft.analyst.scene.Tracer;
import weft.netlist.NamedSignal;

/** Lists the objects of a level, whatever a schematic shows of them. */
public final class Browser {
  private Browser() {}

  /** The kinds of object in a level. */
  public enum Folder {
    INSTANCES,
    PRIMITIVES,
    PORTS,
    NETS,
    CLOCKS;

    public static Folder named(String word) {
      return Arrays.stream(values())
          .filter(folder -> folder.word().equals(word))
          .findFirst()
          .orElseThrow(() -> new BadRequest("there is no folder '" + word + "'"));
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static List<? extends Target> list(Level level, Folder folder) {
    Stream<Item> items = level.items().stream();
    return switch (folder) {
      case INSTANCES -> items.filter(item -> item.part().inside() != null).toList();
      case PRIMITIVES ->
          items
              .filter(item -> item.part().inside() == null && !item.part().isPort())
              .sorted(Comparator.comparing(item -> item.part().name()))
              .toList();
      case PORTS -> items.filter(item -> item.part().isPort()).toList();
      case NETS -> nets(level);
      case CLOCKS -> clockTree(level);
    };
  }

  /** The ports and cells of a level that its clocks come from or pass, the sources first. */
  private static List<Item> clockTree(Level level) {
    List<Bit> clocks = new ArrayList<>();
    for (Item item : level.items()) {
      for (Contact pin : item.part().pins()) {
        if (pin.isClock() && pin.width() == 1) {
          clocks.add(new Bit(level, pin.nets().only()));
        }
      }
    }
    return List.copyOf(new Tracer(_ -> false).cone(clocks, false)).reversed();
  }

  private static List<Target.NetBits> nets(Level level) {
    Map<String, Target.NetBits> byName = new TreeMap<>();
    for (NamedSignal signal : level.sheet().names().all()) {
      String name = signal.origin().name() + Indices.text(signal.range());
      byName.putIfAbsent(name, new Target.NetBits(level, name, signal.signal()));
    }
    return List.copyOf(byName.values());
  }

  /** The levels at and above one, from the top down, each by its path and its own name. */
  public static List<Crumb> trail(Level level) {
    List<Crumb> trail = new ArrayList<>();
    for (Level next = level; next != null; next = next.parent()) {
      Item instance = next.instance();
      trail.addFirst(
          new Crumb(next.path(), instance == null ? next.sheet().name() : instance.part().name()));
    }
    return trail;
  }

  /** One level of a trail. */
  public record Crumb(String path, String name) {}
}
