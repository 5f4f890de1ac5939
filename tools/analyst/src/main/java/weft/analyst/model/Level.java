package weft.analyst.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.canvas.Shape;

/** One instance of a sheet. Levels are made as they are asked for, and compared by identity. */
public final class Level {
  private final Supplier<Sheet> sheet;
  private final @Nullable Item instance;
  private final String path;
  private final Map<Integer, Level> children = new ConcurrentHashMap<>();

  private Level(Supplier<Sheet> sheet, @Nullable Item instance, String path) {
    this.sheet = sheet;
    this.instance = instance;
    this.path = path;
  }

  static Level top(Sheet sheet) {
    return new Level(() -> sheet, null, "");
  }

  public Sheet sheet() {
    return sheet.get();
  }

  /** The part above that this is the inside of; null at the top. */
  public @Nullable Item instance() {
    return instance;
  }

  public @Nullable Level parent() {
    return instance == null ? null : instance.level();
  }

  /** The instances from the top down, with dots between them; empty for the top. */
  public String path() {
    return path;
  }

  /** Whether this is the inside of a look-up table, and no module. */
  public boolean isGates() {
    return instance != null && instance.part().inside() == null;
  }

  public String qualify(String local) {
    return instance == null ? local : path + "." + local;
  }

  public Item item(int part) {
    return new Item(this, part);
  }

  public List<Item> items() {
    return IntStream.range(0, sheet().parts().size()).mapToObj(this::item).toList();
  }

  /** The inside of an instance, or the gates of a look-up table; null for any other part. */
  @Nullable Level child(int index) {
    Part part = sheet().part(index);
    if (part.inside() == null && part.shape() != Shape.TABLE) {
      return null;
    }
    Sheet inside = part.inside();
    return children.computeIfAbsent(
        index,
        _ ->
            new Level(
                inside == null ? new Lazy<>(() -> GateSheet.of(part)) : () -> inside,
                item(index),
                qualify(part.name())));
  }

  /** The insides of the instances of modules here. */
  public List<Level> children() {
    List<Level> found = new ArrayList<>();
    for (int index = sheet().portCount(); index < sheet().parts().size(); index++) {
      if (sheet().part(index).inside() != null) {
        found.add(Objects.requireNonNull(child(index)));
      }
    }
    return found;
  }

  /** This level and all below it, each before its children. */
  public List<Level> andBelow() {
    List<Level> all = new ArrayList<>(List.of(this));
    for (int next = 0; next < all.size(); next++) {
      all.addAll(all.get(next).children());
    }
    return all;
  }

  /** Whether this is another level or lies below it. */
  public boolean isWithin(Level outer) {
    Level level = this;
    while (level != null && level != outer) {
      level = level.parent();
    }
    return level != null;
  }

  /** The lowest level that holds this one and another of the same netlist. */
  public Level commonWith(Level other) {
    Level level = this;
    while (!other.isWithin(level)) {
      level = Objects.requireNonNull(level.parent());
    }
    return level;
  }

  /** What stands before a name of this level, for a reader who looks at a level above it. */
  public String prefixFrom(Level outer) {
    return this == outer ? "" : qualify("").substring(outer.qualify("").length());
  }
}
